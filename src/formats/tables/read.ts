import type { FileUsed, Notice } from "../../model/notices.ts";
import { info, warning } from "../../model/notices.ts";
import { quoted } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import type { EmlDocument } from "../eml/types.ts";
import { fullExport } from "../kiesraad/databank.ts";
import { osvCount } from "../kiesraad/osv.ts";
import { failureIn } from "../problems.ts";
import type { PassedOver, ReadFailure, Reading, ReadOptions } from "../source.ts";
import { sheetsIn } from "./cells/sheets.ts";
import { readListTable } from "./lists/list-table.ts";
import { NoElectionError, noElection } from "./problems.ts";
import { readRecords } from "./records/read.ts";
import type { Row, Sheet, Table } from "./rows.ts";
import { tablesIn, unwrapped } from "./several.ts";
import { isFullHeader } from "./vocabulary.ts";
import { isWideHeader } from "./wide/columns.ts";
import { readWideTable } from "./wide/read.ts";

/** What one of the Kiesraad's own tables states about one election, for the tree of counts. */
export interface TableCounts {
  documents: EmlDocument[];
  /** It is a whole election, with codes for its candidates that no other file shares. */
  standsAlone: boolean;
}

type TableItem = Reading | TableCounts | PassedOver;

/** Every election or count in a CSV, TSV or xlsx file, or in pasted text. The readings have no `files` yet. */
export async function readTable(file: FileUsed, bytes: Uint8Array, options: ReadOptions): Promise<TableItem[]> {
  try {
    return readSheets(file, await sheetsIn(bytes), options);
  } catch (error) {
    return [failureIn(error, file.name)];
  }
}

export function holdsNoElection(reading: TableItem): reading is ReadFailure {
  return "error" in reading && reading.error instanceof NoElectionError;
}

/** Each sheet is an election or an error, or is named as passed over. A region picks the sheet of that name. */
function readSheets(file: FileUsed, sheets: readonly Sheet[], options: ReadOptions): TableItem[] {
  const { name } = file;
  const named = sheets.filter((sheet) => options.region !== undefined && keyOf(sheet.name) === keyOf(options.region));
  const passedOver: PassedOver[] = [];
  const readings = (named.length > 0 ? named : sheets).flatMap((sheet): TableItem[] => {
    const origin = sheets.length > 1 ? `${name} [${sheet.name}]` : name;
    try {
      if (sheet.hidden && named.length === 0) throw noElection({ en: "It is hidden.", nl: "Het is verborgen." });
      const own = named.length > 0 ? { ...options, region: undefined } : options;
      return countsIn(sheet, file, own) ?? readRecords(sheet.rows, origin, own) ?? readOwnTables(sheet, origin, own);
    } catch (error) {
      if (error instanceof NoElectionError) passedOver.push({ passedOver: sheet.name, reason: error.problem.cause });
      return [failureIn(error, origin)];
    }
  });
  const tables = readings.filter((reading) => !holdsNoElection(reading));
  if (tables.length === 0) return [readings[0] ?? failureIn(noElection(), name)];
  if (tables.some((item) => "documents" in item)) {
    return [...tables, ...passedOver.map((sheet) => ({ ...sheet, passedOver: `${name} [${sheet.passedOver}]` }))];
  }
  const notices = passedOver.map(sheetPassedOver);
  return tables.map((item) => ("election" in item ? { ...item, notices: [...item.notices, ...notices] } : item));
}

function sheetPassedOver({ passedOver, reason }: PassedOver): Notice {
  return info("sheet-passed-over", {
    en: `The sheet ${quoted(passedOver)} is passed over. ${reason.en}`,
    nl: `Het werkblad ${quoted(passedOver)} is overgeslagen. ${reason.nl}`,
  });
}

function countsIn({ rows }: Table, file: FileUsed, options: ReadOptions): TableCounts[] | undefined {
  const count = osvCount(rows, file, options);
  if (count) return [{ documents: [count], standsAlone: false }];
  return fullExport(rows, file, options)?.map((documents) => ({ documents, standsAlone: true }));
}

/** A later table of areas breaks the first down. Any other later table is an election, or an error, of its own. */
function readOwnTables(table: Table, origin: string, options: ReadOptions): Reading[] {
  const [rows = [], ...later] = tablesIn(unwrapped(table.rows, table.separator));
  const read = (own: Row[], place: string): Reading[] =>
    readWideTable(own, place, options) ?? readListTable({ ...table, rows: own }, place, options);
  const isBreakdown = (own: readonly Row[]): boolean =>
    own.slice(0, 2).some(isWideHeader) || !own.slice(0, 2).some(({ cells }) => isFullHeader(cells));
  const notices = later.filter(isBreakdown).map(([first, second]) =>
    ([first, second].some((row) => row && isWideHeader(row)) ? info : warning)("table-passed-over", {
      en: `The table from line ${first?.line} on is passed over: it does not give the votes with a row for each list.`,
      nl: `De tabel vanaf regel ${first?.line} is overgeslagen: zij geeft de stemmen niet met een rij per lijst.`,
    }),
  );
  const others = later.flatMap((own) => {
    const place = `${origin} [${own[0]?.line}–${own.at(-1)?.line}]`;
    try {
      return isBreakdown(own) ? [] : read(own, place);
    } catch (error) {
      return [failureIn(error, place)];
    }
  });
  const readings = read(rows, origin).map((reading) =>
    "error" in reading ? reading : { ...reading, notices: [...reading.notices, ...notices] },
  );
  return [...readings, ...others];
}

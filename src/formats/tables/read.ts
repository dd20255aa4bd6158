import type { FileUsed, Notice } from "../../model/notices.ts";
import { info } from "../../model/notices.ts";
import { quoted } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import type { EmlDocument } from "../eml/types.ts";
import { fullExport } from "../kiesraad/databank.ts";
import { osvCount } from "../kiesraad/osv.ts";
import { failureIn } from "../problems.ts";
import type { PassedOver, ReadFailure, Reading, ReadOptions } from "../source.ts";
import { sheetsIn } from "./cells/sheets.ts";
import { readOwnTables } from "./elections.ts";
import { Wishes } from "./lines.ts";
import { NoElectionError, noElection } from "./problems.ts";
import { readRecords } from "./records/read.ts";
import type { Sheet, Table } from "./rows.ts";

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
  const wishes = new Wishes(options);
  const readings = (named.length > 0 ? named : sheets).flatMap((sheet): TableItem[] => {
    const origin = sheets.length > 1 ? `${name} [${sheet.name}]` : name;
    try {
      if (sheet.hidden && named.length === 0) throw noElection({ en: "It is hidden.", nl: "Het is verborgen." });
      const own = named.length > 0 ? { ...options, region: undefined } : options;
      return (
        countsIn(sheet, file, own) ?? readRecords(sheet.rows, origin, own) ?? readOwnTables(sheet, origin, own, wishes)
      );
    } catch (error) {
      if (error instanceof NoElectionError) passedOver.push({ passedOver: sheet.name, reason: error.problem.cause });
      return [failureIn(error, origin)];
    }
  });
  const tables = readings.filter((reading) => !holdsNoElection(reading));
  if (tables.length === 0) return [readings[0] ?? failureIn(noElection(), name)];
  wishes.checkAllMet(tables.some((item) => "error" in item) ? sheets.flatMap(({ rows }) => rows) : []);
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

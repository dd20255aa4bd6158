import { createHash } from "#sha256";
import type { InputError } from "../../model/errors.ts";
import { type FileUsed, info, type Notice } from "../../model/notices.ts";
import { partiesOf } from "../../model/parties.ts";
import { quoted } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import { collect } from "../bytes.ts";
import type { EmlDocument } from "../eml/types.ts";
import { fullExport } from "../kiesraad/databank.ts";
import { osvCount } from "../kiesraad/osv.ts";
import { failureIn } from "../problems.ts";
import type { PassedOver, ReadFailure, Reading, ReadOptions, Source } from "../source.ts";
import { weighted } from "../vote-values.ts";
import { sheetsIn } from "./cells/sheets.ts";
import { Wishes } from "./choices.ts";
import { readOwnTables } from "./elections.ts";
import { isOneStation } from "./header.ts";
import { withHowRead } from "./how-read.ts";
import { NoElectionError, noElection, notATable } from "./problems.ts";
import { readRecords } from "./records/read.ts";
import type { Sheet, Table } from "./rows.ts";

/** What one of the Kiesraad's own tables states about one election, for the tree of counts. */
export interface TableCounts {
  documents: EmlDocument[];
  /** It is a whole election, with codes for its candidates that no other file shares. */
  standsAlone: boolean;
}

type TableItem = Reading | TableCounts | PassedOver;

/** A table that was only found in a folder may be about something else. An empty one may be a failed download. */
export async function readTableFile({ name, incidental, open }: Source, options: ReadOptions): Promise<TableItem[]> {
  const bytes = await collect(open());
  const file = { name, sha256: createHash("sha256").update(bytes).digest("hex") };
  return (await readTable(file, bytes, options)).map((item) => {
    if ("election" in item) return weighted(withHowRead({ ...item, files: [file] }), options);
    const isOther = incidental && bytes.length > 0 && holdsNoElection(item);
    return isOther ? { passedOver: name, reason: item.error.problem.cause } : item;
  });
}

/** Every election or count in a CSV, TSV or xlsx file, or in pasted text. The readings have no `files` yet. */
export async function readTable(file: FileUsed, bytes: Uint8Array, options: ReadOptions): Promise<TableItem[]> {
  try {
    return readSheets(file, await sheetsIn(bytes), options);
  } catch (error) {
    return [failureIn(error, file.name)];
  }
}

function holdsNoElection(reading: TableItem): reading is ReadFailure {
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
      if (sheets.length > 1 && named.length === 0 && (isOneStation(sheet.name) || partiesOf(sheet.name)[0]))
        throw partOfElection();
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

function partOfElection(): InputError {
  return notATable(
    {
      en: "By its name this sheet has one polling station or one list, and no whole election.",
      nl: "Volgens de naam bevat dit werkblad één stembureau of één lijst, en geen hele verkiezing.",
    },
    {
      en: 'Put all the votes on one sheet, with a column "Stembureau" or "Partij".',
      nl: 'Zet alle stemmen op één werkblad, met een kolom "Stembureau" of "Partij".',
    },
  );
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

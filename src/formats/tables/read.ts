import { keyOf } from "../../text/names.ts";
import { decodeText } from "../decode.ts";
import { failureIn } from "../failure.ts";
import type { Reading, ReadOptions } from "../source.ts";
import { splitText } from "./cells/split.ts";
import { attempt, complete } from "./draft.ts";
import { readLevels } from "./kiesraad/levels.ts";
import { readOsvCount } from "./kiesraad/osv.ts";
import { readListTable } from "./lists/list-table.ts";
import { notATable } from "./problems.ts";
import { readRecords } from "./records/read.ts";
import type { Table } from "./rows.ts";

/** The first four bytes of a zip, which an xlsx file is, and of an xls file or a workbook with a password. */
const WORKBOOK_STARTS: readonly string[] = ["80,75,3,4", "208,207,17,224"];

/** Every election in a CSV, TSV or xlsx file, or in pasted text. The readings have no `files` yet. */
export async function readTable(name: string, bytes: Uint8Array, options: ReadOptions): Promise<Reading[]> {
  try {
    if (WORKBOOK_STARTS.includes(bytes.subarray(0, 4).join())) return await readSheets(name, bytes, options);
    refuseByStart(decodeText(bytes.subarray(0, 512)));
    return readRows(splitText(decodeText(bytes)), name, options);
  } catch (error) {
    return [failureIn(error, name)];
  }
}

function refuseByStart(start: string): void {
  if (start === "") throw notATable({ en: "It is empty.", nl: "Het is leeg." });
  if (start.includes("\0") || start.startsWith("%PDF")) {
    throw notATable({
      en: "This is not text or xlsx: it is a PDF, or holds NUL bytes.",
      nl: "Dit is geen tekst of xlsx: het is een pdf, of er staan NUL-bytes in.",
    });
  }
  if (!keyOf(start.split("\n")[0] ?? "").includes("stembureaucode")) return;
  throw notATable({
    en: "These are votes per polling station; the file named …_uitslag.csv beside it has the result.",
    nl: "Dit zijn stemmen per stembureau; de uitslag staat in het bestand …_uitslag.csv ernaast.",
  });
}

/** Each sheet with a table is an election. The others are passed over, unless there is no table at all. */
async function readSheets(name: string, bytes: Uint8Array, options: ReadOptions): Promise<Reading[]> {
  const { sheetsOf } = await import("./cells/workbook.ts");
  const sheets = (await sheetsOf(bytes)).filter(({ rows }) => rows.length > 0);
  const named = sheets.filter((sheet) => options.region !== undefined && keyOf(sheet.name) === keyOf(options.region));
  const readings = (named.length > 0 ? named : sheets).flatMap((sheet) => {
    const origin = sheets.length > 1 ? `${name} [${sheet.name}]` : name;
    try {
      return readRows(sheet, origin, options);
    } catch (error) {
      return [failureIn(error, origin)];
    }
  });
  const tables = readings.filter((reading) => !("error" in reading) || reading.error.code !== "not-a-table");
  return tables.length > 0 ? tables : [readings[0] ?? failureIn(notATable(), name)];
}

function readRows(table: Table, origin: string, options: ReadOptions): Reading[] {
  const count = readOsvCount(table.rows, origin, options);
  if (count) return [attempt(origin, () => complete(count, options))];
  return (
    readRecords(table.rows, origin, options) ??
    readLevels(table.rows, origin, options) ??
    readListTable(table, origin, options)
  );
}

import { zipSync } from "fflate";
import readWorkbook, { type SheetData } from "read-excel-file/universal";
import { SaxesParser } from "saxes";
import { InputError, KieswetError } from "../../../model/errors.ts";
import { sumOf } from "../../../model/exact.ts";
import { collect } from "../../bytes.ts";
import { decodeText } from "../../decode.ts";
import { openArchive } from "../../zip.ts";
import { checkLimit } from "../limits.ts";
import { filledCells, type Sheet, type Table, tidyRows } from "../rows.ts";
import { splitText } from "./split.ts";

/** The sheets of an xlsx file. */
export async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  if (bytes[0] !== "P".charCodeAt(0)) throw unreadableWorkbook();
  try {
    const sheets = await readWorkbook(new Blob([await checkedCopy(bytes)]));
    checkLimit(
      "cells",
      sumOf(sheets, ({ data }) => data.length * (data[0]?.length ?? 0)),
    );
    return sheets.map(({ sheet, data }) => ({ name: sheet, ...tableOf(data) }));
  } catch (error) {
    // The library and the XML parser have no one type for the errors of a damaged file.
    throw error instanceof KieswetError ? error : unreadableWorkbook();
  }
}

/** The library unpacks without a limit, so it gets a copy that is already unpacked and measured. */
async function checkedCopy(bytes: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  const { files } = await openArchive("", bytes, undefined);
  const parts = files.filter(({ name }) => /^\/xl\/.*\.(?:xml|rels)$/.test(name));
  checkLimit(
    "unpackedBytes",
    sumOf(parts, ({ size = 0 }) => size),
  );
  const contents: Record<string, Uint8Array> = {};
  let cells = 0;
  for (const part of parts) {
    const stored = decodeText(await collect(part.open()));
    const xml = /\/worksheets\//.test(part.name) ? withReferences(stored) : stored;
    cells += extentOf(xml);
    checkLimit("cells", cells);
    contents[part.name.slice(1)] = new TextEncoder().encode(xml);
  }
  return new Uint8Array(zipSync(contents, { level: 0 }));
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
}

function columnLetters(number: number): string {
  return number === 0
    ? ""
    : columnLetters(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26));
}

/** A row or a cell without a reference follows the one before it. The library needs every reference. */
function withReferences(xml: string): string {
  let [row, column] = [0, 0];
  return xml.replace(/<(?:\w+:)?(row|c)(?=[\s/>])([^<>]*)/g, (tag, name: string, attributes: string) => {
    const [stated, letters = "", digits] = /\sr\s*=\s*["']([A-Z]{0,3})(\d*)/.exec(attributes) ?? [];
    if (name === "row") [row, column] = [stated ? Number(digits) : row + 1, 0];
    else column = stated ? columnNumber(letters) : column + 1;
    return stated
      ? tag
      : `${tag.slice(0, tag.length - attributes.length)} r="${columnLetters(column)}${row}"${attributes}`;
  });
}

/** The cells that the library would make: it fills every row up to the last one used, out to the last column used. */
function extentOf(xml: string): number {
  const parser = new SaxesParser();
  let [row, column, lastRow, lastColumn] = [0, 0, 0, 0];
  parser.on("opentag", ({ name, attributes: { r = "" } }) => {
    const tag = name.slice(name.indexOf(":") + 1);
    if (tag === "row" || tag === "c") {
      const [, letters = "", digits = ""] = /^([A-Z]{0,3})(\d{0,7})$/.exec(r) ?? [];
      if (letters + digits !== r) throw unreadableWorkbook();
      row = Math.max(tag === "row" ? row + 1 : row, Number(digits));
      column = columnNumber(letters);
    }
    if (tag === "v" || tag === "is") [lastRow, lastColumn] = [row, Math.max(lastColumn, column)];
  });
  parser.write(xml).close();
  checkLimit("rows", lastRow);
  return Math.max(row, lastRow * lastColumn);
}

function tableOf(data: SheetData): Table {
  const all = data.map((cells, index) => ({ line: index + 1, cells: cells.map(textOf) }));
  const rows = tidyRows(all);
  // CSV that was pasted, or opened with the wrong separator, ends up in one column.
  if (rows.some((row) => filledCells(row).length > 1)) return { rows, notices: [] };
  return splitText(all.map(({ cells }) => cells.join("")).join("\n"));
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  if (typeof value !== "number") return String(value ?? "");
  // Four decimals, so that the number 12.345 is never taken for twelve thousand.
  return Math.abs(value - Math.round(value)) < 1e-9 ? String(Math.round(value)) : value.toFixed(4);
}

function unreadableWorkbook(): InputError {
  return new InputError("bad-workbook", {
    cause: {
      en: "This workbook is damaged, has a password, or is of another kind than xlsx.",
      nl: "Deze werkmap is beschadigd, heeft een wachtwoord of is van een andere soort dan xlsx.",
    },
    remedy: { en: "Open it and save it as xlsx or CSV.", nl: "Open haar en sla haar op als xlsx of CSV." },
  });
}

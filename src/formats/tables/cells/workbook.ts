/* The sheets of an xlsx file. The library sets no limits and drops errors and percent signs, so it gets a copy. */

import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { SaxesParser } from "saxes";
import { InputError, KieswetError } from "../../../model/errors.ts";
import { sumOf } from "../../../model/exact.ts";
import { escapeMarkup } from "../../../model/text/language.ts";
import { collect } from "../../bytes.ts";
import { decodeText } from "../../decode.ts";
import { openArchive } from "../../zip.ts";
import type { Sheet } from "../rows.ts";
import { checkLimit } from "../rows.ts";

interface Element {
  /** The names of its parent and itself, without prefixes: "row/c". */
  path: string;
  attributes: Record<string, string>;
  text: string;
}

/** A raised figure in a cell is the mark of a footnote, and no digit of the votes. */
const RAISED: RegExp = /(<vertAlign val="superscript" ?\/>(?:<[^t][^>]{0,99}>){0,12}<t(?: [^>]{0,40})?>)(\d\d?)(?=<)/g;

/** The rows are not yet tidied. */
export async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  if (bytes[0] !== "P".charCodeAt(0)) throw unreadableWorkbook();
  try {
    const { files } = await openArchive("", bytes, undefined);
    const wanted = files.filter(({ name }) => /^\/xl\/.*\.(?:xml|rels)$/.test(name));
    checkLimit(
      "unpackedBytes",
      sumOf(wanted, ({ size = 0 }) => size),
    );
    const parts = new Map<string, string>();
    for (const { name, open } of wanted)
      parts.set(name.slice(1), decodeText(await collect(open())).replace(RAISED, "$1[$2]"));
    const hidden = new Set<string | undefined>();
    eachElement(parts.get("xl/workbook.xml"), ({ path, attributes: { name, state = "" } }) => {
      if (path === "sheets/sheet" && /hidden/i.test(state)) hidden.add(name);
    });
    return (await readWorkbook(copyOf(parts))).map(({ sheet, data }) => ({
      name: sheet,
      hidden: hidden.has(sheet),
      rows: data.map((cells, index) => ({ line: index + 1, cells: cells.map(textOf) })),
    }));
  } catch (error) {
    // The library and the XML parser have no one type for the errors of a damaged file.
    throw error instanceof KieswetError ? error : unreadableWorkbook();
  }
}

/** Visits each element as it closes. */
function eachElement(xml: string | undefined, visit: (element: Element) => void): void {
  const parser = new SaxesParser();
  const open: (Element & { name: string })[] = [{ name: "", path: "", attributes: {}, text: "" }];
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    open.push({ name, path: `${open.at(-1)?.name}/${name}`, attributes: tag.attributes, text: "" });
  });
  for (const event of ["text", "cdata"] as const) parser.on(event, (text) => ((open.at(-1) as Element).text += text));
  parser.on("closetag", () => visit(open.pop() as Element));
  if (xml) parser.write(xml).close();
}

/** For each style that shows a percentage, its number of decimals. */
function percentStyles(xml: string | undefined): (number | undefined)[] {
  const formats = new Map<string | undefined, string | undefined>(Object.entries({ 9: "0%", 10: "0.00%" }));
  const styles: (number | undefined)[] = [];
  eachElement(xml, ({ path, attributes: { numFmtId, formatCode } }) => {
    // A quoted or escaped sign is mere text, and does not multiply by a hundred.
    if (path === "numFmts/numFmt") formats.set(numFmtId, formatCode?.replace(/"[^"]*"|[\\_*]./g, ""));
    const format = formats.get(numFmtId) ?? "";
    if (path === "cellXfs/xf")
      styles.push(format.includes("%") ? (/\.(0*)/.exec(format)?.[1] ?? "").length : undefined);
  });
  return styles;
}

/** Every cell gets its address. An error, a formula without a value and a percentage become text. */
function copyOf(parts: ReadonlyMap<string, string>): Blob {
  const percents = percentStyles(parts.get("xl/styles.xml"));
  // The library fills every row up to the last one used, out to the last column used.
  let earlierCells = 0;
  // Programs that cannot calculate write 0 as the value of a formula, and ask the spreadsheet to work it out.
  const isUncalculated = /fullCalcOnLoad="(?:1|true)"/.test(parts.get("xl/workbook.xml") ?? "");
  const sheetCopy = (xml: string): string => {
    const rows: string[] = [];
    let cells: [column: number, rest: string][] = [];
    let [formula, value]: (string | undefined)[] = [];
    let [row, column, width, extent] = [0, 0, 0, 0];
    eachElement(xml, ({ path, attributes: { r = "", s = "0", t = "n" }, text }) => {
      if (path === "c/f") formula = `=${text || "(…)"}`;
      else if (["c/v", "is/t", "r/t"].includes(path)) value = (value ?? "") + text;
      else if (path === "row/c") {
        column = columnNumber(r) || column + 1;
        if (isUncalculated && formula && value === "0") value = undefined;
        const decimals = t === "n" && value ? percents[Number(s)] : undefined;
        const share = decimals === undefined ? undefined : `${decimal(100 * Number(value), decimals)}%`;
        const isText = share || !value || t === "e" || t === "inlineStr";
        const shown = share ?? (t === "str" ? (value ?? formula) : value || formula);
        const kind = isText ? 't="str"' : `t="${escapeMarkup(t)}"${s === "0" ? "" : ` s="${Number(s)}"`}`;
        if (shown) cells.push([column, `${kind}><v>${escapeMarkup(shown)}</v></c>`]);
        formula = value = undefined;
      } else if (path === "sheetData/row") {
        [row, column] = [Number(r) || row + 1, 0];
        if (cells.length === 0) return;
        for (const [at] of cells) width = Math.max(width, at);
        extent = Math.max(extent, row * width);
        checkLimit("rows", row);
        checkLimit("cells", earlierCells + extent);
        rows.push(`<row r="${row}">${cells.map(([at, rest]) => `<c r="${letters(at)}${row}" ${rest}`).join("")}</row>`);
        cells = [];
      }
    });
    earlierCells += extent;
    return `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`;
  };
  const files = [...parts].map(([name, xml]) => [
    name,
    new TextEncoder().encode(/<(?:\w+:)?sheetData[\s/>]/.test(xml) ? sheetCopy(xml) : xml),
  ]);
  return new Blob([new Uint8Array(zipSync(Object.fromEntries(files), { level: 0 }))]);
}

function columnNumber(address: string): number {
  return [...address.replace(/[^A-Z]/g, "")].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
}

function letters(column: number): string {
  return column > 0 ? letters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)) : "";
}

/** The fifteen digits that a spreadsheet keeps, without the noise after them. */
function decimal(value: number, fewest: number): string {
  const [units, fraction = ""] = value.toFixed(Math.max(0, 15 - String(Math.trunc(value)).length)).split(".");
  return `${units}.${fraction.replace(/0+$/, "").padEnd(fewest, "0")}`.replace(/\.$/, "");
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  if (typeof value !== "number") return String(value ?? "");
  if (Math.abs(value - Math.round(value)) < 1e-9) return String(Math.round(value));
  // A fourth decimal, so that the number 12.345 is never taken for twelve thousand.
  return decimal(value, 0).replace(/\.\d{3}$/, "$&0");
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

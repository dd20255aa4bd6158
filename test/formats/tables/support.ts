import { strToU8, zipSync } from "fflate";
import { readTable } from "../../../src/formats/tables/read.ts";
import { escapeMarkup } from "../../../src/model/text/language.ts";

export const readAll = (content, options = {}, name = "votes.csv") =>
  readTable({ name, sha256: "" }, typeof content === "string" ? strToU8(content) : content, options);

/** The one election in a table; throws its error if it has one. */
export async function read(content, options = { seats: 15 }, name = undefined) {
  const [reading, ...more] = await readAll(content, options, name);
  if (more.length > 0) throw new Error(`${more.length + 1} readings`);
  if (reading.error) throw reading.error;
  return reading;
}

export const namesAndVotes = ({ election }) => election.lists.map(({ name, votes }) => [name, votes]);

export const warningsOf = ({ notices }) =>
  notices.filter(({ level, code }) => level === "warning" && code !== "unusual-seats");

function cellXml(value, address) {
  if (value === null) return "";
  return typeof value === "number"
    ? `<c r="${address}"><v>${value}</v></c>`
    : `<c r="${address}" t="inlineStr"><is><t>${escapeMarkup(value)}</t></is></c>`;
}

const lettersOf = (column) =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

function rowXml(cells, index) {
  const xml = cells.map((value, column) => cellXml(value, lettersOf(column) + (index + 1)));
  return `<row r="${index + 1}">${xml.join("")}</row>`;
}

/** An xlsx file. Each sheet is its rows, or the XML of its rows. */
export function workbook(sheets) {
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const each = (write) => Object.keys(sheets).map(write).join("");
  const parts = Object.values(sheets).map((rows, index) => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet><sheetData>${typeof rows === "string" ? rows : rows.map(rowXml).join("")}</sheetData></worksheet>`,
  ]);
  const names = each((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}"/>`);
  const links = each((_, n) => `<Relationship Id="r${n}" Type="${type}/worksheet" Target="worksheets/sheet${n}.xml"/>`);
  parts.push(
    ["xl/workbook.xml", `<workbook xmlns:r="${type}"><sheets>${names}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${links}</Relationships>`],
  );
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)])), { level: 1 });
}

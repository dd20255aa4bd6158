import { CsvError, type Options, parse } from "csv-parse/browser/esm/sync";
import { InputError } from "../../../model/errors.ts";
import { checkLimit } from "../limits.ts";
import { placeOf, type Row } from "../rows.ts";

/** The databank writes quotes inside a name without escaping them. */
const LENIENT: Options = { relax_quotes: true, relax_column_count: true, ltrim: true, record_delimiter: "\n" };

/** The rows of CSV. The parser is slow without Node's buffers, so it gets only text in which quotes matter. */
export function splitLines(lines: readonly string[], separator: string): Row[] {
  let cellCount = 0;
  const rows = lines.map((line, index) => {
    const cells = line.split(separator).map(unwrapped);
    cellCount += cells.length;
    checkLimit("cells", cellCount);
    return { line: index + 1, cells };
  });
  const hasQuotes = rows.some(({ cells }) => cells.some((cell) => cell.includes('"')));
  return hasQuotes ? parseQuoted(lines.join("\n"), separator) : rows;
}

function unwrapped(cell: string): string {
  return cell.startsWith('"') ? cell.replace(/^"([^"]*)" *$/, "$1") : cell;
}

function parseQuoted(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  const swallowedRow = new RegExp(`[${separator}][ "]*\\d[\\d.]*"?(?:[${separator}].{0,200})?\\n`);
  let line = 1;
  const keep = (cells: string[]): null => {
    if (cells.some((cell) => swallowedRow.test(cell))) throw unclosedQuote(line);
    // The parser leaves the quotes on a cell that has a space after them.
    rows.push({ line, cells: cells.map((cell) => (cell.endsWith(" ") ? unwrapped(cell) : cell)) });
    line += cells.join("").split("\n").length;
    return null;
  };
  try {
    parse(text, { ...LENIENT, delimiter: separator, on_record: keep });
  } catch (error) {
    throw error instanceof CsvError ? unclosedQuote(line) : error;
  }
  return rows;
}

function unclosedQuote(line: number): InputError {
  return new InputError("bad-table", {
    place: placeOf({ line }),
    cause: { en: "A quotation mark is not closed.", nl: "Een aanhalingsteken wordt niet gesloten." },
    remedy: {
      en: "Close it or remove it, and check that the file is complete.",
      nl: "Sluit het of haal het weg, en controleer of het bestand volledig is.",
    },
  });
}

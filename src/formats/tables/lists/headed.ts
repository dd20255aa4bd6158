import { InputError } from "../../../election/errors.ts";
import { quoted } from "../../../text/language.ts";
import { warning } from "../../notices.ts";
import type { Notice } from "../../source.ts";
import { isCount } from "../count.ts";
import { type Columns, type Heading, headingOf } from "../headings.ts";
import { cellAt, placeOf, type Row } from "../rows.ts";
import { type FoundColumns, guessColumns } from "./headless.ts";

/** The columns that a header names. What it leaves unnamed is found by its contents. */
export function headedColumns(header: Row, body: readonly Row[], date: string | undefined): FoundColumns {
  const headings = header.cells.map(headingOf);
  const { year, notices } = chooseYear(header, headings, date);
  const isOfOtherYear = (heading: Heading): boolean =>
    heading.year !== "" &&
    heading.year !== year &&
    (year !== "" || headings.some((other) => other !== heading && other?.role === heading.role));
  const columns: Columns = {};
  headings.forEach((heading, column) => {
    if (!heading || isOfOtherYear(heading)) return;
    if (columns[heading.role] !== undefined && /votes|seats/.test(heading.role)) throw twoColumns(header, column);
    columns[heading.role] ??= column;
  });
  if (columns.total !== undefined) columns.votes ??= columns.total;
  const guessed = guessColumns(body, settleList(columns, body), (column) => !headings[column]);
  return { columns: guessed.columns, notices: [...notices, ...guessed.notices] };
}

/** A table may set this election beside earlier ones. */
function chooseYear(
  header: Row,
  headings: readonly (Heading | undefined)[],
  date: string | undefined,
): { year: string; notices: Notice[] } {
  const years = headings.flatMap((heading) => (heading?.role === "votes" ? [heading.year] : [])).sort();
  const asked = years.find((year) => year === date?.slice(0, 4)) ?? years.find((year) => year === "");
  const year = asked ?? years.at(-1) ?? "";
  if (asked !== undefined || years.length < 2) return { year, notices: [] };
  const notice = warning("several-years", {
    en: `Line ${header.line} heads the votes of several years. Those of ${year} are used; --date picks another year.`,
    nl: `Regel ${header.line} noemt de stemmen van meer jaren. Die van ${year} zijn gebruikt; --date kiest een ander jaar.`,
  });
  return { year, notices: [notice] };
}

/** "Lijst" heads the numbers if they are numbers or if the names stand elsewhere. */
function settleList(columns: Columns, body: readonly Row[]): Columns {
  const { list, name } = columns;
  if (list === undefined) return columns;
  const holdsNumbers = body.filter((row) => isCount(cellAt(row, list))).length * 2 >= body.length;
  return name !== undefined || holdsNumbers ? { number: list, ...columns } : { ...columns, name: list };
}

function twoColumns(header: Row, column: number): InputError {
  const heading = quoted(cellAt(header, column));
  return new InputError("ambiguous-columns", {
    place: placeOf(header),
    cause: {
      en: `The column ${heading} heads the same kind of figure as an earlier one.`,
      nl: `De kolom ${heading} bevat hetzelfde soort getal als een eerdere kolom.`,
    },
    remedy: { en: "Remove or rename the one that does not count.", nl: "Verwijder of hernoem de kolom die niet telt." },
  });
}

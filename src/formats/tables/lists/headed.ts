import { InputError } from "../../../model/errors.ts";
import type { Notice } from "../../../model/notices.ts";
import { info, warning } from "../../../model/notices.ts";
import { quoted } from "../../../model/text/language.ts";
import { keyOf } from "../../../model/text/names.ts";
import { isCount } from "../count.ts";
import { cellAt, placeOf, type Row } from "../rows.ts";
import { type Columns, type Heading, headingOf, labelOf } from "../vocabulary.ts";
import { type FoundColumns, recogniseColumns } from "./headless.ts";

/** The columns that a header names. What it leaves unnamed is found by its contents. */
export function headedColumns(header: Row, body: readonly Row[], date: string | undefined): FoundColumns {
  const headings = header.cells.map(headingOf).map(asVotes);
  const { year, notices } = chooseYear(header, headings, date);
  const hasTwin = (heading: Heading): boolean =>
    headings.some((other) => other !== heading && other?.role === heading.role);
  // Seats under a year that nothing else names may be those of the last election.
  const isOfOtherYear = (heading: Heading): boolean =>
    heading.year !== "" &&
    heading.year !== (year || (heading.role === "seats" && !hasTwin(heading) && date?.slice(0, 4))) &&
    (year !== "" || heading.role === "seats" || hasTwin(heading));
  const columns: Columns = {};
  for (const [column, heading] of headings.entries()) {
    if (!heading) continue;
    if (isOfOtherYear(heading) && heading.role === "seats") notices.push(otherSeats(header, column));
    if (isOfOtherYear(heading)) continue;
    if (columns[heading.role] !== undefined && /votes|seats/.test(heading.role)) throw twoColumns(header, column);
    columns[heading.role] ??= column;
  }
  // As in the CSV of `allocate`: beside "Id" and the names, "Lijst" is the number on the ballot.
  const hasIds = keyOf(cellAt(header, columns.number)) === "id";
  if (hasIds && columns.list !== undefined && columns.name !== undefined) columns.ballot = columns.list;
  if (columns.weighted !== undefined) notices.push(weightedVotes(header, columns.weighted));
  const votes = columns.weighted ?? columns.votes ?? columns.total;
  const isFree = (column: number): boolean => !headings[column] && !labelOf(cellAt(header, column));
  const found = recogniseColumns(body, settleList({ ...columns, ...(votes !== undefined && { votes }) }, body), isFree);
  return { columns: found.columns, notices: [...notices, ...found.notices] };
}

/** "Uitslag 2022" stands beside "Stemmen 2018" as its equal. */
function asVotes(heading: Heading | undefined): Heading | undefined {
  return heading?.role === "total" && heading.year ? { ...heading, role: "votes" } : heading;
}

/** A table may set this election beside earlier ones. */
function chooseYear(
  header: Row,
  headings: readonly (Heading | undefined)[],
  date: string | undefined,
): { year: string; notices: Notice[] } {
  const years = headings.flatMap((heading) => (heading?.role === "votes" ? [heading.year] : [])).sort();
  const hasUndated = years.includes("") || (years.length > 0 && headings.some((heading) => heading?.role === "total"));
  const asked = years.find((year) => year === date?.slice(0, 4)) ?? (hasUndated ? "" : undefined);
  const year = asked ?? years.at(-1) ?? "";
  if (asked !== undefined || years.length < 2) return { year, notices: [] };
  if (date !== undefined) throw otherYears(header, date);
  const text = {
    en: `Line ${header.line} heads the votes of several years. Those of ${year} are used; a date picks another year.`,
    nl: `Regel ${header.line} noemt de stemmen van meer jaren. Die van ${year} zijn gebruikt; een datum kiest een ander jaar.`,
  };
  return { year, notices: [{ ...warning("several-years", text), settings: ["date"] }] };
}

function otherYears(header: Row, date: string): InputError {
  return new InputError("bad-table", {
    place: placeOf(header),
    cause: {
      en: `This line heads the votes of several years, and none is the year of ${date}.`,
      nl: `Deze regel noemt de stemmen van meer jaren, en geen daarvan is het jaar van ${date}.`,
    },
    remedy: { en: "Give a date in one of those years.", nl: "Geef een datum in een van die jaren op." },
    settings: ["date"],
  });
}

/** "Lijst" heads the numbers if they are numbers or if the names stand elsewhere. Then "Nr" is a candidate's. */
function settleList(columns: Columns, body: readonly Row[]): Columns {
  const { list, name } = columns;
  if (list === undefined) return columns;
  const filled = body.filter((row) => cellAt(row, list) !== "");
  const holdsNumbers = filled.filter((row) => isCount(cellAt(row, list))).length * 2 >= filled.length;
  return name !== undefined || holdsNumbers ? { number: list, ...columns } : { ...columns, name: list };
}

function otherSeats(header: Row, column: number): Notice {
  const heading = quoted(cellAt(header, column));
  return info("column-passed-over", {
    en: `The column ${heading} is passed over: nothing shows that it is the result of these votes.`,
    nl: `De kolom ${heading} is overgeslagen: uit niets blijkt dat dit de uitslag van deze stemmen is.`,
  });
}

function weightedVotes(header: Row, column: number): Notice {
  const heading = quoted(cellAt(header, column));
  return info("weighted-votes", {
    en: `The votes are those of the column ${heading}, which are weighted (U 3).`,
    nl: `De stemmen zijn die van de kolom ${heading}; die zijn gewogen (U 3).`,
  });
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

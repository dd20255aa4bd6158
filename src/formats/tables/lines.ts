/* Rows and columns as one kind of thing, so that every later step serves a table that is turned either way. */
import { type Choice, InputError, type TableOptions, within } from "../../model/errors.ts";
import { inBoth, type Phrase, quoted } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import type { Role, RoleSource, TableRoles } from "../source.ts";
import { countIn, isVoid, parseCount } from "./count.ts";
import { cellAt, filledCells, firstFew, placeOf, type Row } from "./rows.ts";
import type { Term } from "./vocabulary.ts";

/** A row, or a column if it has no `row`. */
export interface Line {
  row?: Row;
  /** A row's line, or a column's place from 0. */
  index: number;
  /** Its heading or label. */
  name: string;
  /** What the vocabulary calls that name. */
  term?: Term;
  role: Role;
  by: RoleSource;
  /** Whether its name is shared with another line, or empty, so that an option must go by its place. */
  goesByPlace?: boolean;
}

export type RowLine = Line & { row: Row };

/** One election's part of a table. */
export interface Grid {
  /** The lines that may be lists: also their candidates, totals, and blank votes. */
  entries: Line[];
  /** The lines across those: the votes, areas, seats, names. */
  fields: Line[];
  /** The fields that are added up to give the votes: one that has them all, or the areas. */
  counted: Line[];
}

export function cellOf(one: Line, other: Line | undefined): string {
  if (!other) return "";
  return one.row ? cellAt(one.row, other.index) : cellAt(other.row as Row, one.index);
}

/** For sums that only check: what is no count is 0. */
export function figureOf(one: Line, other: Line | undefined): number {
  const cell = cellOf(one, other);
  return cell === "" ? 0 : (countIn(cell) ?? 0);
}

/** For a figure that is used: an empty cell is 0, and anything else that is no count is refused with its place. */
export function countOf(entry: Line, field: Line | undefined): number {
  const cell = cellOf(entry, field);
  if (!field || isVoid(cell)) return 0;
  if (/^\d{1,15}$/.test(cell)) return Number(cell);
  const isPlain = entry.row && field.role === "votes";
  const [row, column] = entry.row ? [entry, field] : [field, entry];
  const place = inBoth((language) =>
    [row, ...(isPlain ? [] : [column])].map((line) => whereIs(line)[language]).join(", "),
  );
  return within(place, () => parseCount(cell));
}

export function whereIs({ row, index }: Line): Phrase {
  return row ? placeOf(row) : { en: `column ${index + 1}`, nl: `kolom ${index + 1}` };
}

export function withRole(lines: readonly Line[], ...roles: Role[]): Line[] {
  return lines.filter(({ role }) => roles.includes(role));
}

export function withTerm(lines: readonly Line[], term: Term): Line | undefined {
  return lines.find((line) => line.term === term && !isLeftOut(line));
}

function isLeftOut({ role }: Line): boolean {
  return role === "unused" || role === "ignored";
}

export function leaveOut(line: Line, by: RoleSource = "heading"): void {
  Object.assign(line, { role: line.row ? "ignored" : "unused", by });
}

export function rolesOf(lines: readonly Line[]): TableRoles {
  const table: TableRoles = { columns: [], rows: [] };
  for (const { row, index, name, role, by } of lines) {
    if (row) table.rows.push({ line: row.line, name, role, by, cells: row.cells });
    else table.columns.push({ index, name, role, by });
  }
  table.rows.sort((a, b) => a.line - b.line);
  return table;
}

export function plainRow(row: Row, role: Role): RowLine {
  return { row, index: row.line, name: filledCells(row).join(" "), role, by: "format" };
}

/** What an option takes to name the line. */
export function optionFor({ row, index, name, goesByPlace }: Line): string {
  return goesByPlace || keyOf(name) === "" ? (row ? `row ${index}` : `column ${index + 1}`) : name;
}

type Option = keyof TableOptions;

/** What the user said about the rows and columns of one file. */
export class Wishes {
  private readonly wishes: { option: Option; name: string; key: string; isMet: boolean }[];

  constructor({ votesColumn, ignore = [], keep = [], by }: TableOptions) {
    const names = { votesColumn: [votesColumn ?? []].flat(), ignore, keep, by: [by ?? []].flat() };
    this.wishes = (Object.keys(names) as Option[]).flatMap((option) =>
      names[option].map((name) => {
        const key = keyFor(name)
          .replace(/^rij(?=\d+$)/, "row")
          .replace(/^kolom(?=\d+$)/, "column");
        return { option, name, key, isMet: false };
      }),
    );
  }

  /** Whether the option names the line, by its place, its name or another of its `labels`. */
  names(option: Option, line: Line, labels: readonly string[] = []): boolean {
    const own = this.wishes.filter((wish) => wish.option === option);
    if (own.length === 0) return false;
    const place = line.row ? `row${line.index}` : `column${line.index + 1}`;
    const keys = [place, ...[line.name, ...labels].filter(Boolean).map(keyFor)];
    const met = own.filter(({ key }) => keys.includes(key));
    for (const wish of met) wish.isMet = true;
    return met.length > 0;
  }

  /** Where the reader stopped halfway, a name that stands in one of the `unread` rows may yet fit. */
  checkAllMet(unread: readonly Row[]): void {
    const mayFit = (key: string): boolean =>
      unread.some(({ cells }) => /^(?:row|column)\d+$/.test(key) || cells.some((cell) => keyFor(cell) === key));
    const unmet = this.wishes.find(({ isMet, key }) => !isMet && !mayFit(key));
    if (!unmet) return;
    throw new InputError("unknown-name", {
      cause: {
        en: `The table has no row or column ${quoted(unmet.name)} to which this option applies.`,
        nl: `De tabel heeft geen rij of kolom ${quoted(unmet.name)} waarop deze optie van toepassing is.`,
      },
      remedy: {
        en: 'Give a heading or the label of a row as it stands there, or a place such as "row 7" or "column 3".',
        nl: 'Geef een kop of de naam van een rij zoals die er staat, of een plaats zoals "rij 7" of "kolom 3".',
      },
      settings: [unmet.option],
    });
  }
}

/** "%" and "+/-" have no key. */
function keyFor(name: string): string {
  return keyOf(name.replaceAll("%", "percent")) || name.trim();
}

/** The ways out of a refusal. Each label is a reading of the table, and what to do about it. */
export const WAYS: Readonly<Record<Option, (line: Line, ...more: Line[]) => Choice>> = {
  votesColumn: (line) =>
    choice({ votesColumn: optionFor(line) }, [line], "Take the votes from @", "Neem de stemmen uit @"),
  ignore: (...lines) => choice({ ignore: lines.map(optionFor) }, lines, "Leave out @", "Laat @ weg"),
  keep: (...lines) =>
    choice(
      { keep: lines.map(optionFor) },
      lines,
      "Keep @, to count as the others do",
      "Behoud @, om mee te tellen als de andere",
    ),
  by: (line) =>
    choice(
      { by: optionFor(line) },
      [line],
      "Read an election for each value of @",
      "Lees een verkiezing per waarde van @",
    ),
};

export function choice(options: TableOptions, lines: readonly Line[], en: string, nl: string): Choice {
  const names = firstFew(lines.map((line) => quoted(optionFor(line))));
  return { options, label: { en: en.replace("@", () => names), nl: nl.replace("@", () => names) } };
}

/** The refusal of a table that can be read in more ways than one. */
export function undecided(code: string, place: Phrase | undefined, cause: Phrase, all: readonly Choice[]): InputError {
  const choices = all.slice(0, 8);
  const remedy = inBoth((language) => {
    const [first = "", ...others] = choices.map(({ label }) => label[language]);
    const rest = others.map((label) => label.charAt(0).toLowerCase() + label.slice(1));
    return `${[first, ...rest].join({ en: "; or ", nl: "; of " }[language])}.`;
  });
  const settings = [...new Set(choices.flatMap(({ options }) => Object.keys(options)))];
  return new InputError(code, { place, cause, remedy, settings, choices });
}

/** Each of the `groups` could be left out, to leave one election. */
export function whichToLeave(place: Phrase | undefined, cause: Phrase, groups: readonly Line[][]): InputError {
  const ways = groups.flatMap(([first, ...more]) => (first ? WAYS.ignore(first, ...more) : []));
  return undecided("ambiguous-columns", place, cause, ways);
}

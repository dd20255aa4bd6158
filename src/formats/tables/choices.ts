/* The four options that settle a table: what the user gave, and the refusals that offer them. */
import { type Choice, InputError, type TableOptions } from "../../model/errors.ts";
import { inBoth, type Phrase, quoted } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import type { Role } from "../source.ts";
import { cellOf, type Line, leaveOut, whereIs, withRole } from "./lines.ts";
import { filledCells, firstFew, type Row } from "./rows.ts";

type Option = keyof TableOptions;

/** Each is a reading of the table, and what to do about it. The names of the lines stand in for "@". */
const WAYS: Readonly<Record<Option, Phrase>> = {
  votesColumn: { en: "Take the votes from @", nl: "Neem de stemmen uit @" },
  ignore: { en: "Leave out @", nl: "Laat @ weg" },
  keep: { en: "Keep @, to count as the others do", nl: "Behoud @, om mee te tellen als de andere" },
  by: { en: "Read an election for each value of @", nl: "Lees een verkiezing per waarde van @" },
};

/** What the user said about the rows and columns of one file. */
export class Wishes {
  private readonly wishes: { option: Option; name: string; key: string; isMet: boolean }[];

  constructor(options: TableOptions) {
    this.wishes = (Object.keys(WAYS) as Option[]).flatMap((option) =>
      [options[option] ?? []].flat().map((name) => ({ option, name, key: keyFor(name), isMet: false })),
    );
  }

  /** Whether the option names the line, by its place, its name or another of its `labels`. */
  names(option: Option, line: Line, labels: readonly string[] = []): boolean {
    const own = this.wishes.filter((wish) => wish.option === option);
    if (own.length === 0) return false;
    const keys = [placeFor(line), line.name, ...labels].filter(Boolean).map(keyFor);
    const met = own.filter(({ key }) => keys.includes(key));
    for (const wish of met) wish.isMet = true;
    return met.length > 0;
  }

  /** Gives the line the role that the user asked for, if any. That comes before its label. */
  settles(line: Line, kept: Role, labels: readonly string[] = []): boolean {
    if (this.names("ignore", line, labels)) leaveOut(line, "user");
    else if (this.names("keep", line, labels)) Object.assign(line, { role: kept, by: "user", term: undefined });
    return line.by === "user";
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
  const key = keyOf(name.replaceAll("%", "percent")) || name.trim();
  return key.replace(/^rij(?=\d+$)/, "row").replace(/^kolom(?=\d+$)/, "column");
}

function placeFor({ row, index }: Line): string {
  return row ? `row ${index}` : `column ${index + 1}`;
}

/** What an option takes to name the line. */
function optionFor(line: Line): string {
  return line.goesByPlace || keyOf(line.name) === "" ? placeFor(line) : line.name;
}

function naming(text: Phrase, lines: readonly Line[]): Phrase {
  const names = firstFew(lines.map((line) => quoted(optionFor(line))));
  return inBoth((language) => text[language].replace("@", () => names));
}

export function way(option: Option, lines: readonly Line[], label: Phrase = WAYS[option]): Choice {
  const names = lines.map(optionFor);
  const value = option === "ignore" || option === "keep" ? names : names[0];
  return { options: { [option]: value }, label: naming(label, lines) };
}

export function eachWay(option: Option, lines: readonly Line[]): Choice[] {
  return lines.map((line) => way(option, [line]));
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

/** Refuses the lines, if there are any, until they are kept or left out. The first one's name stands in for "@". */
export function keepOrIgnore(lines: readonly Line[], cause: Phrase): void {
  const [first] = lines;
  if (!first) return;
  // Of two, one may be a total and the other a list.
  const ways = [way("ignore", lines), way("keep", lines), ...(lines.length === 2 ? eachWay("ignore", lines) : [])];
  throw undecided("ambiguous-total", whereIs(first), naming(cause, [first]), ways);
}

/** Each of the `groups` could be left out, to leave one election. */
export function whichToLeave(place: Phrase | undefined, cause: Phrase, groups: readonly Line[][]): InputError {
  const ways = groups.flatMap((group) => (group.length > 0 ? way("ignore", group) : []));
  return undecided("ambiguous-columns", place, cause, ways);
}

/** A list, a candidate or an area. An unused column may say that the two rows are of different elections. */
export function givenTwice(name: string, first: Line, second: Line, fields: readonly Line[]): InputError {
  const [other, isList, isArea] = [whereIs(first), first.role === "list", first.role === "area"];
  const cause = {
    en: `The ${isList ? "list" : isArea ? "area" : "name"} ${quoted(name)} is also on ${other.en}.`,
    nl: `${isList ? "De lijst" : isArea ? "Het gebied" : "De naam"} ${quoted(name)} staat ook op ${other.nl}.`,
  };
  const differs = (field: Line): boolean => !field.row && cellOf(first, field) !== cellOf(second, field);
  const ways = [
    ...eachWay("by", withRole(fields, "unused").filter(differs)),
    way("ignore", [second]),
    ...(isList ? [] : [way("keep", [second])]),
    ...(isArea && keyOf(first.name) !== keyOf(second.name) ? [way("ignore", [first])] : []),
  ];
  return undecided(isArea ? "duplicate-area" : "duplicate-id", whereIs(second), cause, ways);
}

export function withoutVotes(line: Line): InputError {
  const name = quoted(line.row ? filledCells(line.row).join(" ") : optionFor(line));
  const cause = { en: `The votes of ${name} are missing.`, nl: `De stemmen van ${name} ontbreken.` };
  const label = {
    en: "Fill them in, with 0 for none, or leave out @.",
    nl: "Vul ze in, met 0 voor geen, of laat @ weg.",
  };
  const problem = { place: whereIs(line), cause, remedy: naming(label, [line]) };
  return new InputError("missing-figure", { ...problem, settings: ["ignore"], choices: [way("ignore", [line])] });
}

/* Rows and columns that could be something else than a list or a station, although no sum shows it. */
import { groupBy } from "../../model/collections.ts";
import { sumOf } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import { isCount } from "./count.ts";
import { figureOf, type Grid, type Line, whichToLeave, withRole } from "./lines.ts";
import { filledCells } from "./rows.ts";
import { totalOrPart } from "./sums.ts";
import { isTitle } from "./vocabulary.ts";

/** Few enough that a list seldom has that many votes. */
const RECENT_YEAR: RegExp = /^20(?:1[4-9]|2\d|30)$/;

/** Lines whose label or place allows two readings, and the reason. */
const DOUBTS: readonly (Phrase & { linesIn(grid: Grid): Line[] })[] = [
  {
    en: "This may be a list with its votes, or a title with a year.",
    nl: "Dit kan een lijst met haar stemmen zijn, of een titel met een jaartal.",
    linesIn: ({ entries, fields }) =>
      withRole(entries.slice(0, 1), "list").filter(
        ({ row }) => row && fields.every(({ name }) => !name) && RECENT_YEAR.test(filledCells(row).slice(1).join()),
      ),
  },
  {
    en: "The lists from here on stand under a title of their own. They may be of another election.",
    nl: "De lijsten vanaf hier staan onder een eigen titel. Ze kunnen bij een andere verkiezing horen.",
    linesIn: ({ entries }) => {
      const start = entries.findIndex(({ role }) => role === "list");
      const cut = entries.findIndex(
        ({ role, name }, at) => at > start && role === "title" && isTitle(name) && entries[at + 1]?.role === "list",
      );
      return cut < 0 ? [] : withRole(entries.slice(cut), "list");
    },
  },
  {
    en: 'The total of valid votes includes "Blanco". That may be the blank votes, or a list without a name.',
    nl: 'Het totaal van de geldige stemmen omvat "Blanco". Dat kunnen de blanco stemmen zijn, of een lijst zonder naam.',
    linesIn: ({ entries, counted: [field] }) => {
      const lists = sumOf(withRole(entries, "list"), (list) => figureOf(list, field));
      const valid = withRole(entries, "total").filter(({ name }) =>
        /\b(?:geldig|valid)(?!.*(?:incl|blan))/i.test(name),
      );
      const isIncluded = (blank: Line): boolean =>
        valid.some((total) => figureOf(total, field) - lists === (figureOf(blank, field) || NaN));
      const last = entries.findLastIndex(({ role }) => role === "list");
      return withRole(entries.slice(0, last), "blank").filter(
        (blank) => keyOf(blank.name) === "blanco" && isIncluded(blank),
      );
    },
  },
  {
    en: "This may be the number of a polling station, or the year of another result.",
    nl: "Dit kan het nummer van een stembureau zijn, of het jaar van een andere uitslag.",
    linesIn: ({ counted }) => {
      const numbered = withRole(counted, "area").filter(({ name }) => isCount(name));
      return numbered.every(({ name }) => RECENT_YEAR.test(name)) && numbered.length < counted.length ? numbered : [];
    },
  },
  {
    en: "This row is short, so its seats may have moved under the heading of the votes.",
    nl: "Deze rij is kort, dus haar zetels kunnen onder de kop van de stemmen zijn geschoven.",
    linesIn: ({ entries, fields, counted: [votes] }) => {
      const at = fields.indexOf(votes as Line);
      if (fields[at + 1]?.term !== "seats" || fields[at - 1]?.term !== "votes") return [];
      return withRole(entries, "list").filter(
        (list) =>
          list.row?.cells.length === (votes as Line).index + 1 &&
          figureOf(list, fields[at - 1]) > 10 * figureOf(list, votes),
      );
    },
  },
];

export function refuseTwoReadings(grid: Grid): void {
  for (const { linesIn, ...cause } of DOUBTS) {
    const lines = linesIn(grid).filter(({ by }) => by !== "user");
    if (lines.length > 0) throw totalOrPart(lines, cause);
  }
  refuseYears(withRole(grid.entries, "list").filter(({ by }) => by !== "user"));
}

/** "VVD 2018" and "VVD 2022" are one list in two elections. One such pair may be two parties. */
function refuseYears(lists: readonly Line[]): void {
  const yearOf = ({ name }: Line): string => /\b(?:19|20)\d\d\b/.exec(name)?.[0] ?? "";
  const pairs = [...groupBy(lists, (list) => keyOf(list.name.replace(yearOf(list), ""))).values()].filter(
    (own) => new Set(own.map(yearOf)).size > 1,
  );
  if (pairs.length < 2) return;
  const years = [...new Set(pairs.flat().map(yearOf))];
  const others = (year: string): Line[] =>
    lists.filter(
      (list) => yearOf(list) !== year && (yearOf(list) ? years.includes(yearOf(list)) : pairs.flat().includes(list)),
    );
  const cause = { en: "The same lists are there for several years.", nl: "Dezelfde lijsten staan er voor meer jaren." };
  throw whichToLeave(undefined, cause, years.map(others));
}

/* Rows and columns that could be something else than a list or an area. Each is refused until the user says. */
import { groupBy } from "../../model/collections.ts";
import type { Phrase } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import { givenTwice, keepOrIgnore, undecided, way, whichToLeave, withoutVotes } from "./choices.ts";
import { isCount, isFigure } from "./count.ts";
import { isBareName } from "./header.ts";
import { refuseExcerpt, refuseHiddenTotals } from "./hidden-totals.ts";
import {
  cellOf,
  figureOf,
  type Grid,
  hasListNumber,
  isEmpty,
  isOpen,
  type Line,
  sizeOf,
  whereIs,
  withRole,
  withTerm,
} from "./lines.ts";
import { startsNote } from "./vocabulary.ts";

/** Few enough that a list seldom has that many votes. */
const RECENT_YEAR: RegExp = /^20(?:1[4-9]|2\d|30)$/;

/** Lines whose label or place allows two readings, and the reason. */
const DOUBTS: readonly (Phrase & { linesIn(grid: Grid): Line[] })[] = [
  {
    en: "These figures have no name. They may be a total, or an area without a name.",
    nl: "Deze getallen hebben geen naam. Het kan een totaal zijn, of een gebied zonder naam.",
    linesIn: ({ fields, counted }) =>
      counted.length > 1 && withRole(fields, "total").length === 0 ? counted.filter(({ name }) => name === "") : [],
  },
  {
    en: "This may be a list with its votes, or a title with a year.",
    nl: "Dit kan een lijst met haar stemmen zijn, of een titel met een jaartal.",
    linesIn: ({ entries, fields }) =>
      withRole(entries.slice(0, 1), "list").filter(
        ({ row }) =>
          row &&
          fields.every(({ name }) => !name) &&
          row.cells.filter(isFigure).every((cell) => RECENT_YEAR.test(cell)) &&
          row.cells.some(isFigure),
      ),
  },
  {
    en: "The rows from here on stand under a title of their own. They may be lists, candidates, or of another election.",
    nl: "De rijen vanaf hier staan onder een eigen titel. Het kunnen lijsten zijn, kandidaten, of een andere verkiezing.",
    linesIn: ({ entries }) => underSubtitle(entries, "list"),
  },
  {
    en: "The rows from here on stand under a title of their own. They may be more areas, or hold other figures.",
    nl: "De rijen vanaf hier staan onder een eigen titel. Het kunnen meer gebieden zijn, of andere getallen.",
    linesIn: ({ fields }) => underSubtitle(fields, "area"),
  },
  {
    en: "@ may be the blank votes, or a list without a name: it has a list number, or counts among the valid votes.",
    nl: "@ kan de blanco stemmen zijn, of een lijst zonder naam: de rij heeft een lijstnummer, of telt mee als geldig.",
    linesIn: ({ entries, fields, counted: [field] }) => {
      const lists = withRole(entries, "list");
      const valid = withRole(entries, "total").filter(({ name }) =>
        /\b(?:geldig|valid)(?!.*(?:incl|blan))/i.test(name),
      );
      const isValid = (blank: Line): boolean =>
        figureOf(blank, field) > 0 &&
        blank.index < (lists.at(-1)?.index ?? 0) &&
        valid.some((total) => figureOf(total, field) === sizeOf(field as Line, [...lists, blank]));
      const isNumbered = (line: Line): boolean => hasListNumber(line, fields);
      const isAlone = (blank: Line): boolean =>
        isNumbered(blank) && !withRole(entries, "invalid", "total").some(isNumbered);
      return withRole(entries, "blank").filter(
        (line) => keyOf(line.name) === "blanco" && (isValid(line) || isAlone(line)),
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
    en: "Each row adds up to 100, or each to 150. These may be shares or seats, rather than votes to add up.",
    nl: "Elke rij telt op tot 100, of elke tot 150. Het kunnen percentages of zetels zijn, in plaats van stemmen om op te tellen.",
    linesIn: ({ entries, counted }) => {
      const isNear = (whole: number): boolean =>
        counted.every((row) => Math.abs(sizeOf(row, withRole(entries, "list")) - whole) <= (whole === 100 ? 1 : 0));
      const hasStations = entries.some(({ term, name }) => term === "station" && keyOf(name) !== "bureau");
      return (!hasStations || counted.length > 2) && counted[0]?.row && (isNear(100) || isNear(150))
        ? counted.filter(({ role, term }) => role !== "share" && term !== "votes")
        : [];
    },
  },
  {
    en: "@ stands among the polling stations. It may be one, or hold other figures.",
    nl: "@ staat tussen de stembureaus. Het kan er een zijn, of andere getallen bevatten.",
    linesIn: ({ entries, fields, counted }) => {
      const among = counted[0]?.row
        ? fields.slice(fields.indexOf(counted[0]), fields.indexOf(counted.at(-1) as Line))
        : [];
      return withRole(among, "title", "ignored").filter(
        (row) =>
          (row.term ?? "other") === "other" &&
          !row.goesByPlace &&
          !/tota/i.test(row.name) &&
          sizeOf(row, withRole(entries, "list")) > 0,
      );
    },
  },
  {
    en: 'Several rows end in the name of one party. They may be its candidates, and then need a column "Partij".',
    nl: 'Meer rijen eindigen op de naam van één partij. Het kunnen haar kandidaten zijn; geef dan een kolom "Partij".',
    linesIn: ({ entries }) => {
      const lists = withRole(entries, "list");
      const byParty = groupBy(lists, ({ name }) => /\(([^()]+)\)$/.exec(name)?.[1]);
      return !byParty.has(undefined) && byParty.size > 1 && byParty.size < lists.length ? lists : [];
    },
  },
  {
    en: "This row is short, so a figure may have moved under the heading of the votes, or into the name.",
    nl: "Deze rij is kort, dus een getal kan onder de kop van de stemmen zijn geschoven, of in de naam.",
    linesIn: ({ entries, fields, counted: [votes] }) => {
      const before = fields[fields.indexOf(votes as Line) - 1];
      const hasMoved = (list: Line): boolean =>
        /[ ,](?!19\d\d|20\d\d)\d[\d.]{2,}$/.test(list.name) ||
        (before?.term === "votes" && figureOf(list, before) > 10 * figureOf(list, votes));
      const last = fields.at(-1)?.index ?? 0;
      return withRole(entries, "list", "candidate").filter(
        (list) => list.row && list.row.cells.length <= last && hasMoved(list),
      );
    },
  },
];

/** `unvouched` are the lists that neither a number, nor the format, nor a total shows to be lists. */
export function refuseDoubts(grid: Grid, unvouched: readonly Line[]): void {
  const { entries, fields, counted } = grid;
  const parts = withRole(entries, "list", "candidate");
  refuseNameless(unvouched.filter(({ name }) => name === ""));
  for (const { linesIn, ...cause } of DOUBTS) keepOrIgnore(linesIn(grid).filter(isOpen), cause);
  const lists = withRole(entries, "list").filter(isOpen);
  // "Lijst 1" and "Lijst 12" are no twins.
  refuseTwins(
    lists,
    lists.flatMap(({ name }) => (/^\S*\p{L}\S*$|\D$/u.test(name) && keyOf(name).length > 1 ? keyOf(name) : [])),
  );
  refuseGroups(grid);
  refuseExcerpt(grid);
  if (unvouched.length > 0) {
    const seats = withRole(fields, "seats").filter((field) => parts.every((list) => cellOf(list, field) !== ""));
    refuseHiddenTotals(parts, [...counted, ...seats], withRole(entries, "blank", "invalid"));
  }
  if (counted[0]?.role !== "area") return;
  refuseTwice(counted, entries);
  refuseTwins(counted.filter(isOpen), []);
  const uncounted = counted.find((area) => isOpen(area) && isEmpty(area, parts));
  if (uncounted) throw withoutVotes(uncounted);
  refuseShortRows(counted[0].row ? [counted, parts] : [parts, counted]);
  refuseHiddenTotals(counted, parts);
}

export function refuseNameless(lists: readonly Line[]): void {
  keepOrIgnore(lists.filter(isOpen), {
    en: "These figures have no name. They may be a total, or a list without a name.",
    nl: "Deze getallen hebben geen naam. Het kan een totaal zijn, of een lijst zonder naam.",
  });
}

/** The lines after the first row without figures that stands among them. A row that was left out must stand apart. */
function underSubtitle(lines: readonly Line[], role: "list" | "area"): Line[] {
  const start = lines.findIndex((line) => line.role === role);
  const isSubtitle = (line: Line, at: number): boolean =>
    at > start &&
    lines[at + 1]?.role === role &&
    ["title", "other-figure", "ignored"].includes(line.role) &&
    (isOpen(line) || line.index > (lines[at - 1] as Line).index + 1) &&
    !startsNote(line.name) &&
    line.row?.cells.some(isFigure) === false;
  const cut = lines.findIndex(isSubtitle);
  return cut < 0 ? [] : withRole(lines.slice(cut), role);
}

/** "VVD" beside "VVD 2018" or "VVD_pct" is one list twice, if half of the lines pair off in that way. */
function refuseTwins(lines: readonly Line[], stems: readonly string[]): void {
  const split = lines.map((line) => {
    const key = keyOf(line.name);
    const year = /\b(?:19|20)\d\d\b/.exec(line.name)?.[0];
    const stem = year
      ? key.replace(year, "")
      : (stems.find((own) => own !== key && (key.startsWith(own) || key.endsWith(own))) ?? key);
    return { line, stem, mark: year ?? key.replace(stem, "") };
  });
  const twins = [...groupBy(split, ({ stem }) => stem).values()]
    .filter((own) => own.some(({ mark }) => mark !== own[0].mark))
    .flat();
  const marks = [...groupBy(twins, ({ mark }) => mark).values()].filter(({ length }) => length > 1);
  if (marks.length < 2 || 2 * marks.flat().length < lines.length) return;
  const others = ([{ mark }]: (typeof marks)[number]): Line[] =>
    split.flatMap((one) =>
      one.mark !== mark && marks.some((own) => (one.mark ? own[0].mark === one.mark : own.includes(one)))
        ? one.line
        : [],
    );
  const cause = {
    en: "The same names are there for several years, or with several kinds of figure.",
    nl: "Dezelfde namen staan er voor meer jaren, of met meer soorten getallen.",
  };
  throw whichToLeave(undefined, cause, marks.map(others));
}

/** Under a bare "Naam" may stand candidates, whose lists repeat under an unknown heading. */
function refuseGroups({ entries, fields }: Grid): void {
  const [lists, name] = [withRole(entries, "list"), withTerm(fields, "name")];
  if (!name || (name.name !== "" && !isBareName(name.name)) || withTerm(fields, "candidate")) return;
  const groups = withRole(fields, "unused").filter((field) => {
    const cells = new Set(lists.map((list) => cellOf(list, field)));
    return (
      isOpen(field) && cells.size > 1 && cells.size < lists.length && [...cells].every((cell) => /\p{L}/u.test(cell))
    );
  });
  const cause = {
    en: 'The values of a column repeat. If they are the lists and the rows are their candidates, head it "Partij".',
    nl: 'De waarden in een kolom herhalen zich. Zijn dat de lijsten en de rijen hun kandidaten, zet er dan "Partij" boven.',
  };
  if (groups[0]) throw whichToLeave(whereIs(groups[0]), cause, [groups]);
}

/** The same station twice would count twice. What tells stations apart is in the columns that name them. */
function refuseTwice(areas: readonly Line[], entries: readonly Line[]): void {
  // An id only counts the rows.
  const names = withRole(entries, "name").filter(({ name }) => !/^(?:object|f)?id$/.test(keyOf(name)));
  const keyFor = (area: Line): string =>
    keyOf([area.name, ...names.map((name) => cellOf(area, name))].join("x")).replace(/hertelling|herteld|recount/g, "");
  const named = areas.filter((area) => isOpen(area) && area.name !== "");
  for (const [first, second] of groupBy(named, keyFor).values()) {
    if (second) throw givenTwice(second.name, first, second, entries);
  }
}

/** Any of its cells may be the one that is missing. Where most rows are short, their writer drops empty cells at the end. */
function refuseShortRows([rows, columns]: readonly [readonly Line[], readonly Line[]]): void {
  const last = columns.at(-1) as Line;
  const short = rows.filter(({ row }) => row && row.cells.length <= last.index);
  const doubted = short.filter((line) => isOpen(line) && !isEmpty(line, columns));
  if (!doubted[0] || !isOpen(last) || 2 * short.length > rows.length) return;
  const cause = {
    en: "This row has fewer cells than the others. If one is missing halfway, the figures after it have moved.",
    nl: "Deze rij heeft minder cellen dan de andere. Ontbreekt er een halverwege, dan zijn de getallen erna verschoven.",
  };
  const label = {
    en: "Fill in each cell; or keep @, with 0 for the cells that are missing at the end",
    nl: "Vul elke cel in; of behoud @, met 0 voor de cellen die aan het eind ontbreken",
  };
  throw undecided("missing-figure", whereIs(doubted[0]), cause, [way("keep", [last], label), way("ignore", doubted)]);
}

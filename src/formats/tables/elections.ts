/* The pipeline for a table of one's own: find the header, give the roles, check them, and build each election. */
import { groupBy } from "../../model/collections.ts";
import { votesOf } from "../../model/election/sets.ts";
import type { Body } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { info, warning } from "../../model/notices.ts";
import { keyOf } from "../../model/text/names.ts";
import { failureIn } from "../problems.ts";
import type { Reading, ReadOptions } from "../source.ts";
import { assumeBody } from "../supplied.ts";
import { coverageOf, partialCount } from "./areas.ts";
import { undecided, type Wishes, way } from "./choices.ts";
import { type Context, contextOf, electionIn, marksIn } from "./context.ts";
import { isCount, isFigure } from "./count.ts";
import { attempt, complete, type Draft, idOf } from "./draft.ts";
import { gathered } from "./gather.ts";
import { isListRow, type Layout, layoutOf, tablesIn, unwrapped } from "./header.ts";
import { cellOf, isOpen, type Line, plainRow, type RowLine, rolesOf, whereIs, withRole, withTerm } from "./lines.ts";
import { readLists } from "./lists.ts";
import { noRows, notATable, splitFigure } from "./problems.ts";
import {
  bodyOfRegion,
  isNational,
  lowestLevel,
  pickRegions,
  placesOf,
  type Region,
  refuseDescriptions,
  refusePollingDays,
  regionsOf,
  wholeRegions,
} from "./regions.ts";
import { linesOf, stationColumns } from "./roles.ts";
import { filledCells, placeOf, type Row, type Sheet } from "./rows.ts";
import { headingOf, isFullHeader, isSequel, isTitle, labelOf } from "./vocabulary.ts";
import { findVotes, type Votes } from "./votes.ts";

interface Setting {
  origin: string;
  options: ReadOptions;
  wishes: Wishes;
  layout: Layout;
  context: Context;
  columns: Line[];
  /** Where the lists are rows, the same columns hold the votes of every election. */
  votes?: Votes;
}

/** The rows of one election. */
interface Part extends Region {
  isAlone: boolean;
  /** Another region of the table has its name. */
  hasNamesake?: boolean;
  /** The columns that name its regions, where those are only added up on request. */
  places?: Line[];
}

/** A later table of areas breaks the first down. Any other later table is an election, or an error, of its own. */
export function readOwnTables(table: Sheet, origin: string, options: ReadOptions, wishes: Wishes): Reading[] {
  const [first = [], ...later] = tablesIn(unwrapped(table.rows, table.separator));
  const read = (rows: Row[], place: string): Reading[] => readOneTable({ ...table, rows }, place, options, wishes);
  const isWide = (rows: readonly Row[]): boolean => layoutOf(rows, []).isWide;
  const isElection = (rows: readonly Row[]): boolean =>
    isWide(rows) ? isWide(first) : rows.slice(0, 2).some(({ cells }) => isFullHeader(cells));
  for (const rows of later.filter(isElection)) refuseSequel(first, rows);
  const notices = later
    .filter((rows) => !isElection(rows))
    .map((rows) =>
      (isWide(rows) ? info : warning)("table-passed-over", {
        en: `The table from line ${rows[0]?.line} on is passed over: it does not give the votes with a row for each list.`,
        nl: `De tabel vanaf regel ${rows[0]?.line} is overgeslagen: zij geeft de stemmen niet met een rij per lijst.`,
      }),
    );
  return [
    ...read(first, origin).map((item) =>
      "error" in item ? item : { ...item, notices: [...item.notices, ...notices] },
    ),
    ...later.filter(isElection).flatMap((rows) => read(rows, `${origin} [${rows[0]?.line}–${rows.at(-1)?.line}]`)),
  ];
}

/** A table that has no title of its own, and other lists or the lists as columns, may be the rest of the first. */
function refuseSequel(first: readonly Row[], rows: readonly Row[]): void {
  const { above, body, isWide } = layoutOf(rows, []);
  const names = new Set(first.flatMap(({ cells }) => cells.map(keyOf)));
  const isKnown = (cell: string): boolean => /\p{L}/u.test(cell) && names.has(keyOf(cell)) && !labelOf(cell);
  const isTitled = above.some(({ cells }) => !isSequel(cells.join()));
  if (isTitled || (!isWide && body.some(({ cells }) => cells.some(isKnown)))) return;
  throw notATable(
    {
      en: "A table with other headings starts here. It may continue the one above, or be another election.",
      nl: "Hier begint een tabel met andere koppen. Zij kan het vervolg van die erboven zijn, of een andere verkiezing.",
    },
    {
      en: "Join the two under one row of headings, or put a title above this one.",
      nl: "Zet beide onder één rij koppen, of zet een titel boven deze tabel.",
    },
  ).within(placeOf(rows[0] as Row));
}

function readOneTable(table: Sheet, origin: string, options: ReadOptions, wishes: Wishes): Reading[] {
  const layout = layoutOf(table.rows, options.keep ?? []);
  let lines: Line[] = [];
  try {
    if (layout.body.length === 0) throw noRows();
    const { columns, rows } = linesOf(layout, wishes);
    lines = [...columns, ...rows];
    const above = layout.above
      .map((row) => plainRow(row, "title"))
      .filter((row) => !wishes.names("ignore", row, row.row.cells));
    const title = [...above.map(({ name }) => name), table.name];
    const setting: Setting = { origin, options, wishes, layout, columns, context: contextOf(origin, title) };
    if (!layout.isWide) refuseListsAbove(above);
    if (table.separator === ",") checkWidths(layout, columns);
    refusePollingDays(rows, columns);
    if (layout.isWide) return ofYear(wideParts(rows, setting), options.date).map((part) => readPart(part, setting));
    const votes = votesIn(rows, columns, setting);
    const heading = votes.counted[0]?.name.replace(/\d{4}/, "") ?? "";
    const tall = { ...setting, votes, context: contextOf(origin, [...title, heading]) };
    return ofYear(tallParts(rows, tall), options.date).map((part) => readPart(part, tall));
  } catch (error) {
    return [{ ...failureIn(error, origin), table: rolesOf([...headOf(layout), ...lines]) }];
  }
}

function headOf({ above, header }: Layout): Line[] {
  return [...above.map((row) => plainRow(row, "title")), ...(header ? [plainRow(header, "header")] : [])];
}

function votesIn(entries: Line[], fields: Line[], { layout, options, context, wishes }: Setting): Votes {
  const place = placeOf(layout.header ?? (layout.body[0] as Row));
  const date = options.date ?? context.date ?? context.year;
  return findVotes({ entries, fields, place, wishes, date, context });
}

/** Between commas, a figure too many is likely half of "12,345", or pushed along by a comma in a name. */
function checkWidths({ header, body }: Layout, columns: readonly Line[]): void {
  const lastFigure = ({ cells }: Row): number => cells.findLastIndex(isFigure);
  const least = (withTerm(columns, "name")?.index ?? 0) + 1;
  const width = header
    ? Math.max(header.cells.findLastIndex(Boolean), header.cells.length - 2, least)
    : body.reduce((most, row) => Math.min(most, Math.max(lastFigure(row), least)), Infinity);
  // A last column without a heading is a column, if it has a figure too long to be the tail of another.
  const last = (header?.cells.length ?? 0) - 1;
  const isColumn = body.some(({ cells }) => (cells[last] ?? "").length > 3 && isCount(cells[last] ?? ""));
  const tooWide = body.find((row) => lastFigure(row) > (isColumn ? Math.max(last, width) : width));
  if (tooWide) throw splitFigure(tooWide);
}

/** An unknown name with a figure may be a list that was added above the headings. */
function refuseListsAbove(above: readonly RowLine[]): void {
  const strays = above.filter(({ row, name }) => {
    const cells = filledCells(row);
    return (
      isListRow(row) &&
      /\p{L}/u.test(cells[0] ?? "") &&
      cells.filter(isCount).length < 4 &&
      cells.length > 1 &&
      !isTitle(name) &&
      !cells.some((cell) => labelOf(cell) ?? headingOf(cell))
    );
  });
  if (!strays[0]) return;
  const cause = {
    en: "This row stands above the headings, yet has a name and a figure. If it is a list, move it below them.",
    nl: "Deze rij staat boven de koppen, maar heeft een naam en een getal. Is het een lijst, zet haar er dan onder.",
  };
  throw undecided("ambiguous-total", whereIs(strays[0]), cause, [way("ignore", strays)]);
}

/** With a row for each list, each region is an election, unless the regions are only parts of the one that was held. */
function tallParts(rows: RowLine[], setting: Setting): Part[] {
  const { columns, options } = setting;
  const [names, codes] = [withTerm(columns, "region"), withTerm(columns, "code")];
  const all = regionsOf(rows, withRole(columns, "election"), names, codes);
  const named = all.map((region) => ({
    region,
    code: region.code,
    name: region.name || electionIn(region.election).label,
  }));
  const picked = new Set(
    (options.region === undefined ? named : pickRegions(named, options.region)).map(({ region }) => region),
  );
  if (options.region === undefined && !codes)
    refuseDescriptions(all, [...withRole(columns, "election"), ...(names ? [names] : [])]);
  const elections = [...groupBy(all, ({ election }) => election.join("\n")).values()];
  return elections.flatMap((regions): Part[] => {
    const whole = wholeRegions(regions, bodyOf(regions[0], setting), names?.name);
    const asked = whole.filter((region) => picked.has(region));
    const wanted = regions.filter((region) => picked.has(region));
    if (wanted.length > 0 && asked.length === 0) {
      const places = [names, codes].flatMap((line) => line ?? []);
      return [
        { ...regions[0], name: "", code: "", rows: lowestLevel(wanted), places, isAlone: elections.length === 1 },
      ];
    }
    const byName = groupBy(whole, ({ name }) => keyOf(name));
    return asked.map((region) => ({
      ...region,
      isAlone: elections.length === 1 && whole.length === 1,
      hasNamesake: byName.get(keyOf(region.name))?.[1] !== undefined,
    }));
  });
}

/** With a column for each list, the areas of each election are added up. */
function wideParts(all: RowLine[], { columns, options }: Setting): Part[] {
  const picked = options.region === undefined ? undefined : pickRegions(placesOf(all, columns), options.region);
  const elections = regionsOf(picked ? [...new Set(picked.map(({ row }) => row))] : all, withRole(columns, "election"));
  if (elections.length === 0) throw noRows();
  return elections.map((election) => ({ ...election, name: picked?.[0]?.name ?? "", isAlone: elections.length === 1 }));
}

/** Where the body is not named, the size may show it: no kieskring elects a body, and no region the Tweede Kamer. */
function bodyOf({ election }: Region, { options, context, columns }: Setting): Body | undefined {
  const { role, name = "" } = withTerm(columns, "region") ?? {};
  const isPart = role === "area" && (options.seats === 150 || /^kieskring/i.test(name));
  const sized = isPart && options.seats ? assumeBody(options.seats, options.date).body : undefined;
  return options.body ?? electionIn(election).body ?? context.body ?? sized;
}

/** A date picks the elections of its year, if the table has any. */
function ofYear(parts: Part[], date: string | undefined): Part[] {
  const own = parts.filter(({ election }) => date !== undefined && electionIn(election).year === date.slice(0, 4));
  return own.length > 0 ? own : parts;
}

/** The lists of one election. `columns` are its own where they are the lists, since their roles may differ. */
function listsOf(part: Part, columns: Line[], setting: Setting): Draft {
  const { options, wishes, layout } = setting;
  const [{ rows, places = [] }, body] = [part, bodyOf(part, setting)];
  const { counted, notices } = setting.votes ?? votesIn(columns, rows, setting);
  const grid = layout.isWide
    ? { entries: columns, fields: rows, counted }
    : gathered({ entries: rows, fields: columns, counted }, places, stationColumns(columns), wishes);
  if (body && places[0] && !options.provisional) throw partialCount(grid.counted, body);
  const draft = readLists(grid);
  const coverage = coverageOf(grid, body, options);
  return { ...draft, ...coverage, notices: [...notices, ...coverage.notices, ...draft.notices] };
}

/** One election with all that the title, the file's name and its own cells say about it; or the error that stopped it. */
function readPart(region: Part, setting: Setting): Reading {
  const { origin, context, options, layout, votes } = setting;
  const columns = layout.isWide ? setting.columns.map((column) => ({ ...column })) : setting.columns;
  const own = electionIn(region.election);
  const body = own.body ?? context.body ?? bodyOfRegion(region);
  const year = own.year ?? context.year;
  const date = own.date ?? (year === context.year ? context.date : undefined);
  const area = region.isAlone && isNational(options.body ?? body) ? "" : region.name;
  const isNamed = region.name !== "" || (region.election.length > 0 && (!region.isAlone || own.body !== undefined));
  const facts = {
    body,
    date,
    year,
    regionCode: /^[GO](\d{4})$/.exec(region.code)?.[1],
    code: region.hasNamesake ? region.code : undefined,
    region: isNamed ? [area, area === own.label ? "" : own.label].filter(Boolean).join(" ") : undefined,
  };
  // A year alone is contradicted only by a date in another year.
  const statedYear = year ?? votes?.year ?? context.titleYear;
  const stated = {
    // A college is elected along with the provinces, and is published under their name.
    body: options.body === "kiescollege" ? undefined : body,
    date: date ?? (options.date?.slice(0, 4) === statedYear ? undefined : statedYear),
  };
  const whole = (): Draft => {
    const draft = listsOf(region, columns, setting);
    const total = sumOf(draft.lists, votesOf);
    const isPoll = context.isPoll && !draft.projection && total > 0;
    return {
      provisional: context.provisional,
      college: context.college,
      ...draft,
      ...marksIn(
        layout.header,
        region.rows.map(({ row }) => row),
      ),
      ...(isPoll && { projection: { whole: total, precision: 1 }, official: undefined }),
      ...facts,
      stated,
      combinations: combinationsOf(draft, region.rows, columns, options.date ?? date ?? statedYear),
      seats: draft.seats ?? (options.seats === undefined ? context.seats : undefined),
      notices: [...(options.body || own.body ? [] : context.notices), ...context.warnings, ...draft.notices],
    };
  };
  const place = region.isAlone
    ? origin
    : `${origin}, ${[region.name, ...region.election.slice(0, 1)].filter(Boolean).join(" ")}`;
  const reading = attempt(place, () => complete(whole(), options), idOf(facts, options));
  return { ...reading, table: rolesOf([...headOf(layout), ...columns, ...region.rows]) };
}

/** Lists could be combined until 2017. For a later election the column is left unused. */
function combinationsOf(
  { lists }: Draft,
  rows: readonly Line[],
  columns: readonly Line[],
  date: string | undefined,
): string[][] | undefined {
  const column = columns.find((line) => line.term === "combination" && isOpen(line));
  const own = withRole(rows, "list");
  if (!column || !date || date >= "2018" || own.length !== lists.length) return undefined;
  column.role = "number";
  const groups = groupBy([...lists.keys()], (at) => keyOf(cellOf(own[at] as Line, column)));
  return [...groups].flatMap(([key, places]) =>
    key && places.length > 1 ? [places.map((at) => lists[at]?.id as string)] : [],
  );
}

/* The pipeline for a table of one's own: find the header, give the roles, check them, and build each election. */
import { groupBy } from "../../model/collections.ts";
import { votesOf } from "../../model/election/sets.ts";
import type { Body } from "../../model/election/types.ts";
import { within } from "../../model/errors.ts";
import { sumOf } from "../../model/exact.ts";
import { info, type Notice, warning, warningsAmong } from "../../model/notices.ts";
import { quoted } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import { isLocal } from "../bodies.ts";
import { failureIn } from "../problems.ts";
import type { Reading, ReadOptions } from "../source.ts";
import { type Context, contextOf, electionIn, marksIn } from "./context.ts";
import { isCount, isFigure } from "./count.ts";
import { attempt, complete, type Draft, idOf } from "./draft.ts";
import { isListRow, type Layout, layoutOf, tablesIn, unwrapped } from "./header.ts";
import {
  cellOf,
  figureOf,
  type Line,
  plainRow,
  type RowLine,
  rolesOf,
  undecided,
  WAYS,
  type Wishes,
  withRole,
  withTerm,
} from "./lines.ts";
import { readLists } from "./lists.ts";
import { noRows, splitFigure } from "./problems.ts";
import {
  bodyOfRegion,
  type CountedArea,
  coverageOf,
  electorateAmong,
  isNational,
  levelOf,
  partialCount,
  pickRegions,
  type Region,
  regionsOf,
  wholeRegions,
} from "./regions.ts";
import { linesOf } from "./roles.ts";
import { filledCells, firstFew, placeOf, type Row, type Table } from "./rows.ts";
import { badShares } from "./shares.ts";
import { refuseTwice } from "./sums.ts";
import { headingOf, isFullHeader, isTitle, labelOf, startsNote } from "./vocabulary.ts";
import { findVotes, MOST_SEATS, noVotes, type Votes } from "./votes.ts";

/** The whole country has some 10,000 polling stations, and no province under 200. */
const FEWEST_STATIONS: Readonly<Record<string, number>> = { "tweede-kamer": 5000, "europees-parlement": 5000 };

interface Setting {
  origin: string;
  options: ReadOptions;
  wishes: Wishes;
  layout: Layout;
  context: Context;
  columns: Line[];
  /** Where the lists are rows, the same columns hold the votes of every election. */
  votes?: Votes;
  notices: Notice[];
}

/** A later table of areas breaks the first down. Any other later table is an election, or an error, of its own. */
export function readOwnTables(table: Table, origin: string, options: ReadOptions, wishes: Wishes): Reading[] {
  const [first = [], ...later] = tablesIn(unwrapped(table.rows, table.separator));
  const read = (rows: Row[], place: string): Reading[] => readOneTable({ ...table, rows }, place, options, wishes);
  const isWide = (rows: readonly Row[]): boolean => layoutOf(rows, []).isWide;
  const isElection = (rows: readonly Row[]): boolean =>
    isWide(rows) ? isWide(first) : rows.slice(0, 2).some(({ cells }) => isFullHeader(cells));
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

function readOneTable(table: Table, origin: string, options: ReadOptions, wishes: Wishes): Reading[] {
  const layout = layoutOf(table.rows, options.keep ?? []);
  let lines: Line[] = [];
  try {
    if (layout.body.length === 0) throw noRows();
    const { columns, rows } = linesOf(layout, wishes);
    lines = [...columns, ...rows];
    const above = layout.above
      .map((row) => plainRow(row, "title"))
      .filter((row) => !wishes.names("ignore", row, row.row.cells));
    const title = above.map(({ name }) => name);
    const notices = unexplained(layout, above, rows);
    const setting: Setting = { origin, options, wishes, layout, columns, notices, context: contextOf(origin, title) };
    if (table.separator === ",") checkWidths(layout, columns);
    if (layout.isWide) return readWide(rows, setting);
    const votes = votesIn(rows, columns, setting);
    const heading = votes.counted[0]?.name.replace(/\d{4}/, "") ?? "";
    return readTall(rows, { ...setting, votes, context: contextOf(origin, [...title, heading]) });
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
  const votes = findVotes({ entries, fields, place, wishes, date, titleYear: context.titleYear });
  // Under the title of a poll, figures with decimals need no % sign.
  const [field] = votes.counted;
  const hasDecimals = withRole(entries, "list").some(
    (list) => isFigure(cellOf(list, field)) && !isCount(cellOf(list, field)),
  );
  const size = sumOf(withRole(entries, "list", "candidate"), (list) => figureOf(list, field));
  const isUnheaded = votes.counted.length === 1 && field?.role !== "share" && !field?.term && field?.by !== "user";
  if (context.isAboutSeats && isUnheaded && size > 0 && size <= MOST_SEATS) throw noVotes(votes.counted);
  if (context.isPoll && field?.role === "votes" && !field.term && hasDecimals) field.role = "share";
  return votes;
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

/** Text that is left out although no word of it is known may have been meant as a list. */
function unexplained({ header, isWide }: Layout, above: readonly RowLine[], rows: readonly RowLine[]): Notice[] {
  const isKnown = (row: Row): boolean =>
    isTitle(row.cells.join(" ")) || filledCells(row).some((cell) => labelOf(cell) ?? headingOf(cell));
  const isRemark = ({ row, role, name }: RowLine): boolean =>
    role === "title" && filledCells(row).length === 1 && name !== "" && !startsNote(name);
  const doubted = [
    ...above.filter(({ row }) => (!header || isListRow(row)) && !isKnown(row)),
    ...rows.filter(isRemark),
  ];
  const lines = firstFew(doubted.map(({ index, name }) => `${index} (${quoted(name)})`));
  const text = {
    en: `Taken for a title or a remark, not for a list: line ${lines}.`,
    nl: `Opgevat als titel of opmerking, niet als lijst: regel ${lines}.`,
  };
  return lines && !isWide ? [warning("taken-for-title", text)] : [];
}

/** With a row for each list, each region is an election, unless the regions are only parts of the one that was held. */
function readTall(rows: RowLine[], setting: Setting): Reading[] {
  const { columns, options, context, votes } = setting;
  const all = regionsOf(rows, withRole(columns, "election"), withTerm(columns, "region"), withTerm(columns, "code"));
  const read = (region: Region): Draft =>
    readLists({ entries: region.rows, fields: columns, counted: votes?.counted ?? [] });
  const elections = [...groupBy(all, ({ election }) => election.join("\n")).values()];
  const picked = new Set<Region>(
    options.region === undefined
      ? all
      : pickRegions(
          all.map((region) => ({ region, code: region.code, name: region.name || electionIn(region.election).label })),
          options.region,
        ).map(({ region }) => region),
  );
  return elections.flatMap((regions) => {
    const body = options.body ?? electionIn(regions[0].election).body ?? context.body;
    const [whole, wanted] = [wholeRegions(regions, body), regions.filter((region) => picked.has(region))];
    const asked = whole.filter((region) => picked.has(region));
    if (wanted.length === 0) return [];
    if (body && asked.length === 0) {
      const sum = { ...regions[0], name: "", code: "", rows: wanted.flatMap((region) => region.rows) };
      return build(sum, setting, { isAlone: elections.length === 1 }, columns, () => {
        if (!options.provisional) throw partialCount(firstFew(wanted.map(({ name }) => name)), body);
        return addUpRegions(wanted, read, votes?.counted[0]);
      });
    }
    const byName = groupBy(whole, ({ name }) => keyOf(name));
    return asked.map((region) => {
      const kin = {
        isAlone: elections.length === 1 && whole.length === 1,
        hasNamesake: byName.get(keyOf(region.name))?.[1] !== undefined,
      };
      return build(region, setting, kin, columns, () => read(region));
    });
  });
}

/** Lists are matched by name. Of several levels only the one with most regions is taken, so that no vote counts twice. */
function addUpRegions(all: readonly Region[], read: (region: Region) => Draft, figures: Line | undefined): Draft {
  const regions: Region[] = [...groupBy(all, levelOf).values()].sort((a, b) => b.length - a.length)[0] ?? [];
  for (const region of all) if (!regions.includes(region)) for (const row of region.rows) row.role = "total";
  const drafts = regions.map((region) => within(region.name, () => read(region)));
  if (drafts.some(({ projection }) => projection)) {
    throw badShares({
      en: "Shares of several regions cannot be added up.",
      nl: "Percentages van meer gebieden zijn niet op te tellen.",
    });
  }
  const byName = groupBy(
    drafts.flatMap(({ lists }) => lists),
    ({ id, name }) => keyOf(name ?? "") || id,
  );
  const lists = [...byName.values()].map((own, index) => {
    const [{ name, pooled }] = own;
    return { id: String(index + 1), ...(name && { name }), ...(pooled && { pooled }), votes: sumOf(own, votesOf) };
  });
  const warnings = drafts.flatMap(({ notices, checks = [] }) =>
    warningsAmong([...notices, ...checks.flatMap((check) => check.warnings)]),
  );
  const electorateOf = ({ rows }: Region): number => (figures ? figureOf(figures, electorateAmong(rows)) : 0);
  const { provisional, notices } = coverageOf(
    regions.map((region, at) => ({
      name: region.name,
      votes: sumOf(drafts[at]?.lists ?? [], votesOf),
      electorate: electorateOf(region),
    })),
  );
  return { lists, provisional, notices: [...notices, ...warnings.slice(0, 20)] };
}

/** With a column for each list, the areas of each election are added up. */
function readWide(all: RowLine[], setting: Setting): Reading[] {
  const { columns, options, context } = setting;
  const splits = withRole(columns, "election");
  const picked = options.region === undefined ? undefined : pickRegions(placesOf(all, columns), options.region);
  const elections = regionsOf(picked ? [...new Set(picked.map(({ row }) => row))] : all, splits);
  if (elections.length === 0) throw noRows();
  return elections.map((election) => {
    const entries = columns.map((column) => ({ ...column }));
    const { rows } = election;
    const region = { ...election, name: picked?.[0]?.name ?? "" };
    return build(region, setting, { isAlone: elections.length === 1 }, entries, () => {
      const { counted, notices } = votesIn(entries, rows, setting);
      const areas = withRole(counted, "area");
      refuseTwice(areas, entries);
      const body = options.body ?? electionIn(election.election).body ?? context.body;
      const draft = readLists({ entries, fields: rows, counted });
      const doubts =
        areas.length > 0 ? checkWhole(areas, entries, body, options, withRole(rows, "total").length > 0) : [];
      const { each, whole } = countedRows(areas, withRole(rows, "total"), entries);
      const isShort =
        each.length > 0 &&
        each.every(({ electorate }) => electorate > 0) &&
        sumOf(each, ({ electorate }) => electorate) < whole;
      if (body && isShort && !options.provisional) throw partialCount(firstFew(each.map(({ name }) => name)), body);
      const coverage = options.provisional ? coverageOf(each, whole) : undefined;
      return {
        ...draft,
        ...coverage,
        notices: [...(coverage?.notices ?? []), ...notices, ...doubts, ...draft.notices],
      };
    });
  });
}

/** What each area has counted, and the electorate of the whole: 0 where no total states it. */
function countedRows(
  areas: readonly Line[],
  totals: readonly Line[],
  columns: readonly Line[],
): { each: CountedArea[]; whole: number } {
  const [lists, electorate] = [withRole(columns, "list", "candidate"), electorateAmong(columns)];
  const each = areas.map((area) => ({
    name: area.name || String(area.index),
    votes: sumOf(lists, (list) => figureOf(area, list)),
    electorate: figureOf(area, electorate),
  }));
  // Of several totals, none need be that of the whole.
  return { each, whole: totals.length === 1 ? figureOf(totals[0] as Line, electorate) : 0 };
}

/** Each name by which a region could pick a row. An empty cell repeats the one above it. */
function placesOf(rows: readonly RowLine[], columns: readonly Line[]): { name: string; code: string; row: RowLine }[] {
  const codes = withTerm(columns, "code");
  const regions = columns.filter(
    ({ term, role, by }) => (term === "region" && role === "name") || (role === "election" && by === "user"),
  );
  const above = new Map<Line, string>();
  return rows
    .filter(({ role }) => role === "area")
    .flatMap((row) => {
      for (const column of regions) if (cellOf(row, column)) above.set(column, cellOf(row, column));
      const names = regions.length > 0 ? [...above.values()] : [row.name];
      return names.map((name) => ({ name, row, code: cellOf(row, codes) }));
    });
}

/** Refuses areas that are not the whole of one election, as far as the table can show that. */
function checkWhole(
  areas: readonly Line[],
  columns: readonly Line[],
  body: Body | undefined,
  options: ReadOptions,
  hasTotal: boolean,
): Notice[] {
  const regions =
    columns.findLast(({ term, role }) => term === "region" && role === "name") ?? withTerm(columns, "code");
  const count = new Set(areas.map((area) => cellOf(area, regions)).filter(Boolean)).size;
  if (body && isLocal(body) && regions && count > 1) {
    const cause = {
      en: "The table has rows of several municipalities, and each elects its own council.",
      nl: "De tabel heeft rijen van meer gemeenten, en elke gemeente kiest haar eigen raad.",
    };
    throw undecided("not-a-table", undefined, cause, [WAYS.by(regions), WAYS.ignore(regions)]);
  }
  const areStations =
    columns.some(({ term }) => term === "station") || (!regions && withRole(columns, "election").length === 0);
  const isPart = options.region !== undefined || (areStations && areas.length < (FEWEST_STATIONS[body ?? ""] ?? 200));
  if (body && isPart && !isLocal(body) && !options.provisional)
    throw partialCount(firstFew(areas.map(({ name }) => name)), body);
  const text = {
    en: `The votes of ${count} municipalities or other areas are added up. No total shows whether that is all.`,
    nl: `De stemmen van ${count} gemeenten of andere gebieden zijn opgeteld. Geen totaal laat zien of dat alles is.`,
  };
  return count > 1 && !hasTotal ? [warning("rows-added-up", text)] : [];
}

/** One election with all that the title, the file's name and its own cells say about it; or the error that stopped it. */
function build(
  region: Region,
  setting: Setting,
  kin: { isAlone: boolean; hasNamesake?: boolean },
  columns: Line[],
  read: () => Draft,
): Reading {
  const { origin, context, options, layout, votes } = setting;
  const own = electionIn(region.election);
  const body = own.body ?? context.body ?? bodyOfRegion(region);
  const year = own.year ?? context.year;
  const date = own.date ?? (year === context.year ? context.date : undefined);
  const area = kin.isAlone && isNational(options.body ?? body) ? "" : region.name;
  const isNamed = region.name !== "" || (region.election.length > 0 && (!kin.isAlone || own.body !== undefined));
  const facts = {
    body,
    date,
    year,
    regionCode: /^[GO](\d{4})$/.exec(region.code)?.[1],
    code: kin.hasNamesake ? region.code : undefined,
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
    const draft = read();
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
      notices: [
        ...(options.body || own.body ? [] : context.notices),
        ...context.warnings,
        ...setting.notices,
        ...(votes?.notices ?? []),
        ...draft.notices,
      ],
    };
  };
  const place = kin.isAlone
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
  const column = columns.find(({ term, by }) => term === "combination" && by !== "user");
  const own = withRole(rows, "list");
  if (!column || !date || date >= "2018" || own.length !== lists.length) return undefined;
  column.role = "number";
  const groups = groupBy([...lists.keys()], (at) => keyOf(cellOf(own[at] as Line, column)));
  return [...groups].flatMap(([key, places]) =>
    key && places.length > 1 ? [places.map((at) => lists[at]?.id as string)] : [],
  );
}

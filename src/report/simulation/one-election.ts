/* One election under the law and beside it each reform, or each value of a sweep, and as the votes vary. */

import type { Distribution, DrawnHouses, DrawnSimulation } from "../../analysis/simulate/draws.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { ComparedList, Counted, House, Simulation, Tied } from "../../analysis/simulate/types.ts";
import { ownValue, runsOf } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { sum, totalVotes } from "../../model/exact.ts";
import { knowsAllMembers } from "../../model/scenario.ts";
import type { Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { formatPercent } from "../../model/text/numbers.ts";
import type { Block } from "../document.ts";
import { outcomeFields, outcomeRows, varies } from "../results/outcomes.ts";
import { type Field, figureField, NO_FIGURE, tableOf, textField, withFooter } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { COALITION, LAW, LIST, PROVINCE, SEATS, SHARE, TOTAL, VACANT_SEATS, VOTES } from "../words.ts";
import {
  coalitionInWords,
  decimal,
  describeOmitted,
  formatChance,
  formatMeasure,
  formatRange,
  formatSeats,
  housesOf,
  type Labelled,
  labelled,
  listsEverSeated,
  listsThatMatter,
  MEASURE_NAMES,
  measuresFor,
  namesOf,
  noResult,
} from "./labels.ts";
import { describeModel, describeShift, premises } from "./sentences.ts";

/** The law beside each reform: what changes in words, the seats and the measures. A summary leaves out members and provinces. */
export function comparisonBlocks(simulation: Simulation, v: Voice, isSummary: boolean = false): Block[] {
  const columns = labelled(simulation, v);
  const reforms = columns.slice(1);
  const findings = reforms.flatMap(({ label, scenario }) =>
    scenario.status === "counted" && scenario.versusLaw ? v.note(label, findingOf(scenario, simulation, v)) : [],
  );
  return [
    ...premises(simulation, undefined, v),
    ...findings,
    seatsTable(simulation, columns, v),
    measuresTable(columns, v, isSummary),
    ...(isSummary ? [] : reforms).flatMap((reform) => memberBlocks(reform, simulation, v)),
    ...(isSummary ? [] : reforms).flatMap((reform) => regionalBlocks(reform, simulation, v)),
    ...obstacleBlocks(simulation, v),
  ];
}

function measuresTable(columns: readonly Labelled[], v: Voice, isSummary: boolean = false): Block {
  type Row = [name: Phrase, of: (house: Counted) => string | number];
  const houses = columns.flatMap(({ scenario }) => (scenario.status === "counted" ? scenario : []));
  const rows = measuresFor(v.poll, isSummary).map(
    (name): Row => [MEASURE_NAMES[name], ({ measures }) => formatMeasure(name, measures[name], v)],
  );
  if (houses.some(({ vacant }) => vacant)) rows.push([VACANT_SEATS, ({ vacant }) => vacant]);
  const newMembers = ({ versusLaw }: Counted): string | number => versusLaw?.members?.enter.length ?? NO_FIGURE;
  if (houses.some(({ versusLaw }) => versusLaw?.members))
    rows.push([{ en: "New members", nl: "Nieuwe leden" }, newMembers]);
  if (houses.some(({ coalition }) => coalition)) rows.push([COALITION, (house) => coalitionInWords(house, v)]);
  const fields = columns.map(({ label, scenario }) =>
    figureField<Row>(label, ([, of]) => (scenario.status === "counted" ? of(scenario) : noResult(scenario, v))),
  );
  return tableOf(v, rows, [textField({ en: "Measure", nl: "Maat" }, ([name]) => name), ...fields]);
}

function findingOf(house: Counted, simulation: Simulation, v: Voice): string {
  const members = house.versusLaw?.members;
  const same = members?.enter.length === 0 && members.leave.length === 0 && knowsAllMembers(house);
  return v.sentences(
    describeShift(house, simulation, v),
    same && { en: "The members are the same.", nl: "De leden zijn dezelfde." },
  );
}

/** Who comes and who goes, by list. A candidate without a name goes by id. */
function memberBlocks({ label, scenario }: Labelled, { lists }: Simulation, v: Voice): Block[] {
  const { enter = [], leave = [] } = (scenario.status === "counted" && scenario.versusLaw?.members) || {};
  const named = (members: typeof enter, id: Id): string =>
    members.flatMap(({ list, candidate, name }) => (list === id ? clipped(name ?? `#${candidate}`) : [])).join("; ");
  const rows = lists.filter(({ id }) => named([...enter, ...leave], id));
  if (rows.length === 0) return [];
  return [
    v.heading(3, `${label}: ${v.noun("member", 2)}`),
    tableOf(v, rows, [
      textField(LIST, (list) => v.listLabel(list)),
      textField({ en: "Newly elected", nl: "Wel gekozen" }, ({ id }) => named(enter, id)),
      textField({ en: "No longer elected", nl: "Niet meer gekozen" }, ({ id }) => named(leave, id)),
    ]),
  ];
}

/** One election as a rule varies. A value that gives the house of the one before it gets no column. */
export function sweepBlocks(simulation: Simulation, sweep: Sweep, v: Voice): Block[] {
  const steps = simulation.reforms.map((scenario, index) => ({ label: sweep.values[index] ?? "", scenario }));
  const runs = runsOf(steps, (a, b) => housesKey(a) === housesKey(b));
  const law = { label: v.say(LAW), scenario: simulation.law };
  const columns = [law, ...runs.map(([first]) => first)];
  const repeats = runs.filter((run) => run.length > 1).map(describeRun);
  const same = v.say({ en: "The same result", nl: "Dezelfde uitslag" });
  return [
    ...premises(simulation, sweep, v),
    seatsTable(simulation, columns, v),
    measuresTable(columns, v),
    ...(repeats.length > 0 ? [v.paragraph(`${same}: ${repeats.join("; ")}.`)] : []),
    ...obstacleBlocks(simulation, v),
  ];
}

/** The same for two values just when they give the same houses. */
function housesKey({ scenario }: Labelled): string {
  return JSON.stringify(
    housesOf(scenario).map((house) => [house.seats, house.partSeats, house.vacant, house.versusLaw]),
  );
}

/** "1% = 2% = 3%", or for a longer run "1% = … = 5%". */
function describeRun(run: readonly Labelled[]): string {
  const labels = run.map(({ label }) => label);
  return (labels.length > 3 ? [labels[0], "…", labels.at(-1)] : labels).join(" = ");
}

const MOST_OUTCOMES: number = 12;

/** Each warning once, with the rules that gave it; then each tie with its outcomes, and each failure. */
function obstacleBlocks(simulation: Simulation, v: Voice): Block[] {
  const warned = new Map<string, string[]>();
  const needsLot = v.say({
    en: "a lot is needed, and none is recorded.",
    nl: "er moet worden geloot, en er is geen loting vastgelegd.",
  });
  const obstacles: Block[] = [];
  for (const { label, scenario } of labelled(simulation, v)) {
    if (scenario.status !== "counted")
      obstacles.push(v.note(label, scenario.status === "tied" ? needsLot : v.say(scenario.error.text)));
    if (scenario.status === "tied") obstacles.push(...outcomesTable(scenario, simulation, v));
    for (const { text } of scenario.status === "counted" ? scenario.warnings : []) {
      warned.set(v.say(text), [...(warned.get(v.say(text)) ?? []), label]);
    }
  }
  return [...Array.from(warned, ([text, labels]) => v.note(v.some(labels, String), text)), ...obstacles];
}

/** The lists whose seats the lot decides. */
function outcomesTable({ outcomes }: Tied, { lists }: Simulation, v: Voice): Block[] {
  const atStake = outcomeRows(v, lists, outcomes).filter(varies);
  if (atStake.length === 0) return [];
  const fields = outcomeFields(v, outcomes.slice(0, MOST_OUTCOMES), ({ label }) => label);
  const more = v.whole(Math.max(outcomes.length - MOST_OUTCOMES, 0));
  const cut = v.advise({ en: `Not shown: ${more} more.`, nl: `Niet getoond: nog ${more}.` }, ["json"]);
  return [tableOf(v, atStake, fields, outcomes.length > MOST_OUTCOMES && cut)];
}

/** The seats by province, and where levelling falls short. */
function regionalBlocks({ label, scenario }: Labelled, simulation: Simulation, v: Voice): Block[] {
  const regional = scenario.status === "counted" && scenario.regional;
  if (!regional || regional.provinces.length === 0) return [];
  const named = (seats: Record<Id, number>): string =>
    simulation.lists
      .flatMap(({ id }) =>
        ownValue(seats, id) ? `${namesOf([id], simulation, v)} ${v.whole(seats[id] as number)}` : [],
      )
      .join(", ");
  const [more, fewer, open] = [regional.overhang, regional.shortfall, regional.unplaced].map(named);
  const fallsShort = more && {
    en: `Levelling falls short. Seats beyond the national share: ${more}. Seats short of it: ${fewer}.`,
    nl: `De vereffening schiet tekort. Zetels boven het landelijke aandeel: ${more}. Zetels eronder: ${fewer}.`,
  };
  const suffices = {
    en: "Levelling gives every list its national share.",
    nl: "De vereffening geeft elke lijst haar landelijke aandeel.",
  };
  const unplaced = open && {
    en: `Levelling seats whose province is open: ${open}.`,
    nl: `Vereffeningszetels waarvan de provincie openstaat: ${open}.`,
  };
  return [
    v.heading(3, `${label}: ${v.say({ en: "seats by province", nl: "zetels per provincie" })}`),
    v.paragraph(fallsShort || suffices, unplaced),
    tableOf(v, regional.provinces, [
      textField(PROVINCE, ({ name }) => name),
      figureField(SEATS, ({ districtSeats, levelling }) => districtSeats + sum(Object.values(levelling))),
      textField({ en: "Won there", nl: "Daar behaald" }, ({ direct }) => named(direct)),
      textField({ en: "Levelling", nl: "Vereffening" }, ({ levelling }) => named(levelling)),
    ]),
  ];
}

/** A compared list, or under it one of its parts. */
interface ListLine {
  name: string;
  votes: number;
  seats(house: House): number | undefined;
  change(house: House): number;
}

/** Lists down, rules across. Where a lot is needed, a cell gives the range of its outcomes. */
function seatsTable(simulation: Simulation, columns: readonly Labelled[], v: Voice): Block {
  const lists = listsThatMatter(simulation);
  const allVotes = totalVotes(simulation.lists);
  const total: ListLine = {
    name: v.say(TOTAL),
    votes: Number(allVotes),
    seats: ({ seats }: House): number => sum(Object.values(seats)),
    change: ({ versusLaw }: House): number => (versusLaw ? versusLaw.won - versusLaw.lost : 0),
  };
  const rows = lists.flatMap((list) => rowsOf(list, v));
  const fields: Field<ListLine>[] = [
    textField(LIST, ({ name }) => name),
    figureField(VOTES, ({ votes }) => (v.poll ? "" : votes)),
    figureField(SHARE, ({ votes }) =>
      formatPercent({ numerator: votes, denominator: String(allVotes) }, 1, v.language),
    ),
    ...columns.map((column) => seatsField(column, [...rows, total], v)),
  ];
  return tableOf(v, rows, withFooter(fields, total), describeOmitted(simulation, lists, v));
}

function rowsOf(list: ComparedList, v: Voice): ListLine[] {
  const parts = (list.mergedFrom ?? list.splitInto ?? []).map((part) => ({
    name: `  ${v.listLabel(part)}`,
    votes: part.votes,
    seats: ({ partSeats }: House): number | undefined => ownValue(partSeats, part.id),
    change: (): number => 0,
  }));
  const whole = {
    name: v.listLabel(list),
    votes: list.votes,
    seats: ({ seats }: House): number | undefined => seats[list.id],
    change: ({ versusLaw }: House): number => versusLaw?.seats[list.id] ?? 0,
  };
  return [whole, ...parts];
}

/** Seats, then the change, each lined up. */
function seatsField({ label, scenario }: Labelled, rows: readonly ListLine[], v: Voice): Field<ListLine> {
  const houses = housesOf(scenario);
  if (houses.length === 0) return figureField(label, () => noResult(scenario, v));
  const change = (row: ListLine): string => (scenario.status === "counted" ? v.signed(row.change(scenario)) : "");
  const width = Math.max(...rows.map((row) => change(row).length));
  return figureField(label, (row) => {
    const possible = houses.flatMap((house) => row.seats(house) ?? []);
    return formatSeats(possible, v) + (width > 0 ? change(row).padStart(width + 1) : "");
  });
}

const MOST_COUNTS: number = 3;

/** Each list's distribution of seats, under each set of rules. */
export function drawsBlocks(simulation: DrawnSimulation, v: Voice): Block[] {
  const { draws } = simulation;
  const tables = labelled(simulation, v).flatMap(({ label }, index) => {
    const drawn = [draws.law, ...draws.reforms][index];
    const title = `${label}: ${v.say({ en: "seats when the votes vary", nl: "zetels als de stemmen variëren" })}`;
    return drawn ? [v.heading(3, title), drawsTable(drawn, simulation, v)] : [];
  });
  return [v.paragraph(describeModel(draws, v)), ...tables];
}

function drawsTable({ lists, coalition, lots }: DrawnHouses, simulation: DrawnSimulation, v: Voice): Block {
  const chance = (draws: number): string => formatChance(draws, simulation.draws.count, v);
  const commonest = ({ counts }: Distribution): string[] =>
    counts
      .toSorted((a, b) => b.draws - a.draws)
      .slice(0, MOST_COUNTS)
      .map(({ seats, draws }) => `${v.whole(seats)} (${chance(draws)})`);
  const rows = listsEverSeated(simulation).flatMap((list) => {
    const distribution = lists[list.id];
    return distribution ? { ...distribution, name: v.listLabel(list) } : [];
  });
  const fields: Field<(typeof rows)[number]>[] = [
    textField(LIST, ({ name }) => name),
    figureField({ en: "Mean", nl: "Gemiddeld" }, ({ mean }) => decimal(mean, 2, v)),
    figureField({ en: "Middle 95%", nl: "Middelste 95%" }, (row) => formatRange(row, v)),
    textField({ en: "Most often", nl: "Meest voorkomend" }, (row) => commonest(row).join(", ")),
  ];
  const majority = coalition && {
    en: `The coalition has a majority in ${chance(coalition.majorities)} of the draws.`,
    nl: `De coalitie heeft een meerderheid in ${chance(coalition.majorities)} van de trekkingen.`,
  };
  const tied = lots > 0 && {
    en: `Draws with a tie, settled by a simulated lot: ${v.whole(lots)}.`,
    nl: `Trekkingen met een gelijke stand, beslist door een gesimuleerde loting: ${v.whole(lots)}.`,
  };
  const together = coalition && { ...coalition, name: v.say(COALITION) };
  return tableOf(v, rows, withFooter(fields, together), v.sentences(majority, tied));
}

/* One election under the law and beside it each reform, or each value of a sweep. */

import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Counted, Regional, Simulation, Tied } from "../../analysis/simulate/types.ts";
import { ownValue, runsOf } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { sum } from "../../model/exact.ts";
import { knowsAllMembers } from "../../model/scenario.ts";
import type { Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { type Block, heading, note, paragraph } from "../document.ts";
import { outcomeFields, outcomeRows, varies } from "../results/outcomes.ts";
import { figureField, NO_FIGURE, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { listLabel } from "../voice.ts";
import { COALITION, LIST, PROVINCE, SEATS, VACANT_SEATS } from "../words.ts";
import { premises } from "./changes.ts";
import {
  coalitionInWords,
  formatMeasure,
  housesOf,
  type Labelled,
  labelled,
  lawLabel,
  MEASURE_NAMES,
  measuresFor,
  namesOf,
  noResult,
} from "./labels.ts";
import { describeShift } from "./sentences.ts";
import { seatsTable } from "./tables.ts";

/** The law beside each reform: what changes in words, the seats and the measures. A summary leaves out members and provinces. */
export function comparisonBlocks(simulation: Simulation, v: Voice, isSummary: boolean = false): Block[] {
  const columns = labelled(simulation, v);
  const reforms = columns.slice(1);
  const findings = reforms.flatMap(({ label, scenario }) =>
    scenario.status === "counted" && scenario.versusLaw ? [{ label, text: findingOf(scenario, simulation, v) }] : [],
  );
  return [
    ...premises(simulation, undefined, v),
    ...findings.map(({ label, text }) => note(label, text)),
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
  const rows = measuresFor(v, isSummary).map(
    (name): Row => [MEASURE_NAMES[name], ({ measures }) => formatMeasure(name, measures[name], v)],
  );
  if (houses.some(({ vacant }) => vacant)) rows.push([VACANT_SEATS, ({ vacant }) => vacant]);
  if (houses.some(({ versusLaw }) => versusLaw?.members))
    rows.push([
      { en: "New members", nl: "Nieuwe leden" },
      ({ versusLaw }) => versusLaw?.members?.enter.length ?? NO_FIGURE,
    ]);
  if (houses.some(({ coalition }) => coalition))
    rows.push([COALITION, ({ coalition }) => (coalition ? coalitionInWords(coalition, v) : "")]);
  const fields = columns.map(({ label, scenario }) =>
    figureField<Row>(label, ([, of]) => (scenario.status === "counted" ? of(scenario) : noResult(scenario, v))),
  );
  return tableOf(v, rows, [textField({ en: "Measure", nl: "Maat" }, ([name]) => name), ...fields]);
}

function findingOf(house: Counted, simulation: Simulation, v: Voice): string {
  const members = house.versusLaw?.members;
  const same = members?.enter.length === 0 && members.leave.length === 0 && knowsAllMembers(house);
  return (
    describeShift(house, simulation, v) +
    (same ? v.say({ en: " The members are the same.", nl: " De leden zijn dezelfde." }) : "")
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
    heading(3, `${label}: ${v.noun("member", 2)}`),
    tableOf(v, rows, [
      textField(LIST, (list) => listLabel(list, v)),
      textField({ en: "Newly elected", nl: "Wel gekozen" }, ({ id }) => named(enter, id)),
      textField({ en: "No longer elected", nl: "Niet meer gekozen" }, ({ id }) => named(leave, id)),
    ]),
  ];
}

/** One election as a rule varies. A value that gives the house of the one before it gets no column. */
export function sweepBlocks(simulation: Simulation, sweep: Sweep, v: Voice): Block[] {
  const steps = simulation.reforms.map((scenario, index) => ({ label: sweep.values[index] ?? "", scenario }));
  const runs = runsOf(steps, (a, b) => housesKey(a) === housesKey(b));
  const law = { label: lawLabel(v), scenario: simulation.law };
  const columns = [law, ...runs.map(([first]) => first)];
  const repeats = runs.filter((run) => run.length > 1).map(describeRun);
  return [
    ...premises(simulation, sweep, v),
    seatsTable(simulation, columns, v),
    measuresTable(columns, v),
    ...(repeats.length > 0
      ? [paragraph(`${v.say({ en: "The same result", nl: "Dezelfde uitslag" })}: ${repeats.join("; ")}.`)]
      : []),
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
      obstacles.push(note(label, scenario.status === "tied" ? needsLot : v.say(scenario.error.text)));
    if (scenario.status === "tied") obstacles.push(...outcomesTable(scenario, simulation, v));
    for (const { text } of scenario.status === "counted" ? scenario.warnings : []) {
      warned.set(v.say(text), [...(warned.get(v.say(text)) ?? []), label]);
    }
  }
  return [...Array.from(warned, ([text, labels]) => note(v.some(labels, String), text)), ...obstacles];
}

/** The lists whose seats the lot decides. */
function outcomesTable({ outcomes }: Tied, { lists }: Simulation, v: Voice): Block[] {
  const atStake = outcomeRows(v, lists, outcomes).filter(varies);
  if (atStake.length === 0) return [];
  const fields = outcomeFields(v, outcomes.slice(0, MOST_OUTCOMES), ({ label }) => label);
  const more = v.whole(Math.max(outcomes.length - MOST_OUTCOMES, 0));
  const cut = v.advise({ en: `Not shown: ${more} more.`, nl: `Niet getoond: nog ${more}.` }, ["json"]);
  return [tableOf(v, atStake, fields, outcomes.length > MOST_OUTCOMES ? cut : "")];
}

function levellingText(
  { overhang, shortfall, unplaced }: Regional,
  named: (seats: Record<Id, number>) => string,
  v: Voice,
): string[] {
  const [more, fewer, open] = [named(overhang), named(shortfall), named(unplaced)];
  return [
    more
      ? v.say({
          en: `Levelling falls short. Seats beyond the national share: ${more}. Seats short of it: ${fewer}.`,
          nl: `De vereffening schiet tekort. Zetels boven het landelijke aandeel: ${more}. Zetels eronder: ${fewer}.`,
        })
      : v.say({
          en: "Levelling gives every list its national share.",
          nl: "De vereffening geeft elke lijst haar landelijke aandeel.",
        }),
    open &&
      v.say({
        en: `Levelling seats whose province is open: ${open}.`,
        nl: `Vereffeningszetels waarvan de provincie openstaat: ${open}.`,
      }),
  ];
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

  return [
    heading(3, `${label}: ${v.say({ en: "seats by province", nl: "zetels per provincie" })}`),
    paragraph(...levellingText(regional, named, v)),
    tableOf(v, regional.provinces, [
      textField(PROVINCE, ({ name }) => name),
      figureField(SEATS, ({ districtSeats, levelling }) => districtSeats + sum(Object.values(levelling))),
      textField({ en: "Won there", nl: "Daar behaald" }, ({ direct }) => named(direct)),
      textField({ en: "Levelling", nl: "Vereffening" }, ({ levelling }) => named(levelling)),
    ]),
  ];
}

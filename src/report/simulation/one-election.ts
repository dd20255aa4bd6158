import { housesOf, knowsAllMembers } from "../../analysis/simulate/simulate.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Counted, Regional, Simulation, Tied } from "../../analysis/simulate/types.ts";
import { ownValue, runsOf } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { sum } from "../../model/exact.ts";
import { clipped } from "../../model/text/names.ts";
import { type Block, entries, heading, note, paragraph, table } from "../document.ts";
import type { Voice } from "../voice.ts";
import { premises } from "./changes.ts";
import {
  coalitionInWords,
  formatMeasure,
  type Labelled,
  labelled,
  lawLabel,
  listLabel,
  MEASURE_NAMES,
  measuresFor,
  namesOf,
  noResult,
} from "./labels.ts";
import { describeShift } from "./sentences.ts";
import { seatsTable } from "./tables.ts";

/** The law beside each reform: the seats, the measures, and what changes in words. */
export function comparisonBlocks(simulation: Simulation, voice: Voice): Block[] {
  const columns = labelled(simulation, voice);
  const reforms = columns.slice(1);
  const findings = reforms.flatMap(({ label, scenario }) =>
    scenario.status === "counted" && scenario.versusLaw
      ? [{ label, text: findingOf(scenario, simulation, voice) }]
      : [],
  );
  return [
    ...premises(simulation, undefined, voice),
    seatsTable(simulation, columns, voice),
    measuresTable(columns, voice),
    ...(findings.length > 0 ? [entries(findings)] : []),
    ...reforms.flatMap((reform) => memberBlocks(reform, simulation, voice)),
    ...reforms.flatMap((reform) => regionalBlocks(reform, simulation, voice)),
    ...obstacleBlocks(simulation, voice),
  ];
}

export function measuresTable(columns: readonly Labelled[], voice: Voice): Block {
  const row = (name: string, cell: (house: Counted) => string): string[] => [
    name,
    ...columns.map(({ scenario }) => (scenario.status === "counted" ? cell(scenario) : noResult(scenario, voice))),
  ];
  const some = (test: (house: Counted) => unknown): boolean =>
    columns.some(({ scenario }) => scenario.status === "counted" && test(scenario));
  const rows = measuresFor(voice).map((name) =>
    row(voice.say(MEASURE_NAMES[name]), ({ measures }) => formatMeasure(name, measures[name], voice)),
  );
  if (some(({ vacant }) => vacant))
    rows.push(row(voice.say({ en: "Vacant seats", nl: "Onbezette zetels" }), ({ vacant }) => voice.whole(vacant)));
  if (some(({ versusLaw }) => versusLaw?.members)) {
    const entering = ({ versusLaw }: Counted): string =>
      versusLaw?.members ? voice.whole(versusLaw.members.enter.length) : "–";
    rows.push(row(voice.say({ en: "New members", nl: "Nieuwe leden" }), entering));
  }
  if (some(({ coalition }) => coalition)) {
    rows.push(
      row(voice.say({ en: "Coalition", nl: "Coalitie" }), ({ coalition }) =>
        coalition ? coalitionInWords(coalition, voice) : "",
      ),
    );
  }
  const first = { heading: voice.say({ en: "Measure", nl: "Maat" }), align: "left" } as const;
  return table({ columns: [first, ...columns.map(({ label }) => ({ heading: label }))], rows });
}

function findingOf(house: Counted, simulation: Simulation, voice: Voice): string {
  const members = house.versusLaw?.members;
  const same = members?.enter.length === 0 && members.leave.length === 0 && knowsAllMembers(house);
  return (
    describeShift(house, simulation, voice) +
    (same ? voice.say({ en: " The members are the same.", nl: " De leden zijn dezelfde." }) : "")
  );
}

/** Who comes and who goes, by list. A candidate without a name goes by id. */
function memberBlocks({ label, scenario }: Labelled, { lists }: Simulation, voice: Voice): Block[] {
  const { enter = [], leave = [] } = (scenario.status === "counted" && scenario.versusLaw?.members) || {};
  const rows = lists.flatMap((list) => {
    const cells = [enter, leave].map((members) =>
      members
        .flatMap(({ list: id, candidate, name }) => (id === list.id ? clipped(name ?? `#${candidate}`) : []))
        .join("; "),
    );
    return cells.some(Boolean) ? [[listLabel(list, voice), ...cells]] : [];
  });
  const headings = [
    voice.say({ en: "List", nl: "Lijst" }),
    voice.say({ en: "Newly elected", nl: "Wel gekozen" }),
    voice.say({ en: "No longer elected", nl: "Niet meer gekozen" }),
  ];
  const columns = headings.map((text) => ({ heading: text, align: "left" as const }));
  return rows.length > 0
    ? [heading(3, `${label}: ${voice.say({ en: "members", nl: "leden" })}`), table({ columns, rows })]
    : [];
}

/** One election as a rule varies. A value that gives the house of the one before it gets no column. */
export function sweepBlocks(simulation: Simulation, sweep: Sweep, voice: Voice): Block[] {
  const steps = simulation.reforms.map((scenario, index) => ({ label: sweep.values[index] ?? "", scenario }));
  const runs = runsOf(steps, (a, b) => housesKey(a) === housesKey(b));
  const law = { label: lawLabel(voice), scenario: simulation.law };
  const columns = [law, ...runs.map(([first]) => first)];
  const repeats = runs.filter((run) => run.length > 1).map(describeRun);
  return [
    ...premises(simulation, sweep, voice),
    seatsTable(simulation, columns, voice),
    measuresTable(columns, voice),
    ...(repeats.length > 0
      ? [paragraph(`${voice.say({ en: "The same result", nl: "Dezelfde uitslag" })}: ${repeats.join("; ")}.`)]
      : []),
    ...obstacleBlocks(simulation, voice),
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
export function obstacleBlocks(simulation: Simulation, voice: Voice): Block[] {
  const warned = new Map<string, string[]>();
  const needsLot = voice.say({
    en: "a lot is needed, and none is recorded.",
    nl: "er moet worden geloot, en er is geen loting vastgelegd.",
  });
  const obstacles: Block[] = [];
  for (const { label, scenario } of labelled(simulation, voice)) {
    if (scenario.status !== "counted")
      obstacles.push(note(label, scenario.status === "tied" ? needsLot : voice.say(scenario.error.text)));
    if (scenario.status === "tied") obstacles.push(...outcomesTable(scenario, simulation, voice));
    for (const { text } of scenario.status === "counted" ? scenario.warnings : []) {
      warned.set(voice.say(text), [...(warned.get(voice.say(text)) ?? []), label]);
    }
  }
  return [...Array.from(warned, ([text, labels]) => note(voice.some(labels, String), text)), ...obstacles];
}

/** The lists whose seats the lot decides. */
function outcomesTable({ outcomes }: Tied, { lists }: Simulation, voice: Voice): Block[] {
  const atStake = lists.filter(({ id }) => outcomes.some(({ seats }) => seats[id] !== outcomes[0]?.seats[id]));
  if (atStake.length === 0) return [];
  const shown = outcomes.slice(0, MOST_OUTCOMES);
  const more = voice.whole(outcomes.length - shown.length);
  return [
    table({
      columns: [
        { heading: voice.say({ en: "List", nl: "Lijst" }), align: "left" },
        ...shown.map((_, index) => ({ heading: `${voice.say({ en: "Outcome", nl: "Uitkomst" })} ${index + 1}` })),
      ],
      rows: atStake.map((list) => [
        listLabel(list, voice),
        ...shown.map(({ seats }) => voice.whole(seats[list.id] ?? 0)),
      ]),
      footer: [voice.say({ en: "Probability", nl: "Kans" }), ...shown.map(({ probability }) => probability)],
      legend:
        more === "0"
          ? ""
          : voice.advise({ en: `Not shown: ${more} more.`, nl: `Niet getoond: nog ${more}.` }, ["json"]),
    }),
  ];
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
export function regionalBlocks({ label, scenario }: Labelled, simulation: Simulation, v: Voice): Block[] {
  const regional = scenario.status === "counted" && scenario.regional;
  if (!regional || regional.provinces.length === 0) return [];
  const named = (seats: Record<Id, number>): string =>
    simulation.lists
      .flatMap(({ id }) =>
        ownValue(seats, id) ? `${namesOf([id], simulation, v)} ${v.whole(seats[id] as number)}` : [],
      )
      .join(", ");
  const rows = regional.provinces.map(({ name, districtSeats, direct, levelling }) => [
    name,
    v.whole(districtSeats + sum(Object.values(levelling))),
    named(direct),
    named(levelling),
  ]);
  const columns = [
    { heading: v.say({ en: "Province", nl: "Provincie" }), align: "left" as const },
    { heading: v.say({ en: "Seats", nl: "Zetels" }) },
    { heading: v.say({ en: "Won there", nl: "Daar behaald" }), align: "left" as const },
    { heading: v.say({ en: "Levelling", nl: "Vereffening" }), align: "left" as const },
  ];
  return [
    heading(3, `${label}: ${v.say({ en: "seats by province", nl: "zetels per provincie" })}`),
    paragraph(...levellingText(regional, named, v)),
    table({ columns, rows }),
  ];
}

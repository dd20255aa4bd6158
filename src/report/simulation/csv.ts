/* A simulation as CSV. */

import type { ComparedList, Measures, PossibleHouse, Scenario } from "../../analysis/simulate/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { usesSimulatedLot } from "../../model/scenario.ts";
import { csvOf, type Field, figureField, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import {
  CHANGED_RULES,
  COALITION,
  DATE,
  ELECTION,
  ID,
  LIST,
  NAME,
  PROBABILITY,
  SEATS,
  VACANT,
  VOTES,
} from "../words.ts";
import { housesOf, labelled, MEASURE_NAMES, measuresFor, type Simulated } from "./labels.ts";
import { describeScenario } from "./sentences.ts";

/** What a row stands for under one set of rules: within one election, or for parties over all. */
export const CSV_KINDS: readonly CsvKind[] = ["lists", "parties", "measures", "draws"];

export type CsvKind = "lists" | "parties" | "measures" | "draws";

/** The number on the ballot, which merged lists do not have, and the name. */
const LIST_FIELDS: readonly Field<{ list: ComparedList }>[] = [
  figureField(LIST, ({ list }) => list.number),
  textField(NAME, ({ list }) => list.name),
];

const LIST_ID: Field<{ list: ComparedList }> = textField(ID, ({ list }) => list.id);

/** The headings, and the rows of one election. A tie has rows for each outcome. */
export function simulationCsv(kind: Exclude<CsvKind, "parties">, simulated: Simulated, v: Voice): CsvRow[] {
  return { lists: listsCsv, measures: measuresCsv, draws: drawsCsv }[kind](simulated, v);
}

/** The rows of the law, whose index is 0, and of each reform. Rules without an answer have one bare row. */
function byScenario<Row>(
  { item, id, simulation }: Simulated,
  v: Voice,
  rowsOf: (scenario: Scenario, index: number) => Row[],
  own: Field<Row>[],
  last: Field<Row>[] = [],
): CsvRow[] {
  const lines = labelled(simulation, v).flatMap(({ label, scenario }, index) => {
    const [rows, changed] = [rowsOf(scenario, index), describeScenario(simulation.law, scenario, v)];
    const status = usesSimulatedLot(scenario) ? "simulated-lot" : scenario.status;
    return (rows.length > 0 ? rows : [undefined]).map((row) => ({ label, status, changed, row }));
  });
  const orBare = ({ heading, cell }: Field<Row>): Field<{ row: Row | undefined }> =>
    figureField(heading, ({ row }, index) => (row ? cell(row, index) : ""));
  return csvOf(v, lines, [
    textField(ELECTION, () => id),
    textField(DATE, () => item.election.date),
    textField({ en: "Rules", nl: "Regels" }, ({ label }) => label),
    textField("Status", ({ status }) => status),
    ...own.map(orBare),
    textField(CHANGED_RULES, ({ changed }) => changed),
    ...last.map(orBare),
  ]);
}

function listsCsv(simulated: Simulated, v: Voice): CsvRow[] {
  type Row = { house: PossibleHouse; list: ComparedList; isReform: boolean };
  const rowsOf = (scenario: Scenario, index: number): Row[] =>
    housesOf(scenario).flatMap((house) =>
      simulated.simulation.lists.map((list) => ({ house, list, isReform: index > 0 })),
    );
  const fields: Field<Row>[] = [
    textField(PROBABILITY, ({ house }) => house.probability),
    ...LIST_FIELDS,
    figureField(VOTES, ({ list: { votes, whatIfVotes = votes }, isReform }) =>
      v.votesCell(isReform ? whatIfVotes : votes),
    ),
    figureField(SEATS, ({ house, list }) => house.seats[list.id] ?? 0),
    figureField({ en: "Change", nl: "Verschil" }, ({ house, list }) => house.versusLaw?.seats[list.id]),
  ];
  return byScenario(simulated, v, rowsOf, fields, [LIST_ID]);
}

function measuresCsv(simulated: Simulated, v: Voice): CsvRow[] {
  // A poll has the columns of real votes, and leaves empty what it lacks.
  const measure = (name: keyof Measures): Field<PossibleHouse> =>
    figureField(MEASURE_NAMES[name], ({ measures }) =>
      measuresFor(v.poll).includes(name) ? Number(measures[name].toFixed(4)) : "",
    );
  return byScenario(simulated, v, housesOf, [
    textField(PROBABILITY, ({ probability }) => probability),
    figureField({ en: "Won", nl: "Gewonnen" }, ({ versusLaw }) => versusLaw?.won),
    figureField({ en: "Lost", nl: "Verloren" }, ({ versusLaw }) => versusLaw?.lost),
    figureField({ en: "Enter", nl: "Erin" }, ({ versusLaw }) => versusLaw?.enter.length),
    figureField({ en: "Leave", nl: "Eruit" }, ({ versusLaw }) => versusLaw?.leave.length),
    figureField(VACANT, ({ vacant }) => vacant),
    ...measuresFor(undefined).map(measure),
    figureField(COALITION, ({ coalition }) => coalition?.seats),
    figureField({ en: "Needed", nl: "Nodig" }, ({ coalition }) => coalition?.needed),
  ]);
}

function drawsCsv(simulated: Simulated, v: Voice): CsvRow[] {
  type Row = { list: ComparedList; seats: number; draws: number };
  const { simulation } = simulated;
  const drawn = "draws" in simulation ? [simulation.draws.law, ...simulation.draws.reforms] : [];
  const rowsOf = (_: Scenario, index: number): Row[] =>
    simulation.lists.flatMap((list) => drawn[index]?.lists[list.id]?.counts.map((count) => ({ list, ...count })) ?? []);
  const fields: Field<Row>[] = [
    ...LIST_FIELDS,
    figureField(SEATS, ({ seats }) => seats),
    figureField({ en: "Draws", nl: "Trekkingen" }, ({ draws }) => draws),
  ];
  return byScenario(simulated, v, rowsOf, fields, [LIST_ID]);
}

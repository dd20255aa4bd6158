import type { DrawnHouses, Draws } from "../../analysis/simulate/draws.ts";
import { MEASURES } from "../../analysis/simulate/house.ts";
import { housesOf, usesSimulatedLot } from "../../analysis/simulate/simulate.ts";
import type { ComparedList, PossibleHouse, Scenario, Simulation } from "../../analysis/simulate/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import type { Phrase } from "../../model/text/language.ts";
import type { Voice } from "../voice.ts";
import type { Simulated } from "./answer.ts";
import { describeScenario } from "./changes.ts";
import { MEASURE_NAMES, measuresFor } from "./figures.ts";
import { labelled } from "./labels.ts";

/** What a row stands for, within one election under one set of rules. */
export const CSV_KINDS: readonly CsvKind[] = ["lists", "measures", "draws"];

export type CsvKind = "lists" | "measures" | "draws";

/** The headings, and the rows of one election. */
export function simulationCsv(kind: CsvKind, { item, id, simulation }: Simulated, voice: Voice): CsvRow[] {
  return [csvHeadings(kind, voice), ...csvRows(kind, [id, item.election.date ?? ""], simulation, voice)];
}

function csvHeadings(kind: CsvKind, voice: Voice): CsvRow {
  const words = (headings: Phrase): string[] => voice.say(headings).split(",");
  const own = {
    lists: words({
      en: "Probability,List,Name,Votes,Seats,Change,Changed rules,Id",
      nl: "Kans,Lijst,Naam,Stemmen,Zetels,Verschil,Gewijzigde regels,Id",
    }),
    measures: [
      ...words({ en: "Probability,Won,Lost,Enter,Leave,Vacant", nl: "Kans,Gewonnen,Verloren,Erin,Eruit,Onbezet" }),
      ...MEASURES.map((name) => voice.say(MEASURE_NAMES[name])),
      ...words({ en: "Coalition,Needed,Changed rules", nl: "Coalitie,Nodig,Gewijzigde regels" }),
    ],
    draws: words({
      en: "List,Name,Seats,Draws,Changed rules,Id",
      nl: "Lijst,Naam,Zetels,Trekkingen,Gewijzigde regels,Id",
    }),
  };
  return [...words({ en: "Election,Date,Rules,Status", nl: "Verkiezing,Datum,Regels,Status" }), ...own[kind]];
}

/** `election` holds the first two cells. A tie has rows for each outcome; rules without an answer have one bare row. */
function csvRows(kind: CsvKind, election: CsvRow, simulation: Simulation & { draws?: Draws }, voice: Voice): CsvRow[] {
  const { draws } = simulation;
  const width = csvHeadings(kind, voice).length;
  return labelled(simulation, voice).flatMap(({ label, scenario }, index) => {
    const rows =
      kind === "draws"
        ? drawRows(simulation, index === 0 ? draws?.law : draws?.reforms[index - 1])
        : housesOf(scenario).flatMap((house) =>
            kind === "lists" ? listRows(simulation, house, index > 0, voice) : [measureRow(house, voice)],
          );
    const start = [...election, label, statusOf(scenario)];
    const filled: CsvRow[] = rows.length > 0 ? rows : [Array(width - start.length - 1).fill("")];
    const changed = describeScenario(simulation.law, scenario, voice);
    // A list's id stays last.
    return filled.map((row) => [
      ...start,
      ...(kind === "measures" ? [...row, changed] : row.toSpliced(-1, 0, changed)),
    ]);
  });
}

function statusOf(scenario: Scenario): string {
  return usesSimulatedLot(scenario) ? "simulated-lot" : scenario.status;
}

/** The number on the ballot, which merged lists do not have, and the name. */
function listCells({ number, name = "" }: ComparedList): CsvRow {
  return [number ?? "", name];
}

function listRows(
  { lists }: Simulation,
  { probability, seats, versusLaw }: PossibleHouse,
  isReform: boolean,
  voice: Voice,
): CsvRow[] {
  return lists.map((list) => {
    const { id, votes, whatIfVotes = votes } = list;
    return [
      probability,
      ...listCells(list),
      voice.votesCell(isReform ? whatIfVotes : votes),
      seats[id] ?? 0,
      versusLaw?.seats[id] ?? "",
      id,
    ];
  });
}

function measureRow(
  { probability, versusLaw: shift, vacant, measures, coalition }: PossibleHouse,
  voice: Voice,
): CsvRow {
  return [
    probability,
    ...(shift ? [shift.won, shift.lost, shift.enter.length, shift.leave.length] : ["", "", "", ""]),
    vacant,
    ...MEASURES.map((name) => (measuresFor(voice).includes(name) ? Number(measures[name].toFixed(4)) : "")),
    ...(coalition ? [coalition.seats, coalition.needed] : ["", ""]),
  ];
}

function drawRows({ lists }: Simulation, drawn: DrawnHouses | null | undefined): CsvRow[] {
  return lists.flatMap(
    (list) =>
      drawn?.lists[list.id]?.counts.map(({ seats, draws }) => [...listCells(list), seats, draws, list.id]) ?? [],
  );
}

import type { Batch } from "../../analysis/simulate/batch.ts";
import type { DrawnHouses, DrawnSimulation, Draws } from "../../analysis/simulate/draws.ts";
import { MEASURES } from "../../analysis/simulate/house.ts";
import { housesOf, usesSimulatedLot } from "../../analysis/simulate/simulate.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { ComparedList, PossibleHouse, Scenario, Simulation } from "../../analysis/simulate/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { InputError } from "../../model/errors.ts";
import type { Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { comparisonChart } from "../charts/comparison.tsx";
import { distributionChart } from "../charts/distribution.tsx";
import { sweepChart, timelineChart } from "../charts/measures.tsx";
import { type Answered, fileBlocks, noticeBlocks, openingBlocks } from "../context.ts";
import { type Block, entries, type Note, paragraph } from "../document.ts";
import type { Voice } from "../voice.ts";
import { batchRows, summaryBlocks } from "./batch.ts";
import { asNote, batchPremises, changeEntries, describeScenario } from "./changes.ts";
import { labelled, MEASURE_NAMES, measuresFor, reformLabel } from "./labels.ts";
import { comparisonBlocks, sweepBlocks } from "./one-election.ts";
import { chartNotes, describeTreatment } from "./sentences.ts";
import { drawsBlocks } from "./tables.ts";

/** One election of a run, with what came of it. */
export interface Simulated {
  item: Answered;
  /** Its id, else its name, else where it came from. */
  id: string;
  simulation: Simulation | DrawnSimulation;
  sweep: Sweep | undefined;
  inBatch: boolean;
  isFirst: boolean;
  hasWhatIf: boolean;
}

export function titleOf({ item, id }: Simulated): string {
  return clipped(item.election.name ?? id);
}

/** A lone election in full. In a batch it is a line, or under a sweep nothing; only draws stay in full. */
export function simulationBlocks(v: Voice, simulated: Simulated): Block[] {
  const { item, id, simulation, sweep, inBatch, isFirst, hasWhatIf } = simulated;
  if (inBatch && !("draws" in simulation)) {
    return [
      ...(isFirst ? batchPremises(simulation, sweep, hasWhatIf, v) : []),
      ...(sweep ? [] : batchRows(clipped(id), simulation, v)),
    ];
  }
  const isPlain = simulation.reforms.length === 0 && !("draws" in simulation);
  const hint = v.advise({ en: "Set a reform beside it.", nl: "Zet er een hervorming naast." }, [
    "threshold",
    "method",
    "reform",
    "sweep",
  ]);
  return [
    ...openingBlocks(v, item),
    ...(sweep ? sweepBlocks(simulation, sweep, v) : comparisonBlocks(simulation, v)),
    ...("draws" in simulation ? drawsBlocks(simulation, v) : []),
    ...noticeBlocks(v, item),
    ...(isPlain ? [paragraph(hint)] : []),
    ...fileBlocks(v, item),
  ];
}

/** One for each reform, the same in every election of a batch. */
export function reformLabels({ simulation, sweep }: Simulated, v: Voice): string[] {
  return sweep?.values ?? simulation.reforms.map(({ reform }) => reformLabel(reform, v));
}

/** `failed` counts the elections that could not be read or simulated at all. */
export function closingBlocks(v: Voice, batch: Batch, last: Simulated, failed: number): Block[] {
  const [lost, untouched] = [v.count(failed, "election"), v.count(batch.untouched, "election")];
  const remarks = paragraph(
    batch.untouched > 0
      ? v.say({
          en: `Left as they are, since they lack a list that the what-if names: ${untouched}.`,
          nl: `Ongewijzigd gelaten, omdat een genoemde lijst er niet meedoet: ${untouched}.`,
        })
      : "",
    failed > 0
      ? v.say({
          en: `Not counted at all, for the errors shown: ${lost}.`,
          nl: `Helemaal niet geteld, wegens de gemelde fouten: ${lost}.`,
        })
      : "",
  );
  const changes = changeEntries(last.simulation, batch, last.sweep, v);
  return [
    ...(changes.length > 0 ? [entries(changes)] : []),
    ...summaryBlocks(batch.total, reformLabels(last, v), v),
    ...(remarks.text ? [remarks] : []),
  ];
}

/** The chart that fits what was asked. `marks` are those of all its elections. */
export function chartOf(batch: Batch, last: Simulated, voice: Voice, marks: readonly Note[]): string {
  if (batch.elections > 1) return batchChart(batch, last, voice, marks);
  const { simulation, sweep } = last;
  const title = titleOf(last);
  if (sweep) {
    const notes = [...chartNotes(simulation, voice, sweep), describeTreatment(batch.total, voice)];
    return sweepChart({ sweep, ...batch.total, simulation, notes }, title, voice, marks);
  }
  return "draws" in simulation
    ? distributionChart(simulation, title, voice, marks)
    : comparisonChart(simulation, title, voice, marks);
}

function batchChart(batch: Batch, last: Simulated, voice: Voice, marks: readonly Note[]): string {
  const { elections, undated, total, periods } = batch;
  const years = periods.map(({ year }) => year).sort((a, b) => a - b);
  const span = [...new Set([years[0], years.at(-1)])].join("–");
  const title = voice.count(elections, "election") + (span && `, ${span}`);
  const notes = [
    ...changeEntries(last.simulation, batch, last.sweep, voice).map(asNote),
    last.hasWhatIf
      ? voice.say({ en: "The simulation also changes the lists.", nl: "De simulatie wijzigt ook de lijsten." })
      : "",
    describeTreatment(total, voice),
  ];
  if (last.sweep) return sweepChart({ sweep: last.sweep, ...total, notes }, title, voice, marks);
  if (periods.length === 0) throw noDates();
  const hidden = voice.count(undated, "election");
  if (undated > 0)
    notes.push(voice.say({ en: `Not shown: ${hidden} without a date.`, nl: `Niet getoond: ${hidden} zonder datum.` }));
  return timelineChart({ periods, labels: reformLabels(last, voice), notes }, title, voice, marks);
}

function noDates(): InputError {
  return new InputError("no-dates", {
    cause: {
      en: "The chart of a batch runs over time, and no election has a date.",
      nl: "De grafiek van een reeks verkiezingen loopt door de tijd, en geen ervan heeft een datum.",
    },
    remedy: { en: "Give them dates, or chart one election.", nl: "Geef ze een datum, of kies één verkiezing." },
  });
}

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

import type { Batch } from "../../analysis/simulate/batch.ts";
import type { DrawnSimulation } from "../../analysis/simulate/draws.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Simulation } from "../../analysis/simulate/types.ts";
import { InputError } from "../../model/errors.ts";
import { clipped } from "../../model/text/names.ts";
import { comparisonChart } from "../charts/comparison.tsx";
import { distributionChart } from "../charts/distribution.tsx";
import { sweepChart, timelineChart } from "../charts/measures.tsx";
import { type Answered, fileBlocks, noticeBlocks, openingBlocks } from "../context.ts";
import { type Block, entries, type Note, noteText, paragraph } from "../document.ts";
import type { Voice } from "../voice.ts";
import { batchRows, summaryBlocks } from "./batch.ts";
import { batchPremises, changeEntries } from "./changes.ts";
import { reformLabel } from "./labels.ts";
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

function titleOf({ item, id }: Simulated): string {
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
function reformLabels({ simulation, sweep }: Simulated, v: Voice): string[] {
  return sweep?.values ?? simulation.reforms.map(({ reform }) => reformLabel(reform, v));
}

/** `failed` counts the elections that could not be read or simulated at all. */
export function closingBlocks(v: Voice, batch: Batch, last: Simulated, failed: number): Block[] {
  const [lost, untouched] = [v.count(failed, "election"), v.count(batch.untouched, "election")];
  const remarks = v.sentences(
    batch.untouched > 0 && {
      en: `Left as they are, since they lack a list that the what-if names: ${untouched}.`,
      nl: `Ongewijzigd gelaten, omdat een genoemde lijst er niet meedoet: ${untouched}.`,
    },
    failed > 0 && {
      en: `Not counted at all, for the errors shown: ${lost}.`,
      nl: `Helemaal niet geteld, wegens de gemelde fouten: ${lost}.`,
    },
  );
  const changes = changeEntries(last.simulation, batch, last.sweep, v);
  return [
    ...(changes.length > 0 ? [entries(changes)] : []),
    ...summaryBlocks(batch.total, reformLabels(last, v), v),
    ...(remarks ? [paragraph(remarks)] : []),
  ];
}

/** The chart that fits what was asked. `marks` are those of all its elections. */
export function chartOf(batch: Batch, last: Simulated, v: Voice, marks: readonly Note[]): string {
  if (batch.elections > 1) return batchChart(batch, last, v, marks);
  const { simulation, sweep } = last;
  const title = titleOf(last);
  if (sweep) {
    const notes = [...chartNotes(simulation, v, sweep), describeTreatment(batch.total, v)];
    return sweepChart({ sweep, ...batch.total, simulation, notes }, title, v, marks);
  }
  return "draws" in simulation
    ? distributionChart(simulation, title, v, marks)
    : comparisonChart(simulation, title, v, marks);
}

function batchChart(batch: Batch, last: Simulated, v: Voice, marks: readonly Note[]): string {
  const { elections, undated, total, periods } = batch;
  const years = periods.map(({ year }) => year).sort((a, b) => a - b);
  const span = [...new Set([years[0], years.at(-1)])].join("–");
  const title = v.count(elections, "election") + (span && `, ${span}`);
  const notes = [
    ...changeEntries(last.simulation, batch, last.sweep, v).map(noteText),
    last.hasWhatIf
      ? v.say({ en: "The simulation also changes the lists.", nl: "De simulatie wijzigt ook de lijsten." })
      : "",
    describeTreatment(total, v),
  ];
  if (last.sweep) return sweepChart({ sweep: last.sweep, ...total, notes }, title, v, marks);
  if (periods.length === 0) throw noDates();
  const hidden = v.count(undated, "election");
  if (undated > 0)
    notes.push(v.say({ en: `Not shown: ${hidden} without a date.`, nl: `Niet getoond: ${hidden} zonder datum.` }));
  return timelineChart({ periods, labels: reformLabels(last, v), notes }, title, v, marks);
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

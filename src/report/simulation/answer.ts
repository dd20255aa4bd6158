import type { Batch } from "../../analysis/simulate/batch.ts";
import type { DrawnSimulation } from "../../analysis/simulate/draws.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Simulation, WhatIf } from "../../analysis/simulate/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { InputError } from "../../model/errors.ts";
import type { Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { comparisonChart } from "../charts/comparison.tsx";
import { distributionChart } from "../charts/distribution.tsx";
import { sweepChart, timelineChart } from "../charts/measures.tsx";
import { type Answered, fileBlocks, noticeBlocks, openingBlocks } from "../context.ts";
import { type Block, entries, heading, items, type Note, note, noteText, paragraph } from "../document.ts";
import type { Voice } from "../voice.ts";
import { CHANGED_RULES } from "../words.ts";
import { batchRows, totalsBlocks } from "./batch.ts";
import { batchPremises, changeEntries, whatIfEntries } from "./changes.ts";
import { measuresFor, reformLabel } from "./labels.ts";
import { comparisonBlocks, sweepBlocks } from "./one-election.ts";
import { chartNotes, describeTreatment } from "./sentences.ts";
import { conclusions, matchedBlocks, partiesCsv, partyBlocks, placeBlocks } from "./summary.ts";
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
  /** As it was asked, if any was. */
  whatIf: WhatIf | undefined;
  /** Only the conclusion is asked for. */
  isSummary?: boolean;
  isDocument?: boolean;
}

function titleOf({ item, id }: Simulated): string {
  return clipped(item.election.name ?? id);
}

/** A lone election in full. In a batch it is a line, or under a sweep nothing; only draws stay in full. */
export function simulationBlocks(v: Voice, simulated: Simulated): Block[] {
  const { item, id, simulation, sweep, inBatch, isFirst, whatIf, isSummary, isDocument } = simulated;
  if (inBatch && isSummary) return [];
  if (inBatch && !("draws" in simulation)) {
    return [
      ...(isFirst && !isDocument ? batchPremises(simulation, sweep, whatIf !== undefined, v) : []),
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
    ...(sweep ? sweepBlocks(simulation, sweep, v) : comparisonBlocks(simulation, v, isSummary)),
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

/**
 * What a batch comes to, the answer first. `failed` counts the elections that could not be read or simulated at all. A
 * sweep has too many sets of rules for more than their totals.
 */
export function summaryBlocks(v: Voice, batch: Batch, last: Simulated, failed: number, chart: Block[] = []): Block[] {
  const labels = reformLabels(last, v);
  const lists = whatIfEntries(last.whatIf, v);
  const changes = [...changeEntries(last.simulation, batch, last.sweep, v), ...lists];
  const rules = changes.length > 0 ? [entries(changes)] : [];
  const totals = totalsBlocks(batch.total, labels, measuresFor(v, last.isSummary || last.isDocument), v);
  const gaps = gapBlocks(v, batch, failed);
  if (last.sweep || labels.length === 0) return [...rules, ...totals, ...chart, ...gaps];
  return [
    ...conclusions(batch, labels, lists[0]?.text, v),
    heading(3, v.say(CHANGED_RULES)),
    ...rules,
    ...(last.whatIf ? [] : [v.paragraph(SAME_VOTES)]),
    ...partyBlocks(batch, labels, v),
    ...placeBlocks(batch, labels, v),
    ...chart,
    heading(3, v.say({ en: "What was counted, and what was not", nl: "Wat wel en niet is geteld" })),
    ...totals,
    ...gaps,
    ...matchedBlocks(batch, v),
  ];
}

const SAME_VOTES: Phrase = {
  en: "The votes stay as they were cast. Under other rules people would have voted differently, and this does not predict how.",
  nl: "De stemmen blijven zoals ze zijn uitgebracht. Onder andere regels zouden kiezers anders stemmen; dat voorspelt deze simulatie niet.",
};

/** What the elections lacked, and each kind of warning that they gave. */
function gapBlocks(v: Voice, { untouched, withoutCoalition, repeated, warnings }: Batch, failed: number): Block[] {
  const counted = (elections: number, { en, nl }: Phrase): string[] =>
    elections > 0 ? [`${v.say({ en, nl })}: ${v.count(elections, "election")}.`] : [];
  const gaps = [
    ...counted(untouched, {
      en: "Left as they are, since they lack a list that the what-if names",
      nl: "Ongewijzigd gelaten, omdat een genoemde lijst er niet meedoet",
    }),
    ...counted(withoutCoalition, {
      en: "In the totals, but without a coalition, since they lack one of its parties",
      nl: "Wel in de totalen, maar zonder coalitie, omdat een van haar partijen er niet meedoet",
    }),
    ...counted(repeated, {
      en: "Given again, and counted only the first time",
      nl: "Nogmaals opgegeven, en alleen de eerste keer geteld",
    }),
    ...counted(failed, {
      en: "Not counted at all, for the errors shown",
      nl: "Helemaal niet geteld, wegens de gemelde fouten",
    }),
    ...Array.from(warnings.values(), ({ text, first, elections }) => {
      const all = v.count(elections, "election");
      const where = elections > 1 ? v.say({ en: `${all}, such as `, nl: `${all}, zoals ` }) : "";
      return `${where}${clipped(first)}: ${v.say(text)}`;
    }),
  ];
  return gaps.length > 0 ? [items(gaps)] : [];
}

/** A document about a batch opens with its summary. The line for each election follows. */
export function memoBlocks(v: Voice, batch: Batch, last: Simulated, failed: number, marks: readonly Note[]): Block[] {
  const title = `${v.say({ en: "Simulation", nl: "Simulatie" })}: ${spanOf(batch, v)}`;
  const hasChart = last.sweep !== undefined || batch.periods.length > 0;
  const chart = hasChart ? [chartBlock(batchChart(batch, last, v, marks), title)] : [];
  return [
    heading(1, title),
    ...marks.map(({ label, text }) => note(label, text)),
    ...summaryBlocks(v, batch, last, failed, chart),
    ...(last.isSummary || last.sweep ? [] : [heading(3, v.say({ en: "Each election", nl: "Per verkiezing" }))]),
  ];
}

export function chartBlock(svg: string, description: string): Block {
  return { kind: "chart", svg, description };
}

export function partyRows(v: Voice, batch: Batch, last: Simulated, marks: readonly Note[]): CsvRow[] {
  const lists = whatIfEntries(last.whatIf, v).map(noteText);
  const changes = changeEntries(last.simulation, batch, undefined, v).map(({ text }) => [text, ...lists].join(" "));
  return partiesCsv(batch, reformLabels(last, v), changes, marks.map(noteText).join(" "), v);
}

/** Such as "340 elections, 2022–2026". */
function spanOf({ elections, periods }: Batch, v: Voice): string {
  const years = periods.map(({ year }) => year).sort((a, b) => a - b);
  const span = [...new Set([years[0], years.at(-1)])].join("–");
  return v.count(elections, "election") + (span && `, ${span}`);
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
  const { undated, total, periods } = batch;
  const title = spanOf(batch, v);
  const notes = [
    ...changeEntries(last.simulation, batch, last.sweep, v).map(noteText),
    ...whatIfEntries(last.whatIf, v).map(noteText),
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

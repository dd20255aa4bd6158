import type { Batch } from "../../analysis/simulate/batch.ts";
import { InputError, type Problem } from "../../model/errors.ts";
import type { Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { sweepChart, timelineChart } from "../charts/measures.tsx";
import { comparisonChart, distributionChart } from "../charts/one-election.tsx";
import { type Chart, framed } from "../charts/svg.tsx";
import { fileBlocks, noticeBlocks, openingBlocks } from "../context.ts";
import { type Block, type Entry, entries, items, type Note, noteText } from "../document.ts";
import type { Voice } from "../voice.ts";
import { CHANGED_RULES, SIMULATION } from "../words.ts";
import { batchRows, conclusions, matchedBlocks, partyBlocks, placeBlocks, totalsBlocks } from "./batch.ts";
import { reformLabels, type Simulated } from "./labels.ts";
import { comparisonBlocks, drawsBlocks, sweepBlocks } from "./one-election.ts";
import { batchPremises, changeEntries, chartNotes, describeTreatment, whatIfEntries } from "./sentences.ts";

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
  const hint = { en: "Set a reform beside it.", nl: "Zet er een hervorming naast." };
  return [
    ...openingBlocks(v, item),
    ...(sweep ? sweepBlocks(simulation, sweep, v) : comparisonBlocks(simulation, v, isSummary)),
    ...("draws" in simulation ? drawsBlocks(simulation, v) : []),
    ...noticeBlocks(v, item),
    ...(isPlain ? [v.paragraph(v.advise(hint, ["threshold", "method", "reform", "sweep"]))] : []),
    ...fileBlocks(v, item),
  ];
}

/**
 * What a batch comes to, the answer first. `failed` counts the elections that could not be read or simulated at all. A
 * sweep has too many sets of rules for more than their totals.
 */
export function summaryBlocks(v: Voice, batch: Batch, last: Simulated, failed: number, chart: Block[] = []): Block[] {
  const labels = reformLabels(last, v);
  const rules = entries(batchChanges(batch, last, v));
  const totals = totalsBlocks(batch.total, last, v);
  const gaps = gapBlocks(v, batch, failed);
  if (last.sweep || labels.length === 0) return [...rules, ...totals, ...chart, ...gaps];
  return [
    ...conclusions(batch, last, v),
    v.heading(3, CHANGED_RULES),
    ...rules,
    ...(last.whatIf ? [] : [v.paragraph(SAME_VOTES)]),
    ...partyBlocks(batch, labels, v),
    ...placeBlocks(batch, labels, v),
    ...chart,
    v.heading(3, { en: "What was counted, and what was not", nl: "Wat wel en niet is geteld" }),
    ...totals,
    ...gaps,
    ...matchedBlocks(batch, v),
  ];
}

function batchChanges(batch: Batch, { simulation, sweep, whatIf }: Simulated, v: Voice): Entry[] {
  return [...changeEntries(simulation, sweep, v, batch), ...whatIfEntries(whatIf, v)];
}

const SAME_VOTES: Phrase = {
  en: "The votes stay as they were cast. Under other rules people would have voted differently, and this does not predict how.",
  nl: "De stemmen blijven zoals ze zijn uitgebracht. Onder andere regels zouden kiezers anders stemmen; dat voorspelt deze simulatie niet.",
};

const GAPS: Readonly<Record<"untouched" | "withoutCoalition" | "repeated" | "failed", Phrase>> = {
  untouched: {
    en: "Left as they are, since they lack a list that the what-if names",
    nl: "Ongewijzigd gelaten, omdat een genoemde lijst er niet meedoet",
  },
  withoutCoalition: {
    en: "In the totals, but without a coalition, since they lack one of its parties",
    nl: "Wel in de totalen, maar zonder coalitie, omdat een van haar partijen er niet meedoet",
  },
  repeated: {
    en: "Given again, and counted only the first time",
    nl: "Nogmaals opgegeven, en alleen de eerste keer geteld",
  },
  failed: { en: "Not counted at all, for the errors shown", nl: "Helemaal niet geteld, wegens de gemelde fouten" },
};

/** What the elections lacked, and each kind of warning that they gave. */
function gapBlocks(v: Voice, batch: Batch, failed: number): Block[] {
  const counts = { ...batch, failed };
  const gaps = (Object.keys(GAPS) as (keyof typeof GAPS)[]).flatMap((kind) =>
    counts[kind] > 0 ? `${v.say(GAPS[kind])}: ${v.count(counts[kind], "election")}.` : [],
  );
  const warnings = Array.from(batch.warnings.values(), ({ text, first, elections }) => {
    const all = v.count(elections, "election");
    const where = elections > 1 ? v.say({ en: `${all}, such as `, nl: `${all}, zoals ` }) : "";
    return `${where}${clipped(first)}: ${v.say(text)}`;
  });
  return items([...gaps, ...warnings]);
}

/** A document about a batch opens with its summary. The line for each election follows. */
export function memoBlocks(v: Voice, batch: Batch, last: Simulated, failed: number, marks: readonly Note[]): Block[] {
  const title = `${v.say(SIMULATION)}: ${spanOf(batch, v)}`;
  const hasChart = last.sweep !== undefined || batch.periods.length > 0;
  const chart = hasChart ? [chartBlock(batchChart(batch, last, v, marks), title)] : [];
  return [
    v.heading(1, title),
    ...marks.map(({ label, text }) => v.note(label, text)),
    ...summaryBlocks(v, batch, last, failed, chart),
    ...(last.isSummary || last.sweep ? [] : [v.heading(3, { en: "Each election", nl: "Per verkiezing" })]),
  ];
}

export function chartBlock(svg: string, description: string): Block {
  return { kind: "chart", svg, description };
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
  return framed(v, clipped(last.item.election.name ?? last.id), loneChart(batch, last, v), marks);
}

function loneChart({ total }: Batch, { simulation, sweep }: Simulated, v: Voice): Chart {
  if (!sweep) return "draws" in simulation ? distributionChart(simulation, v) : comparisonChart(simulation, v);
  const notes = [...chartNotes(simulation, v, sweep), describeTreatment(total, v)];
  return sweepChart({ sweep, ...total, simulation, notes }, v);
}

const NO_DATES: Problem = {
  cause: {
    en: "The chart of a batch runs over time, and no election has a date.",
    nl: "De grafiek van een reeks verkiezingen loopt door de tijd, en geen ervan heeft een datum.",
  },
  remedy: { en: "Give them dates, or chart one election.", nl: "Geef ze een datum, of kies één verkiezing." },
};

function batchChart(batch: Batch, last: Simulated, v: Voice, marks: readonly Note[]): string {
  const { undated, total, periods } = batch;
  const title = spanOf(batch, v);
  const notes = [...batchChanges(batch, last, v).map(noteText), describeTreatment(total, v)];
  if (last.sweep) return framed(v, title, sweepChart({ sweep: last.sweep, ...total, notes }, v), marks);
  if (periods.length === 0) throw new InputError("no-dates", NO_DATES);
  const hidden = v.count(undated, "election");
  if (undated > 0)
    notes.push(v.say({ en: `Not shown: ${hidden} without a date.`, nl: `Niet getoond: ${hidden} zonder datum.` }));
  return framed(v, title, timelineChart({ periods, labels: reformLabels(last, v), notes }, v), marks);
}

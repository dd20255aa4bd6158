/* The law beside other rules, for one election. simulate-series.ts asks it of many, and with random draws. */

import type { Draws } from "../analysis/simulate/draws.ts";
import { simulate } from "../analysis/simulate/simulate.ts";
import type { SimulateOptions, Simulation, WhatIf } from "../analysis/simulate/types.ts";
import { asWhatIf } from "../analysis/simulate/what-if.ts";
import type { ReadCase } from "../formats/source.ts";
import { warningsAmong } from "../model/notices.ts";
import { isUnshown, usesSimulatedLot } from "../model/scenario.ts";
import type { Basis } from "../report/context.ts";
import { simulationBlocks } from "../report/simulation/answer.ts";
import { type CsvKind, simulationCsv } from "../report/simulation/csv.ts";
import type { Simulated } from "../report/simulation/labels.ts";
import { labelled } from "../report/simulation/labels.ts";
import type { Voice } from "../report/voice.ts";
import { type Answer, answerOn, JSON_VOICE, type Provenance, type Status } from "./answer.ts";
import { refuseContradictions } from "./failure.ts";

/** @schema simulate */
export interface SimulateLine extends Provenance, Simulation {
  /** With --draws. */
  draws?: Draws;
  /** In a batch: the election lacks a list that the what-if names, and keeps its own lists. */
  whatIfSkipped?: true;
  /** In a batch: an earlier line has the same election. A sum leaves this line out. */
  repeated?: true;
  /** That of the first set of rules that is tied or failed. */
  error?: { code: string; message: string };
}

/** A simulation as the report takes it, and whether its election lacks a list that the what-if names, or came before. */
export type SimulatedCase = Simulated & { item: ReadCase; skipped?: boolean; repeated?: boolean };

export function answerSimulate(
  item: ReadCase,
  { reforms, ...options }: SimulateOptions & { reforms: Parameters<typeof simulate>[1] },
): Answer<Simulation> {
  refuseContradictions(item);
  const simulation = simulate(item.election, reforms, options);
  const alone = { sweep: undefined, inBatch: false, isFirst: true, whatIf: askedWhatIf(options) };
  return answerOfSimulation({ item, id: nameOfCase(JSON_VOICE, item), simulation, ...alone }, "lists");
}

export function askedWhatIf({ whatIf = {} }: SimulateOptions): WhatIf | undefined {
  return Object.values(whatIf).some(Boolean) ? whatIf : undefined;
}

export function nameOfCase(v: Voice, { id, election, origin }: ReadCase): string {
  return id ?? election.name ?? v.say(origin);
}

export function basisOf({ item: { election }, simulation, whatIf, skipped }: SimulatedCase): Basis {
  return {
    election: whatIf && !skipped ? asWhatIf(election) : election,
    hasSimulatedLot: [simulation.law, ...simulation.reforms].some(usesSimulatedLot),
  };
}

export function answerOfSimulation(simulated: SimulatedCase, rows: CsvKind): Answer<Simulation> {
  const { item, simulation, inBatch, skipped, repeated } = simulated;
  const first = [simulation.law, ...simulation.reforms].find((scenario) => scenario.status !== "counted");
  const error = first && { code: first.error.code, message: first.error.message };
  return answerOn(item, {
    found: simulation,
    status: statusOf(simulated),
    inBatch,
    isBrief: inBatch,
    basis: basisOf(simulated),
    fields: (): SimulateLine => ({
      ...simulation,
      ...(skipped && { whatIfSkipped: true }),
      ...(repeated && { repeated }),
      error,
    }),
    blocks: (v) => simulationBlocks(v, simulated),
    csv: rows === "parties" ? undefined : (v) => simulationCsv(rows, simulated, v),
    warnings: (v) => warningsOf(v, simulated),
    messages: (v) => obstaclesOf(v, simulated),
  });
}

/** What its data or the reconstruction lacks is no fault of the input: a batch leaves that election out, and says so. */
function statusOf({ simulation: { law, reforms }, inBatch }: Simulated): Status {
  const obstacles = [law, ...reforms].filter(
    (one) => one.status !== "counted" && !(inBatch && (isUnshown(one) || one.error.code === "no-known-rule")),
  );
  if (obstacles.some(({ status }) => status === "tied")) return "lot-needed";
  return obstacles.length > 0 ? "refused" : "done";
}

/** Each tie and each failure is named. What the data of a batch lacks is summed up at its end. */
function obstaclesOf(v: Voice, { id, simulation, inBatch }: Simulated): string[] {
  return labelled(simulation, v).flatMap(({ label, scenario }) => {
    if (scenario.status === "counted") return [];
    const { text, settings } = scenario.error;
    return inBatch && isUnshown(scenario) ? [] : `${id}, ${label}: ${v.advise(text, settings)}`;
  });
}

/** A reform's assumptions are said once. A summary or a document sums up the warnings of the counts itself. */
function warningsOf(v: Voice, { item, id, isFirst, isSummary, isDocument, simulation }: SimulatedCase): string[] {
  const scenarios = isSummary || isDocument ? [] : [simulation.law, ...simulation.reforms];
  const warnings = [
    ...warningsAmong(item.notices),
    ...scenarios.flatMap((scenario) => (scenario.status === "counted" ? scenario.warnings : [])),
  ].filter(({ code }) => isFirst || !code.endsWith("-assumptions"));
  return [...new Set(warnings.map(({ text }) => `${id}: ${v.say(text)}`))];
}

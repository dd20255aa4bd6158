import { Batch } from "../../analysis/simulate/batch.ts";
import { type Draws, simulateDraws } from "../../analysis/simulate/draws.ts";
import type { DrawJob, DrawTally } from "../../analysis/simulate/perturb.ts";
import { failed, noSuchList, simulate, usesSimulatedLot } from "../../analysis/simulate/simulate.ts";
import type { Scenario, SimulateOptions, Simulation } from "../../analysis/simulate/types.ts";
import { asWhatIf, lacksNamedList, namedLists } from "../../analysis/simulate/what-if.ts";
import { twinOf } from "../../formats/bundled/cases.ts";
import type { ReadCase } from "../../formats/source.ts";
import { checkTyped } from "../../model/election/names.ts";
import type { Election } from "../../model/election/types.ts";
import { concernsMembers } from "../../model/rules/reforms.ts";
import { isRegional } from "../../model/rules/resolve.ts";
import type { Phrase } from "../../model/text/language.ts";
import { type Basis, marksOf } from "../../report/context.ts";
import type { Block, Note } from "../../report/document.ts";
import {
  chartOf,
  closingBlocks,
  type Simulated,
  simulationBlocks,
  simulationCsv,
} from "../../report/simulation/answer.ts";
import type { Voice } from "../../report/voice.ts";
import type { Answer, Counts, Job } from "../batch.ts";
import { say, voice } from "../language.ts";
import type { Provenance } from "../lines.ts";
import { clearProgress, showProgress } from "../progress.ts";
import type { SimulateFlags } from "./flags.ts";
import { LeftOut, printObstacles, printWarnings } from "./messages.ts";
import { type Asked, type Plan, sweptAndFixed } from "./plan.ts";
import { Pool } from "./pool.ts";

/** @schema simulate */
export interface SimulateLine extends Provenance, Simulation {
  /** With --draws. */
  draws?: Draws;
  /** In a batch: the election lacks a list that the what-if names, and keeps its own lists. */
  whatIfSkipped?: true;
  /** That of the first set of rules that is tied or failed. */
  error?: { code: string; message: string };
}

const IN_PART: Phrase = {
  en: "This holds for one or more of these elections.",
  nl: "Dit geldt voor een of meer van deze verkiezingen.",
};

/** Where the what-if was all that was asked, nothing is left to compare. */
function withoutItsWhatIf(scenario: Scenario): Scenario {
  return scenario.changes.length > 0 || isRegional(scenario.reform) ? scenario : failed(scenario, noSuchList());
}

/** Simulates one election after another, and keeps only their sums and the last of them. */
export class SimulationJob implements Job {
  readonly compact: boolean;
  readonly alsoReads: Job["alsoReads"];
  readonly reading: Job["reading"];
  readonly #plan: Plan;
  readonly #flags: SimulateFlags;
  readonly #pool: Pool = new Pool();
  readonly #batch: Batch = new Batch();
  readonly #summed: Set<string> = new Set();
  /** By label: the marks of all elections so far, for the chart. */
  readonly #marks: Map<string, Note> = new Map();
  /** One poll in a batch leaves its votes without a meaningful mean. */
  #poll: Election | undefined;
  readonly #leftOut: LeftOut = new LeftOut();
  #last: Simulated | undefined;

  constructor(plan: Plan, flags: SimulateFlags) {
    const needsDetail = plan.asked.reforms.some((one) => concernsMembers(one) || isRegional(one));
    this.compact = !plan.draws;
    this.alsoReads = flags.reform;
    this.reading = { twins: needsDetail ? "candidates" : "totals" };
    this.#plan = plan;
    this.#flags = flags;
  }

  async answer(item: ReadCase, inBatch: boolean): Promise<Answer> {
    const { asked, askedWithoutSeats, options, draws } = this.#plan;
    const { json, csv, seats, rows = draws ? "draws" : "lists" } = this.#flags;
    const { election } = item;
    if (asked.sweep?.field === "seats" && seats !== undefined && seats !== election.seats) throw sweptAndFixed("seats");
    const { reforms, sweep }: Asked = !inBatch && election.seats === seats ? askedWithoutSeats : asked;
    const id = item.id ?? election.name ?? say(item.origin);
    const skipped = inBatch && lacksNamedList(election, options.whatIf ?? {});
    const own = skipped ? { ...options, whatIf: {} } : options;
    for (const typed of [...namedLists(own.whatIf ?? {}), ...(own.coalition ?? [])]) checkTyped(election, typed);
    const simulation = await this.#simulate(election, reforms, own, id).finally(clearProgress);
    if (skipped) simulation.reforms = simulation.reforms.map(withoutItsWhatIf);
    if (inBatch) this.#leftOut.add(simulation.reforms);
    const hasWhatIf = Object.values(options.whatIf ?? {}).some(Boolean);
    const simulated = { item, id, simulation, sweep, inBatch, isFirst: this.#last === undefined, hasWhatIf };
    if (!this.#isSecondTwin(item.id)) this.#batch.add(election, simulation);
    if (skipped) this.#batch.untouched++;
    this.#last = simulated;
    if (election.projection) this.#poll = election;
    const basis: Basis = {
      election: hasWhatIf && !skipped ? asWhatIf(election) : election,
      hasSimulatedLot: [simulation.law, ...simulation.reforms].some(usesSimulatedLot),
    };
    for (const mark of marksOf(voice, basis))
      this.#marks.set(mark.label, inBatch ? { ...mark, text: say(IN_PART) } : mark);
    if (!json && (csv || inBatch)) printWarnings(simulated, voice);
    const { error, exitCode } = printObstacles(simulated, voice);
    return {
      json: { ...simulation, ...(skipped && { whatIfSkipped: true }), error } satisfies SimulateLine,
      blocks: (v) => simulationBlocks(v, simulated),
      csv: (v) => simulationCsv(rows, simulated, v),
      basis,
      exitCode,
    };
  }

  closing(v: Voice, counts: Counts): Block[] {
    return this.#last ? closingBlocks(v.about(this.#poll ?? {}), this.#batch, this.#last, counts.failed) : [];
  }

  /** Undefined if no election could be simulated. */
  chart(): string | undefined {
    return (
      this.#last && chartOf(this.#batch, this.#last, voice.about(this.#last.item.election), [...this.#marks.values()])
    );
  }

  close(): Promise<void> {
    this.#leftOut.report(voice);
    return this.#pool.close();
  }

  /** JSON has a line for both forms of an election that is bundled twice, and its chart counts one. */
  #isSecondTwin(id: string | undefined): boolean {
    return id !== undefined && this.#summed.add(id).has(twinOf(id));
  }

  async #simulate(
    election: Election,
    reforms: Asked["reforms"],
    options: SimulateOptions,
    id: string,
  ): Promise<Simulated["simulation"]> {
    const { draws } = this.#plan;
    if (!draws) return simulate(election, reforms, options);
    let done = 0;
    const run = async (job: DrawJob): Promise<DrawTally> => {
      const tally = await this.#pool.run(job);
      done += job.draws;
      const percent = Math.floor((100 * done) / (draws.draws * (reforms.length + 1)));
      showProgress(`${id}: ${percent}% ${say({ en: "of the draws", nl: "van de trekkingen" })}`);
      return tally;
    };
    return simulateDraws(election, reforms, { ...options, ...draws, run });
  }
}

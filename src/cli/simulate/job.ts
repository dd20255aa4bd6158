import { Batch } from "../../analysis/simulate/batch.ts";
import { type Draws, simulateDraws } from "../../analysis/simulate/draws.ts";
import type { DrawJob, DrawTally } from "../../analysis/simulate/perturb.ts";
import { simulate } from "../../analysis/simulate/simulate.ts";
import type { Simulation } from "../../analysis/simulate/types.ts";
import type { Election } from "../../election/types.ts";
import type { ReadCase } from "../../formats/source.ts";
import type { Voice } from "../../report/voice.ts";
import { inLanguage } from "../../text/language.ts";
import type { Answer, Job } from "../batch.ts";
import { voice } from "../language.ts";
import type { Provenance } from "../lines.ts";
import { clearProgress, showProgress } from "../progress.ts";
import { chartOf } from "./chart.ts";
import { csvLines } from "./csv-rows.ts";
import type { SimulateFlags } from "./flags.ts";
import { printObstacles, printWarnings } from "./messages.ts";
import type { Asked, Plan } from "./plan.ts";
import { Pool } from "./pool.ts";
import { closingLines, electionLines, type Simulated } from "./text.ts";
import { Twins } from "./twins.ts";

/** @schema simulate */
export interface SimulateLine extends Provenance, Simulation {
  /** With --draws. */
  draws?: Draws;
  /** That of the first set of rules that is tied or failed. */
  error?: { code: string; message: string };
}

/** Simulates one election after another, and keeps only their sums and the last of them. */
export class SimulationJob implements Job {
  readonly compact: boolean = true;
  readonly alsoReads: Job["alsoReads"];
  readonly #plan: Plan;
  readonly #flags: SimulateFlags;
  readonly #voice: Voice;
  readonly #pool: Pool = new Pool();
  readonly #batch: Batch = new Batch();
  readonly #twins: Twins = new Twins();
  #last: Simulated | undefined;

  constructor(plan: Plan, flags: SimulateFlags) {
    this.alsoReads = flags.reform;
    this.#plan = plan;
    this.#flags = flags;
    this.#voice = voice;
  }

  async answer(item: ReadCase, inBatch: boolean): Promise<Answer> {
    const { asked, askedWithoutSeats } = this.#plan;
    const { election } = item;
    const { reforms, sweep }: Asked = !inBatch && election.seats === this.#flags.seats ? askedWithoutSeats : asked;
    const id = item.id ?? election.name ?? inLanguage(item.origin, this.#voice.language);
    const simulation = await this.#simulate(election, reforms, id).finally(clearProgress);
    const simulated = { item, id, simulation, sweep, inBatch, isFirst: this.#last === undefined };
    if (inBatch && this.#twins.isSecond(item.id)) this.#batch.addAgain(simulation);
    else this.#batch.add(election, simulation);
    this.#last = simulated;
    const { csv, rows = this.#plan.draws ? "draws" : "lists" } = this.#flags;
    if (!this.#flags.json && (csv || inBatch)) printWarnings(simulated, this.#voice);
    const { error, exitCode } = printObstacles(simulated, this.#voice);
    return {
      json: { ...simulation, error } satisfies SimulateLine,
      text: () => (csv ? csvLines(rows, simulated, this.#voice) : electionLines(simulated, this.#voice)),
      exitCode,
    };
  }

  summary({ failed }: { failed: number }): string[] {
    return this.#last && !this.#flags.csv ? closingLines(this.#batch, this.#last, failed, this.#voice) : [];
  }

  /** Undefined if no election could be simulated. */
  chart(): string | undefined {
    return this.#last && chartOf(this.#batch, this.#last, this.#voice);
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  async #simulate(election: Election, reforms: Asked["reforms"], id: string): Promise<Simulated["simulation"]> {
    const { options, draws } = this.#plan;
    if (!draws) return simulate(election, reforms, options);
    let done = 0;
    const run = async (job: DrawJob): Promise<DrawTally> => {
      const tally = await this.#pool.run(job);
      done += job.draws;
      const percent = Math.floor((100 * done) / (draws.draws * (reforms.length + 1)));
      showProgress(`${id}: ${percent}% ${this.#voice.say({ en: "of the draws", nl: "van de trekkingen" })}`);
      return tally;
    };
    return simulateDraws(election, reforms, { ...options, ...draws, run });
  }
}

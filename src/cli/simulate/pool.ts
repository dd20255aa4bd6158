import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { DrawJob, DrawTally } from "../../analysis/simulate/perturb.ts";
import { KieswetError, type Problem } from "../../model/errors.ts";

export type Reply = { tally: DrawTally } | { code: string; problem: Problem };

/** Threads that make draws. One is started whenever a job finds none idle. */
export class Pool {
  readonly #idle: Worker[] = [];

  async run(job: DrawJob): Promise<DrawTally> {
    const worker = this.#idle.pop() ?? new Worker(new URL("./draws.worker.js", import.meta.url));
    worker.postMessage(job);
    const [reply] = (await once(worker, "message")) as [Reply];
    this.#idle.push(worker);
    if ("tally" in reply) return reply.tally;
    throw new KieswetError(reply.code, reply.problem);
  }

  async close(): Promise<void> {
    await Promise.all(this.#idle.splice(0).map((worker) => worker.terminate()));
  }
}

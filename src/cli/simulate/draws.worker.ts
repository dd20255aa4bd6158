import { parentPort } from "node:worker_threads";
import { type DrawJob, runDraws } from "../../analysis/simulate/perturb.ts";
import { KieswetError } from "../../model/errors.ts";
import type { Reply } from "./pool.ts";

function reply(job: DrawJob): Reply {
  try {
    return { tally: runDraws(job) };
  } catch (error) {
    if (!(error instanceof KieswetError)) throw error;
    // An error loses its own fields on the way between threads.
    return { code: error.code, problem: error.problem };
  }
}

parentPort?.on("message", (job: DrawJob): void => parentPort?.postMessage(reply(job)));

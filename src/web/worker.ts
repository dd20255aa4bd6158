import * as jobs from "../answers/page/jobs.ts";
import { describeError } from "../answers/page/problem.ts";
import type { Progress, Reply } from "../answers/page/views.ts";

/** Between two reports of progress, in milliseconds. More of them would only keep the page busy. */
const PAUSE: number = 50;

let reportedAt: number = Number.NEGATIVE_INFINITY;

function reply(message: Reply): void {
  postMessage(message);
}

function report(progress: Progress): void {
  if (performance.now() - reportedAt < PAUSE) return;
  reportedAt = performance.now();
  reply({ progress });
}

addEventListener(
  "message",
  async ({ data: { job, input } }: MessageEvent<{ job: keyof typeof jobs; input: unknown }>) => {
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the worker needs every job.
    const run = jobs[job] as (input: unknown, onProgress: typeof report) => unknown;
    try {
      reply({ result: await run(input, report) });
    } catch (error) {
      reply({ problem: describeError(error) });
    }
  },
);

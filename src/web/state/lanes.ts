/// <reference types="vite/client" />
import LibraryWorker from "../worker/main.ts?worker&inline";
import { describeError } from "../worker/problem.ts";
import type { InputOf, Job, Reply, Request, ResultOf } from "../worker/protocol.ts";

/** Each kind of job has a worker of its own, so that slow margins never hold up the seats. */
const idle: Map<Job, Worker> = new Map();

/** Starts a job, and returns the function that gives it up. A worker that is still busy then is ended. */
export function startJob<Name extends Job>(
  job: Name,
  input: InputOf<Name>,
  onReply: (reply: Reply<ResultOf<Name>>) => void,
): () => void {
  const worker = idle.get(job) ?? new LibraryWorker();
  idle.delete(job);
  let isBusy = true;
  const giveUp = (): void => {
    if (isBusy) worker.terminate();
    isBusy = false;
  };
  worker.onmessage = ({ data }: MessageEvent<Reply<ResultOf<Name>>>): void => {
    if (!isBusy) return;
    if (!data.progress) {
      isBusy = false;
      idle.get(job)?.terminate();
      idle.set(job, worker);
    }
    onReply(data);
  };
  worker.onerror = ({ message }: ErrorEvent): void => {
    giveUp();
    onReply({ problem: describeError(message ?? "worker") });
  };
  worker.postMessage({ job, input } satisfies Request);
  return giveUp;
}

/// <reference types="vite/client" />
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type * as jobs from "../../answers/page/jobs.ts";
import { describeError } from "../../answers/page/problem.ts";
import type { Reply } from "../../answers/page/views.ts";
import type { Phrase } from "../../answers/terms.ts";
import LibraryWorker from "../worker.ts?worker&inline";

type Job = keyof typeof jobs;
type InputOf<Name extends Job> = Parameters<(typeof jobs)[Name]>[0];
type ResultOf<Name extends Job> = Awaited<ReturnType<(typeof jobs)[Name]>>;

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
  worker.postMessage({ job, input });
  return giveUp;
}

export interface Work<Result> extends Reply<Result> {
  isBusy: boolean;
}

/** Runs a job whenever a field of its input changes. The last good result stays until there is a new one. */
export function useJob<Name extends Job>(
  job: Name,
  given: InputOf<Name> | false,
): Work<ResultOf<Name>> & { resultOf?: InputOf<Name> } {
  const input = useMemo(() => given, Object.values(given));
  const [last, setLast] = useState<Reply<ResultOf<Name>> & { answers?: InputOf<Name>; resultOf?: InputOf<Name> }>({});
  useLayoutEffect(() => {
    if (!input) return;
    return startJob(job, input, ({ progress, result, problem }) => {
      if (!progress)
        setLast((before) => ({ ...(problem ? before : { result, resultOf: input }), problem, answers: input }));
    });
  }, [job, input]);
  return { ...last, isBusy: !!input && last.answers !== input };
}

interface Trial<Name extends Job> {
  isBusy: boolean;
  problem: Phrase | undefined;
  start(input: InputOf<Name>, accept: (result: ResultOf<Name>) => void): void;
  refuse(problem: Phrase | undefined): void;
}

/** Tries a change before it is stored. The trial and its problem lapse when `basis`, which it would change, does. */
export function useTrial<Name extends Job>(job: Name, basis: unknown): Trial<Name> {
  const [running, setRunning] = useState<Parameters<Trial<Name>["start"]> | undefined>(undefined);
  const [problem, refuse] = useState<Phrase | undefined>(undefined);
  const end = (found?: Phrase): void => {
    setRunning(undefined);
    refuse(found);
  };
  useLayoutEffect(() => end(), [basis]);
  useLayoutEffect(() => {
    if (!running) return;
    const [input, accept] = running;
    return startJob(job, input, ({ result, problem: found }) => {
      if (result) accept(result);
      end(found);
    });
  }, [job, running]);
  return { isBusy: !!running, problem, refuse, start: (...asked) => setRunning(asked) };
}

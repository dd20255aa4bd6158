/// <reference types="vite/client" />
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { InputOf, Job, Reply, Request, ResultOf } from "../../answers/page/jobs.ts";
import { describeError } from "../../answers/page/problem.ts";
import LibraryWorker from "../worker.ts?worker&inline";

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

export interface Work<Result> extends Reply<Result> {
  isBusy: boolean;
}

/** Runs a job whenever its input is another object. The last good result stays until there is a new one. */
export function useJob<Name extends Job>(job: Name, input: InputOf<Name> | undefined): Work<ResultOf<Name>> {
  const [last, setLast] = useState<Reply<ResultOf<Name>> & { answers?: InputOf<Name> }>({});
  useLayoutEffect(() => {
    if (!input) return;
    return startJob(job, input, (reply) => {
      if (!reply.progress) setLast(({ result }) => ({ result, ...reply, answers: input }));
    });
  }, [job, input]);
  return { result: last.result, problem: last.problem, isBusy: input !== undefined && last.answers !== input };
}

export interface Action<Name extends Job> extends Work<ResultOf<Name>> {
  start(input: InputOf<Name>): void;
  cancel(): void;
}

/** Runs a job when asked to. Asking again gives up the job before. */
export function useAction<Name extends Job>(job: Name, onDone: (result: ResultOf<Name>) => void): Action<Name> {
  const [work, setWork] = useState<Work<ResultOf<Name>>>({ isBusy: false });
  const giveUp = useRef<(() => void) | undefined>(undefined);
  const done = useRef(onDone);
  done.current = onDone;
  useEffect(() => () => giveUp.current?.(), []);
  const start = (input: InputOf<Name>): void => {
    giveUp.current?.();
    setWork({ isBusy: true });
    giveUp.current = startJob(job, input, (reply) => {
      setWork({ ...reply, isBusy: reply.progress !== undefined });
      if (reply.result) done.current(reply.result);
    });
  };
  const cancel = (): void => {
    giveUp.current?.();
    setWork({ isBusy: false });
  };
  return { ...work, start, cancel };
}

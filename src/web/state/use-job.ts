import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { InputOf, Job, Reply, ResultOf } from "../worker/protocol.ts";
import { startJob } from "./lanes.ts";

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

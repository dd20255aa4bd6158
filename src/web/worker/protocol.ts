import type { Phrase } from "../../model/text/language.ts";
import type { JOBS } from "./jobs.ts";

export type Job = keyof typeof JOBS;
export type InputOf<Name extends Job> = Parameters<(typeof JOBS)[Name]>[0];
export type ResultOf<Name extends Job> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface Request {
  job: Job;
  input: unknown;
}

export interface Progress {
  /** The file at hand. */
  name: string;
  /** From 0 to 1, if the end is known. */
  done?: number;
}

/** Any number of replies with progress, then one with a result or a problem. */
export interface Reply<Result = unknown> {
  progress?: Progress;
  result?: Result;
  problem?: Phrase;
}

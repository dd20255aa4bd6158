import type { Phrase } from "../../model/text/language.ts";
import { count, verdicts } from "./count.ts";
import { download } from "./download.ts";
import { readForm } from "./form.ts";
import { unpackSubject } from "./items.ts";
import { read } from "./read.ts";
import { marginsView, proposalView, recountView, senateOf, successionView } from "./sections.ts";

/** All that the page asks of the library. */
export const JOBS: Readonly<{
  count: typeof count;
  download: typeof download;
  form: typeof readForm;
  margins: typeof marginsView;
  proposal: typeof proposalView;
  read: typeof read;
  recount: typeof recountView;
  senate: typeof senateOf;
  succession: typeof successionView;
  unpack: typeof unpackSubject;
  verdicts: typeof verdicts;
}> = {
  count,
  download,
  form: readForm,
  margins: marginsView,
  proposal: proposalView,
  read,
  recount: recountView,
  senate: senateOf,
  succession: successionView,
  unpack: unpackSubject,
  verdicts,
};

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

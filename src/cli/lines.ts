import type { Recount } from "../analysis/margins/types.ts";
import type { SeatRange } from "../analysis/seats.ts";
import type { Verification } from "../analysis/verify/types.ts";
import type { ReadCase, ReadFailure } from "../formats/source.ts";
import { LotNeededError, type UnsettledTie } from "../law/index.ts";
import type { FileUsed } from "../model/notices.ts";
import { warningsAmong } from "../model/notices.ts";
import type { Allocation, Outcome, Warning } from "../model/trace/types.ts";
import { ENGLISH } from "./language.ts";

/** What a line of `--json` says about its input. */
export interface Provenance {
  /** The id of the case, if it has one. */
  id?: string;
  /** The published files that were read. */
  files?: FileUsed[];
  /** What the reader assumed, or found amiss. */
  notices?: (Warning & { level: "info" | "warning" })[];
}

/** @schema allocate */
export interface AllocateLine extends Provenance, Allocation {
  /** For a poll: the seats that the rounding of its shares leaves open, or null where that is not worked out. */
  seatRanges?: Record<string, SeatRange> | null;
}

/** @schema outcomes */
export type OutcomesLine = Provenance & { outcomes: Outcome[] };

/** @schema verify */
export interface VerifyLine extends Provenance, Verification {
  /** Where the count has its polling stations. */
  recount?: Recount;
}

/**
 * The line of an election that failed, under any command.
 * @schema error
 */
export interface ErrorLine {
  id?: string;
  error: { code: string; message: string };
  /** With the code "lot-needed". */
  tie?: UnsettledTie;
  /** With the code "lot-needed", unless there are too many. */
  outcomes?: Outcome[];
  /** With the code "lot-needed", where the lot only decides who takes the seats. */
  seats?: Allocation["seats"];
}

export function jsonLine({ id, files, notices }: ReadCase, fields: object): string {
  const sources: Provenance = {
    ...(files.length > 0 && { files }),
    ...(notices.length > 0 && {
      notices: notices.map(({ code, level, text, settings }) => ({
        code,
        level,
        message: ENGLISH.advise(text, settings),
      })),
    }),
  };
  return `${JSON.stringify({ id, ...fields, ...sources })}\n`;
}

export function errorLine({ id, error }: ReadFailure): string {
  const tie =
    error instanceof LotNeededError ? { tie: error.tie, outcomes: error.outcomes, seats: error.seats } : undefined;
  const line: ErrorLine = {
    id,
    error: { code: error.code, message: ENGLISH.advise(error.message, error.problem.settings) },
    ...tie,
  };
  return `${JSON.stringify(line)}\n`;
}

/** For `verify`, where a script that looks at the verdict and the warnings must not miss a sum that is off. */
export function readerWarnings({ notices }: ReadCase): Warning[] {
  return warningsAmong(notices).map(({ code, text }) => ({ code, message: text.en }));
}

/* What all readers need to report a problem: its place, the common remedies, and the reading that it ends. */
import { KieswetError } from "../model/errors.ts";
import type { Phrase } from "../model/text/language.ts";
import type { ReadFailure } from "./source.ts";

/** A typed error as the reading that it ended, in `file` unless it has a place. Any other error is a bug, and goes on. */
export function failure(error: unknown, file: string): ReadFailure {
  if (!(error instanceof KieswetError)) throw error;
  return { error: error.problem.place ? error : error.within(file) };
}

/** The same, with `origin` put in front of any place that the error has. */
export function failureIn(error: unknown, origin: Phrase | string): ReadFailure {
  if (!(error instanceof KieswetError)) throw error;
  return { error: error.within(origin) };
}

/** A place in a text file; both count from 1. */
export interface Position {
  line: number;
  column: number;
}

export function placeIn(name: string, { line, column }: { line: number; column?: number }): Phrase {
  return column === undefined
    ? { en: `${name}, line ${line}`, nl: `${name}, regel ${line}` }
    : { en: `${name}, line ${line}, column ${column}`, nl: `${name}, regel ${line}, kolom ${column}` };
}

/** The position at the end of `text`, which begins at `start`. */
export function positionAfter(start: Position, text: string): Position {
  let { line } = start;
  let lineStart = 1 - start.column;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return { line, column: text.length - lineStart + 1 };
}

export const USE_AS_PUBLISHED: Phrase = {
  en: "Use the file as it was published.",
  nl: "Gebruik het bestand zoals het is gepubliceerd.",
};

export const DOWNLOAD_AGAIN: Phrase = { en: "Download it again.", nl: "Download het opnieuw." };

/* What all readers need to report a problem: its place, the common remedies, and the reading that it ends. */
import { InputError, KieswetError, type TableOptions } from "../model/errors.ts";
import { type Phrase, quoted } from "../model/text/language.ts";
import type { ReadFailure } from "./source.ts";

/** A typed error as the reading that it ended, in `file` unless it has a place. Any other error is a bug, and goes on. */
export function failure(error: unknown, file: string): ReadFailure {
  return error instanceof KieswetError && error.problem.place ? { error } : failureIn(error, file);
}

/** The same, with `origin` put in front of any place that the error has. */
export function failureIn(error: unknown, origin: Phrase | string): ReadFailure {
  if (!(error instanceof KieswetError)) throw error;
  return { error: error.within(origin) };
}

/** The refusal for input that holds no table, if any of the options for a table is given. */
export function needsTable({ votesColumn, ignore, keep, by }: TableOptions): InputError | undefined {
  const name = votesColumn ?? ignore?.[0] ?? keep?.[0] ?? by;
  if (name === undefined) return undefined;
  return new InputError("invalid-options", {
    cause: {
      en: `An option names the row or column ${quoted(name)}, but the input is not a table whose rows and columns can be chosen.`,
      nl: `Een optie noemt de rij of kolom ${quoted(name)}, maar de invoer is geen tabel waarvan de rijen en kolommen te kiezen zijn.`,
    },
    remedy: { en: "Leave the option out.", nl: "Laat de optie weg." },
  });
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

import type { Phrase } from "../model/text/language.ts";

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

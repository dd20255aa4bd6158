/* Measures text in the columns of a terminal, and wraps it. */

import stringWidth from "string-width";

/** Latin letters, dashes, quotes, arrows and ruled lines. Each takes one column, which the library is slow to find out. */
const NARROW: RegExp = /^[ -~\u00a0-\u00ac\u00ae-\u017f\u2010-\u2027\u2190-\u2195\u2212\u2500-\u259f]*$/;

export function displayWidth(text: string): number {
  return NARROW.test(text) ? text.length : stringWidth(text);
}

export function pad(text: string, width: number, left: boolean): string {
  const padding = " ".repeat(Math.max(0, width - displayWidth(text)));
  return left ? text + padding : padding + text;
}

export function widest(widths: number[]): number {
  return widths.reduce((most, width) => Math.max(most, width), 0);
}

/** What is read as one word although it holds a space: "593 5/15", "article P 7.1" and "list 3". */
export const UNBREAKABLE: RegExp =
  /(?<![\d.,])\d[\d.,]* \d+\/\d+|\b(?:article |artikel )?[PUY]a? \d+a?(?:\.\d)?|\b[Ll]ij?st \d+\b(?![.,]\d| \d+\/)/g;

const WORD: RegExp = new RegExp(`(?:${UNBREAKABLE.source}|[^ ])+`, "g");

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** Cuts a word that fits on no line, but never inside a character. */
function piecesOf(word: string, width: number): string[] {
  if (displayWidth(word) <= width) return [word];
  if (word.includes(" ")) return word.split(" ").flatMap((part) => piecesOf(part, width));
  const pieces: string[] = [];
  let piece = "";
  for (const { segment } of new Intl.Segmenter().segment(word)) {
    for (const character of displayWidth(segment) > width ? [...segment] : [segment]) {
      if (piece && displayWidth(piece + character) > width) {
        pieces.push(piece);
        piece = "";
      }
      piece += character;
    }
  }
  return [...pieces, piece];
}

/** At least one line, and none wider than `width` columns. */
export function wrap(text: string, width: number): string[] {
  if (displayWidth(text) <= width) return [text];
  const lines: string[] = [];
  let [line, used] = ["", 0];
  for (const word of wordsOf(text).flatMap((whole) => piecesOf(whole, width))) {
    const size = displayWidth(word);
    if (line && used + 1 + size > width) {
      lines.push(line);
      line = "";
    }
    [line, used] = line ? [`${line} ${word}`, used + 1 + size] : [word, size];
  }
  return [...lines, line];
}

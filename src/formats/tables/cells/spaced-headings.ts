import { headingOf, isFullHeader, namesLists } from "../vocabulary.ts";

/**
 * The headings on a line without separators, if it is a header. A list's number stays in front of its name, so the
 * columns that name a list become one.
 */
export function headingsIn(text: string): string[] | undefined {
  const aligned = text.split(/\s{2,}|\t/);
  const headings = isFullHeader(aligned) ? aligned : knownHeadings(text.split(/\s+/, 30));
  const first = headings.findIndex((heading) => !namesLists(headingOf(heading)?.role));
  return first > 0 && isFullHeader(headings) ? ["name", ...headings.slice(first)] : undefined;
}

/** "Partij Aantal stemmen %" as three headings; none if a word is unknown. */
function knownHeadings(words: readonly string[]): string[] {
  const headings: string[] = [];
  for (let start = 0; start < words.length; ) {
    const phrase = (length: number): string => words.slice(start, start + length).join(" ");
    const length = [3, 2].find((size) => !phrase(size).includes("%") && isOneHeading(phrase(size))) ?? 1;
    if (!headingOf(phrase(length))) return [];
    headings.push(phrase(length));
    start += length;
  }
  return headings;
}

function isOneHeading(phrase: string): boolean {
  return ![undefined, "share"].includes(headingOf(phrase)?.role);
}

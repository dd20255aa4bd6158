import type { Attributes, OnElement } from "./types.ts";

export const SELECTION_END: string = "</Selection>";

/** A candidate's votes as the counting software writes them, with nothing in it that XML gives a second meaning. */
const PLAIN_SELECTION: RegExp = new RegExp(
  [
    "",
    "<Selection>",
    "<Candidate>",
    '<CandidateIdentifier Id="(\\d{1,9})"(?: ShortCode="([\\p{L}\\d]+)")?(?: ?/>|></CandidateIdentifier>)',
    "</Candidate>",
    "<ValidVotes>(\\d{1,9})</ValidVotes>",
    SELECTION_END,
  ].join("[ \\t\\r\\n]*"),
  "uy",
);
const NO_ATTRIBUTES: Attributes = {};

/**
 * Nine tenths of a count are such Selections, and matching them is several times faster than parsing them. Reports
 * those that follow `start` as the parser would, and returns where they end. All other XML is left to the parser.
 */
export function readPlainVotes(text: string, start: number, onElement: OnElement): number {
  let end = start;
  PLAIN_SELECTION.lastIndex = start;
  for (let match = PLAIN_SELECTION.exec(text); match; match = PLAIN_SELECTION.exec(text)) {
    end = PLAIN_SELECTION.lastIndex;
    onElement("CandidateIdentifier", "", { Id: match[1], ShortCode: match[2] });
    onElement("ValidVotes", match[3] ?? "", NO_ATTRIBUTES);
    onElement("Selection", "", NO_ATTRIBUTES);
  }
  return end;
}

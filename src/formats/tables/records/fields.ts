import type { Phrase } from "../../../text/language.ts";

/** The CSV that `convert` writes. Each row is one record, and its type says which of the other cells it fills. */
export interface CaseRecord {
  /** The id of the case, on every row, so that a spreadsheet can filter on it. */
  case?: string;
  type: string;
  list?: string;
  district?: string;
  candidate?: string;
  name?: string;
  votes?: number;
  seats?: number;
  value?: string | number;
}

export const RECORD_HEADINGS: Readonly<Record<keyof CaseRecord, Phrase>> = {
  case: { en: "Id", nl: "Id" },
  type: { en: "Type", nl: "Type" },
  list: { en: "List", nl: "Lijst" },
  district: { en: "District", nl: "Kieskring" },
  candidate: { en: "Candidate", nl: "Kandidaat" },
  name: { en: "Name", nl: "Naam" },
  votes: { en: "Votes", nl: "Stemmen" },
  seats: { en: "Seats", nl: "Zetels" },
  value: { en: "Value", nl: "Waarde" },
};

export const RECORD_FIELDS: readonly (keyof CaseRecord)[] = Object.keys(RECORD_HEADINGS) as (keyof CaseRecord)[];

interface OwnRows {
  case: readonly ("source" | "note")[];
  election: readonly ("body" | "date" | "blankVotes" | "invalidVotes")[];
  district: readonly ("voteValue" | "population" | "members")[];
  tally: readonly ("candidateCount" | "set")[];
}

/** Fields that have no column. Each is a row of its own, with the field's name as its type and the rest under "Value". */
export const OWN_ROWS: OwnRows = {
  case: ["source", "note"],
  election: ["body", "date", "blankVotes", "invalidVotes"],
  district: ["voteValue", "population", "members"],
  tally: ["candidateCount", "set"],
};

import type { Phrase } from "../../../model/text/language.ts";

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

/** The last column. Where it stands, "List" has the number on the ballot, for people; where it does not, the id. */
export const LIST_ID: Phrase = { en: "List id", nl: "Lijst-id" };

export const RECORD_FIELDS: readonly (keyof CaseRecord)[] = Object.keys(RECORD_HEADINGS) as (keyof CaseRecord)[];

/** How a field is written under "Value". A flag has no value; JSON may go on over several rows. */
export type ValueForm = "text" | "date" | "count" | "flag" | "json";

export type Owner = "case" | "election" | "district" | "tally" | "candidate";

/** Fields that have no column. Each is a row of its own, with the field's name as its type. */
export const OWN_ROWS: Readonly<Record<Owner, Readonly<Record<string, ValueForm>>>> = {
  case: { source: "text", note: "text", evidence: "json", events: "json" },
  election: {
    body: "text",
    possibleBodies: "json",
    date: "date",
    blankVotes: "count",
    invalidVotes: "count",
    electorate: "count",
    admittedVoters: "count",
    regionCode: "text",
    projection: "json",
    provisional: "json",
    hypothetical: "text",
    restsOn: "json",
  },
  district: { voteValue: "count", population: "count", members: "count" },
  tally: { candidateCount: "count", set: "text", number: "count", pooled: "flag" },
  candidate: { deceased: "flag", residence: "text" },
};

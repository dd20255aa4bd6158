/* The CSV that `convert` writes: its columns and types of row, and a case as such rows. */

import { ownValue } from "../../../model/collections.ts";
import type { Case, DistrictList, Id, List, Official, Tally } from "../../../model/election/types.ts";
import type { Language, Phrase } from "../../../model/text/language.ts";
import type { CsvRow } from "../../csv-out.ts";

/** One row. Its type says which of the other cells it fills. */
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

type Place = Pick<CaseRecord, "list" | "district" | "candidate">;

/** A cell of Excel holds 32,767 characters. Cells are trimmed, so no piece starts or ends in a space. */
const JSON_PIECE: RegExp = /.{1,30000}(?<!\s)(?!\s)/gsu;

export function caseCsvHeadings(language: Language): CsvRow {
  return [...RECORD_FIELDS.map((field) => RECORD_HEADINGS[field][language]), LIST_ID[language]];
}

/** A whole case as rows under `caseCsvHeadings`. `readTable` reads them back. */
export function caseCsvRows(input: Case): CsvRow[] {
  const { id, election, official } = input;
  const { name, seats, districts = [], lists, combinations = [], lots = [] } = election;
  const records: CaseRecord[] = [
    { type: "election", name, seats },
    ...ownRows(election, "election"),
    ...ownRows(input, "case"),
    ...districts.flatMap((district) => [
      { type: "district", district: district.id, name: district.name },
      ...ownRows(district, "district", { district: district.id }),
    ]),
    ...lists.flatMap((list) => listRecords(list, official)),
    ...combinations.flatMap((members, index) =>
      members.map((list) => ({ type: "combination", list, value: index + 1 })),
    ),
    ...lots.map(({ article, ...drawn }) => ({ ...drawn, type: "lot", value: article })),
    ...memberRecords(lists, official?.elected, (list, candidate) => ({ type: "elected", list, candidate })),
    ...memberRecords(lists, official?.preferred, (list, candidate) => ({ type: "preferred", list, candidate })),
    ...memberRecords(lists, official?.electedNames, (list, name) => ({ type: "electedName", list, name })),
    ...memberRecords(lists, official?.unranked, (list, name) => ({ type: "unranked", list, name })),
    ...Object.entries(official?.preferredCount ?? {}).map(([list, value]) => ({ type: "preferredCount", list, value })),
  ];
  const numbers = new Map<Id | undefined, number | undefined>(lists.map((list) => [list.id, list.number]));
  return records.map((record) => {
    const shown = { ...record, case: id, list: numbers.get(record.list) };
    return [...RECORD_FIELDS.map((field) => shown[field] ?? ""), record.list ?? ""];
  });
}

function ownRows(fields: object, owner: Owner, place: Place = {}): CaseRecord[] {
  return Object.entries(OWN_ROWS[owner]).flatMap(([type, form]): CaseRecord[] => {
    const value = (fields as Record<string, string | number | undefined>)[type];
    if (value === undefined) return [];
    if (form === "flag") return value ? [{ type, ...place }] : [];
    const values = form === "json" ? (JSON.stringify(value).match(JSON_PIECE) ?? []) : [value];
    return values.map((piece) => ({ type, ...place, value: piece }));
  });
}

function listRecords(list: List, official: Official | undefined): CaseRecord[] {
  const { id, name, districts = [] } = list;
  return [
    { type: "list", list: id, name, votes: list.votes, seats: ownValue(official?.seats, id) },
    ...tallyRecords(list, { list: id }),
    ...districts.flatMap((part) => [
      { type: "districtList", list: id, district: part.district, votes: part.votes },
      ...tallyRecords(part, { list: id, district: part.district }),
    ]),
  ];
}

function tallyRecords(tally: Tally | DistrictList, place: Place): CaseRecord[] {
  const candidates = (tally.candidates ?? []).flatMap((candidate): CaseRecord[] => [
    { type: "candidate", ...place, candidate: candidate.id, name: candidate.name, votes: candidate.votes },
    ...ownRows(candidate, "candidate", { ...place, candidate: candidate.id }),
  ]);
  const none = tally.candidates?.length === 0 ? [{ type: "noCandidates", ...place }] : [];
  return [...ownRows(tally, "tally", place), ...candidates, ...none];
}

/** A list of which nobody is elected gets one row that names nobody. */
function memberRecords(
  lists: readonly List[],
  members: Record<Id, string[]> | undefined,
  record: (list: Id, member: string) => CaseRecord,
): CaseRecord[] {
  return lists.flatMap(({ id }) => {
    const own = ownValue(members, id);
    return (own?.length === 0 ? [""] : (own ?? [])).map((member) => record(id, member));
  });
}

import { ownValue } from "../../../model/collections.ts";
import type { Case, DistrictList, Id, List, Official, Tally } from "../../../model/election/types.ts";
import type { Language } from "../../../model/text/language.ts";
import type { CsvRow } from "../../csv-out.ts";
import { type CaseRecord, LIST_ID, OWN_ROWS, type Owner, RECORD_FIELDS, RECORD_HEADINGS } from "./fields.ts";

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

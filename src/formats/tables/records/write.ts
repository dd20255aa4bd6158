import { ownValue } from "../../../election/collections.ts";
import type { Case, DistrictList, Id, List, Official, Tally } from "../../../election/types.ts";
import type { Language } from "../../../text/language.ts";
import type { CsvRow } from "../../csv-out.ts";
import { type CaseRecord, OWN_ROWS, RECORD_FIELDS, RECORD_HEADINGS } from "./fields.ts";

type Place = Pick<CaseRecord, "list" | "district">;

export function caseCsvHeadings(language: Language): CsvRow {
  return RECORD_FIELDS.map((field) => RECORD_HEADINGS[field][language]);
}

/** A whole case as rows under `caseCsvHeadings`. `readTable` reads them back. */
export function caseCsvRows(input: Case): CsvRow[] {
  const { id, election, official } = input;
  const { name, seats, districts = [], lists, combinations = [], lots = [] } = election;
  const records: CaseRecord[] = [
    { type: "election", name, seats },
    ...ownRows(election, OWN_ROWS.election),
    ...ownRows(input, OWN_ROWS.case),
    ...districts.flatMap((district) => [
      { type: "district", district: district.id, name: district.name },
      ...ownRows(district, OWN_ROWS.district, { district: district.id }),
    ]),
    ...lists.flatMap((list) => listRecords(list, official)),
    ...combinations.flatMap((members, index) =>
      members.map((list) => ({ type: "combination", list, value: index + 1 })),
    ),
    ...lots.map(({ article, ...drawn }) => ({ ...drawn, type: "lot", value: article })),
    ...memberRecords(lists, official?.elected, (list, candidate) => ({ type: "elected", list, candidate })),
    ...memberRecords(lists, official?.electedNames, (list, name) => ({ type: "electedName", list, name })),
  ];
  return records.map((record) => RECORD_FIELDS.map((field) => (field === "case" ? id : record[field]) ?? ""));
}

function ownRows<Field extends string>(
  owner: Partial<Record<Field, string | number>>,
  fields: readonly Field[],
  place: Place = {},
): CaseRecord[] {
  return fields.flatMap((type) => (owner[type] === undefined ? [] : [{ type, ...place, value: owner[type] }]));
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
  const candidates = (tally.candidates ?? []).flatMap(({ id, name, votes, deceased }): CaseRecord[] => [
    { type: "candidate", ...place, candidate: id, name, votes },
    ...(deceased ? [{ type: "deceased", ...place, candidate: id }] : []),
  ]);
  const none = tally.candidates?.length === 0 ? [{ type: "noCandidates", ...place }] : [];
  return [...ownRows(tally, OWN_ROWS.tally, place), ...candidates, ...none];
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

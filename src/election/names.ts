import { inBoth, type Language, type Phrase } from "../text/language.ts";
import type { Election, Id, List, RecordedLot } from "./types.ts";

/** Its name, or else its id: "list 3" for a number, and any other id as it is. */
export function nameOfList({ id, name }: Pick<List, "id" | "name">, language: Language): string {
  return name?.trim() || (/^\d+$/.test(id) ? `${language === "nl" ? "lijst" : "list"} ${id}` : id);
}

export function listName({ lists }: Election, id: Id, language: Language): string {
  return nameOfList(lists.find((list) => list.id === id) ?? { id }, language);
}

/** The names that a list gives its candidates, in any district. */
export function candidateNames(list: List): Map<Id, string> {
  const candidates = (list.districts ?? [list]).flatMap((tally) => tally.candidates ?? []);
  return new Map(candidates.flatMap(({ id, name }) => (name?.trim() ? [[id, name]] : [])));
}

export function candidateName({ lists }: Election, listId: Id, id: Id, language: Language): string {
  const list = lists.find((own) => own.id === listId);
  return (list && candidateNames(list).get(id)) ?? `${language === "nl" ? "kandidaat" : "candidate"} ${id}`;
}

/** Whom a lot names: "VVD", "VVD (district 3)", "A. Jansen (VVD)". */
export function nameOfDrawn(election: Election, { list, district, candidate }: RecordedLot): Phrase {
  return inBoth((language) => {
    const name = listName(election, list, language);
    if (candidate !== undefined) return `${candidateName(election, list, candidate, language)} (${name})`;
    return district === undefined ? name : `${name} (${language === "nl" ? "kieskring" : "district"} ${district})`;
  });
}

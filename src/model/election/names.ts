import { inBoth, type Language, type Phrase } from "../text/language.ts";
import type { Election, Id, List, RecordedLot } from "./types.ts";

/** Its name, else its number on the ballot, else its id. An id in digits is quoted, since it need not be that number. */
export function nameOfList({ id, name, number }: Pick<List, "id" | "name" | "number">, language: Language): string {
  if (name?.trim()) return name.trim();
  if (!/^\d+$/.test(id)) return id;
  return `${{ en: "list", nl: "lijst" }[language]} ${number ?? `"${id}"`}`;
}

/** The same in every language, for the name of a list that is made of others: "CDA + 4". */
export function bareName({ id, name, number }: Pick<List, "id" | "name" | "number">): string {
  return name || (/^\d+$/.test(id) ? String(number ?? `"${id}"`) : id);
}

export function listName({ lists }: Pick<Election, "lists">, id: Id, language: Language): string {
  return nameOfList(lists.find((list) => list.id === id) ?? { id }, language);
}

/** The names that a list gives its candidates, in any district. */
export function candidateNames(list: List): Map<Id, string> {
  const candidates = (list.districts ?? [list]).flatMap((tally) => tally.candidates ?? []);
  return new Map(candidates.flatMap(({ id, name }) => (name?.trim() ? [[id, name]] : [])));
}

export function candidateName({ lists }: Election, listId: Id, id: Id, language: Language): string {
  const list = lists.find((own) => own.id === listId);
  return (list && candidateNames(list).get(id)) ?? `${{ en: "candidate", nl: "kandidaat" }[language]} ${id}`;
}

/** Whom a lot names: "VVD", "VVD (district 3)", "A. Jansen (VVD)". */
export function nameOfDrawn(election: Election, { list, district, candidate }: RecordedLot): Phrase {
  return inBoth((language) => {
    const name = listName(election, list, language);
    if (candidate !== undefined) return `${candidateName(election, list, candidate, language)} (${name})`;
    return district === undefined ? name : `${name} (${{ en: "district", nl: "kieskring" }[language]} ${district})`;
  });
}

/* What lists and candidates are called, and how they are found by what people type. */

import { InputError } from "../errors.ts";
import { inBoth, joinNames, type Language, type Phrase, quoted } from "../text/language.ts";
import { clipped, keyOf, namedItems, nameHalves, suggest, wordsOf } from "../text/names.ts";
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

export function candidateName(election: Election, list: Id, id: Id, language: Language): string {
  return candidateNamer(election)(list, id, language);
}

/** For naming many candidates: each list is gone through once. */
export function candidateNamer({ lists }: Lists): (list: Id, id: Id, language: Language) => string {
  const byList = new Map<Id, Map<Id, string>>();
  return (list, id, language) => {
    const names = byList.get(list) ?? candidateNames(lists.find((own) => own.id === list) ?? { id: list });
    byList.set(list, names);
    return names.get(id) ?? `${{ en: "candidate", nl: "kandidaat" }[language]} ${id}`;
  };
}

/** Whom a lot names: "VVD", "VVD (district 3)", "A. Jansen (VVD)". */
export function nameOfDrawn(election: Election, { list, district, candidate }: RecordedLot): Phrase {
  return inBoth((language) => {
    const name = listName(election, list, language);
    if (candidate !== undefined) return `${candidateName(election, list, candidate, language)} (${name})`;
    return district === undefined ? name : `${name} (${{ en: "district", nl: "kieskring" }[language]} ${district})`;
  });
}

type Lists = Pick<Election, "lists">;

/** "id2" can only be an id. "nr2", and "list 2" as the output has it, can only be a number on the ballot. */
const MARKED_ID: RegExp = /^id ?(.+)$/i;
const BALLOT_NUMBER: RegExp = /^(?:(?:nr|no|list|lijst)\.? ?)?(\d+)$/i;

const MOST_NAMED: number = 10;

function nameOrId(list: List): string {
  return list.name || list.id;
}

function withNumber(lists: readonly List[], text: string): List[] {
  const digits = BALLOT_NUMBER.exec(text)?.[1];
  return digits === undefined ? [] : lists.filter(({ number }) => number === Number(digits));
}

/** The list with this id; else those with this name, or a half of it, written loosely; else with this ballot number. */
export function listsCalled({ lists }: Lists, text: string): List[] {
  const withId = (wanted: string | undefined): List[] => lists.filter(({ id }) => id === wanted);
  const searches: (() => List[])[] = [
    () => withId(text),
    () => namedItems(lists, text, nameOrId),
    () => withNumber(lists, text),
    () => withId(MARKED_ID.exec(text)?.[1]),
  ];
  for (const search of searches) {
    const found = search();
    if (found.length > 0) return found;
  }
  return [];
}

/** An id always finds its own list, since programs and stored files give ids. What people type passes `checkTyped` first. */
export function findList(election: Lists, text: string): List {
  const [first, ...others] = listsCalled(election, text);
  if (!first) throw unknownList(text, election.lists);
  if (others.length > 0) throw ambiguousList(text, [first, ...others]);
  return first;
}

/** Someone who types a number may mean the id or the ballot. Where those are different lists, neither is guessed. */
export function checkTyped({ election, hasRowIds }: { election: Lists; hasRowIds?: boolean }, typed: string): void {
  const digits = /^\P{L}*$/u.test(typed) ? keyOf(typed) : "";
  const [found] = listsCalled(election, typed);
  const numbered = withNumber(election.lists, digits).find((list) => list !== found);
  if (found && numbered) throw doubtfulNumber(typed, found, numbered);
  const isOnlyRow =
    hasRowIds && found?.id === typed && found.number === undefined && found.name && found.name !== typed;
  if (isOnlyRow && /^\d+$/.test(typed)) throw numberUnknown(typed, clipped(nameOrId(found)));
}

function numberUnknown(typed: string, name: string): InputError {
  return new InputError("ambiguous-list", {
    cause: {
      en: `The input does not say which list had number ${typed} on the ballot. ${quoted(name)} has that id, which is only its row in the source.`,
      nl: `De invoer vermeldt niet welke lijst nummer ${typed} had. ${quoted(name)} heeft dat id, maar dat is alleen haar rij in de bron.`,
    },
    remedy: {
      en: `Write the name of the list, or id${typed} for ${quoted(name)}.`,
      nl: `Schrijf de naam van de lijst, of id${typed} voor ${quoted(name)}.`,
    },
  });
}

function doubtfulNumber(typed: string, found: List, numbered: List): InputError {
  const nameOf = (list: List): Phrase => inBoth((language) => clipped(nameOfList(list, language)));
  const [one, other] = [nameOf(found), nameOf(numbered)];
  const what = found.name && found.id !== typed ? { en: "the name", nl: "de naam" } : { en: "the id", nl: "het id" };
  const [byNumber, byId] = [`nr${numbered.number}`, `id${found.id}`];
  const byName = found.name && numbered.name ? { en: "the name, or ", nl: "de naam, of " } : { en: "", nl: "" };
  return new InputError("ambiguous-list", {
    cause: {
      en: `${quoted(typed)} can mean two lists: it is the ballot number of ${other.en}, and ${what.en} of ${one.en}.`,
      nl: `${quoted(typed)} kan twee lijsten betekenen: het is het lijstnummer van ${other.nl}, en ${what.nl} van ${one.nl}.`,
    },
    remedy: {
      en: `Write ${byName.en}${byNumber} for ${other.en} and ${byId} for ${one.en}.`,
      nl: `Schrijf ${byName.nl}${byNumber} voor ${other.nl} en ${byId} voor ${one.nl}.`,
    },
  });
}

function ambiguousList(typed: string, lists: readonly List[]): InputError {
  const choices = (language: Language): string => {
    const each = lists.slice(0, MOST_NAMED).map(({ id, number }) => {
      const written = quoted(/^\d+$/.test(id) ? `id${id}` : id);
      return number === undefined ? written : `${written} (${{ en: "list", nl: "lijst" }[language]} ${number})`;
    });
    return joinNames(each, language);
  };
  return new InputError("ambiguous-list", {
    cause: { en: `Several lists are called ${quoted(typed)}.`, nl: `Meer dan één lijst heet ${quoted(typed)}.` },
    remedy: { en: `Use an id; theirs are ${choices("en")}.`, nl: `Gebruik een id: ${choices("nl")}.` },
  });
}

function didYouMean(typed: string, names: readonly string[]): Phrase | undefined {
  const likely = suggest(typed, new Set(names)).map(quoted);
  if (likely.length === 0) return undefined;
  return { en: `Did you mean ${likely.join(" or ")}?`, nl: `Bedoelt u ${likely.join(" of ")}?` };
}

function unknownList(typed: string, lists: readonly List[]): InputError {
  const names = lists.map(nameOrId).filter((name) => !/^\d+$/.test(name));
  const some = inBoth((language) => {
    const shown = lists.slice(0, 5).map((list) => (list.name || list.number ? nameOfList(list, language) : list.id));
    return joinNames(shown.map(quoted), language);
  });
  const among = { en: `Among the lists are ${some.en}.`, nl: `De lijsten zijn onder meer ${some.nl}.` };
  return new InputError("unknown-list", {
    cause: {
      en: `No list has the ${/^\d+$/.test(typed) ? "number, the " : ""}id or the name ${quoted(typed)}.`,
      nl: `Geen lijst heeft ${/^\d+$/.test(typed) ? "het nummer, " : ""}het id of de naam ${quoted(typed)}.`,
    },
    remedy: didYouMean(typed, names.flatMap(nameHalves)) ?? among,
  });
}

/** Everyone on the list, in any district, in order of first mention. */
export function candidateIds(list: List): Id[] {
  return [...new Set((list.districts ?? [list]).flatMap(({ candidates = [] }) => candidates.map(({ id }) => id)))];
}

/** The candidate with this id; else with this name; else the only one whose name has all these words. */
export function findCandidate(list: List, typed: string): Id {
  return candidateFinder(list)(typed);
}

interface Named {
  id: Id;
  name: string;
}

/** For finding many candidates on one list. */
export function candidateFinder(list: List): (typed: string) => Id {
  const ids = new Set(candidateIds(list));
  const people = [...candidateNames(list)].map(([id, name]) => ({ id, name }));
  let index: Map<string, Named[]> | undefined;
  const under = (key: string): Named[] => {
    index ??= byKeyAndWord(people);
    return index.get(key) ?? [];
  };
  return (typed) => {
    if (ids.has(typed)) return typed;
    if (ids.size === 0) throw noCandidates(list);
    const words = wordsOf(typed);
    const named = namedItems(under(keyOf(typed)), typed, ({ name }) => name);
    const [fewest = []] = words.map(under).sort((a, b) => a.length - b.length);
    const hasWords = ({ name }: Named): boolean => words.every((word) => wordsOf(name).includes(word));
    const [first, ...others] = named.length > 0 ? named : fewest.filter(hasWords);
    if (!first) throw unknownCandidate(list, typed, people);
    if (others.length > 0) throw ambiguousCandidate(list, typed, [first, ...others]);
    return first.id;
  };
}

function byKeyAndWord(people: readonly Named[]): Map<string, Named[]> {
  const index = new Map<string, Named[]>();
  for (const person of people) {
    for (const key of new Set([keyOf(person.name), ...nameHalves(person.name).map(keyOf), ...wordsOf(person.name)])) {
      if (!index.has(key)) index.set(key, []);
      index.get(key)?.push(person);
    }
  }
  return index;
}

function noCandidates(list: List): InputError {
  return new InputError("no-candidates", {
    place: inBoth((language) => nameOfList(list, language)),
    cause: { en: "The input has no candidates for this list.", nl: "De invoer bevat geen kandidaten van deze lijst." },
    remedy: {
      en: "Use a count with the votes per candidate.",
      nl: "Gebruik een telling met de stemmen per kandidaat.",
    },
  });
}

function unknownCandidate(list: List, typed: string, people: readonly Named[]): InputError {
  const names = people.flatMap(({ name }) => [name, ...name.split(/[ ,]+/)]);
  return new InputError("unknown-candidate", {
    place: inBoth((language) => nameOfList(list, language)),
    cause: {
      en: `No candidate has the id or the name ${quoted(typed)}.`,
      nl: `Geen kandidaat heeft het id of de naam ${quoted(typed)}.`,
    },
    remedy: didYouMean(typed, names) ?? { en: "Check the list and the name.", nl: "Controleer de lijst en de naam." },
  });
}

function ambiguousCandidate(list: List, typed: string, people: readonly Named[]): InputError {
  const choices = people.slice(0, 10).map(({ id, name }) => `${quoted(id)} (${name})`);
  return new InputError("ambiguous-candidate", {
    place: inBoth((language) => nameOfList(list, language)),
    cause: { en: `Several candidates fit ${quoted(typed)}.`, nl: `Meer dan één kandidaat past bij ${quoted(typed)}.` },
    remedy: { en: `Use an id: ${joinNames(choices, "en")}.`, nl: `Gebruik een id: ${joinNames(choices, "nl")}.` },
  });
}

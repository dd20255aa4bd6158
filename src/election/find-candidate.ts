import { inBoth, joinNames, quoted } from "../text/language.ts";
import { namedItems, wordsOf } from "../text/names.ts";
import { suggest } from "../text/suggest.ts";
import { InputError } from "./errors.ts";
import { candidateNames, nameOfList } from "./names.ts";
import type { Id, List } from "./types.ts";

/** Everyone on the list, in any district, in order of first mention. */
export function candidateIds(list: List): Id[] {
  return [...new Set((list.districts ?? [list]).flatMap(({ candidates = [] }) => candidates.map(({ id }) => id)))];
}

/** The candidate with this id; else with this name; else the only one whose name has all these words. */
export function findCandidate(list: List, typed: string): Id {
  const ids = candidateIds(list);
  if (ids.includes(typed)) return typed;
  if (ids.length === 0) throw noCandidates(list);
  const people = [...candidateNames(list)].map(([id, name]) => ({ id, name }));
  const words = wordsOf(typed);
  const named = namedItems(people, typed, ({ name }) => name);
  const hasWords = ({ name }: { name: string }): boolean => words.every((word) => wordsOf(name).includes(word));
  const [first, ...others] = named.length > 0 || words.length === 0 ? named : people.filter(hasWords);
  if (!first)
    throw unknownCandidate(
      list,
      typed,
      people.flatMap(({ name }) => [name, ...name.split(/[ ,]+/)]),
    );
  if (others.length > 0) throw ambiguousCandidate(list, typed, [first, ...others]);
  return first.id;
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

function unknownCandidate(list: List, typed: string, names: readonly string[]): InputError {
  const likely = suggest(typed, new Set(names)).map(quoted);
  return new InputError("unknown-candidate", {
    place: inBoth((language) => nameOfList(list, language)),
    cause: {
      en: `No candidate has the id or the name ${quoted(typed)}.`,
      nl: `Geen kandidaat heeft het id of de naam ${quoted(typed)}.`,
    },
    remedy:
      likely.length > 0
        ? { en: `Did you mean ${likely.join(" or ")}?`, nl: `Bedoelt u ${likely.join(" of ")}?` }
        : { en: "Check the list and the name.", nl: "Controleer de lijst en de naam." },
  });
}

function ambiguousCandidate(list: List, typed: string, people: readonly { id: Id; name: string }[]): InputError {
  const choices = people.slice(0, 10).map(({ id, name }) => `${quoted(id)} (${name})`);
  return new InputError("ambiguous-candidate", {
    place: inBoth((language) => nameOfList(list, language)),
    cause: { en: `Several candidates fit ${quoted(typed)}.`, nl: `Meer dan één kandidaat past bij ${quoted(typed)}.` },
    remedy: { en: `Use an id: ${joinNames(choices, "en")}.`, nl: `Gebruik een id: ${joinNames(choices, "nl")}.` },
  });
}

import type { Case } from "../../election/types.ts";
import { folded } from "../../text/names.ts";

/** Lower case, without accents or punctuation: "Súdwest-Fryslân" is found by "sudwest fryslan". */
function wordsOf(text: string): string[] {
  return folded(text).match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** Names in common use that differ from the official ones. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ["gravenhage", "den haag the hague"],
  ["hertogenbosch", "den bosch"],
]);

/** 2 for a whole word, 1 for the start of one, 0 for neither. */
function closeness(typed: string, words: readonly string[]): number {
  if (words.includes(typed)) return 2;
  return words.some((word) => word.startsWith(typed)) ? 1 : 0;
}

/**
 * A search over cases, by name, id and the words of `alsoKnownAs`.
 * Whole words come first, then the latest election, then the largest house.
 */
export function searchIn<Found extends Case>(
  cases: readonly Found[],
  alsoKnownAs: (found: Found) => string,
): (query: string) => Found[] {
  const entries = cases
    .toSorted(
      ({ election: a, id: idA = "" }, { election: b, id: idB = "" }) =>
        (b.date ?? "").localeCompare(a.date ?? "") || b.seats - a.seats || idA.length - idB.length,
    )
    .map((found) => {
      const words = wordsOf(`${found.election.name ?? ""} ${found.id ?? ""} ${alsoKnownAs(found)}`);
      return { found, words: [...words, ...words.flatMap((word) => wordsOf(OTHER_NAMES.get(word) ?? ""))] };
    });
  return (query: string): Found[] => {
    const typed = wordsOf(query);
    return entries
      .map(({ found, words }) => ({ found, score: typed.reduce((score, word) => score * closeness(word, words), 1) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ found }) => found);
  };
}

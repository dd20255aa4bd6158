import { type Case, folded } from "../../answers/terms.ts";

/** Lower case, without accents or punctuation: "Súdwest-Fryslân" is found by "sudwest fryslan". */
function wordsOf(text: string): string[] {
  return folded(text).match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** Names in common use that differ from the official ones. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ["gravenhage", "den haag the hague"],
  ["hertogenbosch", "den bosch"],
  ["fryslan", "friesland"],
  ["europees", "europese"],
]);

/** Two municipalities are called Bergen. */
const PROVINCES: Readonly<Record<string, string>> = { "0373": "Noord-Holland", "0893": "Limburg" };

/** Where a name is shared, the id ends in the municipality's code. */
export function whichPlace({ id = "", election }: Case): string | undefined {
  const code = /-g?(\d{4})$/.exec(id.replace(/^\w+-\d{4}/, ""))?.[1];
  return PROVINCES[code ?? election.regionCode ?? ""] ?? code;
}

/** With other names, and each pair written as one word, as in "tweedekamer". */
function knownWords(text: string): string[] {
  const words = wordsOf(text);
  const pairs = words.slice(1).map((word, index) => words[index] + word);
  return [...words, ...pairs, ...words.flatMap((word) => wordsOf(OTHER_NAMES.get(word) ?? ""))];
}

/** "gemeenteraadsverkiezingen" asks for "gemeenteraad", also while it is being typed. */
function typedWords(query: string): string[] {
  const ending = /^(elections?|results?|uitslag(en)?)$|s?verki(e(z(i(n(g(en?)?)?)?)?)?)?$/;
  return wordsOf(query).flatMap((word) => word.replace(ending, "") || []);
}

/** Whether a text has every word of the query, whole or as its start. */
export function matching(query: string): (text: string) => boolean {
  const typed = typedWords(query);
  return (text) => typed.every((word) => closeness(word, knownWords(text)) > 0);
}

/** 2 for a whole word, 1 for the start of one, 0 for neither. */
function closeness(typed: string, words: readonly string[]): number {
  if (words.includes(typed)) return 2;
  return words.some((word) => word.startsWith(typed)) ? 1 : 0;
}

/** An id that is longer than its twin's marks an incomplete entry, unless it only adds the candidates. */
function lengthOf(id: string): number {
  return id.replace(/-candidates$/, "").length;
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
        (b.date ?? "").localeCompare(a.date ?? "") || b.seats - a.seats || lengthOf(idA) - lengthOf(idB),
    )
    .map((found) => ({
      found,
      words: knownWords(`${found.election.name ?? ""} ${found.id ?? ""} ${alsoKnownAs(found)}`),
    }));
  return (query: string): Found[] => {
    const typed = typedWords(query);
    return entries
      .map(({ found, words }) => ({ found, score: typed.reduce((score, word) => score * closeness(word, words), 1) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ found }) => found);
  };
}

import { distance } from "fastest-levenshtein";

/** Longer than any real name. A name is repeated often, so one that is longer is cut. */
const LONGEST_NAME: number = 200;

export function clipped(text: string): string {
  return text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME).replace(/\p{Cs}$/u, "")}…` : text;
}

/** "Partij van de Arbeid (P.v.d.A.)" also goes by each of its two halves. */
export function nameHalves(name: string): string[] {
  const opening = name.lastIndexOf("(");
  return opening > 0 && name.endsWith(")") ? [name.slice(0, opening).trim(), name.slice(opening + 1, -1)] : [name];
}

/** For searching: "Fryslân" is "fryslan". */
export function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** For comparing what people write: lower case, without accents, footnote marks or punctuation. */
export function wordsOf(text: string): string[] {
  const bare = text
    .replace(/[¹²³⁴]/g, "")
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "");
  return bare.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Two names are the same if their keys are: "P.v.d.A." is "pvda", and "Fryslân" is "fryslan". */
export function keyOf(text: string): string {
  return wordsOf(text).join("");
}

/** The items that go by this name: those that have it exactly, else by its key, else by the key of a half. */
export function namedItems<Item>(items: readonly Item[], typed: string, nameOf: (item: Item) => string): Item[] {
  const wanted = keyOf(typed);
  const tests: ((name: string) => boolean)[] = [
    (name) => name === typed,
    (name) => wanted !== "" && keyOf(name) === wanted,
    (name) => wanted !== "" && nameHalves(name).map(keyOf).includes(wanted),
  ];
  for (const test of tests) {
    const found = items.filter((item) => test(nameOf(item)));
    if (found.length > 0) return found;
  }
  return [];
}

function sorted(text: string): string {
  return [...text].sort().join("");
}

/** Up to three known names that a mistyped one resembles, the likeliest first. */
export function suggest(typed: string, known: Iterable<string>): string[] {
  const wanted = typed.toLowerCase().slice(0, 100);
  const tolerance = Math.max(1, Math.floor(wanted.length / 3));
  return [...known]
    .map((name) => {
      const lower = name.toLowerCase();
      const contains = wanted.length > 2 && lower.includes(wanted);
      const edits = distance(wanted, lower);
      // Two swapped characters are one slip, and a likely one.
      const slips = edits === 2 && sorted(wanted) === sorted(lower) ? 0.5 : edits;
      return { name, gap: contains ? Math.min(slips, tolerance) : slips };
    })
    .filter(({ gap }) => gap <= tolerance)
    .sort((a, b) => a.gap - b.gap)
    .slice(0, 3)
    .map(({ name }) => name);
}

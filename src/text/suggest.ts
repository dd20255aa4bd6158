import { distance } from "fastest-levenshtein";

/** Up to three known names that a mistyped one resembles, the likeliest first. */
export function suggest(typed: string, known: Iterable<string>): string[] {
  const wanted = typed.toLowerCase().slice(0, 100);
  const tolerance = Math.max(1, Math.floor(wanted.length / 3));
  return [...known]
    .map((name) => {
      const lower = name.toLowerCase();
      const contains = wanted.length > 2 && lower.includes(wanted);
      return { name, gap: Math.min(distance(wanted, lower), contains ? tolerance : Number.POSITIVE_INFINITY) };
    })
    .filter(({ gap }) => gap <= tolerance)
    .sort((a, b) => a.gap - b.gap)
    .slice(0, 3)
    .map(({ name }) => name);
}

import { distance } from "fastest-levenshtein";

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

import type { Election } from "../../election/types.ts";
import { type Options, setUp } from "../../engine/setup.ts";
import type { Rules } from "../../rules/types.ts";
import { settledResults } from "../settled-results.ts";
import { closestTransfer } from "./closest.ts";
import { Counter } from "./counter.ts";
import { type Lines, type ListToday, linesFrom } from "./lines.ts";
import { preferenceMargins } from "./preference.ts";
import { fewestMoved } from "./search.ts";
import { checkSupported } from "./supported.ts";
import type { Margins } from "./types.ts";

/** The fewest votes that would have changed the seats. Today's seats are those of `allocate`, lots included. */
export function margins(election: Election, options?: Options): Margins {
  const setup = setUp(election, options);
  const { rules, changes, slates } = setup;
  checkSupported(setup);
  const results = settledResults(election, options);
  const [today] = results;
  const votes = slates.map((slate) => slate.votes);
  const lines = linesFrom(new Counter(election, options), votes, rules.seats);
  const lists = slates.map(({ id, candidateCount }, position) => {
    const standing = { id, position, candidateCount, seats: today.seats[id] ?? 0 };
    return { ...standing, gain: votesToGain(standing, lines, rules), lose: votesToLose(standing, lines) };
  });
  const preference = preferenceMargins(setup, results);
  return {
    seats: today.seats,
    lists: Object.fromEntries(lists.map(({ id, gain, lose }) => [id, { gain, lose }])),
    closest: closestTransfer(lists, lines),
    ...(preference && { preference }),
    changes,
    warnings: today.warnings,
  };
}

function votesToGain({ position, seats, candidateCount }: ListToday, lines: Lines, rules: Rules): number | null {
  if (seats === rules.seats || (seats === candidateCount && rules.exhaustion !== "ignore")) return null;
  return fewestMoved(lines.adding(position), (after) => (after[position] ?? 0) > seats);
}

function votesToLose({ position, seats }: ListToday, lines: Lines): number | null {
  if (seats === 0) return null;
  return fewestMoved(lines.taking(position), (after) => (after[position] ?? 0) < seats);
}

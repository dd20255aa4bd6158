import type { Id } from "../../model/election/types.ts";
import { sameDecisions } from "./decisions.ts";
import type { Lines, ListToday } from "./lines.ts";
import { fewestMoved, type Line } from "./search.ts";
import type { ListMargins, Transfer } from "./types.ts";

type Measured = ListToday & ListMargins;

function change(after: readonly number[], { position, seats }: ListToday): number {
  return (after[position] ?? 0) - seats;
}

/** Tries every pair, the likeliest first, each only as far as would beat the best so far. */
export function closestTransfer(lists: readonly Measured[], lines: Lines): Transfer | null {
  const changed = (after: number[]): boolean => lists.some((list) => change(after, list) !== 0);
  const nearestBy = (margin: keyof ListMargins): ListToday[] =>
    lists.toSorted((a, b) => (a[margin] ?? Number.MAX_VALUE) - (b[margin] ?? Number.MAX_VALUE));
  const [canGive, canTake] = [steadiness(lines.taking), steadiness(lines.adding)];
  const receivers = nearestBy("gain");
  let closest: Transfer | null = null;
  for (const from of nearestBy("lose")) {
    for (const to of receivers.filter((list) => list !== from)) {
      const line = lines.transferring(from.position, to.position);
      const end: number = closest ? Math.min(line.end, closest.votes - 1) : line.end;
      // A transfer lies halfway between taking twice as many from the one and adding twice as many to the other.
      if (canGive(from.position, 2 * end) && canTake(to.position, 2 * end)) continue;
      const votes = fewestMoved({ ...line, end }, changed);
      if (votes === null) continue;
      const { outcomes } = line.at(votes);
      const moving = (sign: number): Id[] =>
        lists.filter((list) => outcomes.some((after) => Math.sign(change(after, list)) === sign)).map(({ id }) => id);
      closest = { from: from.id, to: to.id, votes, losers: moving(-1), winners: moving(1) };
    }
  }
  return closest;
}

/** Tells whether all of today's decisions stand with so many votes moved along a list's line. */
function steadiness(lineOf: (list: number) => Line): (list: number, moved: number) => boolean {
  const known = new Map<string, boolean>();
  return (list, moved) => {
    const { start, at, end } = lineOf(list);
    const key = `${list} ${moved}`;
    const steady = known.get(key) ?? (moved <= end && sameDecisions(start.decisions, at(moved).decisions));
    known.set(key, steady);
    return steady;
  };
}

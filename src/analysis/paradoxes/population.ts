import { addVotes, type Totalled } from "../../model/election/slates.ts";
import type { Id } from "../../model/election/types.ts";
import { multiply, quotient } from "../../model/exact.ts";
import { outgrown } from "./growth.ts";
import { listsThat, type Movement, type PossibleSeats } from "./possible-seats.ts";
import type { Finding, SearchContext } from "./search.ts";

/** A list grows faster than another, and yet loses a seat while the other gains one. */
export function* searchPopulation(context: SearchContext): Generator<Finding[]> {
  const { today, earlier } = context;
  if (earlier) {
    yield outgrown(earlier, today)
      .filter(([faster, slower]) => faster.moves === "loses" && slower.moves === "gains")
      .map((pair) => ({ lists: pair.map(({ before }) => before.id), before: earlier, after: today }));
  }
  yield* searchNearby(context);
}

/**
 * Changes the votes of a third list until a seat passes between two others, then gives the loser one vote more: it has
 * grown and the winner has not. Each pair is reported once, with the smallest change.
 */
function* searchNearby({ today, range, recount }: SearchContext): Generator<Finding[]> {
  const reported = new Set<string>();
  for (const { third, added } of changes(today.election, range.votesPercent)) {
    const shifted = recount(addVotes(today.election, third, added));
    if (!shifted) continue;
    const findings: Finding[] = [];
    const others = (moves: Movement): Id[] => listsThat(moves, today, shifted).filter((id) => id !== third);
    for (const loser of others("gains").length > 0 ? others("loses") : []) {
      const after = recount(addVotes(shifted.election, loser, 1));
      if (!after) continue;
      for (const winner of winnersFrom(loser, today, after)) {
        const key = JSON.stringify([loser, winner]);
        if (winner === third || reported.has(key)) continue;
        reported.add(key);
        findings.push({ lists: [loser, winner], before: today, after });
      }
    }
    yield findings;
  }
}

function winnersFrom(loser: Id, before: PossibleSeats, after: PossibleSeats): Id[] {
  return listsThat("loses", before, after).includes(loser) ? listsThat("gains", before, after) : [];
}

function* changes({ lists }: Totalled, widest: number): Generator<{ third: Id; added: number }> {
  for (let percent = 1; percent <= widest; percent++) {
    for (const { id, votes } of lists) {
      const added = quotient(multiply(votes, percent), 100);
      if (added === quotient(multiply(votes, percent - 1), 100)) continue;
      yield { third: id, added };
      yield { third: id, added: -added };
    }
  }
}

import type { Id } from "../election/types.ts";
import { GROUP_REMAINDERS } from "./p12-inside-groups.ts";
import { passOnSurplus } from "./p13-exhaustion-inside.ts";
import { type Bench, freeSeats, type Seating, seat, strongestOf, votesOn } from "./seating.ts";
import type { Sitting } from "./sitting.ts";

/** P 17, P 18: the sets of a group call candidates, round after round, until their seats are filled. */
export function callCandidates(seating: Seating, sitting: Sitting): void {
  for (let article = "P17"; ; article = "P18") {
    passOnFromEmptySets(seating, sitting);
    if (!callOnce(article, seating, sitting)) return;
  }
}

/** A set that has run out of candidates passes its free seats on under P 12 and P 13. */
function passOnFromEmptySets(seating: Seating, sitting: Sitting): void {
  for (const bench of seating.benches) {
    const left = unelectedOn(bench, seating).length;
    // A set keeps its seats for as long as it has anyone to call.
    bench.party.candidates = bench.filled + (left === 0 ? 0 : Math.max(left, freeSeats(bench)));
  }
  passOnSurplus(seating.division, GROUP_REMAINDERS, sitting);
}

/** Each set calls its next candidates for its free seats. Someone called on several is elected on one (P 18.1). */
function callOnce(article: string, seating: Seating, sitting: Sitting): boolean {
  const called = seating.benches.flatMap((bench) =>
    unelectedOn(bench, seating)
      .slice(0, freeSeats(bench))
      .map((candidate) => ({ bench, candidate })),
  );
  if (called.length === 0) return false;
  const callers = new Map<Id, Bench[]>();
  for (const { bench, candidate } of called) callers.set(candidate, [...(callers.get(candidate) ?? []), bench]);
  const calls = called.map(({ bench, candidate }) => {
    const elected = strongestOf(callers.get(candidate) as Bench[], candidate) === bench;
    if (elected) seat(candidate, bench, seating);
    return { set: bench.party.id, candidate, votes: votesOn(bench, candidate), elected };
  });
  sitting.steps?.push({ kind: "call", article, list: seating.list, calls });
  return true;
}

function unelectedOn({ candidates }: Bench, { electedIn }: Seating): Id[] {
  return [...candidates.keys()].filter((id) => !electedIn.has(id));
}

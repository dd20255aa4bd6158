import type { Id } from "../election/types.ts";
import { GROUP_REMAINDERS } from "./p12-inside-groups.ts";
import { passOnSurplus } from "./p13-exhaustion-inside.ts";
import { type Bench, freeSeats, type Seating, seat, strongestOf, votesOn } from "./seating.ts";
import type { Sitting } from "./sitting.ts";

/**
 * P 17, P 18: each set of a group calls its next candidates for its free seats. Someone called on several is elected
 * on one, and the others call again. A set that runs out of candidates passes its seat on under P 12 and P 13.
 */
export function callCandidates(seating: Seating, sitting: Sitting): void {
  const { list, benches, division } = seating;
  for (let article = "P17"; ; article = "P18") {
    for (const bench of benches) bench.party.candidates = bench.filled + unelectedOn(bench, seating).length;
    passOnSurplus(division, GROUP_REMAINDERS, sitting);
    const called = benches.flatMap((bench) =>
      unelectedOn(bench, seating)
        .slice(0, freeSeats(bench))
        .map((candidate) => ({ bench, candidate })),
    );
    if (called.length === 0) return;
    const callers = new Map<Id, Bench[]>();
    for (const { bench, candidate } of called) callers.set(candidate, [...(callers.get(candidate) ?? []), bench]);
    const calls = called.map(({ bench, candidate }) => {
      const elected = strongestOf(callers.get(candidate) as Bench[], candidate) === bench;
      if (elected) seat(candidate, bench, seating);
      return { set: bench.party.id, candidate, votes: votesOn(bench, candidate), elected };
    });
    sitting.steps?.push({ kind: "call", article, list, calls });
  }
}

function unelectedOn({ candidates }: Bench, { electedIn }: Seating): Id[] {
  return [...candidates.keys()].filter((id) => !electedIn.has(id));
}

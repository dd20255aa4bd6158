// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf3_ArtikelP18
import type { Id } from "../../model/election/types.ts";
import { freeSeats, type GroupSeats, type SetSeats, seat, strongestOf, votesOn } from "../mechanics/group-seats.ts";
import type { Sitting } from "../mechanics/sitting.ts";
import { GROUP_REMAINDERS } from "./p12-inside-groups.ts";
import { passOnSurplus } from "./p13-exhaustion-inside.ts";

/** P 17, P 18: the sets of a group call candidates, round after round, until their seats are filled. */
export function callCandidates(group: GroupSeats, sitting: Sitting): void {
  let passedOn = passOnFromEmptySets(group, sitting);
  for (let article = "P17"; callOnce(article, group, sitting); article = "P18") {
    if (passOnFromEmptySets(group, sitting)) passedOn = true;
  }
  if (passedOn && group.seatLapsed)
    sitting.caveats.push({ code: "unsettled-exhaustion-after-lapse", list: group.list });
}

/** A set that has run out of candidates passes its free seats on under P 12 and P 13. Tells whether one did. */
function passOnFromEmptySets(group: GroupSeats, sitting: Sitting): boolean {
  for (const set of group.sets) {
    const left = unelectedOn(set, group).length;
    // A set keeps its seats for as long as it has anyone to call.
    set.party.candidates = set.filled + (left === 0 ? 0 : Math.max(left, freeSeats(set)));
  }
  // Even under rules that give a list its seats whatever its number of candidates, its members must be found.
  return passOnSurplus(group.division, GROUP_REMAINDERS, {
    ...sitting,
    rules: { ...sitting.rules, exhaustion: "transfer" },
  });
}

/** Each set calls its next candidates for its free seats. Someone called on several is elected on one (P 18.1). */
function callOnce(article: string, group: GroupSeats, sitting: Sitting): boolean {
  const called = group.sets.flatMap((set) =>
    unelectedOn(set, group)
      .slice(0, freeSeats(set))
      .map((candidate) => ({ set, candidate })),
  );
  if (called.length === 0) return false;
  const callers = new Map<Id, SetSeats[]>();
  for (const { set, candidate } of called) callers.set(candidate, [...(callers.get(candidate) ?? []), set]);
  const calls = called.map(({ set, candidate }) => {
    const elected = strongestOf(callers.get(candidate) as SetSeats[], candidate) === set;
    if (elected) seat(candidate, set, group);
    return { set: set.party.id, candidate, votes: votesOn(set, candidate), elected };
  });
  sitting.steps?.push({ kind: "call", article, list: group.list, calls });
  return true;
}

function unelectedOn({ candidates }: SetSeats, { electedIn }: GroupSeats): Id[] {
  return [...candidates.keys()].filter((id) => !electedIn.has(id));
}

import type { Candidate, Id } from "../../model/election/types.ts";
import type { Transfer } from "./types.ts";

/** A list that forms one set, with what P 15 and P 17 need to fill its seats. */
export interface SeatedList {
  candidates: readonly Candidate[];
  seats: number;
  /** The fewest votes that are over the preference threshold. */
  needed: number;
}

/** Who is elected however the lots fall, and who can be. Over the threshold votes count, and under it the list's order. */
export function membersOf({ candidates, seats, needed }: SeatedList): { sure: Id[]; possible: Id[] } {
  const claims = candidates.map(({ votes }, place) => (votes >= needed ? votes : -1 - place));
  const ranked = claims.toSorted((a, b) => b - a);
  const [lastIn = Number.NEGATIVE_INFINITY, firstOut = Number.NEGATIVE_INFINITY] = [ranked[seats - 1], ranked[seats]];
  const those = (holds: (claim: number) => boolean): Id[] =>
    candidates.filter((_, place) => seats > 0 && holds(claims[place] ?? 0)).map(({ id }) => id);
  return { sure: those((claim) => claim > firstOut), possible: those((claim) => claim >= lastIn) };
}

export function withMoved(list: SeatedList, from: Id, to: Id, moved: number): SeatedList {
  const change = (id: Id): number => (id === to ? moved : id === from ? -moved : 0);
  return { ...list, candidates: list.candidates.map(({ id, votes }) => ({ id, votes: votes + change(id) })) };
}

/**
 * The smallest transfer between two candidates after which the members of the list cannot be today's. Someone must pass
 * a member: by votes, which takes being over the threshold, or by list order, once that member is under it. The
 * deceased take no seat (P 19a), but their votes can go to another as well as anyone's.
 */
export function closestAmongCandidates(
  list: SeatedList,
  elected: ReadonlySet<Id>,
  deceased: readonly Candidate[],
): Transfer | undefined {
  const { candidates, needed } = list;
  const isMember = ({ id }: Candidate): boolean => elected.has(id);
  const byVotes = candidates.toSorted((a, b) => a.votes - b.votes);
  const [weakest, rival] = [byVotes.find(isMember), byVotes.findLast((one) => !isMember(one))];
  const next = candidates.find((one) => !isMember(one));
  if (!weakest || !rival || !next) return undefined;

  const toPass = Math.max(needed - rival.votes, Math.floor((weakest.votes - rival.votes) / 2) + 1);
  const donor = [weakest, ...byVotes.toReversed(), ...deceased].find((one) => one !== rival && one.votes >= toPass);
  const belowNext = new Set(candidates.slice(candidates.indexOf(next)));
  const jumper = byVotes.find((one) => isMember(one) && belowNext.has(one));
  const [closest] = [
    ...(donor ? [{ from: donor.id, to: rival.id, votes: toPass }] : []),
    ...(jumper && needed > 0 ? [{ from: jumper.id, to: next.id, votes: jumper.votes - needed + 1 }] : []),
  ].sort((a, b) => a.votes - b.votes);
  if (!closest) return undefined;

  const after = membersOf(withMoved(list, closest.from, closest.to, closest.votes));
  const staying = new Set(after.sure);
  return {
    ...closest,
    losers: [...elected].filter((id) => !staying.has(id)),
    winners: after.possible.filter((id) => !elected.has(id)),
  };
}

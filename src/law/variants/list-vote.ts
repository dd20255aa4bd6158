/* Not law: the proposal "Met één stem meer keus", from the government's summaries. Its caveat lists the assumptions. */

import type { ListSet } from "../../model/election/sets.ts";
import type { Slate } from "../../model/election/slates.ts";
import type { Candidate } from "../../model/election/types.ts";
import { add, multiply, quotient } from "../../model/exact.ts";
import type { Share } from "../../model/rules/types.ts";
import { firstInOrder } from "../mechanics/members.ts";
import type { ListResult, Members, Procedure, Sitting } from "../mechanics/sitting.ts";
import { electByPreference } from "../p/p15-preference.ts";
import { electInListOrder } from "../p/p17-list-order.ts";

/** The proposal abolishes the districts and the new order of P 19, and elects the members in its own way. */
export function withListVote(statute: Procedure, share: Share): Procedure {
  return {
    ...statute,
    caveats: [...statute.caveats, { code: "list-vote-assumptions" }],
    divideGroup: () => undefined,
    isRanked: ({ seats }) => seats > 0,
    electMembers: (won, { needed }, sitting) => electMembers(won, share, needed, sitting),
  };
}

/**
 * The seats of a list are split as its votes are, between the list and its candidates. List seats go in list order, and
 * the others under P 15 and P 17.
 */
function electMembers(won: ListResult, share: Share, needed: number, sitting: Sitting): Members {
  const { slate } = won;
  const { id: list, seats } = won.list;
  const largest = largestSet(slate);
  const candidates = inOrderOf(largest, slate);
  const [first] = candidates;
  const listVotes = quotient(multiply(first?.votes ?? 0, share.numerator), share.denominator);
  const listSeats = roundedShare(seats, listVotes, slate.votes);
  const candidateSeats = seats - listSeats;
  const elected = candidates.slice(0, listSeats).map(({ id }) => id);
  sitting.steps?.push({
    kind: "list-vote",
    article: "reform",
    list,
    ...(largest && { set: largest.id }),
    first: first ? { id: first.id, votes: first.votes } : null,
    listVotes,
    candidateVotes: slate.votes - listVotes,
    listSeats,
    candidateSeats,
    elected: elected.slice(),
  });
  const own = candidates.map(({ id, votes }) => ({ id, votes: id === first?.id ? votes - listVotes : votes }));
  const [rest, others] = [{ id: list, seats: candidateSeats }, own.slice(listSeats)];
  const preferred = electByPreference(rest, others, needed, sitting);
  return {
    elected: elected.concat(electInListOrder(rest, others, preferred, sitting)),
    byOrderAlone: elected.concat(firstInOrder(others, candidateSeats)),
  };
}

/** Between two, the larger remainder rounds up. An exact half goes to the list. */
function roundedShare(seats: number, listVotes: number, allVotes: number): number {
  if (listVotes === 0) return 0;
  return quotient(add(multiply(2 * seats, listVotes), allVotes), multiply(2, allVotes));
}

/** Of a group. On equal votes, the lowest district. */
function largestSet({ sets = [] }: Slate): ListSet | undefined {
  return sets.length > 1 ? sets.reduce((best, set) => (set.votes > best.votes ? set : best)) : undefined;
}

/** Those who are not on the set follow, in order of first mention. */
function inOrderOf(set: ListSet | undefined, { candidates = [] }: Slate): readonly Candidate[] {
  const places = new Map(set?.candidates?.map(({ id }, place) => [id, place]));
  const placeOf = ({ id }: Candidate): number => places.get(id) ?? places.size;
  return candidates.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/* Not law: the proposal "Met één stem meer keus", from the government's summaries. Its caveat lists the assumptions. */

import type { ListSet } from "../../model/election/sets.ts";
import type { Slate } from "../../model/election/slates.ts";
import type { Candidate, Id } from "../../model/election/types.ts";
import { add, multiply, quotient } from "../../model/exact.ts";
import type { Share } from "../../model/rules/types.ts";
import type { Party } from "../mechanics/division.ts";
import type { Sitting } from "../mechanics/sitting.ts";

interface ListSeats {
  /** Those who take the list seats. */
  elected: Id[];
  /** All others, in list order and without the list votes. */
  others: Candidate[];
  candidateSeats: number;
}

/** The seats of a list are split as its votes are, between the list and its candidates. List seats go in list order. */
export function awardListSeats({ id: list, seats }: Party, slate: Slate, share: Share, sitting: Sitting): ListSeats {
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
  return { elected, others: own.slice(listSeats), candidateSeats };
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

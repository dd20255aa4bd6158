import type { Share } from "../model/rules/types.ts";
import type { Members } from "./candidates.ts";
import { byVotes, ids } from "./exact.ts";
import { checkListOrder, checkPreference, type OverThreshold } from "./preference.ts";
import type { SeatedList } from "./seats.ts";
import type { AuditState } from "./state.ts";
import type { Person, Slate, TotalledList } from "./totals.ts";

/** The proposal for a list vote: list seats go down the list, and candidate seats to the others with most votes. */
export function checkListVote(
  state: AuditState,
  list: SeatedList,
  share: Share,
  overThreshold: OverThreshold,
): Members {
  const { id, seats, votes, slate } = list;
  const set = slate.sets?.[1] && byVotes(slate.sets)[0];
  const people = inOrderOf(slate, set ?? slate);
  const [first = null] = people;
  const listVotes = ((first?.votes ?? 0n) * BigInt(share.numerator)) / BigInt(share.denominator);
  // By largest remainder, an exact half going to the list.
  const listSeats = Number((2n * BigInt(seats) * listVotes + votes) / (2n * votes));
  const [order, candidateSeats] = [ids(people), seats - listSeats];
  const seated = order.slice(0, listSeats);
  state.steps.take({
    kind: "list-vote",
    article: "reform",
    list: id,
    set: set?.id,
    first,
    listVotes,
    candidateVotes: votes - listVotes,
    listSeats,
    candidateSeats,
    elected: seated,
  });
  const others = people
    .slice(listSeats)
    .map((person) => (person === first ? { ...person, votes: person.votes - listVotes } : person));
  const { outright, drawn } = checkPreference(state, id, candidateSeats, overThreshold(others));
  const preferred = ids([...outright, ...drawn]);
  const elected = checkListOrder(state, id, candidateSeats - preferred.length, order, [...seated, ...preferred]);
  return { id, elected, byListOrder: () => order.slice(0, seats) };
}

/** All candidates with their totals: first those of one set, in its order. */
function inOrderOf({ people }: TotalledList, set: Slate): Person[] {
  const totals = new Map(people.map((person) => [person.id, person]));
  return [...new Set(ids([...set.people, ...people]))].map((id) => totals.get(id) as Person);
}

import type { Id } from "../model/election/types.ts";
import type { Share } from "../model/rules/types.ts";
import { asArray, firstDifference } from "./compare.ts";
import type { Person, Slate, TotalledList } from "./election.ts";
import { byVotes, compare, groupBy, ids, type Ratio, ratio, times, totalVotes } from "./exact.ts";
import { byCallsAlone, checkGroupMembers } from "./group-members.ts";
import { cite } from "./law.ts";
import { checkContest, namedWinners } from "./lots.ts";
import type { SeatedList } from "./seats.ts";
import { type AuditState, spend } from "./steps.ts";

/* Who is elected on a list, and in what order the others follow. */

/** What the steps give for one list, as the result has it. */
export interface Members {
  id: Id;
  /** Absent for a list without seats. */
  elected?: Id[];
  electedIn?: Record<Id, Id>;
  ranking?: Id[];
  setRanking?: Record<Id, Id[]>;
  /** Who would be elected if nobody passed the threshold. */
  byListOrder: () => Id[];
}

/** Those who pass the preference threshold, most votes first. */
type OverThreshold = (people: Person[]) => Person[];

/** Those elected under P 15, in order of election. */
interface Preferred {
  outright: Person[];
  /** By lot, and so after the others. */
  drawn: Person[];
}

/** P 15 to P 19, for each list that is ranked and names all its candidates. */
export function checkCandidates(state: AuditState, lists: SeatedList[]): Members[] {
  const { rules } = state;
  const { preference, rankingShare, listVotes } = rules;
  const named = lists.filter((list) => isRanked(state, list) && !list.slate.named.includes(false));
  if (!preference || named.length === 0) return [];
  const quota = ratio(totalVotes(lists), rules.seats);
  const threshold = times(quota, preference.share);
  state.steps.take({ kind: "preference-threshold", article: cite(rules, "P15"), votes: threshold });
  const overThreshold = passing(threshold, preference.inclusive);
  const overRankingShare = rankingShare ? passing(times(quota, rankingShare), false) : overThreshold;
  return named.map((list) => {
    if (listVotes) return checkListVote(state, list, listVotes, overThreshold);
    const over = overThreshold(list.slate.people);
    return checkList(state, list, over, preference.reranks ? overRankingShare(list.slate.people) : []);
  });
}

function passing(needed: Ratio, inclusive: boolean): OverThreshold {
  return (people) => byVotes(people.filter(({ votes }) => compare(ratio(votes, 1), needed) > (inclusive ? -1 : 0)));
}

/** P 19.5. The proposal for a list vote ranks nobody. */
function isRanked({ rules, reading }: AuditState, { seats, pooled, inSeatedCombination }: SeatedList): boolean {
  if (seats > 0) return true;
  return reading.ranksSeatless && !pooled && !rules.listVotes && !!(rules.ranksEveryList || inSeatedCombination);
}

function checkList(state: AuditState, list: SeatedList, over: Person[], movingUp: Person[]): Members {
  const { id, seats, slate, group } = list;
  const preferred = checkPreference(state, id, seats, over);
  const rankings = (): Pick<Members, "ranking" | "setRanking"> =>
    checkRankings(state, slate, preferred, movingUp, over);
  if (!group) {
    const order = ids(slate.people);
    const seated = ids([...preferred.outright, ...preferred.drawn]);
    const elected = checkListOrder(state, id, seats - seated.length, order, seated);
    return { id, elected: seats > 0 ? elected : undefined, ...rankings(), byListOrder: () => order.slice(0, seats) };
  }
  const untouched = structuredClone(group);
  const { outright, drawn } = preferred;
  // P 15.1: the order of the draws is the order of election.
  const turns = [
    ...groupBy(outright, ({ votes }) => votes).values(),
    ...(state.reading.drawnChooseInTurn ? drawn.map((person) => [person]) : [drawn]),
  ];
  const electedIn = checkGroupMembers(state, slate, group, turns);
  const byListOrder = (): Id[] => byCallsAlone(state, slate, untouched);
  return { id, elected: [...electedIn.keys()], electedIn: Object.fromEntries(electedIn), ...rankings(), byListOrder };
}

/** P 15: those over the threshold are elected in the order of their votes, as far as the seats go. */
function checkPreference(state: AuditState, list: Id, seats: number, over: Person[]): Preferred {
  const rivals = over.map(({ id, votes }) => ({
    id,
    votes,
    names: [{ list, candidate: id }],
    figure: ratio(votes, 1),
  }));
  const expected = { kind: "preference", article: cite(state.rules, "P15"), list, seats };
  const { claim, refute } = state.steps.announced(expected, () => ({ elected: ids(over).slice(0, seats) }));
  const claimed = namedWinners(rivals, asArray(claim.elected), Math.min(seats, over.length), refute);
  const elected = [...checkContest(state, { rivals, claimed, room: seats, tie: { article: "P15", list }, refute })];
  const inOrder = [...new Set([...elected, ...rivals])].map(({ id, votes }) => ({ id, votes }));
  state.steps.take({ ...expected, over: inOrder, elected: ids(elected) });
  const wasTied = ({ votes }: Person): boolean => votes === over[seats]?.votes;
  return { outright: elected.filter((person) => !wasTied(person)), drawn: elected.filter(wasTied) };
}

/** P 17: the seats that are still free go down the list. Returns all who are elected. */
function checkListOrder({ steps }: AuditState, list: Id, free: number, order: Id[], seated: Id[]): Id[] {
  const all = [...new Set([...seated, ...order])].slice(0, seated.length + free);
  if (free > 0) steps.take({ kind: "list-order", article: "P17", list, elected: all.slice(seated.length) });
  return all;
}

/**
 * P 19: the new order of a list, or of each set of a group. `movingUp` are those to whom P 19.2 applies, and `over`
 * those over the threshold of P 15.
 */
function checkRankings(
  state: AuditState,
  list: TotalledList,
  preferred: Preferred,
  movingUp: Person[],
  over: Person[],
): Pick<Members, "ranking" | "setRanking"> {
  const isGroup = !!list.sets?.[1];
  const slates: Slate[] = (isGroup && list.sets) || [list];
  const orders = slates.map((slate) => {
    spend(state, movingUp.length + preferred.outright.length + preferred.drawn.length);
    const candidates = newOrder(slate, preferred, movingUp);
    const set = isGroup ? slate.id : undefined;
    state.steps.take({ kind: "ranking", article: "P19", list: list.id, set, candidates });
    return candidates;
  });
  const differsWith = (others: (slate: Slate) => Person[]): boolean =>
    slates.some((slate, index) => firstDifference(newOrder(slate, preferred, others(slate)), orders[index]));
  // P 19.2 can also be read as going by the votes on the set, and in a college by the share of Ya 29a.
  const moves = new Set(ids(movingUp));
  if (isGroup && differsWith(({ people }) => people.filter(({ id }) => moves.has(id)))) {
    state.caveats.push({ code: "unsettled-ranking-in-group", list: list.id });
  }
  if (state.rules.rankingShare && differsWith(() => over)) {
    state.caveats.push({ code: "unsettled-ranking-in-college", list: list.id });
  }
  if (!isGroup) return { ranking: orders[0] };
  return { setRanking: Object.fromEntries(slates.map(({ id }, index) => [id, orders[index] as Id[]])) };
}

/**
 * Those elected by preference, the others over the threshold, then the rest. The first two go by their votes and then
 * by this list's order, but those who won a lot stand in the order drawn.
 */
function newOrder({ people }: Slate, { outright, drawn }: Preferred, movingUp: Person[]): Id[] {
  const inOrder = (some: Person[]): Id[] => {
    const totals = new Map(some.map((person) => [person.id, person]));
    return ids(byVotes(people.flatMap(({ id }) => totals.get(id) ?? [])));
  };
  const onList = new Set(ids(people));
  const order = [...inOrder(outright), ...ids(drawn), ...inOrder(movingUp), ...onList];
  return [...new Set(order)].filter((id) => onList.has(id));
}

/** The proposal for a list vote: list seats go down the list, and candidate seats to the others with most votes. */
function checkListVote(state: AuditState, list: SeatedList, share: Share, overThreshold: OverThreshold): Members {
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

import type { Id } from "../model/election/types.ts";
import { checkCuts, checkResidualSeats, type Division, type Party } from "./division.ts";
import type { Person, TotalledList } from "./election.ts";
import { byVotes, groupBy } from "./exact.ts";
import { checkLots } from "./lots.ts";
import { type AuditState, DryRun, spend } from "./steps.ts";

/** A candidate's place on one set, with the votes cast there. */
interface Listing extends Person {
  set: Party;
  /** Counted on through the sets, in district order. */
  position: number;
}

/** A group whose seats are being filled. */
interface Group {
  list: Id;
  division: Division;
  listings: Listing[];
  byCandidate: Map<Id, Listing[]>;
  filled: Map<Party, number>;
  electedIn: Map<Id, Id>;
  /** Whether P 16.2 moved a seat, and whether a set ran out of candidates to call. */
  lapsed?: true;
  cutBack?: true;
}

/**
 * P 16 to P 18: the set on which each member of a group is elected, in order of election. `turns` has those elected
 * under P 15, as they choose their sets.
 */
export function checkGroupMembers(
  state: AuditState,
  { id: list, sets = [] }: TotalledList,
  division: Division,
  turns: Person[][],
): Map<Id, Id> {
  const listings = sets
    .flatMap(({ people }, index) => people.map((person) => ({ ...person, set: division.parties[index] as Party })))
    .map((listing, position) => ({ ...listing, position }));
  const byCandidate = groupBy(listings, ({ id }) => id);
  const group: Group = { list, division, listings, byCandidate, filled: new Map(), electedIn: new Map() };
  for (const equals of turns) checkPlacements(state, group, equals);
  let article = "P17";
  while (checkCalls(state, group, article)) article = "P18";
  if (group.lapsed && group.cutBack) state.caveats.push({ code: "unsettled-exhaustion-after-lapse", list });
  return group.electedIn;
}

/** Who would be elected by P 17 and P 18 alone. Where that needs a lot, all who are tied count. */
export function byCallsAlone(state: AuditState, list: TotalledList, division: Division): Id[] {
  const rules = { ...state.rules, reconstruction: undefined };
  const dry: AuditState = { ...state, rules, steps: new DryRun([]), trial: true };
  return [...checkGroupMembers(dry, list, division, []).keys()];
}

function freeSeats({ filled }: Group, set: Party): number {
  return set.seats - (filled.get(set) ?? 0);
}

function elect({ filled, electedIn }: Group, { id, set }: Listing): void {
  filled.set(set, (filled.get(set) ?? 0) + 1);
  electedIn.set(id, set.id);
}

/**
 * P 16.1: each takes a seat where he or she has most votes, among the sets with a free seat. Candidates with equal
 * totals choose together, and go by their place on the set; whoever finds it full chooses again.
 */
function checkPlacements(state: AuditState, group: Group, equals: Person[]): void {
  const hasRoom = ({ set }: Listing): boolean => freeSeats(group, set) > 0;
  let waiting = equals.map(({ id }) => byVotes(group.byCandidate.get(id) as Listing[]));
  while (waiting.some((listings) => listings.some(hasRoom))) {
    spend(state, waiting.flat().length);
    const wishes = waiting.flatMap((listings) => listings.find(hasRoom) ?? []).sort((a, b) => a.position - b.position);
    for (const wish of wishes) if (hasRoom(wish)) checkPlacement(state, group, wish);
    waiting = waiting.filter((listings) => !group.electedIn.has((listings[0] as Listing).id));
  }
  for (const [best] of waiting) checkPlacement(state, group, best as Listing);
}

function checkPlacement(state: AuditState, group: Group, listing: Listing): void {
  const { id: candidate, set } = listing;
  const listings = group.byCandidate.get(candidate) as Listing[];
  const sets = listings.map(({ set, votes }) => ({ id: set.id, votes, free: freeSeats(group, set) }));
  const from = freeSeats(group, set) > 0 ? undefined : checkLapse(state, group, set).id;
  const article = from ? "P16.2" : "P16.1";
  state.steps.take({ kind: "placement", article, list: group.list, candidate, sets, set: set.id, from });
  elect(group, listing);
}

/** P 16.2: the last residual seat of a set that still has a free one lapses; failing that, any free seat. */
function checkLapse(state: AuditState, group: Group, to: Party): Party {
  const { rounds, parties, within } = group.division;
  const hasRoom = (set: Party): boolean => freeSeats(group, set) > 0;
  spend(state, rounds.length + parties.length);
  const round = rounds.findLast(({ winners }) => winners.some(hasRoom)) ?? { winners: parties };
  const from = checkLots(state, { article: "P16", within }, round.winners.filter(hasRoom), 1)[0] as Party;
  round.winners = round.winners.filter((set) => set !== from);
  from.seats--;
  to.seats++;
  group.lapsed = true;
  return from;
}

/** P 17, P 18: each set calls its next candidates. One who is called twice goes where he or she has most votes. */
function checkCalls(state: AuditState, group: Group, article: string): boolean {
  spend(state, group.listings.length);
  const unelected = group.listings.filter(({ id }) => !group.electedIn.has(id));
  const bySet = groupBy(unelected, ({ set }) => set);
  checkEmptySets(state, group, bySet);
  const called = [...bySet].flatMap(([set, listings]) => listings.slice(0, freeSeats(group, set)));
  if (called.length === 0) return false;
  const best = new Set([...groupBy(called, ({ id }) => id).values()].map((listings) => byVotes(listings)[0]));
  const calls = called.map((call) => ({
    set: call.set.id,
    candidate: call.id,
    votes: call.votes,
    elected: best.has(call),
  }));
  state.steps.take({ kind: "call", article, list: group.list, calls });
  for (const call of called) if (best.has(call)) elect(group, call);
  return true;
}

/** A set with nobody left to call passes its free seats on, by P 12 and P 13 continued. */
function checkEmptySets(state: AuditState, group: Group, unelected: Map<Party, Listing[]>): void {
  const { division, filled } = group;
  for (const set of division.parties) set.candidates = (filled.get(set) ?? 0) + (unelected.get(set)?.length ?? 0);
  const empty = division.parties.filter((set) => !unelected.has(set));
  if (!checkCuts(state, division, empty)) return;
  group.cutBack = true;
  checkResidualSeats(state, division);
}

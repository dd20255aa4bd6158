import { openSitting, type Setup, votesForPreference } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import { sumCandidates } from "../../model/election/sets.ts";
import type { Candidate, Election, Id } from "../../model/election/types.ts";
import { voteValues } from "../../model/election/vote-values.ts";
import { add, totalVotes } from "../../model/exact.ts";
import { NO_LOTS } from "../../model/lots/lots.ts";
import type { Result } from "../../model/trace/types.ts";
import type {
  MembersAtStake,
  MemberTransfer,
  NearCandidate,
  PreferenceMargins,
  Transfer,
  Unexplained,
} from "./types.ts";

const SHOWN_ON_EACH_SIDE: number = 5;

/** The fewest votes that are over the preference threshold, where candidates are covered, with so many `more` cast. */
export function votesNeeded(setup: Setup, more: number = 0): number | undefined {
  const { slates, rules } = setup;
  if (!rules.preference || rules.listVotes) return undefined;
  const total = add(totalVotes(slates), more);
  return votesForPreference(total > 0 ? total : 1, rules.preference, openSitting(setup, NO_LOTS));
}

/** P 15: the candidates nearest to the threshold. A list without a seat elects nobody, so it is left out. */
export function preferenceMargins(setup: Setup, results: readonly Result[]): PreferenceMargins | undefined {
  const { slates } = setup;
  const seated = new Set(Object.keys(results[0]?.elected ?? {}));
  const needed = votesNeeded(setup);
  if (needed === undefined || seated.size === 0) return undefined;
  const all = slates
    .filter(({ id }) => seated.has(id))
    .flatMap(({ id: list, candidates = [] }) => candidates.map(({ id, votes }) => ({ list, candidate: id, votes })))
    .sort((a, b) => b.votes - a.votes);
  const over = all.filter(({ votes }) => votes >= needed).length;
  const nearest = all.slice(Math.max(0, over - SHOWN_ON_EACH_SIDE), over + SHOWN_ON_EACH_SIDE);
  const candidates = nearest.map(({ list, candidate, votes }): NearCandidate => {
    const wins = results.filter(({ elected }) => elected?.[list]?.includes(candidate)).length;
    const isCertain = wins === 0 || wins === results.length;
    return { list, candidate, votes, surplus: votes - needed, elected: isCertain ? wins > 0 : null };
  });
  const transfers: MemberTransfer[] = [];
  const notSought: Id[] = [];
  for (const slate of slates.filter(({ id }) => results[0]?.seats[id])) {
    const list = slate.id;
    const members = results.map(({ elected }) => ownValue(elected, list) ?? []);
    const elected = new Set(members.flat());
    // In a group, the place where a vote is cast counts too (P 16).
    if (!slate.candidates || (slate.sets ?? []).length > 1 || elected.size !== members[0]?.length) {
      notSought.push(list);
      continue;
    }
    const seatedList = { candidates: slate.candidates, seats: elected.size, needed };
    const closest = closestAmongCandidates(seatedList, elected, deceasedOf(setup.election, list, slate.candidates));
    if (closest) transfers.push({ list, ...closest });
  }
  return { needed, candidates, transfers: transfers.sort((a, b) => a.votes - b.votes), notSought };
}

/** Those on the ballot whom the count passes over, with their votes added up and weighted as those of the living are. */
function deceasedOf(election: Election, id: Id, living: readonly Candidate[]): Candidate[] {
  const { candidates = [], districts } = election.lists.find((list) => list.id === id) ?? {};
  const values = districts && voteValues(election);
  const parts = districts?.map((part) => ({
    candidates: part.candidates ?? [],
    value: values?.get(part.district) ?? 1,
  }));
  const alive = new Set(living.map((candidate) => candidate.id));
  return sumCandidates(parts ?? [{ candidates, value: 1 }]).filter((candidate) => !alive.has(candidate.id));
}

/* From here on P 15 and P 17 are restated, to be fast. A brute force holds them equal to the count. */

/** A list that forms one set, with what P 15 and P 17 need to fill its seats. */
export interface SeatedList {
  candidates: readonly Candidate[];
  seats: number;
  /** The fewest votes that are over the preference threshold. */
  needed: number;
}

/** Over the threshold votes count, and under it the list's order. The highest claims win. */
function claimOf(votes: number, place: number, needed: number): number {
  return votes >= needed ? votes : -1 - place;
}

/** Who is elected however the lots fall, and who can be. */
export function membersOf({ candidates, seats, needed }: SeatedList): { sure: Id[]; possible: Id[] } {
  const claims = candidates.map(({ votes }, place) => claimOf(votes, place, needed));
  const ranked = claims.toSorted((a, b) => b - a);
  const [lastIn = Number.NEGATIVE_INFINITY, firstOut = Number.NEGATIVE_INFINITY] = [ranked[seats - 1], ranked[seats]];
  const those = (holds: (claim: number) => boolean): Id[] =>
    candidates.filter((_, place) => seats > 0 && holds(claims[place] ?? 0)).map(({ id }) => id);
  return { sure: those((claim) => claim > firstOut), possible: those((claim) => claim >= lastIn) };
}

/**
 * Whether a recount could change a member while every list keeps its seats. One change settles it for two candidates:
 * all that is missing goes to the one, and all of the surplus comes from the other. Any ballot held back costs them a
 * vote, and moves the threshold by no more than one.
 */
export function membersAtStake(setup: Setup, today: readonly number[][], ballots: Unexplained): MembersAtStake {
  const { surplus, missing } = ballots;
  const [needed, after] = [votesNeeded(setup), votesNeeded(setup, missing - surplus)];
  if (needed === undefined || after === undefined) return { atStake: null };
  let isDecided = true;
  for (const [position, { id: list, candidates, sets = [] }] of setup.slates.entries()) {
    for (const seats of new Set(today.map((outcome) => outcome[position] ?? 0).filter(Boolean))) {
      // In a group, the place where a vote is cast counts too (P 12, P 16).
      if (!candidates || sets.length > 1) {
        isDecided = false;
        continue;
      }
      const { sure, possible } = membersOf({ candidates, seats, needed });
      const ranked = (change: number): { id: Id; claim: number }[] =>
        candidates
          .map(({ id, votes }, place) => ({ id, claim: claimOf(Math.max(0, votes + change), place, after) }))
          .sort((a, b) => b.claim - a.claim);
      const winner = ranked(missing).find(({ id }) => !sure.includes(id));
      const loser = ranked(-surplus).findLast(({ id }) => possible.includes(id) && id !== winner?.id);
      if (winner && loser && winner.claim >= loser.claim)
        return { atStake: true, example: { list, winner: winner.id, loser: loser.id } };
    }
  }
  return { atStake: isDecided ? false : null };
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
function closestAmongCandidates(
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

import { openSitting, type Setup, votesForPreference } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import { sumCandidates } from "../../model/election/sets.ts";
import type { Candidate, Election, Id } from "../../model/election/types.ts";
import { voteValues } from "../../model/election/vote-values.ts";
import { totalVotes } from "../../model/exact.ts";
import { NO_LOTS } from "../../model/lots/lots.ts";
import type { Result } from "../../model/trace/types.ts";
import { closestAmongCandidates } from "./members.ts";
import type { MemberTransfer, NearCandidate, PreferenceMargins } from "./types.ts";

const SHOWN_ON_EACH_SIDE: number = 5;

/** The fewest votes that are over the preference threshold, where candidates are covered. */
export function votesNeeded(setup: Setup): number | undefined {
  const { slates, rules } = setup;
  if (!rules.preference || rules.listVotes) return undefined;
  return votesForPreference(totalVotes(slates), rules.preference, openSitting(setup, NO_LOTS));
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

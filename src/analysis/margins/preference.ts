import { ownValue } from "../../election/collections.ts";
import { openSitting, type Setup } from "../../engine/setup.ts";
import { totalVotes } from "../../exact/sum.ts";
import { votesForPreference } from "../../law/p15-preference.ts";
import type { Slate } from "../../law/slates.ts";
import { NO_LOTS } from "../../lots/undrawn.ts";
import type { Result } from "../../trace/types.ts";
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
  const transfers = slates.flatMap((slate) => memberTransfer(slate, needed, results) ?? []);
  return { needed, candidates, transfers: transfers.sort((a, b) => a.votes - b.votes) };
}

function memberTransfer(
  { id, candidates, sets = [] }: Slate,
  needed: number,
  results: readonly Result[],
): MemberTransfer | undefined {
  const members = results.map(({ elected }) => ownValue(elected, id) ?? []);
  const elected = new Set(members.flat());
  if (!candidates || sets.length > 1 || elected.size !== members[0]?.length) return undefined;
  const closest = closestAmongCandidates({ candidates, seats: elected.size, needed }, elected);
  return closest && { list: id, ...closest };
}

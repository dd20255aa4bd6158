import { openSitting, type Setup } from "../../engine/setup.ts";
import { totalVotes } from "../../exact/sum.ts";
import { votesForPreference } from "../../law/p15-preference.ts";
import { NO_LOTS } from "../../lots/undrawn.ts";
import type { Result } from "../../trace/types.ts";
import type { NearCandidate, PreferenceMargins } from "./types.ts";

const SHOWN_ON_EACH_SIDE: number = 5;

/** P 15: the candidates nearest to the threshold. A list without a seat elects nobody, so it is left out. */
export function preferenceMargins(setup: Setup, results: readonly Result[]): PreferenceMargins | undefined {
  const { slates, rules } = setup;
  const seated = new Set(Object.keys(results[0]?.elected ?? {}));
  if (!rules.preference || seated.size === 0) return undefined;
  const needed = votesForPreference(totalVotes(slates), rules.preference, openSitting(setup, NO_LOTS));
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
  return { needed, candidates };
}

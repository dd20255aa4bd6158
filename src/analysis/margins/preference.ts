import { slatesOf } from "../../election/slates.ts";
import type { Allocation } from "../../trace/types.ts";
import type { NearCandidate, PreferenceMargins } from "./types.ts";

const SHOWN_ON_EACH_SIDE: number = 5;

/** P 15: the candidates nearest to the threshold. A list without a seat elects nobody, so it is left out. */
export function preferenceMargins({ trace, elected }: Allocation): PreferenceMargins | undefined {
  const threshold = trace.steps.find((step) => step.kind === "preference-threshold")?.votes;
  if (!threshold || !elected) return undefined;
  const [numerator, denominator] = [BigInt(threshold.numerator), BigInt(threshold.denominator)];
  const reachable = trace.rules.preference?.inclusive && numerator % denominator === 0n;
  const needed = Number(numerator / denominator) + (reachable ? 0 : 1);
  const members = new Map(Object.entries(elected).map(([list, ids]) => [list, new Set(ids)]));
  const all = slatesOf(trace.election)
    .flatMap(({ id: list, candidates = [] }): NearCandidate[] => {
      const own = members.get(list);
      if (!own) return [];
      return candidates.map(({ id, votes }) => ({
        list,
        candidate: id,
        votes,
        surplus: votes - needed,
        elected: own.has(id),
      }));
    })
    .sort((a, b) => b.votes - a.votes);
  const over = all.filter(({ surplus }) => surplus >= 0).length;
  return { needed, candidates: all.slice(Math.max(0, over - SHOWN_ON_EACH_SIDE), over + SHOWN_ON_EACH_SIDE) };
}

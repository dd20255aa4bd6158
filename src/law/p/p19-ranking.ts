// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf3_ArtikelP19

import type { Slate } from "../../model/election/slates.ts";
import type { Candidate, Id } from "../../model/election/types.ts";
import type { Whole } from "../../model/exact.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { Division, Party } from "../mechanics/division.ts";
import type { Sitting } from "../mechanics/sitting.ts";
import { Quota } from "./p05-quota.ts";
import type { Preferred } from "./p15-preference.ts";

/** P 19.5: a list without seats is ranked only in a small body, or as a member of a combination that has seats. */
export function isRanked(list: Party, house: Division, rules: Rules): boolean {
  if (list.seats > 0) return true;
  if (list.pooled) return false;
  return rules.ranksEveryList || house.parties.some(({ seats, members }) => seats > 0 && members?.includes(list));
}

/** P 19.2: the fewest votes that move a candidate up, where they are not those of P 15. */
export function votesToMoveUp(totalVotes: Whole, { rankingShare, seats }: Rules): number | undefined {
  return rankingShare && new Quota(totalVotes, seats).fewestVotesOver(rankingShare, false);
}

/**
 * P 19.1 to P 19.3: the new order of a list is those elected by preference, the others over the threshold by their
 * votes, and then the rest in list order. U 15.2 leaves out the second part.
 */
export function rankList(
  list: Id,
  candidates: readonly Candidate[],
  preferred: Preferred,
  toMoveUp: number,
  sitting: Sitting,
): Id[] {
  const ranking = rank(candidates, downTo(toMoveUp, candidates, preferred), sitting.rules);
  if (differsAtThreshold(ranking, candidates, preferred, sitting.rules))
    sitting.caveats.push({ code: "unsettled-ranking-in-college", list });
  sitting.steps?.push({ kind: "ranking", article: "P19", list, candidates: ranking.slice() });
  return ranking;
}

/** The same for each set of a group, by the candidates' votes on all its sets. */
export function rankSets(slate: Slate, preferred: Preferred, toMoveUp: number, sitting: Sitting): Map<Id, Id[]> {
  const { id: list, candidates = [], sets = [] } = slate;
  const totals = new Map(candidates.map((total) => [total.id, total]));
  const rankings = new Map<Id, Id[]>();
  let ordersDiffer = false;
  let thresholdsDiffer = false;
  for (const { id: set, candidates: onSet = [] } of sets) {
    const inListOrder = onSet.map(({ id }) => totals.get(id) as Candidate);
    const underP15 = preferredAmong(inListOrder, preferred);
    const own = downTo(toMoveUp, inListOrder, underP15);
    const ranking = rank(inListOrder, own, sitting.rules);
    sitting.steps?.push({ kind: "ranking", article: "P19", list, set, candidates: ranking.slice() });
    rankings.set(set, ranking);
    ordersDiffer ||= differsByVotesOnSet(own.over.slice(own.elected.length), onSet);
    thresholdsDiffer ||= differsAtThreshold(ranking, inListOrder, underP15, sitting.rules);
  }
  if (ordersDiffer && sitting.rules.preference?.reranks) {
    sitting.caveats.push({ code: "unsettled-ranking-in-group", list });
  }
  if (thresholdsDiffer) sitting.caveats.push({ code: "unsettled-ranking-in-college", list });
  return rankings;
}

/** Adds those who have enough votes to move up, but too few for P 15. */
function downTo(needed: number, candidates: readonly Candidate[], preferred: Preferred): Preferred {
  if (needed === preferred.needed) return preferred;
  const between = candidates.filter(({ votes }) => votes >= needed && votes < preferred.needed);
  return { ...preferred, needed, over: preferred.over.concat(between.sort((a, b) => b.votes - a.votes)) };
}

/** Unsettled: Ya 29a may be meant to raise the threshold of P 19.2 with that of P 15. */
function differsAtThreshold(
  ranking: readonly Id[],
  candidates: readonly Candidate[],
  underP15: Preferred,
  rules: Rules,
): boolean {
  return !!rules.rankingShare && rank(candidates, underP15, rules).some((id, place) => id !== ranking[place]);
}

/** On equal votes the order of the draws holds, and then the set's own. */
function preferredAmong(candidates: readonly Candidate[], { needed, drawn, elected }: Preferred): Preferred {
  const draw = (candidate: Candidate): number => (drawn.includes(candidate) ? drawn.indexOf(candidate) : drawn.length);
  const over = candidates.filter(({ votes }) => votes >= needed).sort((a, b) => b.votes - a.votes || draw(a) - draw(b));
  const seated = new Set(elected);
  return { needed, drawn, over, elected: over.filter((candidate) => seated.has(candidate)) };
}

/** Unsettled: P 19.2 can also be read as ordering those without a seat by their votes on this set alone. */
function differsByVotesOnSet(unelected: readonly Candidate[], onSet: readonly Candidate[]): boolean {
  const ids = new Set(unelected.map(({ id }) => id));
  const other = onSet.filter(({ id }) => ids.has(id)).sort((a, b) => b.votes - a.votes);
  return other.some(({ id }, place) => id !== unelected[place]?.id);
}

function rank(candidates: readonly Candidate[], { needed, over, elected }: Preferred, rules: Rules): Id[] {
  const top = rules.preference?.reranks ? over : elected;
  const passedOver = top.length < over.length ? new Set(over.slice(top.length)) : undefined;
  const ranking = new Array<Id>(candidates.length);
  let place = 0;
  for (const { id } of top) ranking[place++] = id;
  for (const candidate of candidates) {
    if (candidate.votes < needed || passedOver?.has(candidate)) ranking[place++] = candidate.id;
  }
  return ranking;
}

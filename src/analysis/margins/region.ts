import { sum } from "../../model/exact.ts";
import type { Votes } from "./counter.ts";
import type { Unexplained } from "./types.ts";

/** The votes added to each list, in list order; negative for votes taken. */
export type Change = number[];

/** What each list's votes count for in a sum. */
export type Weights = readonly number[];

interface Range {
  low: number;
  high: number;
}

/** The changes that a recount allows, within a range for each list and, last, one for the change of the total. */
export interface Region extends Unexplained {
  ranges: readonly Range[];
}

export function wholeRegion(votes: Votes, { surplus, missing }: Unexplained): Region {
  const lists = votes.map((own) => ({
    low: Math.max(-surplus, -own),
    high: Math.min(missing, Number.MAX_SAFE_INTEGER - own),
  }));
  // An election needs one vote.
  return { surplus, missing, ranges: [...lists, { low: Math.max(-surplus, 1 - sum(votes)), high: missing }] };
}

/**
 * The change with the highest weighted sum. A region is a generalised polymatroid, so greed finds it: in order of
 * weight, each list gets the most that leaves room for the others. The total takes its turn at weight 0.
 */
export function highestIn({ surplus, missing, ranges }: Region, weights: Weights): Change {
  const [lists, total] = [ranges.slice(0, -1), ranges.at(-1) as Range];
  const forced = lists.map(({ low, high }) => Math.max(low, Math.min(high, 0)));
  const toAdd = missing - sum(forced.filter((votes) => votes > 0));
  const toTake = surplus + sum(forced.filter((votes) => votes < 0));
  const [most, least] = [total.high - sum(forced), total.low - sum(forced)];
  const order = ranges.map((_, index) => index).sort((a, b) => (weights[b] ?? 0) - (weights[a] ?? 0));
  const room = (index: number, end: keyof Range): number => Math.abs((lists[index]?.[end] ?? 0) - (forced[index] ?? 0));

  const takenFromRest = order.map(() => 0);
  for (let turn = order.length - 2; turn >= 0; turn--) {
    takenFromRest[turn] = Math.min(toTake, (takenFromRest[turn + 1] ?? 0) + room(order[turn + 1] ?? 0, "low"));
  }
  const change = [...forced];
  let [added, before, pastTotal] = [0, 0, false];
  for (const [turn, index] of order.entries()) {
    added = Math.min(toAdd, added + room(index, "high"));
    pastTotal ||= index === lists.length;
    const taken = takenFromRest[turn] ?? 0;
    const reached = pastTotal ? Math.min(taken, added - least) : Math.min(added, most + taken);
    if (index < lists.length) change[index] = (forced[index] ?? 0) + reached - before;
    before = reached;
  }
  return change;
}

export function lowestIn(region: Region, weights: Weights): Change {
  return highestIn(
    region,
    weights.map((weight) => -weight),
  );
}

/** Cuts a region in two, across the list or the total that moves this sum most. Nothing if the sum cannot move. */
export function halves(region: Region, weights: Weights): Region[] {
  const common = weights.toSorted((a, b) => a - b)[weights.length >> 1] ?? 0;
  let widest: (Range & { index: number; sway: number }) | undefined;
  for (const [index, weight] of [...weights.map((own) => own - common), common].entries()) {
    if (weight === 0) continue;
    const isTotal = index === weights.length;
    const axis = weights.map((_, list) => Number(isTotal || list === index));
    const along = (change: Change): number => (isTotal ? sum(change) : (change[index] ?? 0));
    const [low, high] = [along(lowestIn(region, axis)), along(highestIn(region, axis))];
    const sway = Math.abs(weight) * (high - low);
    if (sway > (widest?.sway ?? 0)) widest = { index, low, high, sway };
  }
  if (!widest) return [];
  const { index, low, high } = widest;
  const middle = Math.floor((low + high) / 2);
  return [
    { low, high: middle },
    { low: middle + 1, high },
  ].map((range) => ({ ...region, ranges: region.ranges.with(index, range) }));
}

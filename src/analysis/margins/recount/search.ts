import type { Bar, Setup } from "../../../law/index.ts";
import { add, compareWholes, multiply, type Whole } from "../../../model/exact.ts";
import type { Counter, PossibleSeats, Votes } from "../counter.ts";
import { sameDecisions } from "../decisions.ts";
import { comparisonsOf } from "./comparisons.ts";
import { type Change, halves, highestIn, lowestIn, type Region, type Weights } from "./region.ts";

export interface Question {
  setup: Setup;
  counter: Counter;
  votes: Votes;
  region: Region;
  /** Whether these are other seats than today's. */
  differs(outcomes: PossibleSeats): boolean;
}

export interface Witness {
  change: Change;
  outcomes: PossibleSeats;
}

/** A change that makes other seats possible, or undefined if it is certain that there is none. */
export function findWitness(question: Question): Witness | undefined {
  const { setup, counter, votes, region } = question;
  if (setup.rules.method === "kieswet") return searchRegions(question);
  // A named method shows no comparisons. But a convex set that holds every corner holds the whole region.
  const corners = cornersOf(question);
  const witness = plainest(corners.flatMap((change) => witnessAt(change, question) ?? []));
  const today = counter.decide(votes);
  const isSame = (change: Change): boolean =>
    sameDecisions(today.decisions, counter.decide(changed(votes, change)).decisions);
  const areAllCorners = votes.every((own) => own > region.surplus && Number.isSafeInteger(own + region.missing));
  if (witness || (areAllCorners && !question.differs(today.outcomes) && corners.every(isSame))) return witness;
  return searchRegions(question);
}

/** All of the surplus from one list or none, and all that is missing to one list or none. */
function cornersOf({ votes, region }: Question): Change[] {
  const choices = [-1, ...votes.keys()];
  const weightsOf = (from: number, to: number): Weights =>
    votes.map((_, list) => (list === to ? 2 : list === from ? -2 : to < 0 ? -1 : from < 0 ? 1 : 0));
  const only = (from: number, to: number): Region => ({
    ...region,
    surplus: from < 0 ? 0 : region.surplus,
    missing: to < 0 ? 0 : region.missing,
  });
  return choices.flatMap((from) =>
    choices.filter((to) => to !== from).map((to) => highestIn(only(from, to), weightsOf(from, to))),
  );
}

/**
 * Seats are not monotone in votes, so no handful of changes settles the question. A region is set aside only if every
 * comparison of one count in it comes out the same all over it. Any other is halved, down to single changes.
 */
function searchRegions(question: Question): Witness | undefined {
  let regions = [question.region];
  while (regions.length > 0) {
    const smaller: Region[] = [];
    for (const region of regions) {
      const { witness, parts } = examine(region, question);
      if (witness) return witness;
      smaller.push(...parts);
    }
    regions = smaller;
  }
  return undefined;
}

function examine(region: Region, question: Question): { witness?: Witness | undefined; parts: Region[] } {
  const { setup, counter, votes, differs } = question;
  const eachList = (): Weights[] => votes.map((_, one) => votes.map((_, list) => Number(list === one)));
  const change = highestIn(region, []);
  const sample = changed(votes, change);
  const bars: Bar[] = [];
  const { outcomes, steps } = counter.trace(sample, bars);
  const isOther = differs(outcomes);
  // Without comparisons to go by, every vote counts. A count without a result broke off before it had made them all.
  const comparisons = setup.rules.method === "kieswet" && outcomes.length > 0 && comparisonsOf(steps, bars, setup);
  const isBlind = !comparisons || isOther || !comparisons.every((weights) => weights.every(Number.isSafeInteger));
  const tried = isBlind ? [...(comparisons || []), ...eachList()] : comparisons;
  counter.spend(tried.length * votes.length);

  const witnesses = isOther && change.some(Boolean) ? [{ change, outcomes }] : [];
  let parts: Region[] = [];
  for (const weights of tried) {
    if (!isBlind && isOutOfReach(weights, sample, region)) continue;
    counter.spend(COST_OF_EXTREMES * votes.length);
    const side = sideOf(weights, sample);
    const crossings = [lowestIn(region, weights), highestIn(region, weights)].filter(
      (extreme) => isBlind || sideOf(weights, changed(votes, extreme)) !== side,
    );
    witnesses.push(...crossings.flatMap((extreme) => witnessAt(extreme, question) ?? []));
    if (crossings.length > 0 && parts.length === 0) parts = halves(region, weights);
  }
  return { witness: plainest(witnesses), parts };
}

/** In figures for each list. */
const COST_OF_EXTREMES: number = 10;

function changed(votes: Votes, change: Change): Votes {
  return votes.map((own, list) => own + (change[list] ?? 0));
}

function witnessAt(change: Change, { counter, votes, differs }: Question): Witness | undefined {
  const { outcomes } = counter.trace(changed(votes, change));
  return change.some(Boolean) && differs(outcomes) ? { change, outcomes } : undefined;
}

/** One that needs no lot, and then one that touches the fewest lists. */
function plainest(witnesses: readonly Witness[]): Witness | undefined {
  const touched = ({ change }: Witness): number => change.filter(Boolean).length;
  return witnesses.toSorted((a, b) => a.outcomes.length - b.outcomes.length || touched(a) - touched(b))[0];
}

/** What counts for a sum and what counts against it. */
function sidesOf(weights: Weights, votes: Votes): [Whole, Whole] {
  let [plus, minus]: [Whole, Whole] = [0, 0];
  for (const [list, weight] of weights.entries()) {
    if (weight > 0) plus = add(plus, multiply(weight, votes[list] ?? 0));
    if (weight < 0) minus = add(minus, multiply(-weight, votes[list] ?? 0));
  }
  return [plus, minus];
}

function sideOf(weights: Weights, votes: Votes): number {
  return compareWholes(...sidesOf(weights, votes));
}

/** Two changes of a region are at most twice its ballots apart. */
function isOutOfReach(weights: Weights, votes: Votes, { surplus, missing }: Region): boolean {
  const [plus, minus] = sidesOf(weights, votes);
  const reach = multiply(Math.max(...weights.map(Math.abs)), 2 * (surplus + missing));
  return plus > add(minus, reach) || minus > add(plus, reach);
}

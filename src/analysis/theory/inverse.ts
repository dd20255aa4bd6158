import seedrandom from "seedrandom";
import type { Id } from "../../model/election/types.ts";
import { LimitError } from "../../model/errors.ts";
import { bigSum, type Count, type Fraction, reduced, sum } from "../../model/exact.ts";
import type { PowerIndex } from "../../model/games/game.ts";
import { scoreWeights, weightNeeded } from "../../model/games/scores.ts";
import type { Share } from "../../model/rules/types.ts";

/** The best weights that were found for the lists with seats. A better set may exist. */
export interface Inverse {
  index: PowerIndex;
  /** The weight that a decision needs. */
  needed: Count;
  /** The target is the list's share of the votes of the lists with seats. */
  lists: { id: Id; target: Fraction; weight: Count; power: Fraction }[];
  /** The sum of the squared differences between power and target: with these weights, the seats, or the votes. */
  error: { found: Fraction; seats: Fraction; votes: Fraction };
}

/** Of those with seats. Every trial counts a whole vote. */
const MOST_LISTS: number = 30;

/** The inverse problem: weights for the lists with seats, such that their power is near their share of the votes. */
export function solveInverse(
  lists: readonly { id: Id; votes: number; seats: number }[],
  index: PowerIndex,
  share: Share | undefined,
): Inverse {
  const seated = lists.filter(({ seats }) => seats > 0);
  if (seated.length > MOST_LISTS) throw tooManyLists(seated.length);
  const ranked = seated.toSorted((a, b) => b.votes - a.votes);
  const votes = ranked.map((list) => list.votes);
  const seats = ranked.map((list) => list.seats);
  const weights = searchWeights({ votes, seats, index, share });

  const score = (given: readonly number[]): bigint[] => scoreWeights(given, weightNeeded(given, share))[index];
  const [targets, scores] = [votes.map(BigInt), score(weights)];
  return {
    index,
    needed: Number(weightNeeded(weights, share)),
    lists: seated.map((list) => {
      const rank = ranked.indexOf(list);
      return { id: list.id, target: partOf(targets, rank), weight: weights[rank] ?? 0, power: partOf(scores, rank) };
    }),
    error: {
      found: squaredError(scores, targets),
      seats: squaredError(score(seats), targets),
      votes: squaredError(score(votes), targets),
    },
  };
}

/** One amount over the sum of all. */
export function partOf(amounts: readonly bigint[], place: number): Fraction {
  return reduced(amounts[place] ?? 0n, bigSum(amounts) || 1n);
}

/** Between the shares of the scores and the shares of the targets. */
function squaredError(scores: readonly bigint[], targets: readonly bigint[]): Fraction {
  const [allScores, allTargets] = [bigSum(scores), bigSum(targets)];
  const squares = scores.map((score, rank) => (score * allTargets - (targets[rank] ?? 0n) * allScores) ** 2n);
  return reduced(bigSum(squares), (allScores * allTargets) ** 2n);
}

function tooManyLists(found: number): LimitError {
  return new LimitError("limit-exceeded", {
    cause: {
      en: `The search for weights is limited to ${MOST_LISTS} lists with seats, and there are ${found}.`,
      nl: `Het zoeken naar gewichten is begrensd tot ${MOST_LISTS} lijsten met zetels, en er zijn er ${found}.`,
    },
    remedy: {
      en: "Set a threshold, or do without this search.",
      nl: "Stel een kiesdrempel in, of zie van dit zoeken af.",
    },
  });
}

/** The weights that are tried sum to about this, at most. */
const FINEST_TOTAL: number = 10_000;

/** Lists with seats, from large to small. */
interface InverseProblem {
  votes: readonly number[];
  seats: readonly number[];
  index: PowerIndex;
  share: Share | undefined;
}

interface Trial {
  weights: number[];
  power: number[];
  error: number;
}

/**
 * Searches whole weights whose power is near the shares of the votes, by least squares (Beumer 2010, equation 4).
 * Rounded numbers steer the search and nothing else. It is the same on every run, and never ends worse than the seats
 * or the votes as weights, but a better answer may exist.
 */
export function searchWeights({ votes, seats, index, share }: InverseProblem): number[] {
  const players = votes.length;
  const target = shares(votes);
  const attempt = (weights: readonly number[]): Trial => {
    const power = shares(scoreWeights(weights, weightNeeded(weights, share))[index].map(Number));
    const error = power.reduce((sum, value, player) => sum + (value - (target[player] ?? 0)) ** 2, 0);
    return { weights: [...weights], power, error };
  };
  const trials = Math.min(1500, Math.ceil(2 ** (21 - players / 2)));

  let current = attempt(votes);
  let best = better(current, attempt(seats));
  for (let step = 0; step < Math.min(60, trials / 2); step++) {
    current = attempt(wholeWeights(corrected(current, target, 1 / (1 + step / 6)), FINEST_TOTAL, votes));
    best = better(best, current);
  }
  // Power rises in steps, on which the correction gets stuck. Shaking, and coarser weights, reach the steps nearby.
  const random = seedrandom.alea("inverse");
  for (let step = 0; step < trials; step++) {
    const total = players * (FINEST_TOTAL / players) ** random();
    const size = random() ** 3;
    const shaken = corrected(best, target, random()).map((weight) => weight * (1 + size * (2 * random() - 1)));
    best = better(best, attempt(wholeWeights(shaken, total, votes)));
  }
  // Smaller numbers often give the same power.
  for (let total = Math.min(trials, sum(best.weights)); total >= players; total = Math.floor(total * 0.95)) {
    best = better(best, attempt(wholeWeights(best.weights, total, votes)));
  }
  return best.weights;
}

/** Of two that fit equally well, the one with the smaller numbers. */
function better(a: Trial, b: Trial): Trial {
  return (b.error - a.error || sum(b.weights) - sum(a.weights)) < 0 ? b : a;
}

/** Moves weight from those with too much power to those with too little. */
function corrected({ weights, power }: Trial, target: readonly number[], pace: number): number[] {
  return shares(weights).map((weight, player) =>
    Math.max(1 / FINEST_TOTAL, weight + pace * ((target[player] ?? 0) - (power[player] ?? 0))),
  );
}

/** More votes never get less weight, equal votes get equal weight, and every list keeps a vote. */
function wholeWeights(weights: readonly number[], total: number, votes: readonly number[]): number[] {
  const sorted = shares(weights).sort((a, b) => b - a);
  return votes.map((count) => Math.max(1, Math.round(total * (sorted[votes.indexOf(count)] ?? 0))));
}

function shares(values: readonly number[]): number[] {
  const total = sum(values);
  return values.map((value) => value / total);
}

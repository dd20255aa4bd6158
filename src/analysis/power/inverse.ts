import { LimitError } from "../../model/errors.ts";
import { bigSum, type Fraction, reduced } from "../../model/exact.ts";
import type { PowerIndex } from "../../model/games/game.ts";
import { scoreWeights, weightNeeded } from "../../model/games/scores.ts";
import type { Share } from "../../model/rules/types.ts";
import { partOf } from "./indices.ts";
import { POWER_LIMITS } from "./limits.ts";
import { searchWeights } from "./search-weights.ts";
import type { Inverse, ListPower } from "./types.ts";

/** The inverse problem: weights for the lists with seats, such that their power is near their share of the votes. */
export function solveInverse(lists: readonly ListPower[], index: PowerIndex, share: Share | undefined): Inverse {
  const seated = lists.filter(({ seats }) => seats > 0);
  if (seated.length > POWER_LIMITS.inverseLists) throw tooManyLists(seated.length);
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

/** Between the shares of the scores and the shares of the targets. */
function squaredError(scores: readonly bigint[], targets: readonly bigint[]): Fraction {
  const [allScores, allTargets] = [bigSum(scores), bigSum(targets)];
  const squares = scores.map((score, rank) => (score * allTargets - (targets[rank] ?? 0n) * allScores) ** 2n);
  return reduced(bigSum(squares), (allScores * allTargets) ** 2n);
}

function tooManyLists(found: number): LimitError {
  const most = POWER_LIMITS.inverseLists;
  return new LimitError("limit-exceeded", {
    cause: {
      en: `The search for weights is limited to ${most} lists with seats, and there are ${found}.`,
      nl: `Het zoeken naar gewichten is begrensd tot ${most} lijsten met zetels, en er zijn er ${found}.`,
    },
    remedy: {
      en: "Set a threshold, or do without this search.",
      nl: "Stel een kiesdrempel in, of zie van dit zoeken af.",
    },
  });
}

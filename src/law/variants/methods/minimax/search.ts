import { LimitError } from "../../../../model/errors.ts";
import { figure } from "../../../../model/exact.ts";
import { scoreWeights, weightNeeded } from "../../../../model/games/scores.ts";
import { swingCounter } from "../../../../model/games/swings.ts";
import { pastLimit } from "../../../../model/limits.ts";
import type { MethodMinimaxStep, Rounding } from "../../../../model/trace/method-steps.ts";
import { ARTICLE, type Contest } from "../contest.ts";
import { METHOD_LIMITS } from "../limits.ts";
import {
  compareComplaints,
  type FairShares,
  fairSharesFrom,
  type Given,
  give,
  largestComplaint,
} from "./complaints.ts";
import { admissibleTiers, countRoundings, forEachRounding, hamiltonTiers, type Seats, type Tier } from "./roundings.ts";

export type Criterion = MethodMinimaxStep["criteria"][number];

/** Among parties with equal votes, the first in list order go up here; a lot decides later. */
export interface Search {
  readonly best: readonly Seats[];
  readonly step: MethodMinimaxStep;
}

/** Criterion β. */
interface PowerCriterion {
  readonly due: FairShares;
  weigh(seats: Seats): Given;
}

/** Up to this many admissible roundings are all shown in the trace. */
const MOST_SHOWN: bigint = 12n;

/** Finds the admissible roundings with the smallest complaints. The parties hold their lower quotas. */
export function searchRoundings(contest: Contest, open: number, first: Criterion): Search {
  const { parties } = contest;
  const all = admissibleTiers(parties);
  const contenders = first === "share" ? hamiltonTiers(parties, open) : all;
  const count = countRoundings(contenders, open);
  const power = count > 1n ? powerCriterion(contest, count) : undefined;
  const votes = fairSharesFrom(parties.map((party) => party.votes));
  const lower = parties.map(({ seats }) => seats);
  const list = (tiers: readonly Tier[]): Seats[] => {
    const roundings: Seats[] = [];
    forEachRounding(tiers, lower, open, (seats) => roundings.push(seats));
    return roundings;
  };

  const best = power ? bestOf(contenders, lower, open, power, votes) : list(contenders);
  const admissible = countRoundings(all, open);
  const step: MethodMinimaxStep = {
    kind: "method-minimax",
    article: ARTICLE,
    criteria: first === "power" ? ["power", "share"] : ["share", "power"],
    admissible: figure(admissible),
    voteSwings: power?.due.amounts.map(Number) ?? null,
    roundings: (admissible <= MOST_SHOWN ? list(all) : best).map((seats) => describe(seats, best, power, votes)),
  };
  return { best, step };
}

function powerCriterion({ parties, seats }: Contest, roundings: bigint): PowerCriterion {
  const { minimaxLists, minimaxWork } = METHOD_LIMITS;
  if (parties.length > minimaxLists) throw tooHard({ en: "lists", nl: "lijsten" }, minimaxLists, parties.length);
  const work = roundings * BigInt(parties.length * seats);
  if (work > minimaxWork) {
    throw tooHard({ en: "roundings × lists × seats", nl: "afrondingen × lijsten × zetels" }, minimaxWork, work);
  }
  const votes = parties.map((party) => party.votes);
  const due = fairSharesFrom(scoreWeights(votes, weightNeeded(votes)).banzhaf);
  const countSwings = swingCounter(seats);
  return { due, weigh: (rounding) => give(countSwings(rounding), due) };
}

/** By power, and then by share. Where share has priority, the contenders are all equal by share already. */
function bestOf(tiers: readonly Tier[], lower: Seats, open: number, power: PowerCriterion, votes: FairShares): Seats[] {
  let best: Seats[] = [];
  let leader: { power: Given; share: Given } | undefined;
  forEachRounding(tiers, lower, open, (seats) => {
    const weighed = power.weigh(seats);
    const order = leader
      ? compareComplaints(weighed, leader.power) || compareComplaints(give(seats, votes), leader.share)
      : -1;
    if (order < 0) [best, leader] = [[seats], { power: weighed, share: give(seats, votes) }];
    if (order === 0 && best.push(seats) > METHOD_LIMITS.minimaxTies) {
      throw tooHard({ en: "equally good roundings", nl: "even goede afrondingen" }, METHOD_LIMITS.minimaxTies);
    }
  });
  return best;
}

function describe(
  seats: Seats,
  best: readonly Seats[],
  power: PowerCriterion | undefined,
  votes: FairShares,
): Rounding {
  const weighed = power?.weigh(seats);
  return {
    seats: [...seats],
    shareComplaint: largestComplaint(give(seats, votes)),
    power: weighed ? { swings: [...weighed.amounts], complaint: largestComplaint(weighed) } : null,
    best: best.some((other) => other.every((count, place) => count === seats[place])),
  };
}

function tooHard(...limit: Parameters<typeof pastLimit>): LimitError {
  const { code, problem } = pastLimit(...limit);
  return new LimitError(code, {
    place: "Minimax",
    cause: problem.cause,
    remedy: {
      en: "Set a threshold, or take another method.",
      nl: "Stel een kiesdrempel in, of neem een andere methode.",
    },
  });
}

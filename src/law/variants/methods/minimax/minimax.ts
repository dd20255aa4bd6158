import { groupBy } from "../../../../model/collections.ts";
import { LimitError } from "../../../../model/errors.ts";
import { figure } from "../../../../model/exact.ts";
import { scoreWeights, swingCounter, weightNeeded } from "../../../../model/games/scores.ts";
import { pastLimit } from "../../../../model/limits.ts";
import type { MethodMinimaxStep, Rounding } from "../../../../model/trace/method-steps.ts";
import type { Party } from "../../../mechanics/division.ts";
import type { Sitting } from "../../../mechanics/sitting.ts";
import {
  ARTICLE,
  awardLowerQuotas,
  type Contest,
  compareRemainders,
  drawAmong,
  type LastSeatOrder,
  METHOD_LIMITS,
} from "../contest.ts";
import {
  compareComplaints,
  type FairShares,
  fairSharesFrom,
  type Given,
  give,
  largestComplaint,
} from "./complaints.ts";
import { admissibleTiers, countRoundings, forEachRounding, hamiltonTiers, type Seats, type Tier } from "./roundings.ts";

/** Parties with equal votes, which no criterion can tell apart. */
type Equals = readonly Party[];

/** For one of the best roundings: how many of each group of equals go up. */
type Ups = ReadonlyMap<Equals, number>;

/** Following the lots repeats the same search, so the latest one is kept. */
let latest: { question: string; search: Search } | undefined;

/**
 * Gambarelli's Minimax: of the roundings that stay within quota and keep the order of the votes (F), those whose
 * complaints are smallest, by Banzhaf power (β) and by share (N).
 */
export function divideByMinimax(contest: Contest, first: Criterion, sitting: Sitting): LastSeatOrder {
  const { parties } = contest;
  const open = awardLowerQuotas(contest);
  const question = `${first} ${contest.seats} ${parties.map(({ votes }) => votes)}`;
  if (latest?.question !== question) latest = { question, search: searchRoundings(contest, open, first) };
  const { best, step } = latest.search;

  const groups = groupEquals(parties);
  const options = best.map((seats) => upsOf(seats, groups, parties));
  const holders = sitting.lots
    ? drawRounding(options, groups, parties, sitting)
    : groups.filter((group) => options.some((ups) => ups.get(group))).flat();
  for (const holder of holders) holder.seats++;
  sitting.steps?.push(structuredClone(step));
  return { holders, compare: compareRemainders };
}

function groupEquals(parties: readonly Party[]): Equals[] {
  return [...groupBy(parties, ({ votes }) => String(votes)).values()];
}

function upsOf(seats: Seats, groups: readonly Equals[], parties: readonly Party[]): Ups {
  const up = new Set(parties.filter((party, place) => seats[place] !== party.seats));
  return new Map(groups.map((group) => [group, group.filter((party) => up.has(party)).length]));
}

/** Draws parties to go up, one at a time, until one rounding is left; and then among the equals within it. */
function drawRounding(
  options: readonly Ups[],
  groups: readonly Equals[],
  parties: readonly Party[],
  sitting: Sitting,
): Party[] {
  const drawn = new Set<Party>();
  const undrawn = (group: Equals): Party[] => group.filter((party) => !drawn.has(party));
  const owed = (ups: Ups | undefined, group: Equals): number =>
    (ups?.get(group) ?? 0) - (group.length - undrawn(group).length);

  let left = options;
  while (left.length > 1) {
    const disputed = groups.filter((group) => left.some((ups) => ups.get(group) !== left[0]?.get(group)));
    sitting.lots?.reached?.(JSON.stringify([...drawn].map(({ id }) => id).sort()));
    const among = parties.filter((party) => !drawn.has(party) && disputed.some((group) => group.includes(party)));
    for (const party of drawAmong(among, 1, sitting)) drawn.add(party);
    left = left.filter((ups) => disputed.every((group) => owed(ups, group) >= 0));
  }
  const rest = groups.flatMap((group) => {
    const draws = owed(left[0], group);
    return draws > 0 ? drawAmong(undrawn(group), draws, sitting) : [];
  });
  return [...drawn, ...rest];
}

type Criterion = MethodMinimaxStep["criteria"][number];

/** Among parties with equal votes, the first in list order go up here; a lot decides later. */
interface Search {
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
function searchRoundings(contest: Contest, open: number, first: Criterion): Search {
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

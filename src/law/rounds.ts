import { checkRounds } from "../election/limits.ts";
import { fraction } from "../exact/fraction.ts";
import { cite } from "../rules/articles.ts";
import type { Exclusion, ResidualSeatStep } from "../trace/seat-steps.ts";
import type { Division, Party } from "./division.ts";
import { compareAverages, thresholdArticle } from "./p07-averages.ts";
import { compareRemainders, isUnderRemainderThreshold } from "./p08-remainders.ts";
import { drawLots } from "./p14-lots.ts";
import { type Sitting, stepOf } from "./sitting.ts";
import type { Stage } from "./stage.ts";

/** P 7, P 8, P 11.5, P 12.5, P 13: round after round, until no seat is open or no party is left. */
export function awardResidualSeats(division: Division, stages: readonly Stage[], sitting: Sitting): void {
  for (const stage of stages) {
    while (division.open > 0) {
      const leaders = findLeaders(division, stage, sitting);
      if (leaders.length === 0) break;
      holdRound(division, stage, leaders, sitting);
    }
  }
}

function exclusionOf(party: Party, division: Division, stage: Stage, sitting: Sitting): Exclusion | undefined {
  if (party.votes === 0 && stage.needs !== "nothing") return "no-votes";
  if (party.barred) return "threshold";
  if (division.cutBack && party.seats >= party.candidates) return "no-candidates";
  if (stage.needs === "share-of-quota" && isUnderRemainderThreshold(party, division, sitting.rules)) {
    return "remainder-threshold";
  }
  return party.turns & stage.turn ? "had-turn" : undefined;
}

/** The parties with the highest figure among those that take part. */
function findLeaders(division: Division, stage: Stage, sitting: Sitting): Party[] {
  const { parties } = division;
  const byAverage = stage.by === "average";
  let leader: Party | undefined;
  let tied: Party[] | undefined;
  // Millions of what-ifs pass through this loop, so it makes no array until there is a tie.
  for (let index = 0; index < parties.length; index++) {
    const party = parties[index] as Party;
    if (party.barred) continue;
    const lead = !leader ? 1 : byAverage ? compareAverages(party, leader) : compareRemainders(party, leader);
    if (lead < 0 || exclusionOf(party, division, stage, sitting)) continue;
    if (lead > 0) {
      leader = party;
      tied = undefined;
    } else {
      tied ??= [leader as Party];
      tied.push(party);
    }
  }
  return tied ?? (leader ? [leader] : []);
}

function holdRound(division: Division, stage: Stage, leaders: readonly Party[], sitting: Sitting): void {
  checkRounds(++division.rounds, division.parties.length);
  let winners = leaders;
  if (leaders.length > division.open) {
    winners = drawLots({ article: stage.lot, within: division.within, among: leaders, draws: division.open }, sitting);
    division.turnsByLot |= stage.turn;
  }
  sitting.steps?.push(describeRound(division, stage, winners, sitting));
  for (const winner of winners) {
    winner.seats++;
    winner.turns |= stage.turn;
    winner.wonInRound = division.rounds;
  }
  division.open -= winners.length;
  division.awarded += winners.length;
  division.lastTurn = stage.turn;
  division.history?.push(winners);
}

function describeRound(
  division: Division,
  stage: Stage,
  winners: readonly Party[],
  sitting: Sitting,
): ResidualSeatStep {
  const step: ResidualSeatStep = {
    kind: "residual-seat",
    article: stage.article,
    seat: division.awarded + 1,
    by: stage.by,
    figures: [],
    excluded: [],
    lists: winners.map(({ id }) => id),
  };
  for (const party of division.parties) {
    const { id, votes, seats, remainder } = party;
    const reason = exclusionOf(party, division, stage, sitting);
    if (reason) {
      step.excluded.push({ id, reason, article: cite(articleOf(reason, division, stage, sitting), sitting.rules) });
    } else {
      const figure = stage.by === "average" ? fraction(votes, seats + 1) : fraction(remainder, division.seats);
      step.figures.push({ id, figure });
    }
  }
  return stepOf(step, division, sitting);
}

function articleOf(reason: Exclusion, division: Division, stage: Stage, sitting: Sitting): string {
  if (reason === "threshold") return thresholdArticle(sitting);
  if (reason === "no-candidates") return division.within ? "P13.1" : "P10";
  return reason === "remainder-threshold" ? "P8.2" : stage.article;
}

import { checkRounds } from "../../model/limits.ts";
import { cite } from "../../model/rules/statute.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { Exclusion, ResidualSeatStep } from "../../model/trace/seat-steps.ts";
import { hasNoCandidateLeft } from "../p/p10-exhaustion.ts";
import { drawLots } from "../p/p14-lots.ts";
import type { Division, Party } from "./division.ts";
import { hasHadTurn, type Measure, type Stage, takeTurn } from "./division.ts";
import { type Sitting, stepOf } from "./sitting.ts";

/** P 7, P 8, P 11.5, P 12.5, P 13: round after round, until no seat is open or no party is left. */
export function awardResidualSeats(division: Division, stages: readonly Stage[], sitting: Sitting): void {
  for (const stage of stages) {
    if (division.open <= 0) return;
    let rivals = takingPart(division.parties, division, stage, sitting.rules);
    while (division.open > 0 && rivals.length > 0) {
      holdRound(division, stage, leadersAmong(rivals, stage.by), sitting);
      // Nothing else makes a winner sit out the next round.
      if (stage.oneSeatEach || division.cutBack) rivals = takingPart(rivals, division, stage, sitting.rules);
    }
  }
}

function takingPart(parties: readonly Party[], division: Division, stage: Stage, rules: Rules): Party[] {
  return parties.filter((party) => !exclusionOf(party, division, stage, rules));
}

/** Why a party sits out the next round, if it does. */
function exclusionOf(party: Party, division: Division, stage: Stage, rules: Rules): Exclusion | undefined {
  if (party.votes === 0 && !stage.evenWithoutVotes) return "no-votes";
  if (party.barred) return party.pooled ? "pooled" : "threshold";
  if (hasNoCandidateLeft(party, division)) return "no-candidates";
  if (stage.condition && !stage.condition.takesPart(party, division, rules)) return stage.condition.reason;
  return stage.oneSeatEach && hasHadTurn(party, stage) ? "had-turn" : undefined;
}

/** The parties with the highest figure. Millions of what-ifs pass through here, so a tie alone costs a second look. */
function leadersAmong(rivals: readonly Party[], { compare }: Measure): Party[] {
  let leader = rivals[0] as Party;
  let tied = false;
  for (let index = 1; index < rivals.length; index++) {
    const rival = rivals[index] as Party;
    const lead = compare(rival, leader);
    if (lead < 0) continue;
    tied = lead === 0;
    if (!tied) leader = rival;
  }
  return tied ? equalTo(leader, rivals, compare) : [leader];
}

function equalTo(leader: Party, rivals: readonly Party[], compare: Measure["compare"]): Party[] {
  return rivals.filter((rival) => compare(rival, leader) === 0);
}

/** The leaders get a seat each, as far as seats are open. */
function holdRound(division: Division, stage: Stage, leaders: readonly Party[], sitting: Sitting): void {
  checkRounds(++division.rounds, division.parties.length);
  let winners = leaders;
  if (leaders.length > division.open) {
    winners = drawLots({ article: stage.lot, within: division.within, among: leaders, draws: division.open }, sitting);
    division.stageOfLot = stage;
  }
  sitting.steps?.push(describeRound(division, stage, winners, sitting));
  for (const winner of winners) {
    winner.seats++;
    winner.wonInRound = division.rounds;
    takeTurn(winner, stage);
  }
  division.open -= winners.length;
  division.awarded += winners.length;
  division.lastStage = stage;
  division.history?.push(winners);
}

function describeRound(
  division: Division,
  stage: Stage,
  winners: readonly Party[],
  sitting: Sitting,
): ResidualSeatStep {
  const { rules } = sitting;
  const step: ResidualSeatStep = {
    kind: "residual-seat",
    article: stage.article,
    seat: division.awarded + 1,
    by: stage.by.name,
    figures: [],
    excluded: [],
    lists: winners.map(({ id }) => id),
  };
  if (stage.number) step.stage = stage.number;
  for (const party of division.parties) {
    const { id } = party;
    const reason = exclusionOf(party, division, stage, rules);
    if (reason) step.excluded.push({ id, reason, article: articleOf(reason, division, stage, sitting) });
    else step.figures.push({ id, figure: stage.by.figureOf(party, division) });
  }
  return stepOf(step, division, sitting);
}

function articleOf(reason: Exclusion, division: Division, stage: Stage, { rules, procedure }: Sitting): string {
  if (reason === "threshold") return procedure.thresholdArticle;
  if (reason === "no-candidates") return cite(division.within ? "P13.1" : "P10", rules);
  return cite(reason === stage.condition?.reason ? stage.condition.article : stage.article, rules);
}

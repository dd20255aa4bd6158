import type { Id } from "../../model/election/types.ts";
import { compareFractions } from "../../model/exact.ts";
import type { Turn } from "../../model/trace/method-steps.ts";
import type { Step } from "../../model/trace/types.ts";

/**
 * What a count decided, without the figures that it compared.
 *
 * Given the decisions before it, each decision holds on one side of a comparison that is linear in the votes. So the
 * vote vectors with the same decisions form a convex set: if two have them, so has every vector in between.
 */
export type Decisions = (string | number | null)[];

export function sameDecisions(a: Decisions, b: Decisions): boolean {
  return a.length === b.length && a.every((decision, index) => decision === b[index]);
}

export function decisionsOf(steps: readonly Step[], decisions: Decisions = []): Decisions {
  let winners: Id[] = [];
  for (const [index, step] of steps.entries()) {
    const previous = steps[index - 1];
    if (!inOneStage(previous, step)) note(step, previous, decisions);
    if (step.kind !== "residual-seat") continue;
    winners.push(...step.lists);
    if (inOneStage(step, steps[index + 1])) continue;
    decisions.push(winners.length, ...winners.sort());
    winners = [];
  }
  return decisions;
}

/** The rounds of one stage make one decision, in whatever order: the figures that win are above all the others. */
export function inOneStage(first: Step | undefined, next: Step | undefined): boolean {
  if (first?.kind !== "residual-seat" || next?.kind !== "residual-seat") return false;
  return first.article === next.article && first.by === next.by && first.stage === next.stage;
}

/** A step that is not named here follows from the decisions before it. */
function note(step: Step, previous: Step | undefined, decisions: Decisions): void {
  decisions.push(step.kind);
  switch (step.kind) {
    case "trial":
      // All who are tied get a seat, so that a tie shows only in who won together.
      decisionsOf(step.steps, decisions);
      for (const winners of step.steps.map(lastToWin)) decisions.push(winners.length, ...winners);
      break;
    case "threshold":
      decisions.push(step.below.length, ...step.below);
      break;
    case "full-seats":
    case "method-divisor":
      for (const { seats } of step.parties) decisions.push(seats);
      break;
    case "residual-seat":
      decisions.push(step.by, step.excluded.length);
      for (const { id, reason } of step.excluded) decisions.push(id, reason);
      break;
    case "lot":
      decisions.push(step.drawn, step.among.length, ...step.among);
      break;
    case "majority":
      // The one article that asks who won last.
      decisions.push(step.to, step.from, ...lastToWin(previous));
      break;
    case "method-quotas":
      decisions.push(step.parties.length, ...step.parties.map(({ id }) => id));
      break;
    case "method-ranking":
      decisions.push(...step.parties.map(({ lowerQuota }) => lowerQuota), step.lists.length, ...step.lists);
      break;
    case "method-turns":
      for (const turn of step.turns) {
        decisions.push(turn.winner, tiedWith(turn), turn.excluded.length, ...turn.excluded);
      }
      break;
  }
}

function lastToWin(step: Step | undefined): Id[] {
  if (step?.kind === "residual-seat") return step.lists;
  return step?.kind === "method-seats" ? step.weakest : [];
}

function tiedWith({ figure, runnerUp }: Turn): string | null {
  return runnerUp && compareFractions(figure, runnerUp.figure) === 0 ? runnerUp.id : null;
}

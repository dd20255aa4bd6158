import type { Fraction } from "../../model/exact.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { Exclusion, ResidualSeatStep } from "../../model/trace/seat-steps.ts";
import type { Division, Party } from "./division.ts";

/** What parties compete with. */
export interface Measure {
  readonly name: ResidualSeatStep["by"];
  /** Positive if the first party has the better claim. */
  compare(a: Party, b: Party): number;
  figureOf(party: Party, division: Division): Fraction;
}

/** What a stage asks of a party, and what the trace says of one that falls short. */
export interface Condition {
  takesPart(party: Party, division: Division, rules: Rules): boolean;
  readonly reason: Exclusion;
  readonly article: string;
}

/** One way of awarding residual seats. A later stage is used only when the one before has no party left. */
export interface Stage {
  readonly article: string;
  /** The article under which a lot in this stage is recorded. */
  readonly lot: string;
  readonly by: Measure;
  readonly oneSeatEach?: boolean;
  readonly condition?: Condition;
  /** As a rule, a party without votes takes no part. */
  readonly evenWithoutVotes?: boolean;
  /** Its place among the stages, where no article tells them apart. */
  readonly number?: ResidualSeatStep["stage"];
}

export function takeTurn(party: Party, stage: Stage): void {
  if (stage.oneSeatEach) party.turns = [...party.turns, stage];
}

export function hasHadTurn(party: Party, stage: Stage): boolean {
  return party.turns.includes(stage);
}

export function giveTurnBack(party: Party, stage: Stage | undefined): void {
  party.turns = party.turns.filter((taken) => taken !== stage);
}

import { newDivision, type Party } from "./division.ts";
import { stateQuota } from "./p05-quota.ts";
import { awardFullSeats } from "./p06-full-seats.ts";
import { passOnSurplus } from "./p13-exhaustion-inside.ts";
import { awardResidualSeats } from "./rounds.ts";
import type { Sitting } from "./sitting.ts";
import type { Stage } from "./stage.ts";

const BY_REMAINDER: Stage = { article: "P11.5", lot: "P11", by: "remainder", turn: 1, needs: "votes" };

/** P 11: a combination divides its seats by its own quota, and then by the largest remainders, with no threshold. */
export function divideCombination({ id, members, seats }: Party, sitting: Sitting): void {
  if (!members) return;
  const combination = newDivision(members, seats, { combination: id });
  if (seats === 0) return;
  stateQuota(combination, "P11.2", sitting);
  awardFullSeats(combination, "P11.4", sitting);
  awardResidualSeats(combination, [BY_REMAINDER], sitting);
  if (sitting.rules.exhaustion !== "ignore") passOnSurplus(combination, BY_REMAINDER, sitting);
}

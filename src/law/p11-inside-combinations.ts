// https://wetten.overheid.nl/BWBR0004627/2014-12-02/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP11
import { newDivision, type Party } from "./division.ts";
import { stateQuota } from "./p05-quota.ts";
import { awardFullSeats } from "./p06-full-seats.ts";
import { REMAINDER } from "./p08-remainders.ts";
import { passOnSurplus } from "./p13-exhaustion-inside.ts";
import { awardResidualSeats } from "./rounds.ts";
import type { Sitting } from "./sitting.ts";
import type { Stage } from "./stage.ts";

const BY_REMAINDER: Stage = { article: "P11.5", lot: "P11", by: REMAINDER, oneSeatEach: true };

/** P 11: a combination divides its seats by its own quota, and then by the largest remainders, with no threshold. */
export function divideCombination({ id, members, seats }: Party, sitting: Sitting): void {
  if (!members) return;
  const combination = newDivision(members, seats, { combination: id });
  if (seats === 0) return;
  stateQuota(combination, "P11.2", sitting);
  awardFullSeats(combination, "P11.4", sitting);
  awardResidualSeats(combination, [BY_REMAINDER], sitting);
  passOnSurplus(combination, BY_REMAINDER, sitting);
}

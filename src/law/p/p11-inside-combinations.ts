// https://wetten.overheid.nl/BWBR0004627/2014-12-02/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP11

import type { Stage } from "../mechanics/division.ts";
import { newDivision, type Party } from "../mechanics/division.ts";
import { awardResidualSeats } from "../mechanics/rounds.ts";
import type { Sitting } from "../mechanics/sitting.ts";
import { stateQuota } from "../mechanics/sitting.ts";
import { awardFullSeats } from "./p06-full-seats.ts";
import { REMAINDER } from "./p08-remainders.ts";
import { passOnSurplus } from "./p13-exhaustion-inside.ts";

export const COMBINATION_REMAINDERS: Stage = { article: "P11.5", lot: "P11", by: REMAINDER, oneSeatEach: true };

/** P 11: a combination divides its seats by its own quota, and then by the largest remainders, with no threshold. */
export function divideCombination(party: Party, sitting: Sitting): void {
  const { id, members, seats } = party;
  if (!members) return;
  const combination = newDivision(members, seats, { combination: id });
  if (seats === 0) return;
  party.inside = combination;
  stateQuota(combination, "P11.2", sitting);
  awardFullSeats(combination, "P11.4", sitting);
  awardResidualSeats(combination, [COMBINATION_REMAINDERS], sitting);
  passOnSurplus(combination, COMBINATION_REMAINDERS, sitting);
}

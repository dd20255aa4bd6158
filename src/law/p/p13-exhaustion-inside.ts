// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP13
import type { Rules } from "../../model/rules/types.ts";
import type { Division, Stage } from "../mechanics/division.ts";
import { awardResidualSeats } from "../mechanics/rounds.ts";
import type { Sitting } from "../mechanics/sitting.ts";
import { AVERAGE } from "./p07-averages.ts";

const AVERAGES: Stage = { article: "P13.2", lot: "P13", by: AVERAGE };

/** Article 2.83.2 of the Waterschapsbesluit gave one seat each, and stopped there. */
const ONE_AVERAGE_EACH: Stage = { ...AVERAGES, oneSeatEach: true };

/** Unsettled: at last a list without votes takes the seats, so that the group keeps what it won. */
const WITHOUT_VOTES: Stage = { ...AVERAGES, evenWithoutVotes: true };

/**
 * P 13: a member with too few candidates is cut back. The remainders go on, and then averages without limit. Tells
 * whether any seat was passed on.
 */
export function passOnSurplus(division: Division, remainders: Stage, sitting: Sitting): boolean {
  if (!sitting.procedure.cutBack(division, "P13.1", sitting)) return false;
  awardResidualSeats(division, stagesInside(remainders, sitting.rules), sitting);
  return true;
}

export function stagesInside(remainders: Stage, { oneAverageEachInside }: Rules): Stage[] {
  return [remainders, ...(oneAverageEachInside ? [ONE_AVERAGE_EACH] : []), AVERAGES, WITHOUT_VOTES];
}

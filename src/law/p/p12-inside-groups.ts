// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP12

import type { ListSet } from "../../model/election/sets.ts";
import type { Stage } from "../mechanics/division.ts";
import { type Division, newDivision, newParty, type Party } from "../mechanics/division.ts";
import { awardResidualSeats } from "../mechanics/rounds.ts";
import type { Sitting } from "../mechanics/sitting.ts";
import { stateQuota } from "../mechanics/sitting.ts";
import { awardFullSeats } from "./p06-full-seats.ts";
import { REMAINDER } from "./p08-remainders.ts";
import { passOnSurplus } from "./p13-exhaustion-inside.ts";

export const GROUP_REMAINDERS: Stage = { article: "P12.5", lot: "P12", by: REMAINDER, oneSeatEach: true };

/** P 12: a group divides its seats over its sets by its own quota, and then by the largest remainders. */
export function divideGroup(list: Party, sets: readonly ListSet[], sitting: Sitting): Division {
  const parties = sets.map((set) => newParty(set.id, set.votes, set.candidateCount, undefined, set.districts));
  const group = newDivision(parties, list.seats, { group: list.id });
  stateQuota(group, "P12.2", sitting);
  awardFullSeats(group, "P12.4", sitting);
  awardResidualSeats(group, [GROUP_REMAINDERS], sitting);
  passOnSurplus(group, GROUP_REMAINDERS, sitting);
  return group;
}

import type { ListSet } from "../election/sets.ts";
import { type Division, newDivision, newParty, type Party } from "./division.ts";
import { stateQuota } from "./p05-quota.ts";
import { awardFullSeats } from "./p06-full-seats.ts";
import { passOnSurplus } from "./p13-exhaustion-inside.ts";
import { awardResidualSeats } from "./rounds.ts";
import type { Sitting } from "./sitting.ts";
import type { Stage } from "./stage.ts";

export const GROUP_REMAINDERS: Stage = { article: "P12.5", lot: "P12", by: "remainder", turn: 1, needs: "votes" };

/** P 12: a group divides its seats over its sets by its own quota, and then by the largest remainders. */
export function divideGroup(list: Party, sets: readonly ListSet[], sitting: Sitting): Division {
  const parties = sets.map((set) => newParty(set.id, set.votes, set.candidateCount, undefined, set.districts));
  const group = newDivision(parties, list.seats, { group: list.id });
  stateQuota(group, "P12.2", sitting);
  awardFullSeats(group, "P12.4", sitting);
  awardResidualSeats(group, [GROUP_REMAINDERS], sitting);
  if (sitting.rules.exhaustion !== "ignore") passOnSurplus(group, GROUP_REMAINDERS, sitting);
  return group;
}

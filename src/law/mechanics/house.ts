import type { Rules } from "../../model/rules/types.ts";
import { stateQuota } from "../p/p05-quota.ts";
import { awardFullSeats } from "../p/p06-full-seats.ts";
import { AVERAGES, applyThreshold } from "../p/p07-averages.ts";
import { ONE_AVERAGE_EACH, REMAINDERS } from "../p/p08-remainders.ts";
import { correctMajority } from "../p/p09-majority.ts";
import { cutBack, stateVacancies } from "../p/p10-exhaustion.ts";
import { noKnownRule, RECONSTRUCTED_STAGES } from "../variants/reconstruction.ts";
import { type Division, newDivision, type Party } from "./division.ts";
import { awardResidualSeats } from "./rounds.ts";
import type { Sitting } from "./sitting.ts";
import type { Stage } from "./stage.ts";

/** P 5 to P 10: the seats of the house go to lists and combinations. */
export function divideHouse(parties: readonly Party[], sitting: Sitting): Division {
  const { rules, namedMethod } = sitting;
  const house = newDivision(parties, rules.seats, undefined, sitting.bars);
  const stages = stagesOf(rules);
  stateQuota(house, "P5", sitting);
  applyThreshold(house, sitting);
  if (namedMethod) {
    namedMethod(house, sitting);
  } else {
    awardFullSeats(house, "P6", sitting);
    awardResidualSeats(house, stages, sitting);
  }
  if (rules.reconstruction && house.open > 0) throw noKnownRule("stage", [], sitting);
  const corrected = correctMajority(house, sitting);
  if (cutBack(house, "P10", sitting) && rules.exhaustion === "transfer") {
    if (corrected && stages === REMAINDERS) sitting.caveats.push({ code: "unsettled-majority-and-exhaustion" });
    if (house.stageOfLot === ONE_AVERAGE_EACH) sitting.caveats.push({ code: "unsettled-lot-after-exhaustion" });
    awardResidualSeats(house, stages, sitting);
  }
  stateVacancies(house, sitting);
  return house;
}

export function stagesOf({ residualSeats, reconstruction }: Rules): readonly Stage[] {
  if (reconstruction) return RECONSTRUCTED_STAGES[reconstruction];
  return residualSeats === "averages" ? AVERAGES : REMAINDERS;
}

import { awardFullSeats } from "../p/p06-full-seats.ts";
import { applyThreshold } from "../p/p07-averages.ts";
import { ONE_AVERAGE_EACH, REMAINDERS } from "../p/p08-remainders.ts";
import { stateVacancies } from "../p/p10-exhaustion.ts";
import { type Division, newDivision, type Party } from "./division.ts";
import { awardResidualSeats } from "./rounds.ts";
import type { Sitting } from "./sitting.ts";
import { stateQuota } from "./sitting.ts";

/** P 5 to P 10: the seats of the house go to lists and combinations. */
export function divideHouse(parties: readonly Party[], sitting: Sitting): Division {
  const { rules, procedure } = sitting;
  const { stages } = procedure;
  const house = newDivision(parties, rules.seats, undefined, sitting.bars);
  stateQuota(house, "P5", sitting);
  applyThreshold(house, sitting);
  procedure.awardSeats(house, sitting);
  const corrected = procedure.correctMajority(house, sitting);
  if (procedure.cutBack(house, "P10", sitting) && rules.exhaustion === "transfer") {
    if (corrected && stages === REMAINDERS) sitting.caveats.push({ code: "unsettled-majority-and-exhaustion" });
    if (house.stageOfLot === ONE_AVERAGE_EACH) sitting.caveats.push({ code: "unsettled-lot-after-exhaustion" });
    awardResidualSeats(house, stages, sitting);
  }
  stateVacancies(house, sitting);
  return house;
}

/** P 6, and then P 7 or P 8: the full seats, and then the residual seats. */
export function awardSeats(house: Division, sitting: Sitting): void {
  awardFullSeats(house, "P6", sitting);
  awardResidualSeats(house, sitting.procedure.stages, sitting);
}

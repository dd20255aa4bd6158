import type { Division } from "./division.ts";
import { cutBack } from "./p10-exhaustion.ts";
import { awardResidualSeats } from "./rounds.ts";
import type { Sitting } from "./sitting.ts";
import type { Stage } from "./stage.ts";

const AVERAGES: readonly Stage[] = [
  { article: "P13.2", lot: "P13", by: "average", turn: 0, needs: "votes" },
  // Unsettled: at last a list without votes takes the seats, so that the group keeps what it won.
  { article: "P13.2", lot: "P13", by: "average", turn: 0, needs: "nothing" },
];

/** P 13: a member with too few candidates is cut back. The remainders go on, and then averages without limit. */
export function passOnSurplus(division: Division, remainders: Stage, sitting: Sitting): void {
  if (cutBack(division, "P13.1", sitting)) awardResidualSeats(division, [remainders, ...AVERAGES], sitting);
}

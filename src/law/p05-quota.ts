import { fraction } from "../exact/fraction.ts";
import type { Division } from "./division.ts";
import { type Sitting, stepOf } from "./sitting.ts";

/** P 5: the quota is all votes over the seats. It is never rounded: later articles multiply instead. */
export function stateQuota(division: Division, article: string, sitting: Sitting): void {
  sitting.steps?.push(
    stepOf({ kind: "quota", article, quota: fraction(division.totalVotes, division.seats) }, division, sitting),
  );
}

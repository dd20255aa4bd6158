import { pastLimit } from "../election/limits.ts";
import type { RecordedLot } from "../election/types.ts";
import type { Rules } from "../rules/types.ts";
import type { Caveat, DrawnLot } from "../trace/types.ts";
import type { Place } from "./faults.ts";
import { MAX_WORK } from "./limits.ts";
import type { Steps } from "./steps.ts";
import type { Finding } from "./types.ts";

/** One pass through the steps: what it reads, and what it has established so far. */
export interface AuditState {
  rules: Rules;
  steps: Steps;
  /** P 4.2: in the trial nobody draws lots. */
  trial?: true;
  /** The election's recorded lots that no tie has needed yet. */
  unusedLots: RecordedLot[];
  draws: { lot: DrawnLot; place: Place }[];
  caveats: Caveat[];
  unproved: Finding[];
  work: { done: number };
}

export function spend({ work }: AuditState, amount: number): void {
  work.done += amount;
  if (work.done > MAX_WORK) throw pastLimit({ en: "comparisons", nl: "vergelijkingen" }, MAX_WORK);
}

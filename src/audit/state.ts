import type { District, Election, RecordedLot } from "../model/election/types.ts";
import { pastLimit } from "../model/limits.ts";
import type { Rules } from "../model/rules/types.ts";
import type { Caveat, DrawnLot } from "../model/trace/types.ts";
import type { Place } from "./faults.ts";
import { MAX_WORK } from "./limits.ts";
import type { Steps } from "./steps.ts";
import type { Finding } from "./types.ts";

/** The points on which a trace may follow another reading than today's: see released.ts. */
export interface Reading {
  lawFor: (election: Election, seats: number) => Rules;
  /** Whether a district is the college of voters abroad (Ua 4). */
  isAbroad: (district: District, all: District[]) => boolean;
  /** P 19.5. */
  ranksSeatless: boolean;
  /** P 16 after a lot under P 15. */
  drawnChooseInTurn: boolean;
  unknownCaveats?: readonly unknown[];
}

/** One pass through the steps: what it reads, and what it has established so far. */
export interface AuditState {
  reading: Reading;
  rules: Rules;
  steps: Steps;
  /** As in the trial of P 4.2: nobody draws lots, and all who are tied win. */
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

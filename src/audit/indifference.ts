import type { RecordedLot } from "../model/election/types.ts";
import { type Claim, firstDifference } from "./compare.ts";
import type { ExpectedResult } from "./conclusion.ts";
import { DryRun } from "./dry-run.ts";
import { DECISIVE_LOT, finding, type Place, Refutation, UNPROVED_INDIFFERENCE } from "./faults.ts";
import { MAX_DRY_RUN_WORK } from "./limits.ts";
import type { AuditState } from "./state.ts";

/*
 * A trace may say that nobody drew its lots, because every draw gives the same result. No inequality shows that, so here
 * the audit searches: it goes through the same checks once for each way that the lots can fall.
 */

type Recount = (dry: AuditState) => ExpectedResult;

export function checkIndifference(state: AuditState, lots: RecordedLot[], firstLot: Place, recount: Recount): void {
  const agree = state.rules.method === "kieswet" ? followEveryDraw(state, lots, recount).agree : undefined;
  if (agree === false) throw new Refutation(DECISIVE_LOT, firstLot);
  if (!agree) state.unproved.push(finding(UNPROVED_INDIFFERENCE, firstLot));
}

/** The result if each open lot falls to the first of the tied, and whether all other draws agree, if that is known. */
export function followEveryDraw(
  state: AuditState,
  lots: RecordedLot[],
  recount: Recount,
): { first: ExpectedResult; agree?: boolean } {
  let steps = new DryRun([]);
  const run = (): ExpectedResult => recount({ ...state, steps, unusedLots: [...lots], draws: [], caveats: [] });
  const first = run();
  for (let script = steps.nextScript(); script; script = steps.nextScript()) {
    if (state.work.done >= MAX_DRY_RUN_WORK) return { first };
    steps = new DryRun(script);
    if (firstDifference(outcomeOf(run()), outcomeOf(first))) return { first, agree: false };
  }
  return { first, agree: true };
}

/** The same members in another order of election are the same outcome, and the order of a set may be left to a lot. */
export function outcomeOf({ setRanking: _, ...result }: ExpectedResult): Claim {
  return { ...result, elected: Object.values(result.elected ?? {}).map((members) => members.toSorted()) };
}

import type { Id } from "../election/types.ts";
import { type Claim, firstDifference } from "./compare.ts";
import type { ExpectedResult } from "./conclusion.ts";
import { DECISIVE_LOT, finding, type Place, Refutation, type Refute, UNPROVED_INDIFFERENCE } from "./faults.ts";
import { MAX_DRY_RUN_WORK } from "./limits.ts";
import type { AuditState } from "./state.ts";
import { type ExpectedStep, Steps } from "./steps.ts";

/*
 * A trace may say that nobody drew its lots, because every draw gives the same result. No inequality shows that, so this
 * is the one place where the audit searches: it goes through the same checks once for each way that the lots can fall.
 */

/** Stands in for the steps of a trace: agrees with all that is due, and draws lots as its script says. */
class DryRun extends Steps {
  private readonly script: readonly number[];
  private readonly draws: { choice: number; isLast: boolean }[] = [];

  constructor(script: readonly number[]) {
    super([]);
    this.script = script;
  }

  override take(): void {}

  override inside(): Steps {
    return this;
  }

  override announced(expected: ExpectedStep, lawful: () => Claim): { claim: Claim; refute: Refute } {
    return { claim: lawful(), refute: this.refuteAt(this.place(expected.article)) };
  }

  override lot(among: readonly Id[]): Claim {
    const choice = this.script[this.draws.length] ?? 0;
    this.draws.push({ choice, isLast: choice === among.length - 1 });
    return { kind: "lot", drawn: among[choice] };
  }

  /** Counts on like an odometer. Nothing once every way has been tried. */
  nextScript(): number[] | undefined {
    const turn = this.draws.findLastIndex(({ isLast }) => !isLast);
    if (turn < 0) return undefined;
    return this.draws.slice(0, turn + 1).map(({ choice }, index) => (index === turn ? choice + 1 : choice));
  }
}

/** `resultOf` goes through the checks with the given steps. */
export function checkIndifference(
  state: AuditState,
  firstLot: Place,
  resultOf: (steps: Steps) => ExpectedResult,
): void {
  let first: Claim | undefined;
  let script: number[] | undefined = [];
  while (script && state.rules.method === "kieswet" && state.work.done < MAX_DRY_RUN_WORK) {
    const dryRun: DryRun = new DryRun(script);
    const result = resultOf(dryRun);
    // The same members in another order of election are the same result.
    const outcome = { ...result, elected: Object.values(result.elected ?? {}).map((members) => members.toSorted()) };
    first ??= outcome;
    if (firstDifference(outcome, first)) throw new Refutation(DECISIVE_LOT, firstLot);
    script = dryRun.nextScript();
  }
  if (script) state.unproved.push(finding(UNPROVED_INDIFFERENCE, firstLot));
}

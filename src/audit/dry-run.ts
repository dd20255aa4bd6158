import type { Id } from "../model/election/types.ts";
import type { Claim } from "./compare.ts";
import type { Refute } from "./faults.ts";
import { type ExpectedStep, Steps } from "./steps.ts";

/** Stands in for the steps of a trace: agrees with all that is due, and draws lots as its script says. */
export class DryRun extends Steps {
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

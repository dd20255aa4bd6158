import type { Id } from "../model/election/types.ts";
import { asArray, asClaim, type Claim, firstDifference } from "./compare.ts";
import { differs, type Place, Refutation, type Refute, wrongStep } from "./faults.ts";

/** What the law calls for next. */
export type ExpectedStep = Claim & { kind: string; article: string };

/** The steps of a trace, read once from first to last. Each must be the one that the law calls for next. */
export class Steps {
  /** How many were found right. */
  checked: number = 0;
  private readonly claims: readonly unknown[];
  /** For the steps inside a trial: the place of that trial. */
  private readonly outer: Place | undefined;

  constructor(claims: readonly unknown[], outer?: Place) {
    this.claims = claims;
    this.outer = outer;
  }

  next(): Claim {
    return asClaim(this.claims[this.checked]);
  }

  /**
   * The next step that is no lot, which must be of this kind. It says who won, and so what has to be proved.
   * Only a dry run, which has no steps to read, asks what would be `lawful`.
   */
  announced(expected: ExpectedStep, _lawful?: () => Claim): { claim: Claim; refute: Refute } {
    let index = this.checked;
    while (asClaim(this.claims[index]).kind === "lot") index++;
    const claim = asClaim(this.claims[index]);
    const refute = this.refuteAt(this.place(expected.article, "", index));
    return claim.kind === expected.kind ? { claim, refute } : refute(wrongStep(claim.kind, expected.kind));
  }

  /** The next step, where a lot is due. */
  lot(_among: readonly Id[]): Claim {
    return this.next();
  }

  /** The steps that the next step holds. */
  inside(): Steps {
    return new Steps(asArray(this.next().steps), this.place());
  }

  /** Passes the next step if it is exactly what is due. */
  take(expected: ExpectedStep): void {
    const claim = this.next();
    if (claim.kind !== expected.kind)
      throw new Refutation(wrongStep(claim.kind, expected.kind), this.place(expected.article));
    const difference = firstDifference(claim, expected);
    if (difference)
      throw new Refutation(differs("wrong-value", difference), this.place(expected.article, difference.path));
    this.checked++;
  }

  end(): void {
    if (this.checked < this.claims.length) throw new Refutation(wrongStep(this.next().kind ?? null), this.place());
  }

  protected refuteAt(place: Place): Refute {
    return (fault) => {
      throw new Refutation(fault, place);
    };
  }

  place(article?: string, field: string = "", index: number = this.checked): Place {
    const path = `${this.outer?.path ?? "trace"}.steps[${index}]${field}`;
    return { path, step: this.outer?.step ?? index + 1, ...(article && { article }) };
  }
}

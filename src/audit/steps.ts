import type { Election, Id, RecordedLot } from "../model/election/types.ts";
import { pastLimit } from "../model/limits.ts";
import type { Rules } from "../model/rules/types.ts";
import type { Caveat, DrawnLot } from "../model/trace/types.ts";
import { asArray, asClaim, type Claim, firstDifference } from "./compare.ts";
import type { TotalledList } from "./election.ts";
import { differs, NO_KNOWN_RULE, type Place, Refutation, type Refute, wrongStep } from "./faults.ts";
import type { Reading } from "./law.ts";
import type { Finding } from "./types.ts";

/* The cursor over the steps of a trace, its stand-in for dry runs, and the state that every check shares. */

/** What the law calls for next. */
type ExpectedStep = Claim & { kind: string; article: string };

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

/** One pass through the steps: what it reads, and what it has established so far. */
export interface AuditState {
  reading: Reading;
  election: Election;
  slates: TotalledList[];
  rules: Rules;
  /** The rules that differ from the law. */
  changes: (keyof Rules)[];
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

/** The same count from the start, by default in a dry run. */
export function afresh(state: AuditState, steps: Steps = new DryRun([]), moreLots: RecordedLot[] = []): AuditState {
  return { ...state, steps, unusedLots: [...(state.election.lots ?? []), ...moreLots], draws: [], caveats: [] };
}

/** Figures, names and candidates looked at. Lots and list groups can ask for work that a short trace does not show. */
const MAX_WORK: number = 10_000_000;

export function spend({ work }: AuditState, amount: number): void {
  work.done += amount;
  if (work.done > MAX_WORK) throw pastLimit({ en: "comparisons", nl: "vergelijkingen" }, MAX_WORK);
}

/** 1918 to 1933: nothing is known of a lot, a majority without its seats, too few candidates, or seats left over. */
export function refuseIfReconstructed({ rules, steps }: AuditState): void {
  if (rules.reconstruction) throw new Refutation(NO_KNOWN_RULE, steps.place("reconstruction"));
}

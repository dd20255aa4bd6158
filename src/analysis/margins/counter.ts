import type { Bar, Options } from "../../law/index.ts";
import { isNoSolution, prepareTraceable, type Traceable } from "../../law/index.ts";
import type { Election } from "../../model/election/types.ts";
import { KieswetError, LimitError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import type { Step } from "../../model/trace/types.ts";
import { type Decisions, decisionsOf } from "./decisions.ts";
import { MARGIN_LIMITS } from "./limits.ts";

export type Votes = readonly number[];

/** The seats in list order, for every way that the lots can fall. None where the method has no solution, or no rule is known. */
export type PossibleSeats = number[][];

export interface Decided {
  outcomes: PossibleSeats;
  decisions: Decisions;
}

/** A count can also break off inside the trial of P 4.2. */
function lastOf(steps: readonly Step[]): Step | undefined {
  const last = steps.at(-1);
  return last?.kind === "trial" ? last.steps.at(-1) : last;
}

/** Counts one election with other votes, until the limit on work is reached. */
export class Counter {
  readonly #prepared: Traceable;
  #figures: number = 0;

  constructor(election: Election, options: Options | undefined) {
    this.#prepared = prepareTraceable(election, options);
  }

  trace(votes: Votes, bars?: Bar[]): { outcomes: PossibleSeats; steps: Step[]; obstacle: string | undefined } {
    const steps: Step[] = [];
    let outcomes: PossibleSeats = [];
    let obstacle: string | undefined;
    try {
      outcomes = this.#prepared.tracePossibleSeats(votes, steps, bars);
    } catch (error) {
      const isUnknown = error instanceof KieswetError && error.code === "no-known-rule";
      if (!isUnknown && (!isNoSolution(error) || lastOf(steps)?.kind !== "method-quotas")) throw error;
      if (isUnknown) obstacle = error.message;
    }
    this.spend(steps.length * votes.length);
    return { outcomes, steps, obstacle };
  }

  decide(votes: Votes): Decided {
    const { outcomes, steps, obstacle } = this.trace(votes);
    const [decisions, last] = [decisionsOf(steps), lastOf(steps)];
    if (outcomes.length === 0 && last?.kind === "method-quotas") {
      // Whether there is a solution follows from who takes part, and from their shares rounded down.
      for (const { share } of last.parties) decisions.push(Number(BigInt(share.numerator) / BigInt(share.denominator)));
    }
    // No step shows the tie or the majority at which a reconstruction stops.
    if (outcomes.length === 0) decisions.push(obstacle ?? null);
    this.spend(decisions.length);
    return { outcomes, decisions };
  }

  spend(figures: number): void {
    this.#figures += figures;
    this.foresee(1);
  }

  /** Refuses if so many times the work done so far is past the limit. */
  foresee(times: number): void {
    if (this.#figures * times <= MARGIN_LIMITS.figures) return;
    const { code, problem } = pastLimit(
      { en: "figures to compare for the margins", nl: "te vergelijken cijfers voor de marges" },
      MARGIN_LIMITS.figures,
    );
    throw new LimitError(code, {
      ...problem,
      remedy: {
        en: "Only exact answers are given: try fewer lists, seats or ballots, or another method.",
        nl: "Alleen een exact antwoord wordt gegeven: probeer minder lijsten, zetels of biljetten, of een andere methode.",
      },
    });
  }
}

import { type Bar, isNoSolution, type Options, prepareTraceable, type Setup, type Traceable } from "../../law/index.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { InputError, KieswetError, LimitError } from "../../model/errors.ts";
import { compareFractions } from "../../model/exact.ts";
import { pastLimit } from "../../model/limits.ts";
import { METHOD_NAMES } from "../../model/rules/types.ts";
import type { Phrase } from "../../model/text/language.ts";
import type { Turn } from "../../model/trace/method-steps.ts";
import type { Step } from "../../model/trace/types.ts";
import { ANALYSIS_LIMITS, checkSize } from "../limits.ts";

export type Votes = readonly number[];

/** The seats in list order, for every way that the lots can fall. None where the method has no solution, or no rule is known. */
export type PossibleSeats = number[][];

export interface Decided {
  outcomes: PossibleSeats;
  decisions: Decisions;
}

interface Traced {
  outcomes: PossibleSeats;
  steps: Step[];
  obstacle: string | undefined;
}

/** A count can also break off inside the trial of P 4.2. */
function lastOf(steps: readonly Step[]): Step | undefined {
  const last = steps.at(-1);
  return last?.kind === "trial" ? last.steps.at(-1) : last;
}

/** In figures, besides one for each list. */
const COST_OF_TURN: number = 40;

/** Less work than this, about a second, says too little about the rest. */
const TELLING_FIGURES: number = ANALYSIS_LIMITS.marginFigures.most / 10;

/** Counts one election with other votes, until the limit on work is reached. */
export class Counter {
  readonly #prepared: Traceable;
  #figures: number = 0;
  #expected: number = 1;

  constructor(election: Election, options: Options | undefined) {
    this.#prepared = prepareTraceable(election, options);
  }

  trace(votes: Votes, bars?: Bar[]): Traced {
    const traced = this.#count(votes, bars);
    // One step holds all the turns of a quota method.
    for (const step of traced.steps) {
      if (step.kind === "method-turns") this.spend(step.turns.length * (COST_OF_TURN + votes.length));
    }
    return traced;
  }

  #count(votes: Votes, bars?: Bar[]): Traced {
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
    const { outcomes, steps, obstacle } = this.#count(votes);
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
    this.foresee(this.#figures < TELLING_FIGURES ? 1 : this.#expected);
  }

  /** From here on, the whole search is expected to take at least so many times the work done. */
  expect(times: number): void {
    this.#expected = times;
  }

  /** Refuses if so many times the work done so far is past the limit. */
  foresee(times: number): void {
    const { most, of } = ANALYSIS_LIMITS.marginFigures;
    if (this.#figures * times <= most) return;
    const { code, problem } = pastLimit(of, most);
    throw new LimitError(code, {
      ...problem,
      remedy: {
        en: "Only exact answers are given: try fewer lists, seats or ballots, or another method.",
        nl: "Alleen een exact antwoord wordt gegeven: probeer minder lijsten, zetels of biljetten, of een andere methode.",
      },
    });
  }
}

/** Refuses what the search cannot answer exactly, or not in reasonable time. */
export function checkSupported(setup: Setup): void {
  const { rules, slates } = setup;
  checkSize("marginLists", slates.length);
  const [name, reason] = [METHOD_NAMES[rules.method], obstacle(setup)];
  if (!reason) return;
  throw new InputError("unsupported-method", {
    place: "method",
    cause: {
      en: `Margins cannot be exact under the ${name} method${reason.en}.`,
      nl: `Marges kunnen niet exact zijn onder de methode ${name}${reason.nl}.`,
    },
    remedy: { en: "Choose another method.", nl: "Kies een andere methode." },
  });
}

function obstacle({ rules, election }: Setup): Phrase | undefined {
  if (rules.method.startsWith("minimax")) {
    return {
      en: ": it compares voting power, which is not linear in the votes",
      nl: ": die vergelijkt stemmacht, en die is niet lineair in de stemmen",
    };
  }
  // The trial of P 4.2 does not show the turns of a quota method.
  const combined = rules.combinations && election.combinations?.length;
  return rules.method.startsWith("quota") && combined
    ? { en: " with list combinations", nl: " met lijstencombinaties" }
    : undefined;
}

/**
 * What a count decided, without the figures that it compared.
 *
 * Given the decisions before it, each decision holds on one side of a comparison that is linear in the votes. So the
 * vote vectors with the same decisions form a convex set: if two have them, so has every vector in between.
 */
export type Decisions = (string | number | null)[];

export function sameDecisions(a: Decisions, b: Decisions): boolean {
  return a.length === b.length && a.every((decision, index) => decision === b[index]);
}

export function decisionsOf(steps: readonly Step[], decisions: Decisions = []): Decisions {
  let winners: Id[] = [];
  for (const [index, step] of steps.entries()) {
    const previous = steps[index - 1];
    if (!inOneStage(previous, step)) note(step, previous, decisions);
    if (step.kind !== "residual-seat") continue;
    winners.push(...step.lists);
    if (inOneStage(step, steps[index + 1])) continue;
    decisions.push(winners.length, ...winners.sort());
    winners = [];
  }
  return decisions;
}

/** The rounds of one stage make one decision, in whatever order: the figures that win are above all the others. */
export function inOneStage(first: Step | undefined, next: Step | undefined): boolean {
  if (first?.kind !== "residual-seat" || next?.kind !== "residual-seat") return false;
  return first.article === next.article && first.by === next.by && first.stage === next.stage;
}

/** A step that is not named here follows from the decisions before it. */
function note(step: Step, previous: Step | undefined, decisions: Decisions): void {
  decisions.push(step.kind);
  switch (step.kind) {
    case "trial":
      // All who are tied get a seat, so that a tie shows only in who won together.
      decisionsOf(step.steps, decisions);
      for (const winners of step.steps.map(lastToWin)) decisions.push(winners.length, ...winners);
      break;
    case "threshold":
      decisions.push(step.below.length, ...step.below);
      break;
    case "full-seats":
    case "method-divisor":
      for (const { seats } of step.parties) decisions.push(seats);
      break;
    case "residual-seat":
      decisions.push(step.by, step.excluded.length);
      for (const { id, reason } of step.excluded) decisions.push(id, reason);
      break;
    case "lot":
      decisions.push(step.drawn, step.among.length, ...step.among);
      break;
    case "majority":
      // The one article that asks who won last.
      decisions.push(step.to, step.from, ...lastToWin(previous));
      break;
    case "method-quotas":
      decisions.push(step.parties.length, ...step.parties.map(({ id }) => id));
      break;
    case "method-ranking":
      decisions.push(...step.parties.map(({ lowerQuota }) => lowerQuota), step.lists.length, ...step.lists);
      break;
    case "method-turns":
      for (const turn of step.turns) {
        decisions.push(turn.winner, tiedWith(turn), turn.excluded.length, ...turn.excluded);
      }
      break;
  }
}

function lastToWin(step: Step | undefined): Id[] {
  if (step?.kind === "residual-seat") return step.lists;
  return step?.kind === "method-seats" ? step.weakest : [];
}

function tiedWith({ figure, runnerUp }: Turn): string | null {
  return runnerUp && compareFractions(figure, runnerUp.figure) === 0 ? runnerUp.id : null;
}

import type { List } from "../../model/election/types.ts";
import type { Lots } from "../../model/lots/lots.ts";
import { cite } from "../../model/rules/articles.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { DivisionStep } from "../../model/trace/seat-steps.ts";
import type { Caveat, Step } from "../../model/trace/types.ts";
import type { Bar } from "../p/p05-quota.ts";
import type { Division } from "./division.ts";

/** P 20: the sitting in which the result is established. Every article works within it. */
export interface Sitting {
  readonly rules: Rules;
  /** The lists as they were entered, to name them in a refusal. */
  readonly lists: List[];
  /** Absent in the trial of P 4.2, where no lot is drawn and every tied party gets the seat. */
  readonly lots: Lots | undefined;
  /** Absent where only the result is wanted. */
  readonly steps: Step[] | undefined;
  /** Only for a search: the shares of all votes that the rules ask of parties, which no step shows in full. */
  readonly bars?: Bar[] | undefined;
  readonly caveats: Caveat[];
  /** A method of the literature that takes the place of P 6 to P 8. */
  readonly namedMethod: ((house: Division, sitting: Sitting) => void) | undefined;
}

/** A step of a division, with its article as the chapter in force numbers it, and its scope. */
export function stepOf<Kept extends Step & DivisionStep>(step: Kept, { within }: Division, { rules }: Sitting): Kept {
  step.article = cite(step.article, rules);
  if (within) step.within = within;
  return step;
}

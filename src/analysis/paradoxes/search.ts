import type { Totalled } from "../../election/on-totals.ts";
import type { Id } from "../../election/types.ts";
import type { Counted } from "./counted.ts";
import type { ParadoxRange } from "./types.ts";

/** The election under study, and the means to try others like it. */
export interface Subject {
  readonly today: Counted;
  readonly earlier: Counted | undefined;
  readonly range: ParadoxRange;
  /** Undefined where the rules give that election no result. */
  recount(election: Totalled): Counted | undefined;
}

/** A paradox, before its witness is drawn up. */
export interface Finding {
  lists: Id[];
  before: Counted;
  after?: Counted;
}

/** Yields once for each comparison that it makes, with what that shows. */
export type Search = (subject: Subject) => Iterable<Finding[]>;

import type { Totalled } from "../../model/election/slates.ts";
import type { Id } from "../../model/election/types.ts";
import type { PossibleSeats } from "./possible-seats.ts";
import type { ParadoxRange } from "./types.ts";

/** The election under study, and the means to try others like it. */
export interface SearchContext {
  readonly today: PossibleSeats;
  readonly earlier: PossibleSeats | undefined;
  readonly range: ParadoxRange;
  /** Undefined where the rules give that election no result. */
  recount(election: Totalled): PossibleSeats | undefined;
}

/** A paradox, before its witness is drawn up. */
export interface Finding {
  lists: Id[];
  before: PossibleSeats;
  after?: PossibleSeats;
}

/** Yields once for each comparison that it makes, with what that shows. */
export type Search = (context: SearchContext) => Iterable<Finding[]>;

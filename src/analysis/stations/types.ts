import type { Election, Id, Station } from "../../model/election/types.ts";
import type { Count } from "../../model/exact.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { Recount, Unexplained } from "../margins/types.ts";

/** A municipality's count, as the readers give it. */
export interface StationCount {
  election: Election;
  stations?: Station[];
  /** The election's number of seats is only a stand-in. */
  seatsUnknown?: boolean;
}

/** What was counted at a station, against the voters admitted. */
interface Difference {
  counted: Count;
  admitted: Count;
}

/** A candidate's votes at a station, and those expected, rounded. */
export interface Expectation {
  votes: Count;
  expected: Count;
}

export type Observation =
  | { code: "no-votes" }
  | { code: "many-invalid" | "many-blank"; ballots: Count; counted: Count }
  | ({ code: "large-difference" } & Difference)
  | { code: "unexplained-difference"; ballots: Count }
  | ({ code: "explanations-do-not-add-up"; explained: Count } & Difference)
  | ({ code: "list-deviates"; list: Id; valid: Count } & Expectation)
  | { code: "candidates-swapped"; list: Id; more: Id; fewer: Id; figures: { more: Expectation; fewer: Expectation } };

/** A reason to look at a polling station. It does not say that anything is wrong. */
export type Finding = Observation & {
  /** Its EML id. */
  station: Id;
  name: string;
  /**
   * For a swap: whether swapping the votes back would change who is elected, by lot too. For any other: whether the
   * ballots concerned could change the seats. Null where that cannot be worked out.
   */
  couldMatter: boolean | null;
};

/** The question of P 21, for the ballots that the stations leave unexplained. */
export interface RecountQuestion {
  /** Added up over the stations. */
  unexplained: Unexplained;
  recount?: Recount;
  /** Why there is no `recount`. */
  undecided?: "part-of-count" | "seats-unknown" | "admitted-unknown" | "stations-differ" | "no-exact-answer";
}

/** The control protocol, applied to one count. */
export interface Stations extends RecountQuestion {
  /** Their number. */
  stations: Count;
  /** Those that could matter come first. */
  findings: Finding[];
  /** The rules that differ from the law. */
  changes: (keyof Rules)[];
}

import type { Area } from "../../model/counts/areas.ts";
import type { Election, Evidence, Id, Station } from "../../model/election/types.ts";
import type { Count } from "../../model/exact.ts";
import type { Notice } from "../../model/notices.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { Recount, Unexplained } from "../margins/types.ts";

/** A count, as the readers give it. */
export interface StationCount {
  election: Election;
  tree?: Area;
  evidence?: Evidence;
  notices?: readonly Notice[];
  /** Those of one municipality, where there is no tree. */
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
  | ({ code: "difference"; explained: Count | null } & Difference)
  | ({ code: "stated-difference"; surplus: Count; missing: Count } & Difference)
  | { code: "passes-differ"; passes: Count; counted: Count; admitted: Count | null }
  | { code: "admitted-unknown"; counted: Count }
  | ({ code: "list-deviates"; list: Id; valid: Count } & Expectation)
  | { code: "candidates-swapped"; list: Id; more: Id; fewer: Id; figures: { more: Expectation; fewer: Expectation } };

export interface StationLabel {
  /** Its EML id. */
  station: Id;
  name: string;
  /** The name of its municipality. */
  municipality?: string;
}

export interface Located {
  station: Station;
  /** The article under which a difference there is recounted, and whether the count shows that this was done. */
  recount: { article: Duty["article"]; isDone: boolean };
  label: StationLabel;
}

/** What the ballots concerned, or swapping the votes back, could change, by lot too. Null where that is undecided. */
export interface Stake {
  seatAtStake: boolean | null;
  memberAtStake: boolean | null;
}

interface Weight extends Stake {
  /** For a finding about a difference: the station's ballots that no stated reason explains. Otherwise 0. */
  unexplained: Count;
  /** Whether a seat or a member is at stake. */
  couldMatter: boolean | null;
}

/** A reason to look at a polling station. It does not say that anything is wrong. */
export type Finding = Observation & StationLabel & Weight;

/** What the law requires at some stations, and the count does not show to have been done. */
export interface Duty {
  /** "Na12-or-Na20" where the count does not say whether it was central. */
  article: "Na12" | "Na20" | "Na12-or-Na20" | "O15" | "P1e";
  /** False where it depends on what the count does not hold: the stations' reasons, or the committee's suspicion. */
  certain: boolean;
  stations: StationLabel[];
}

/** A municipality with the number of its stations and findings, and its unexplained ballots. */
export interface Municipality extends Unexplained {
  id: Id;
  name: string;
  stations: Count;
  findings: Count;
}

/** The question of P 21, for the ballots that a count leaves unexplained. */
export interface RecountQuestion {
  /** Added up over the stations, and over the areas that stand in for theirs. */
  unexplained: Pick<Recount, "surplus" | "missing" | "upperBound">;
  /** With a no: the most that other figures of the count leave unexplained, if that is more. The no holds for these too. */
  atMost?: Unexplained;
  recount?: Recount;
  /** Why there is no `recount`. */
  undecided?:
    | "part-of-count"
    | "seats-unknown"
    | "admitted-unknown"
    | "stations-differ"
    | "figures-differ"
    | "no-exact-answer";
}

/** The control protocol, applied to one count. */
export interface Stations extends RecountQuestion {
  /** Their number. */
  stations: Count;
  /** Unexplained ballots come first, and then what could matter. */
  findings: Finding[];
  duties: Duty[];
  /** Where the stations are those of several. */
  municipalities?: Municipality[];
  /** The rules that differ from the law. */
  changes: (keyof Rules)[];
}

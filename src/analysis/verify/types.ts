import type { Options } from "../../law/index.ts";
import type { AreaStatus, Case, Evidence, Id } from "../../model/election/types.ts";
import type { Count } from "../../model/exact.ts";
import type { Reform, Rules } from "../../model/rules/types.ts";
import { inBoth, joinNames, type Language, type Phrase } from "../../model/text/language.ts";
import type { Warning } from "../../model/trace/types.ts";

export interface VerifyOptions extends Options {
  /** The same election from another source, to hold the number of seats against. `findSameElection` finds it. */
  known?: Pick<Case, "id" | "election">;
}

/** A sentence for people. */
export interface Worded {
  /** The English of `text`. */
  message: string;
  text: Phrase;
}

export type Difference = Worded &
  (
    | { kind: "seats"; list: Id; official: Count; computed: Count }
    /** The members that only the official result has, and those that only the count has. */
    | { kind: "members"; list: Id; official: Id[]; computed: Id[] }
    /** The members that only the official result, and those that only the count, elects by preference votes. */
    | { kind: "preference"; list: Id; official: Id[]; computed: Id[] }
    /** Where the members are not linked to candidates: how many each elects by preference votes. */
    | { kind: "preference-count"; list: Id; official: Count; computed: Count }
  );

/** A change that would reproduce the official result exactly. */
export type Cause =
  /** Each alternative is one way to combine lists, and none with fewer lists fits. */
  | { code: "missing-combination"; alternatives: Id[][][] }
  | { code: "list-exhausted"; lists: { id: Id; candidateCount: Count }[] }
  /** `candidate` is absent where the input does not show who it would be. */
  | { code: "deceased-candidate"; candidates: { list: Id; candidate?: Id }[] }
  | { code: "other-seats"; seats: Count }
  /** `list` is a row that holds them; without it the official quota held them. */
  | { code: "blank-votes"; votes: Count; list?: Id }
  | { code: "other-rules"; rules: Reform }
  | { code: "rows-swapped"; lists: Id[] }
  | { code: "other-lot" };

/** A possibility, never a finding: the verdict stays a mismatch. */
export type Hint = Cause & Worded;

export type CheckName = "files" | "house-size" | "sums" | "names" | "seats" | "members" | "preference";

export interface Check {
  check: CheckName;
  status: "passed" | "failed" | "not-checked";
  /** The English of `text`. */
  reason?: string;
  text?: Phrase;
}

/** A check before it is reported. */
export interface Finding extends Pick<Check, "check" | "status"> {
  reason?: Phrase | undefined;
  /** With "failed": the verdict is a mismatch. */
  contradicts?: boolean | undefined;
  noVoteDiffers?: boolean | undefined;
}

/** The step of the count after which the official result can no longer be reached. */
export interface Divergence extends Worded {
  /** Its place in the trace's steps, counting from 1. */
  number: Count;
  article: string;
}

/** What was checked, and how far down. */
export interface Checked {
  /** A check that does not apply is left out. */
  checks: Check[];
  /** The lowest level down to which the whole count was held against its parts. */
  depth?: Evidence["depth"];
  /** Each district and municipality of the count: those that differ, those without a file, and those that agree. */
  areas?: AreaStatus[];
  /** Present where figures differ, and none of them is a vote on a list or a candidate. */
  noVoteDiffers?: true;
}

/** The counts held against each other, whatever the result. */
export interface CountsVerification extends Checked {
  verdict: "counts-agree" | "inconsistent";
}

export interface Verification extends Checked {
  /**
   * "match-by-lot": the official result is one of several lawful ones. "inconsistent": it follows whichever file is
   * believed, but a check failed.
   */
  verdict: "match" | "match-by-lot" | "inconsistent" | "mismatch";
  /** From the lawful result that comes nearest. */
  differences: Difference[];
  step?: Divergence;
  hints: Hint[];
  /** That the lots give the official result, as a reduced fraction. */
  probability: string;
  /** The seats of that nearest result. */
  seats: Record<string, Count>;
  /** How many official seats and members were compared. */
  checked: { seats: Count; members: Count };
  /** The rules that differ from the law. */
  changes: (keyof Rules)[];
  warnings: (Warning & Worded)[];
}

export function worded(text: Phrase): Worded {
  return { message: text.en, text };
}

/** The names of these items, joined as in "A, B and C". */
export function namesInBoth<Item>(items: readonly Item[], nameOf: (item: Item, language: Language) => string): Phrase {
  const names = (language: Language): string[] => items.map((item) => nameOf(item, language));
  return inBoth((language) => joinNames(names(language), language));
}

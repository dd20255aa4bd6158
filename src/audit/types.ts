import type { Count } from "../model/exact.ts";
import type { Rules } from "../model/rules/types.ts";
import type { Phrase } from "../model/text/language.ts";

/** Something that the audit has to say about one place in a saved result. */
export interface Finding {
  /** Stable, such as "wrong-winner". */
  code: string;
  /** The place in the saved result, such as "trace.steps[4].lists". */
  path: string;
  /** The number of the step, counting from 1. Absent outside the steps. */
  step?: Count;
  /** The article that governs that step. */
  article?: string;
  /** The English of `text`. */
  message: string;
  text: Phrase;
}

/** A reason why a count that is right is still not the result of a real election. */
export type Mark = "poll" | "provisional" | "what-if" | "senate-projection" | "changed-rules" | "simulated-lot";

/** The verdict on a saved result. */
export interface Audit {
  /** "partial": nothing is wrong, but not all of the count could be proved: `unproved` says what. */
  verdict: "valid" | "partial" | "invalid";
  /** SHA-256 of the trace in the canonical form of RFC 8785, in hexadecimal. Null if it has no such form. */
  digest: string | null;
  /** The start of the digest in groups of four, to read aloud. */
  shortDigest: string | null;
  /** How many steps were found right. */
  steps: Count;
  /** The rules that differ from the law, by the audit's own table. */
  changes: (keyof Rules)[];
  /** How many lots were found to be real ties. */
  lots: Count;
  /** What no trace can prove, such as a simulated lot, and what was not checked. */
  unproved: Finding[];
  /** Why this is not the result of a real election. Absent where nothing says so, and with a failure. */
  marks?: Mark[];
  /** The fields beside the count that the verdict does not vouch for. Absent without any, and with a failure. */
  unchecked?: string[];
  /** The first thing that is wrong. */
  failure?: Finding;
}

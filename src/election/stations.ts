import type { Id } from "./types.ts";

/** The figures of one polling station. A figure that the count does not state is absent. */
export interface Station {
  /** Its EML id, such as "0299::SB12". */
  id: Id;
  name: string;
  valid: number;
  blank: number;
  invalid: number;
  admitted?: number;
  /** By the reason as EML words it, such as "geen verklaring" or "meegenomen stembiljetten". */
  reasons: Record<string, number>;
  /** Only where the reader was asked for them. */
  lists?: StationList[];
}

export interface StationList {
  id: Id;
  votes: number;
  /** In the order of that list's candidates in the election. */
  candidates: ArrayLike<number>;
}

import type { Options } from "../../law/index.ts";
import type { Id } from "../../model/election/types.ts";
import type { Count, Figure, Fraction } from "../../model/exact.ts";
import type { PowerIndex } from "../../model/games/game.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { Warning } from "../../model/trace/types.ts";

export interface PowerOptions extends Options {
  /** The share that a decision needs at least, such as "2/3" or "60%". Without it: more than half. */
  needed?: string;
  /** Searches for weights under which this index is near the votes: "banzhaf", "shapley-shubik" or "deegan-packel". */
  inverse?: string;
}

/** A list's part of all power, by each index, as a reduced fraction. */
export interface Indices {
  banzhaf: Fraction;
  shapleyShubik: Fraction;
  deeganPackel: Fraction;
}

/** Weighted voting: a list casts its exact share of the house, spread over its members. */
export interface WeightedVote {
  weight: Fraction;
  perSeat: Fraction;
  /** Null where there are too many lists to count it. */
  power: Indices | null;
}

export interface ListPower {
  id: Id;
  votes: Count;
  seats: Count;
  /** If every list cast the votes that it received. Null where there are too many lists to count it. */
  byVotes: Indices | null;
  bySeats: Indices;
  /** Null for a list without a seat, which has nobody to cast its vote. */
  weighted: WeightedVote | null;
}

/** The best weights that were found for the lists with seats. A better set may exist. */
export interface Inverse {
  index: PowerIndex;
  /** The weight that a decision needs. */
  needed: Count;
  /** The target is the list's share of the votes of the lists with seats. */
  lists: { id: Id; target: Fraction; weight: Count; power: Fraction }[];
  /** The sum of the squared differences between power and target: with these weights, the seats, or the votes. */
  error: { found: Fraction; seats: Fraction; votes: Fraction };
}

/** The voting power of every list. */
export interface Power {
  rules: Rules;
  /** The rules that differ from the law. */
  changes: (keyof Rules)[];
  /** What a decision needs, of all votes and of the seats that are filled. */
  needed: { votes: Figure; seats: Count };
  /** In list order. */
  lists: ListPower[];
  inverse?: Inverse;
  warnings: Warning[];
}

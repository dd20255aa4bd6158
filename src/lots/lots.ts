import type { Id } from "../election/types.ts";
import type { LotStep, Scope } from "../trace/seat-steps.ts";

/** A list, combination, set or candidate in a tie. */
export interface Contender {
  readonly id: Id;
  /** Any of these names a combination. */
  readonly members?: readonly Contender[] | undefined;
  /** Any of these names a set. */
  readonly districts?: readonly Id[] | undefined;
}

/** More contenders than there is room for. */
export interface Tie<Party extends Contender = Contender> {
  /** The article under which a lot is recorded, without its paragraph: "P7". */
  article: string;
  within?: Scope | undefined;
  /** For a tie among candidates: their list. */
  list?: Id;
  among: readonly Party[];
  /** How many are drawn: at least one, and fewer than all. */
  draws: number;
}

export interface Draw<Party extends Contender = Contender> {
  drawn: Party;
  source: LotStep["source"];
}

/** Whoever settles ties. The law asks, and never chooses by itself. */
export interface Lots {
  draw<Party extends Contender>(tie: Tie<Party>): Draw<Party>[];
  /** Says that `state` is all that still matters of the lots so far, so that equal states can be merged. */
  reached?(state: string): void;
}

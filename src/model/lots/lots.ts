import seedrandom from "seedrandom";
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

/** Thrown to stop a count at a tie that nobody has settled. Not an Error: it needs no stack, and is always caught. */
export class OpenTie {
  readonly tie: Tie;

  constructor(tie: Tie) {
    this.tie = tie;
  }
}

export const NO_LOTS: Lots = {
  draw(tie: Tie): never {
    throw new OpenTie(tie);
  },
};

/** Takes the first. Only for a count that is known to end the same however the lots fall. */
export const INDIFFERENT_LOTS: Lots = {
  draw<Party extends Contender>({ among, draws }: Tie<Party>): Draw<Party>[] {
    return among.slice(0, draws).map((drawn) => ({ drawn, source: "indifferent" }));
  },
};

/** The value of a count, or the tie at which it stopped. */
export function untilTie<Value>(count: () => Value): Value | OpenTie {
  try {
    return count();
  } catch (thrown) {
    if (thrown instanceof OpenTie) return thrown;
    throw thrown;
  }
}

/** A whole number from 0 up to `bound`, each exactly as likely. */
export function below(bound: number, random: { int32(): number }): number {
  const usable = 2 ** 32 - (2 ** 32 % bound);
  for (;;) {
    const value = random.int32() >>> 0;
    if (value < usable) return value % bound;
  }
}

/** Simulated lots: the same seed gives the same draws on every machine. */
export function seededLots(seed: string): Lots {
  let random: seedrandom.PRNG | undefined;
  return {
    draw<Party extends Contender>({ among, draws }: Tie<Party>): Draw<Party>[] {
      // The generator repeats a short key, so that without an end mark "1" and "11" would be one seed.
      random ??= seedrandom(`${seed}\0`);
      const source = random;
      const left = [...among];
      return Array.from({ length: draws }, () => ({
        drawn: left.splice(below(left.length, source), 1)[0] as Party,
        source: "simulated",
      }));
    },
  };
}

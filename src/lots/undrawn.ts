import type { Contender, Draw, Lots, Tie } from "./lots.ts";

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

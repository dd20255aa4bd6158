import seedrandom from "seedrandom";
import { LotNeededError, prepare } from "../../law/index.ts";
import type { Election } from "../../model/election/types.ts";
import type { Reform } from "../../model/rules/types.ts";

/** A run of draws with a seed of its own, so that it does not matter which thread makes it, or when. */
export interface DrawJob {
  /** On list totals, without recorded lots. */
  election: Election;
  reform: Reform;
  /** Places of lists whose seats are added up. */
  groups: number[][];
  /** For each list: the standard deviation, as a share of its votes. */
  spreads: number[];
  seed: string;
  draws: number;
}

export interface DrawTally {
  /** For each group: the number of draws, by number of seats. The arrays have holes. */
  groups: number[][];
  /** The draws in which a lot was simulated. */
  lots: number;
}

/** Each draw multiplies each list's votes by 1 + spread × z, with z standard normal, and counts them exactly. */
export function runDraws({ election, reform, groups, spreads, seed, draws }: DrawJob): DrawTally {
  const prepared = prepare(election, reform);
  const normal = standardNormal(seedrandom.alea(seed));
  const real = election.lists.map(({ votes = 0 }) => votes);
  const perturbed = (votes: number, list: number): number =>
    votes && Math.max(1, Math.round(votes * (1 + (spreads[list] as number) * normal())));
  const tally: DrawTally = { groups: groups.map(() => []), lots: 0 };
  for (let draw = 0; draw < draws; draw++) {
    const votes = real.map(perturbed);
    try {
      record(tally, groups, prepared.seats(votes));
    } catch (error) {
      if (!(error instanceof LotNeededError)) throw error;
      record(tally, groups, prepare(election, { ...reform, seed: `${seed}/${draw}` }).seats(votes));
      tally.lots++;
    }
  }
  return tally;
}

function record(tally: DrawTally, groups: readonly number[][], seats: readonly number[]): void {
  tally.groups.forEach((counts, group) => {
    let sum = 0;
    for (const place of groups[group] ?? []) sum += seats[place] ?? 0;
    counts[sum] = (counts[sum] ?? 0) + 1;
  });
}

/** Marsaglia's polar method, which gives two at a time. */
function standardNormal(uniform: () => number): () => number {
  let spare = 0;
  let hasSpare = false;
  return (): number => {
    hasSpare = !hasSpare;
    while (hasSpare) {
      const x = 2 * uniform() - 1;
      const y = 2 * uniform() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      spare = y * scale;
      return x * scale;
    }
    return spare;
  };
}

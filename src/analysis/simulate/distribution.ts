import { sumOf } from "../../model/exact.ts";

export interface Distribution {
  mean: number;
  /** At most 2.5% of the draws lie under `low`, and at most 2.5% over `high`. */
  low: number;
  high: number;
  /** Every number of seats that came up, rising. */
  counts: { seats: number; draws: number }[];
}

export function distributionOf(bySeats: readonly number[] | undefined): Distribution {
  const counts = countsOf(bySeats);
  const total = sumOf(counts, ({ draws }) => draws);
  const pastTail = (from: Distribution["counts"]): number => {
    let seen = 0;
    const found = from.find(({ draws }) => {
      seen += draws;
      // Past 2.5% of the draws.
      return 40 * seen > total;
    });
    return found?.seats ?? 0;
  };
  const mean = sumOf(counts, ({ seats, draws }) => seats * draws) / total;
  return { mean, low: pastTail(counts), high: pastTail(counts.toReversed()), counts };
}

export function countsOf(bySeats: readonly number[] = []): Distribution["counts"] {
  return Object.entries(bySeats).map(([seats, draws]) => ({ seats: Number(seats), draws }));
}

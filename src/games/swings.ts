/**
 * Counts only Banzhaf swings, by simple majority, for one division of the same house after another.
 * Within the limit on players, every count is a safe integer.
 */
export function swingCounter(houseSize: number): (seats: readonly number[]) => number[] {
  const needed = Math.floor(houseSize / 2) + 1;
  /** For each total that loses: the coalitions with at most that many seats. */
  const atMost = new Float64Array(needed);

  /** The same figure for the coalitions without one party: all of them, less those with the party, and so on. */
  function atMostWithout(weight: number, total: number): number {
    let count = 0;
    for (let rest = total, sign = 1; rest >= 0; rest -= weight, sign = -sign) count += sign * (atMost[rest] ?? 0);
    return count;
  }

  return (seats) => {
    atMost.fill(2 ** seats.filter((weight) => weight === 0).length);
    for (const weight of seats) {
      for (let total = needed - 1; weight > 0 && total >= weight; total--) {
        atMost[total] = (atMost[total] ?? 0) + (atMost[total - weight] ?? 0);
      }
    }
    return seats.map((weight) =>
      weight === 0 ? 0 : atMostWithout(weight, needed - 1) - atMostWithout(weight, needed - 1 - weight),
    );
  };
}

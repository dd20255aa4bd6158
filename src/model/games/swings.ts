/** For each total that loses: how many coalitions have at most that weight. With 42 players all are safe integers. */
type Losing = Float64Array;

/**
 * Counts only Banzhaf swings, by simple majority, for one division of the same house after another.
 * It redoes just the parties whose seats differ from the division before.
 */
export function swingCounter(houseSize: number): (seats: readonly number[]) => number[] {
  const losing: Losing = new Float64Array(Math.floor(houseSize / 2) + 1).fill(1);
  const present: number[] = [];
  return (seats) => {
    seats.forEach((weight, place) => {
      const before = present[place];
      if (weight === before) return;
      if (before !== undefined) dismiss(losing, before);
      admit(losing, weight);
      present[place] = weight;
    });
    let swings = 0;
    return seats.map((weight, place) => {
      if (weight !== seats[place - 1]) swings = swingsOf(losing, weight);
      return swings;
    });
  };
}

function admit(losing: Losing, weight: number): void {
  for (let total = losing.length - 1; total >= weight; total--) {
    losing[total] = (losing[total] ?? 0) + (losing[total - weight] ?? 0);
  }
}

function dismiss(losing: Losing, weight: number): void {
  for (let total = weight; total < losing.length; total++) {
    losing[total] = weight === 0 ? (losing[total] ?? 0) / 2 : (losing[total] ?? 0) - (losing[total - weight] ?? 0);
  }
}

/** The coalitions of the others that lose, less those that still lose with this player. */
function swingsOf(losing: Losing, weight: number): number {
  if (weight === 0) return 0;
  const most = losing.length - 1;
  // Those that lose with the player are all that are light enough, less those that hold it already, and so on.
  let losingWith = 0;
  for (let total = most - weight, sign = 1; total >= 0; total -= weight, sign = -sign) {
    losingWith += sign * (losing[total] ?? 0);
  }
  return (losing[most] ?? 0) - 2 * losingWith;
}

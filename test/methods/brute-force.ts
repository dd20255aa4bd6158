import { sum } from "./support.ts";

// The definitions as the literature gives them, with no shortcut. Small votes keep plain numbers exact.

export const meetsLowerQuota = (votes, seats) =>
  seats.every((count, party) => (count + 1) * sum(votes) > votes[party] * sum(seats));
export const meetsUpperQuota = (votes, seats) =>
  seats.every((count, party) => (count - 1) * sum(votes) < votes[party] * sum(seats));
export const keepsOrder = (votes, seats) =>
  votes.every((mine, one) => votes.every((theirs, other) => mine <= theirs || seats[one] >= seats[other]));

/** Seat by seat, with a lot for every tie. `point(held)` is proportional to the divisor for the next seat. */
export function chancesSeatBySeat(votes, house, point, withinUpperQuota) {
  let states = new Map([[String(votes.map(() => 0)), 1]]);
  for (let size = 1; size <= house; size++) {
    const next = new Map();
    for (const [state, chance] of states) {
      const seats = state.split(",").map(Number);
      const eligible = [...votes.keys()].filter(
        (party) => !withinUpperQuota || seats[party] + 1 <= Math.ceil((votes[party] * size) / sum(votes)),
      );
      const beats = (a, b) => votes[a] * point(seats[b]) > votes[b] * point(seats[a]);
      const best = eligible.filter((party) => !eligible.some((other) => beats(other, party)));
      for (const key of best.map((party) => String(seats.with(party, seats[party] + 1)))) {
        next.set(key, (next.get(key) ?? 0) + chance / best.length);
      }
    }
    states = next;
  }
  return states;
}

export const seatBySeat = (...problem) => [...chancesSeatBySeat(...problem).keys()];

/** Every rounding in which no party that stays down has more votes per seat than one that goes up. */
export function lowndes(votes, house) {
  const lower = votes.map((count) => Math.floor((count * house) / sum(votes)));
  return [...roundings(votes, house)].filter((seats) =>
    seats.every(
      (count, down) =>
        count > lower[down] ||
        (count > 0 &&
          seats.every((won, up) => won === lower[up] || votes[up] * lower[down] >= votes[down] * lower[up])),
    ),
  );
}

function* roundings(votes, house) {
  const lower = votes.map((count) => Math.floor((count * house) / sum(votes)));
  for (let mask = 0; mask < 2 ** votes.length; mask++) {
    const seats = lower.map((count, party) => count + ((mask >> party) & 1));
    if (sum(seats) === house && meetsUpperQuota(votes, seats)) yield seats;
  }
}

export function swings(weights) {
  const counts = weights.map(() => 0);
  for (let mask = 0; mask < 2 ** weights.length; mask++) {
    const members = [...weights.keys()].filter((party) => (mask >> party) & 1);
    const surplus = 2 * sum(members.map((party) => weights[party])) - sum(weights);
    for (const party of members) if (surplus > 0 && surplus <= 2 * weights[party]) counts[party]++;
  }
  return counts;
}

/** `criteria` turn votes or seats into amounts, in order of priority. */
export function minimax(votes, house, criteria) {
  let left = [...roundings(votes, house)].filter((seats) => keepsOrder(votes, seats));
  for (const transform of criteria) {
    const due = transform(votes);
    const scored = left.map((seats) => {
      const given = transform(seats);
      const bonuses = given.map((amount, party) => amount * sum(due) - due[party] * sum(given));
      const complaints = bonuses.flatMap((a) => bonuses.map((b) => Math.abs(a - b))).sort((a, b) => b - a);
      return { seats, complaints, over: sum(given) };
    });
    const compare = (a, b) =>
      a.complaints.map((complaint, rank) => complaint * b.over - b.complaints[rank] * a.over).find(Boolean) ?? 0;
    const [best] = scored.toSorted(compare);
    left = scored.filter((other) => compare(other, best) === 0).map(({ seats }) => seats);
  }
  return left;
}

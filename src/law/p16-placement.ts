import type { Candidate, Id } from "../election/types.ts";
import type { Party } from "./division.ts";
import { drawLots } from "./p14-lots.ts";
import { type Bench, freeSeats, type Seating, seat, strongestOf, votesOn } from "./seating.ts";
import type { Sitting } from "./sitting.ts";

/** P 16: in a group, each candidate elected by preference takes a seat on one of its sets. Most votes go first. */
export function placeCandidates(elected: readonly Candidate[], seating: Seating, sitting: Sitting): void {
  let equals: Id[] = [];
  elected.forEach(({ id, votes }, index) => {
    equals.push(id);
    if (elected[index + 1]?.votes === votes) return;
    placeEquals(equals, seating, sitting);
    equals = [];
  });
}

/**
 * Candidates with equal totals choose at the same time. Those who want the same set go by their place on it, and
 * whoever finds it full chooses again. Only then does P 16.2 make room for those who are left.
 */
function placeEquals(equals: readonly Id[], seating: Seating, sitting: Sitting): void {
  let waiting = equals;
  for (let before = 0; before !== waiting.length; waiting = waiting.filter((id) => !seating.electedIn.has(id))) {
    before = waiting.length;
    const wishes = waiting.map((id) => ({ id, bench: wantedBench(id, seating) }));
    for (const bench of seating.benches) {
      const placeOf = (id: Id): number => bench.candidates.get(id)?.place as number;
      const rivals = wishes.filter((wish) => wish.bench === bench).map(({ id }) => id);
      rivals.sort((a, b) => placeOf(a) - placeOf(b));
      for (const id of rivals.slice(0, freeSeats(bench))) place(id, seating, sitting);
    }
  }
  for (const id of waiting) place(id, seating, sitting);
}

function benchesOf(candidate: Id, { benches }: Seating): Bench[] {
  return benches.filter(({ candidates }) => candidates.has(candidate));
}

/** P 16.1: where the candidate has most votes, among the sets with a free seat if there are any. */
function wantedBench(candidate: Id, seating: Seating): Bench {
  const own = benchesOf(candidate, seating);
  const free = own.filter((bench) => freeSeats(bench) > 0);
  return strongestOf(free.length > 0 ? free : own, candidate);
}

function place(candidate: Id, seating: Seating, sitting: Sitting): void {
  const bench = wantedBench(candidate, seating);
  const giver = freeSeats(bench) > 0 ? undefined : findGiver(seating, sitting);
  sitting.steps?.push({
    kind: "placement",
    article: giver ? "P16.2" : "P16.1",
    list: seating.list,
    candidate,
    sets: benchesOf(candidate, seating).map((own) => ({
      id: own.party.id,
      votes: votesOn(own, candidate),
      free: freeSeats(own),
    })),
    set: bench.party.id,
    ...(giver && { from: giver.id }),
  });
  if (giver) {
    giver.seats--;
    bench.party.seats++;
  }
  seat(candidate, bench, seating);
}

/** P 16.2: the seat last awarded under P 12 or P 13 lapses, going back to one that is still free. Full seats go last. */
function findGiver({ division, benches }: Seating, sitting: Sitting): Party {
  const free = benches.filter((bench) => freeSeats(bench) > 0).map(({ party }) => party);
  const history = division.history as (readonly Party[])[];
  const round = history.findLastIndex((winners) => winners.some((winner) => free.includes(winner)));
  const winners = history[round];
  const among = winners?.filter((winner) => free.includes(winner)) ?? free;
  const giver = drawLots({ article: "P16", within: division.within, among, draws: 1 }, sitting)[0] as Party;
  if (winners) history[round] = winners.filter((winner) => winner !== giver);
  return giver;
}

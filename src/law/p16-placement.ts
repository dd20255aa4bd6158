import type { Candidate, Id } from "../election/types.ts";
import type { Party } from "./division.ts";
import { drawLots } from "./p14-lots.ts";
import { type Bench, freeSeats, type Seating, seat, strongestOf, votesOn } from "./seating.ts";
import type { Sitting } from "./sitting.ts";

/** P 16: in a group, each candidate elected by preference takes a seat on one of its sets. Most votes go first. */
export function placeCandidates(elected: readonly Candidate[], seating: Seating, sitting: Sitting): void {
  const waiting = [...elected];
  while (waiting.length > 0) {
    const next = nextInLine(waiting, seating);
    waiting.splice(waiting.indexOf(next), 1);
    place(next.id, seating, sitting);
  }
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

/** Candidates with equal totals who want the same set go by their place on it. */
function nextInLine(waiting: readonly Candidate[], seating: Seating): Candidate {
  const first = waiting[0] as Candidate;
  const bench = wantedBench(first.id, seating);
  const placeOf = ({ id }: Candidate): number => bench.candidates.get(id)?.place ?? 0;
  return waiting
    .filter(({ id, votes }) => votes === first.votes && wantedBench(id, seating) === bench)
    .reduce((best, rival) => (placeOf(rival) < placeOf(best) ? rival : best));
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

import type { Id } from "../../model/election/types.ts";
import { sum } from "../../model/exact.ts";
import type { Counter } from "./counter.ts";
import type { Line } from "./search.ts";

const FEWEST_COUNTS_PER_LIST: number = 100;

/** A list as it stands today. */
export interface ListToday {
  id: Id;
  position: number;
  seats: number;
  candidateCount: number;
}

/** The ways to move votes in one election. A list is given by its position. */
export interface Lines {
  adding(to: number): Line;
  taking(from: number): Line;
  transferring(from: number, to: number): Line;
}

export function linesFrom(counter: Counter, votes: readonly number[], seats: number): Lines {
  const start = counter.decide(votes);
  // The first count already tells whether the search stands a chance, so that a hopeless one is refused at once.
  counter.foresee(votes.length * FEWEST_COUNTS_PER_LIST);
  const stride = Math.ceil(sum(votes) / seats / 2);
  const votesOf = (list: number): number => votes[list] ?? 0;
  const roomOn = (list: number): number => Number.MAX_SAFE_INTEGER - votesOf(list);
  // An election needs one vote.
  const mustKeep = votes.filter((own) => own > 0).length === 1 ? 1 : 0;
  const line = (end: number, from?: number, to?: number): Line => ({
    start,
    end,
    stride,
    at: (moved) => counter.decide(votes.map((own, list) => own + (list === to ? moved : list === from ? -moved : 0))),
  });
  return {
    adding: (to) => line(roomOn(to), undefined, to),
    taking: (from) => line(votesOf(from) - mustKeep, from),
    transferring: (from, to) => line(Math.min(votesOf(from), roomOn(to)), from, to),
  };
}

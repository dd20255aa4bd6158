import { verify } from "../../src/analysis/verify/verify.ts";

export const seatsOf = (counts) => Object.fromEntries(counts.map((count, index) => [index + 1, count]));

export const withSeats = (election, seats, rest = {}) => ({ election, official: { seats: seatsOf(seats) }, ...rest });

export const hintsOf = (...args) => verify(withSeats(...args)).hints;

/** A list whose candidates a, b, c … have these votes. */
export const listOf = (id, votes, rest = {}) => ({
  id,
  candidates: votes.map((count, place) => ({ id: "abcdefghij"[place], votes: count })),
  ...rest,
});

export const council = (seats, lists, rest = {}) => ({ body: "gemeenteraad", seats, lists, ...rest });

/** Lists named A, B, C … */
export const named = (election) => ({
  ...election,
  lists: election.lists.map((list, place) => ({ ...list, name: "ABCDEFGHIJKLMNOPQRSTUVWXYZ"[place] })),
});

export const checkOf = ({ checks }, name) => checks.find(({ check }) => check === name);

export const statuses = ({ checks }) => Object.fromEntries(checks.map(({ check, status }) => [check, status]));

export const both = ({ text }) => [text.en, text.nl];

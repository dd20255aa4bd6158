import fc from "fast-check";
import { electionOf } from "../support/data.ts";

export function unlessUnsolved(count) {
  try {
    return count();
  } catch (error) {
    if (error.code !== "no-solution") throw error;
  }
}

const list = fc
  .tuple(
    fc.oneof(fc.nat(12), fc.nat(120), fc.constantFrom(12, 24, 36)),
    fc.option(fc.nat(8), { freq: 2, nil: undefined }),
  )
  .map(([votes, candidates]) => (candidates === undefined ? votes : `${votes}/${candidates}`));

export const smallElection = fc
  .record({
    body: fc.constantFrom("gemeenteraad", "gemeenteraad", "tweede-kamer", "eerste-kamer", "kiescollege"),
    seats: fc.integer({ min: 1, max: 22 }),
    lists: fc.array(list, { minLength: 1, maxLength: 5 }),
    combined: fc.constantFrom(
      [],
      [],
      [["1", "2"]],
      [["1", "2", "3"]],
      [
        ["1", "3"],
        ["2", "4"],
      ],
    ),
  })
  .map(({ body, seats, lists, combined }) => {
    const combinations = combined.filter((members) => members.every((id) => id <= lists.length));
    return electionOf(seats, lists, { body, date: "2010-03-03", ...(body !== "kiescollege" && { combinations }) });
  })
  .filter(({ lists }) => lists.some(({ votes }) => votes > 0));

export const reform = (methods) =>
  fc.record(
    {
      method: fc.constantFrom(...methods),
      threshold: fc.constantFrom("none", "10%", "quota", "0.75quota"),
      residualSeats: fc.constantFrom("averages", "remainders"),
      combinations: fc.boolean(),
      majority: fc.boolean(),
    },
    { requiredKeys: ["method"] },
  );

export const supported = (rules) => (rules.method.startsWith("quota") ? { ...rules, combinations: false } : rules);

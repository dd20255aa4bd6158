/* Roundings that Minimax finds equal at first sight, or after all. */
import { expect, test } from "vitest";
import { allocate, outcomes } from "../../src/law/count/allocate.ts";
import { electionOf, thrownBy } from "../support/data.ts";
import { minimax, swings } from "./brute-force.ts";
import { asSet, solve } from "./support.ts";

const method = "minimax";

test.each([
  [[6, 4, 3, 2], 6],
  [[7, 5, 4, 3], 6],
  [[8, 5, 3, 2], 6],
  [[8, 4, 2, 1], 10],
])("where the largest complaints are equal the next decide: %j for %i seats", (votes, seats) => {
  expect(asSet(solve(method, votes, seats))).toEqual(asSet(minimax(votes, seats, [swings, (same) => same])));
});

// The shares are 2, 1.5, 1 and 0.5, and either half may be rounded up.
const halves = electionOf(5, [4, 3, 2, 1]);

test("the lot is only among the lists on which the best roundings differ", () => {
  expect(thrownBy(() => allocate(halves, { method })).tie.among.map(({ list }) => list)).toEqual(["2", "4"]);
});

test("the trial of P 4.2 rounds up each list that a best rounding does, and no other", () => {
  const { steps } = allocate(
    { ...halves, combinations: [["1", "2"]] },
    { method, combinations: true, seed: "a" },
  ).trace;
  expect(steps.find(({ kind }) => kind === "trial").seats.map(({ seats }) => seats)).toEqual([2, 2, 1, 1]);
});

test("two lists that are drawn in turn from three give each pair the same chance", () => {
  // The shares are 2.5, 1.5, 1.5 and 0.5, and no best rounding has a third seat for list 1.
  const found = outcomes(electionOf(6, [5, 3, 3, 1]), { method });
  expect(found.map(({ seats, probability }) => `${Object.values(seats)} ${probability}`).sort()).toEqual([
    "2,1,2,1 1/3",
    "2,2,1,1 1/3",
    "2,2,2,0 1/3",
  ]);
});

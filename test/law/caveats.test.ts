import { expect, test } from "vitest";
import { caveatsOf, everyOutcome, setUp } from "../../src/law/index.ts";

// No text was read for a council of 1960, so every result has that caveat.
const council = (...votes) => ({
  body: "gemeenteraad",
  date: "1960-01-01",
  seats: 3,
  lists: votes.map((count, index) => ({ id: `${index}`, votes: count })),
});
const unread = [{ code: "no-text-for-date" }];

test("a caveat that several outcomes share is given once", () => {
  const { outcomes, caveats } = everyOutcome(setUp(council(100, 100)));
  expect([outcomes.length, caveats]).toEqual([2, unread]);
});

test("the caveats of an election are known whether or not a lot is still open", () => {
  expect([caveatsOf(council(200, 100)), caveatsOf(council(100, 100))]).toEqual([unread, unread]);
});

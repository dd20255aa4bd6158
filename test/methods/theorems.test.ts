import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { keepsOrder, meetsLowerQuota, meetsUpperQuota } from "./brute-force.ts";
import { ALL, problems, solve, sum } from "./support.ts";

// Chapter 3 of Beumer (2010). Each method either has a property, or a counterexample in which no tie takes part.
// Three counterexamples contradict its Figures 18 and 19: Lowndes near quota, and the Quota Method on new states and
// on mergers.

const everySolution = (holds) => (method, votes, seats) =>
  solve(method, votes, seats).every((solution) => holds(votes, solution));

/** Whichever way the lots fall before, they can fall after so that the property holds. */
const follows = (before, after, holds) => after.length === 0 || before.every((a) => after.some((b) => holds(a, b)));

function isNearQuota(votes, seats) {
  const excess = seats.map((count, party) => 2 * (count * sum(votes) - votes[party] * sum(seats)));
  return !(excess.some((over) => over > sum(votes)) && excess.some((under) => under < -sum(votes)));
}

const houseMonotone = (method, votes, seats) =>
  follows(solve(method, votes, seats), solve(method, votes, seats + 1), (a, b) => a.every((held, i) => b[i] >= held));

/** No party that grows faster than another loses a seat while the other gains one. */
function populationMonotone(method, votes, seats, later) {
  const pairs = [...votes.keys()].flatMap((i) => [...votes.keys()].map((j) => [i, j]));
  const faster = pairs.filter(([i, j]) => later[i] * votes[j] > later[j] * votes[i]);
  return solve(method, votes, seats).every((a) =>
    solve(method, later, seats).every((b) => !faster.some(([i, j]) => b[i] < a[i] && b[j] > a[j])),
  );
}

/** When the last party leaves with its seats, the others keep theirs. */
const newStatesMonotone = (method, votes, seats) =>
  solve(method, votes, seats).every(
    (all) =>
      all.at(-1) === seats ||
      solve(method, votes.slice(0, -1), seats - all.at(-1)).some((rest) => rest.every((held, i) => held === all[i])),
  );

/** The first two parties merge. */
const merging = (holds) => (method, votes, seats) =>
  follows(solve(method, votes, seats), solve(method, [votes[0] + votes[1], ...votes.slice(2)], seats), (a, b) =>
    holds(b[0], a[0] + a[1]),
  );

const withLaterVotes = problems().chain(([votes, seats]) =>
  fc.tuple(
    fc.constant(votes),
    fc.constant(seats),
    fc.tuple(...votes.map((count) => fc.integer({ min: count, max: Math.ceil(count * 1.3) }))),
  ),
);

/** For each property: the test of it, and the methods that fail it, with the votes, the seats and any later votes. */
const PROPERTIES = {
  "never gives fewer seats for more votes": [everySolution(keepsOrder), {}],
  "meets the lower quota": [
    everySolution(meetsLowerQuota),
    {
      webster: "6 7 7 62 for 8",
      hill: "4 58 1 for 6",
      dean: "3 1 31 for 6",
      adams: "51 5 1 for 4",
      "quota-webster": "5117 4400 162 161 160 for 100",
    },
  ],
  "meets the upper quota": [
    everySolution(meetsUpperQuota),
    {
      jefferson: "7 84 6 for 10",
      webster: "17 8 7 7 1 8 88 for 6",
      hill: "2 34 5 2 for 29",
      dean: "948 13 13 13 13 for 100",
    },
  ],
  "stays near quota": [
    everySolution(isNearQuota),
    {
      lowndes: "13 2 for 9",
      jefferson: "4 32 for 5",
      hill: "91 1 for 9",
      dean: "80 3 for 9",
      adams: "8 25 for 6",
      quota: "1499 501 for 2",
      "quota-webster": "6 1 26 244 189 7 170 for 36",
      minimax: "5 6 for 2",
    },
  ],
  "is house monotone": [
    houseMonotone,
    {
      hamilton: "31 3 9 for 7",
      lowndes: "1 11 30 39 for 26",
      minimax: "35 4 20 for 7",
      "minimax-nb": "7 3 7 for 8",
    },
  ],
  "is population monotone": [
    populationMonotone,
    {
      hamilton: "2 28 17 for 9, then 3 35 18",
      lowndes: "37 1 22 13 for 20, then 46 2 29 16",
      quota: "1 93 3 for 23, then 2 106 3",
      "quota-webster": "95 2 2 8 14 3 8 for 18, then 123 3 2 9 15 4 10",
      minimax: "14 7 6 for 4, then 16 10 6",
      "minimax-nb": "12 2 6 for 6, then 13 2 8",
    },
  ],
  "is new-states monotone": [
    newStatesMonotone,
    {
      hamilton: "32 9 7 for 2",
      lowndes: "79 40 1 for 5",
      quota: "20 99 6 for 10",
      "quota-webster": "6 83 2 12 1 3 for 21",
      minimax: "10 6 60 for 8",
      "minimax-nb": "63 8 7 for 4",
    },
  ],
  "never punishes a merger": [
    merging((together, apart) => together >= apart),
    {
      hamilton: "9 30 71 for 7",
      lowndes: "5 47 9 for 8",
      webster: "2 3 9 for 4",
      hill: "2 6 41 for 6",
      dean: "1 17 6 for 6",
      adams: "4 4 97 for 5",
      quota: "19 21 3 5 for 6",
      "quota-webster": "31 9 75 for 7",
      minimax: "26 96 9 for 8",
      "minimax-nb": "90 9 7 for 9",
    },
  ],
  "never rewards a merger": [
    merging((together, apart) => together <= apart),
    {
      hamilton: "6 71 7 for 5",
      lowndes: "35 23 10 1 for 23",
      jefferson: "8 2 9 5 for 4",
      webster: "6 8 69 for 4",
      hill: "7 8 49 for 11",
      dean: "44 6 86 14 for 29",
      quota: "34 6 91 for 6",
      "quota-webster": "1 30 67 for 8",
      minimax: "3 9 1 for 6",
      "minimax-nb": "50 4 29 for 7",
    },
  ],
};

describe.each(Object.entries(PROPERTIES))("%s", (_, [holds, counterexamples]) => {
  test.each(ALL.filter((method) => !counterexamples[method]))("%s does", (method) => {
    fc.assert(
      fc.property(withLaterVotes, (problem) => holds(method, ...problem)),
      { numRuns: 60 },
    );
  });

  for (const [method, example] of Object.entries(counterexamples)) {
    test(`${method} does not: ${example}`, () => {
      const [votes, [seats], later] = example.split(/ for |, then /).map((part) => part.split(" ").map(Number));
      expect(solve(method, votes, seats)).toHaveLength(1);
      expect(holds(method, votes, seats, later)).toBe(false);
    });
  }
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { allocate, outcomes } from "../../src/law/count/allocate.ts";
import { electionOf } from "../support/data.ts";
import { chancesSeatBySeat } from "./brute-force.ts";
import { ALL, asSet, problems, solve } from "./support.ts";

const seatsOf = ({ seats }) => Object.values(seats);
const chances = (...args) =>
  outcomes(...args)
    .map((outcome) => [seatsOf(outcome), outcome.probability])
    .sort();

test.each(ALL)("%s with a trace and a seed gives one of the solutions, and its last step says which", (method) => {
  fc.assert(
    fc.property(problems(), fc.string({ minLength: 1 }), ([votes, seats], seed) => {
      const solutions = asSet(solve(method, votes, seats));
      fc.pre(solutions.length > 0);
      const result = allocate(electionOf(seats, votes), { method, seed });
      expect(solutions).toContain(String(seatsOf(result)));
      const { parties } = result.trace.steps.find(({ kind }) => kind === "method-seats");
      expect(parties.map((party) => party.seats)).toEqual(seatsOf(result));
    }),
    { numRuns: 40 },
  );
});

test.each(ALL)(
  "%s never breaks a tie by itself, gives equal lists equal chances, and follows a recorded lot",
  (method) => {
    const election = electionOf(4, [10, 10, 10]);
    expect(() => allocate(election, { method })).toThrow(expect.objectContaining({ code: "lot-needed" }));
    expect(chances(election, { method })).toEqual([
      [[1, 1, 2], "1/3"],
      [[1, 2, 1], "1/3"],
      [[2, 1, 1], "1/3"],
    ]);
    expect(seatsOf(allocate({ ...election, lots: [{ article: "reform", list: "2" }] }, { method }))).toEqual([1, 2, 1]);
  },
);

test("the Quota Method on 720, 720, 120, 120 with 8 seats has four solutions", () => {
  expect(solve("quota", [720, 720, 120, 120], 8)).toHaveLength(4);
});

test.each(["quota", "quota-webster"])(
  "%s gives each solution the chance that a lot for every seat gives it",
  (method) => {
    const point = (held) => (method === "quota" ? held + 1 : 2 * held + 1);
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 2, maxLength: 6 }),
        fc.integer({ min: 1, max: 14 }),
        (votes, house) => {
          const expected = chancesSeatBySeat(votes, house, point, true);
          for (const [seats, probability] of chances(electionOf(house, votes), { method })) {
            const [above, below = 1] = probability.split("/");
            expect(above / below).toBeCloseTo(expected.get(String(seats)), 12);
          }
        },
      ),
    );
  },
);

test("under a threshold, the shares are those of the lists that remain", () => {
  const { steps } = allocate(electionOf(10, [600, 300, 100]), { method: "hamilton", threshold: "15%" }).trace;
  expect(steps.find(({ kind }) => kind === "method-quotas").quota).toEqual({ numerator: 900, denominator: 10 });
  expect(steps.find(({ kind }) => kind === "method-seats").parties.map(({ seats }) => seats)).toEqual([7, 3]);
});

test.each([
  // Shares 5.1, 3.3 and 1.6: the only list that was rounded up.
  ["hamilton", [51, 33, 16], 10, [6, 3, 1]],
  ["minimax-nb", [51, 33, 16], 10, [6, 3, 1]],
  ["lowndes", [51, 33, 16], 10, [6, 3, 1]],
  // 16 over 1½ is less than 33 over 2½.
  ["webster", [51, 33, 16], 10, [6, 3, 1]],
  // Every seat is a first seat, so the fewest votes give way.
  ["adams", [60, 15, 25], 3, [2, 0, 1]],
])("with the majority rule, %s takes the seat from the weakest", (method, votes, seats, expected) => {
  expect(seatsOf(allocate(electionOf(seats, votes), { method, majority: true }))).toEqual(expected);
});

test.each(["hamilton", "jefferson", "quota", "minimax"])(
  "in the trial of P 4.2, %s gives every tied list the seat",
  (method) => {
    // Alone, lists 2 and 3 tie for the last seat.
    const election = electionOf(3, [26, 10, 10], { date: "2010-03-03", combinations: [["2", "3"]] });
    const trial = allocate(election, { method, combinations: true, seed: "a" }).trace.steps.find(
      ({ kind }) => kind === "trial",
    );
    expect(trial.seats.map(({ seats }) => seats)).toEqual([2, 1, 1]);
  },
);

test("a lot between equally good Minimax roundings names the lists in list order", () => {
  const { steps } = allocate(electionOf(10, [1, 4, 1]), { method: "minimax", seed: "a" }).trace;
  expect(steps.find(({ kind }) => kind === "lot").among).toEqual(["1", "2", "3"]);
});

import { describe, expect, test } from "vitest";
import { power } from "../../src/analysis/theory/power.ts";
import { bundledCase } from "../../src/formats/bundled/cases.ts";
import { RUNNING, sum, value } from "../methods/support.ts";
import { electionOf } from "../support/data.ts";

const rounded = (fraction) => Number(value(fraction).toFixed(3));
const banzhaf = (indices) => indices && value(indices.banzhaf);

test("Figure 8 of Beumer (2010): weighted voting on Jefferson's seats", () => {
  const { lists, needed } = power(electionOf(26, RUNNING), { method: "jefferson" });
  expect(needed).toEqual({ votes: 13_001, seats: 14 });
  expect(
    lists.map(({ seats, weighted }) => [
      seats,
      ...[weighted.weight, weighted.perSeat, weighted.power.banzhaf].map(rounded),
    ]),
  ).toEqual([
    [10, 9.061, 0.906, 0.385],
    [7, 7.179, 1.026, 0.231],
    [5, 5.259, 1.052, 0.231],
    [3, 3.319, 1.106, 0.077],
    [1, 1.182, 1.182, 0.077],
  ]);
  expect(lists.map(({ bySeats }) => banzhaf(bySeats))).toEqual([11 / 25, 5 / 25, 5 / 25, 3 / 25, 1 / 25]);
});

test("a list without a seat has power by its votes, but casts no weighted vote", () => {
  // By votes any two of the three win. Without the third, the first wins alone.
  const { lists } = power(electionOf(2, [45, 40, 15]));
  expect(lists.map(({ byVotes }) => banzhaf(byVotes))).toEqual([1 / 3, 1 / 3, 1 / 3]);
  expect(lists.map(({ bySeats }) => banzhaf(bySeats))).toEqual([1 / 2, 1 / 2, 0]);
  expect(lists.map(({ weighted }) => weighted && banzhaf(weighted.power))).toEqual([1, 0, null]);
});

test.each(["2/3", "66.5%", "66,5 %"])("where %s is needed, 6 seats of 10 need one ally", (needed) => {
  const result = power(electionOf(10, [600, 300, 100]), { needed });
  expect(result.needed.seats).toBe(7);
  expect(result.lists.map(({ bySeats }) => banzhaf(bySeats))).toEqual([3 / 5, 1 / 5, 1 / 5]);
});

test("vacant seats do not vote", () => {
  expect(power(electionOf(9, ["41/4", "20/1"])).needed.seats).toBe(3);
});

test("in the Tweede Kamer of 2021 each index sums to 1, and more votes never give less Banzhaf power", () => {
  const { lists } = power(bundledCase("tk-2021").election);
  for (const basis of ["byVotes", "bySeats"]) {
    for (const index of ["banzhaf", "shapleyShubik", "deeganPackel"]) {
      expect(sum(lists.map((list) => value(list[basis][index])))).toBeCloseTo(1, 12);
    }
  }
  const falling = lists.toSorted((a, b) => b.votes - a.votes).map(({ byVotes }) => banzhaf(byVotes));
  expect(falling).toEqual(falling.toSorted((a, b) => b - a));
});

test("with 43 lists the power by votes is left out, with a warning", () => {
  const votes = [900_000, 800_000, 700_000, ...Array(40).fill(1)];
  const { lists, warnings } = power(electionOf(24, votes));
  expect(warnings.map(({ code }) => code)).toEqual(["too-many-lists"]);
  expect([lists[0].byVotes, banzhaf(lists[0].bySeats), banzhaf(lists[0].weighted.power)]).toEqual([null, 1 / 3, 1 / 3]);
});

describe("ties", () => {
  test("a tie for a seat needs a lot, and a simulated one is marked", () => {
    const election = electionOf(3, [10, 10]);
    expect(() => power(election)).toThrow(expect.objectContaining({ code: "lot-needed" }));
    expect(power(election, { seed: "a" }).warnings.map(({ code }) => code)).toEqual(["simulated-lot"]);
  });

  test("a tie between candidates does not matter", () => {
    const candidates = ["a", "b"].map((id) => ({ id, votes: 10 }));
    const { lists } = power(
      {
        body: "gemeenteraad",
        seats: 1,
        lists: [
          { id: "__proto__", candidates },
          { id: "2", votes: 19 },
        ],
      },
      { preferenceThreshold: "10%" },
    );
    expect(lists.map(({ id, seats }) => [id, seats])).toEqual([
      ["__proto__", 1],
      ["2", 0],
    ]);
  });
});

describe("the inverse problem", () => {
  test("two lists with 60% and 40% come nearest by sharing power", () => {
    const { inverse } = power(electionOf(10, [40, 0, 60]), { inverse: "Shapley-Shubik" });
    expect(inverse.lists.map(({ id, target, weight }) => [id, value(target), weight])).toEqual([
      ["1", 0.4, 1],
      ["3", 0.6, 1],
    ]);
    // 0.1² + 0.1², against 0.4² + 0.4².
    expect(Object.values(inverse.error).map(value)).toEqual([0.02, 0.32, 0.32]);
    expect([inverse.index, inverse.needed]).toEqual(["shapleyShubik", 2]);
  });

  test("finds better weights than the seats or the votes of a real house", () => {
    const { error } = power(bundledCase("tk-1956").election, {
      inverse: "banzhaf",
    }).inverse;
    expect(value(error.found)).toBeLessThan(Math.min(value(error.seats), value(error.votes)));
  });

  test("refuses more than 30 lists with seats", () => {
    expect(() => power(electionOf(31, Array(31).fill(1)), { inverse: "banzhaf" })).toThrow(/limited to 30 lists/);
  });
});

test.each([
  [{ needed: "0%" }, /needed: "0%" is not a share/],
  [{ needed: "3/2" }, /2\/3 or 60%/],
  [{ needed: "1/0" }, /not a share/],
  [{ needed: "76" }, /not a share/],
  [{ inverse: "banzaf" }, /Did you mean banzhaf/],
  [{ threshold: "90%", majority: false }, /No list has a seat/],
])("refuses %j", (options, message) => {
  expect(() => power(electionOf(5, [6, 4]), options)).toThrow(
    expect.objectContaining({ name: "InputError", message: expect.stringMatching(message) }),
  );
});

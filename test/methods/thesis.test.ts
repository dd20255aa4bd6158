import { describe, expect, test } from "vitest";
import { allocate } from "../../src/law/count/allocate.ts";
import { apportion } from "../../src/law/count/apportion.ts";
import { electionOf } from "../support/data.ts";
import { DIVISOR, RUNNING, solve, value } from "./support.ts";

// The figures are those printed in M. Beumer, Apportionment in Theory and Practice (2010).

const stepOf = (kind, method, votes, seats) =>
  allocate(electionOf(seats, votes), { method }).trace.steps.find((step) => step.kind === kind);
const shares = (votes, seats, decimals = 3) =>
  stepOf("method-quotas", "hamilton", votes, seats).parties.map(({ share }) => Number(value(share).toFixed(decimals)));

test("Figure 1: 16 cows for a third, a quarter, a fifth, a sixth and a twentieth", () => {
  const sixtieths = [20, 15, 12, 10, 3];
  expect(solve("hamilton", sixtieths, 16)).toEqual([[5, 4, 3, 3, 1]]);
  expect(solve("jefferson", sixtieths, 16)).toEqual([[6, 4, 3, 3, 0]]);
});

test("Figure 3: Jefferson works with any divisor from 897.3 to 906.1", () => {
  const { solutions, divisorRange } = apportion("jefferson", RUNNING, 26);
  expect(solutions).toEqual([[10, 7, 5, 3, 1]]);
  // 7179/8 is 897.375, which the thesis cuts off.
  expect(divisorRange).toEqual({
    from: { numerator: 7179, denominator: 8 },
    to: { numerator: 9061, denominator: 10 },
    squared: false,
  });
});

test("Figure 6: the figures for Hill's last and next seats, and the range between them", () => {
  const { parties, range, squared } = stepOf("method-divisor", "hill", RUNNING, 26);
  const printed = [
    [1067.847, 955.117],
    [1107.751, 959.336],
    [960.162, 811.449],
    [1354.97, 958.113],
    [null, 835.808],
  ];
  // The thesis divided by rounded roots, so its last decimals are off.
  const near = (figure) => figure && expect.closeTo(figure, 1);
  const root = (figure) => figure && Math.sqrt(value(figure));
  expect(squared).toBe(true);
  expect(parties.map(({ last, next }) => [root(last), root(next)])).toEqual(printed.map((row) => row.map(near)));
  expect([root(range.from), root(range.to)]).toEqual([near(959.336), near(960.162)]);
});

test("Figure 7: the Quota Method's first four seats go to A, B, C and A, while A, B and C sit out in turn", () => {
  const { turns } = stepOf("method-turns", "quota", RUNNING, 26);
  expect(turns.slice(0, 4).map(({ winner, excluded }) => [winner, excluded])).toEqual([
    ["1", []],
    ["2", ["1"]],
    ["3", ["2"]],
    ["1", ["3"]],
  ]);
  expect(shares(RUNNING, 4)).toEqual([1.394, 1.104, 0.809, 0.511, 0.182]);
});

test.each([
  ["hamilton", [9, 7, 5, 4, 1]],
  ["lowndes", [9, 7, 5, 3, 2]],
  ["jefferson", [10, 7, 5, 3, 1]],
  ["webster", [9, 8, 5, 3, 1]],
  ["hill", [9, 7, 6, 3, 1]],
  ["dean", [9, 7, 5, 4, 1]],
  ["adams", [9, 7, 5, 3, 2]],
  ["quota", [10, 7, 5, 3, 1]],
  ["minimax", [9, 7, 5, 3, 2]],
])("Figure 9: the running example by %s", (method, printed) => {
  expect(solve(method, RUNNING, 26)).toEqual([printed]);
});

test("section 2.3.4: Minimax weighs five roundings, with their swings and largest complaints", () => {
  const { admissible, voteSwings, roundings } = stepOf("method-minimax", "minimax", RUNNING, 26);
  expect([admissible, voteSwings]).toEqual([5, [10, 6, 6, 2, 2]]);
  expect(roundings.map(({ seats, power, best }) => [seats, power.swings, value(power.complaint), best])).toEqual([
    [[10, 7, 5, 3, 1], [11, 5, 5, 3, 1], expect.closeTo(0.092, 3), false],
    [[9, 8, 5, 3, 1], [9, 7, 7, 1, 1], expect.closeTo(0.086, 3), false],
    [[9, 7, 6, 3, 1], [9, 7, 7, 1, 1], expect.closeTo(0.086, 3), false],
    [[9, 7, 5, 4, 1], [11, 5, 5, 3, 1], expect.closeTo(0.092, 3), false],
    [[9, 7, 5, 3, 2], [10, 6, 6, 2, 2], 0, true],
  ]);
});

test("Figure 10: under Hamilton, D loses a seat when the house grows from 26 to 27", () => {
  expect([25, 26, 27].map((seats) => solve("hamilton", RUNNING, seats))).toEqual([
    [[9, 7, 5, 3, 1]],
    [[9, 7, 5, 4, 1]],
    [[9, 8, 6, 3, 1]],
  ]);
  expect(shares(RUNNING, 25, 2)).toEqual([8.71, 6.9, 5.06, 3.19, 1.14]);
});

test("Figure 11: under Hamilton, B grows faster than D and loses a seat to it", () => {
  expect(solve("hamilton", [9967, 7897, 6048, 3618, 1359], 27)).toEqual([[9, 7, 6, 4, 1]]);
});

test("Figure 12: under Hamilton, D loses a seat when E withdraws", () => {
  expect(solve("hamilton", RUNNING.slice(0, 4), 26)).toEqual([[9, 8, 6, 3]]);
});

test("Figure 14: no divisor method gives B its exact quota of 44", () => {
  const votes = [5117, 4400, 162, 161, 160];
  expect(solve("jefferson", votes, 100)).toEqual([[52, 45, 1, 1, 1]]);
  expect(solve("hill", votes, 100)).toEqual([[51, 43, 2, 2, 2]]);
  for (const method of DIVISOR) expect(solve(method, votes, 100).map((seats) => seats[1])).not.toContain(44);
});

test("Figure 16: the Quota Method gives both seats to 1,499 votes against 501", () => {
  expect([1, 2].map((seats) => solve("quota", [1499, 501], seats))).toEqual([[[1, 0]], [[2, 0]]]);
});

// The printed seats are in the order Jefferson, Webster, Hill, Dean, Adams.
describe.each([
  ["20, Loppersum 1982", [799, 834, 339, 183, 173], 11, ["44111", "44111", "34211", "34211", "34211"]],
  ["20, Loppersum 1986", [859, 981, 340, 207, 0], 11, ["45110", "44210", "44210", "44210", "44210"]],
  ["21, Voerendaal 1994", [2263, 971, 504, 1157, 2888], 15, ["42126", "42126", "42126", "42126", "42135"]],
  ["21, Voerendaal 1998", [1583, 1333, 588, 1165, 2457], 15, ["33126", "33135", "33135", "33135", "33225"]],
])("Figure %s", (_, votes, seats, printed) => {
  test.each(DIVISOR)("by %s", (method) => {
    expect(solve(method, votes, seats)).toEqual([[...printed[DIVISOR.indexOf(method)]].map(Number)]);
  });
});

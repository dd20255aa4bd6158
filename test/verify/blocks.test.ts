import { expect, test } from "vitest";
import { blocksOf, choices } from "../../src/analysis/verify/combination-search.ts";

const count = (size, needed, visits = 1e6) => [...choices(blocksOf(5, 5), size, needed, { visits })].length;

test("the blocks of five lists are 10 pairs, 10 triples, and so on", () => {
  expect([2, 3, 4, 5].map((most) => blocksOf(5, most).length)).toEqual([10, 20, 25, 26]);
});

test("each way to combine so many of five lists comes once", () => {
  // Four lists make one block, or two pairs in three ways. Five make one block, or a pair and a triple in ten ways.
  expect([1, 2, 3, 4, 5].map((size) => count(size, 0))).toEqual([0, 10, 10, 5 * (1 + 3), 1 + 10]);
});

test("a way holds every list that is needed", () => {
  expect([count(2, 0b1), count(2, 0b11), count(2, 0b111), count(4, 0b11), count(0, 0b1)]).toEqual([
    4,
    1,
    0,
    3 * (1 + 3),
    0,
  ]);
});

test("the search stops when its visits are spent, and spends none on what cannot be", () => {
  expect([0, 1, 2].map((visits) => count(2, 0, visits))).toEqual([0, 1, 2]);
  for (const [size, needed] of [
    [1, 0],
    [2, 0b111],
  ]) {
    const budget = { visits: 5 };
    expect([[...choices(blocksOf(5, 5), size, needed, budget)], budget.visits]).toEqual([[], 5]);
  }
});

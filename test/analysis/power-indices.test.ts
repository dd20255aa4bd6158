import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { searchWeights } from "../../src/analysis/theory/inverse.ts";
import { powerIndices } from "../../src/analysis/theory/power.ts";
import { reduced } from "../../src/model/exact.ts";
import { scoreByHalves } from "../../src/model/games/by-halves.ts";
import { scoreByTotals } from "../../src/model/games/by-totals.ts";
import { POWER_INDICES } from "../../src/model/games/game.ts";
import { swingCounter, weightNeeded } from "../../src/model/games/scores.ts";
import { swings } from "../methods/brute-force.ts";
import { sum } from "../methods/support.ts";

const over = (denominator, numerators) => numerators.map((value) => reduced(value, denominator));
const majority = (weights, index) => powerIndices(weights).map((power) => power[index]);

/** The three definitions, word for word: every coalition, and every order of the players. */
function bruteForce(weights, needed) {
  const players = weights.map((_, player) => player);
  const wins = (members) => sum(members.map((member) => weights[member])) >= needed;
  const swings = players.map(() => 0);
  const pivots = players.map(() => 0);
  const parts = players.map(() => 0);
  for (let mask = 0; mask < 2 ** players.length; mask++) {
    const members = players.filter((player) => mask & (1 << player));
    if (!wins(members)) continue;
    const critical = members.filter((member) => !wins(members.filter((other) => other !== member)));
    for (const member of critical) swings[member]++;
    if (critical.length === members.length) for (const member of members) parts[member] += 5040 / members.length;
  }
  const order = (placed, rest) => {
    if (rest.length === 0) pivots[placed.find((_, place) => wins(placed.slice(0, place + 1)))]++;
    for (const next of rest)
      order(
        [...placed, next],
        rest.filter((player) => player !== next),
      );
  };
  order([], players);
  return players.map((player) => ({
    banzhaf: over(sum(swings), swings)[player],
    shapleyShubik: over(sum(pivots), pivots)[player],
    deeganPackel: over(sum(parts), parts)[player],
  }));
}

const games = (most, heaviest, lightest = 0) =>
  fc
    .array(fc.integer({ min: lightest, max: heaviest }), { minLength: 1, maxLength: most, size: "max" })
    .filter((weights) => sum(weights) > 0)
    .chain((weights) => fc.tuple(fc.constant(weights), fc.integer({ min: 1, max: sum(weights) })));

describe("the figures of Beumer (2010)", () => {
  test("Figure 25: weights 4, 3, 2 and 1 have 5, 3, 3 and 1 of 12 swings", () => {
    expect(weightNeeded([4, 3, 2, 1])).toBe(6n);
    expect(scoreByHalves({ weights: [4n, 3n, 2n, 1n], needed: 6n }).banzhaf).toEqual([5n, 3n, 3n, 1n]);
    expect(majority([4, 3, 2, 1], "banzhaf")).toEqual(over(12, [5, 3, 3, 1]));
  });

  test.each([
    [[9061, 7179, 5259, 3319, 1182], 26, [10, 6, 6, 2, 2]],
    [[10, 7, 5, 3, 1], 25, [11, 5, 5, 3, 1]],
    [[9, 8, 5, 3, 1], 25, [9, 7, 7, 1, 1]],
    [[9, 7, 6, 3, 1], 25, [9, 7, 7, 1, 1]],
    [[9, 7, 5, 4, 1], 25, [11, 5, 5, 3, 1]],
    [[9, 7, 5, 3, 2], 26, [10, 6, 6, 2, 2]],
  ])("section 2.3: the Banzhaf index of %j", (weights, swings, printed) => {
    expect(majority(weights, "banzhaf")).toEqual(over(swings, printed));
  });

  test("appendix B: 51% of the votes is all of the power", () => {
    for (const index of POWER_INDICES) expect(majority([51, 49], index)).toEqual(over(1, [1, 0]));
  });
});

describe("exact power", () => {
  test.each([5, 1_000_000])("equals a brute force, with weights up to %i", (heaviest) => {
    fc.assert(
      fc.property(games(6, heaviest), ([weights, needed]) => {
        expect(powerIndices(weights, { numerator: needed, denominator: sum(weights) })).toEqual(
          bruteForce(weights, needed),
        );
      }),
      { numRuns: 100 },
    );
  });

  test("is the same by halves and by totals, on games too large for a brute force", () => {
    fc.assert(
      fc.property(games(25, 20, 1), ([weights, needed]) => {
        const game = { weights: weights.toSorted((a, b) => b - a).map(BigInt), needed: BigInt(needed) };
        expect(scoreByHalves(game)).toEqual(scoreByTotals(game));
      }),
      { numRuns: 40 },
    );
  });

  test("does not change when all weights are multiplied, up to near 2^53", () => {
    const weights = [4, 3, 2, 1, 1];
    const huge = weights.map((weight) => weight * 2_250_000_000_000_001);
    expect(powerIndices(huge)).toEqual(bruteForce(weights, 6));
  });

  test("handles more than 42 players where the weights are small", () => {
    // One player of weight 10 among 60 of weight 1 is pivotal in 10 of the 61 places in an order.
    const power = majority([10, ...Array(60).fill(1)], "shapleyShubik");
    expect(power[0]).toEqual(reduced(10, 61));
    expect(power[60]).toEqual(reduced(51, 61 * 60));
  });

  test("the quick counter of swings equals a brute force, on one division after another", () => {
    const divisions = fc.array(fc.array(fc.nat(6), { minLength: 6, maxLength: 6 }), { minLength: 3 });
    fc.assert(
      fc.property(divisions, (all) => {
        const count = swingCounter(36);
        const filled = all.map((seats) => [...seats, 36 - sum(seats)]);
        expect(filled.map((seats) => count(seats))).toEqual(filled.map(swings));
      }),
      { numRuns: 30 },
    );
  });

  test("a qualified majority is at least its share", () => {
    expect(weightNeeded([100, 50], { numerator: 2, denominator: 3 })).toBe(100n);
    expect(weightNeeded([100, 51], { numerator: 2, denominator: 3 })).toBe(101n);
  });

  test("refuses 43 players with large weights", () => {
    const weights = Array.from({ length: 43 }, (_, player) => 100_000 + player);
    expect(() => majority(weights, "banzhaf")).toThrow(/43 lists.*limit is 42/);
  });
});

describe("the inverse problem", () => {
  const misfit = (weights, votes, index) =>
    sum(
      majority(weights, index).map(
        ({ numerator, denominator }, player) =>
          (Number(numerator) / Number(denominator) - votes[player] / sum(votes)) ** 2,
      ),
    );

  function* fallingWeights(players, heaviest) {
    if (players === 0) yield [];
    for (let first = 1; players > 0 && first <= heaviest; first++) {
      for (const rest of fallingWeights(players - 1, first)) yield [first, ...rest];
    }
  }

  test.each(POWER_INDICES)("on the running example the search for %s equals trying all weights up to 10", (index) => {
    const votes = [9061, 7179, 5259, 3319, 1182];
    const best = Math.min(...[...fallingWeights(5, 10)].map((weights) => misfit(weights, votes, index)));
    const found = searchWeights({ votes, seats: [10, 7, 5, 3, 1], index, share: undefined });
    expect(misfit(found, votes, index)).toBeCloseTo(best, 12);
  });

  test("two parties can only share power equally or not at all (section 2.3)", () => {
    const search = (votes) => searchWeights({ votes, seats: [6, 4], index: "banzhaf", share: undefined });
    expect(search([60, 40])).toEqual([1, 1]);
    expect(majority(search([90, 10]), "banzhaf")).toEqual(over(1, [1, 0]));
  });
});

import { expect, test } from "vitest";
import { simulateDraws } from "../../../src/analysis/simulate/draws.ts";
import { runDraws } from "../../../src/analysis/simulate/perturb.ts";
import { bundledCase } from "../../../src/formats/bundled/cases.ts";
import { electionOf } from "../../support/data.ts";

const shareWith = ({ counts }, seats, all) => (counts.find((count) => count.seats === seats)?.draws ?? 0) / all;

test("without spread every draw gives the official seats", async () => {
  const { election, official } = bundledCase("tk-2012");
  const { draws } = await simulateDraws(election, [], { draws: 3, spread: "0%" });
  for (const [id, seats] of Object.entries(official.seats)) {
    expect(draws.law.lists[id]).toEqual({ mean: seats, low: seats, high: seats, counts: [{ seats, draws: 3 }] });
  }
});

test("the model is the stated one", async () => {
  // The gap of 100,000 has a standard deviation of 10% × √(400,000² + 300,000²) = 50,000, and Φ(−2) = 0.02275.
  const options = { draws: 40_000, spread: "10%", coalition: ["2"] };
  const { draws } = await simulateDraws(electionOf(1, [400_000, 300_000]), [], options);
  expect(Math.abs(shareWith(draws.law.lists[2], 1, 40_000) - 0.02275)).toBeLessThan(0.0022);
  expect(draws.law.coalition.majorities / 40_000).toBe(draws.law.lists[2].mean);
});

test("the range leaves out at most 2.5% on each side", async () => {
  const run = () => ({ groups: [[20, 5, 1, 948, 1, 25]], lots: 0 });
  const { draws } = await simulateDraws(electionOf(5, [10]), [], { draws: 1000, run });
  expect(draws.law.lists[1]).toMatchObject({ low: 2, high: 4, mean: (5 + 2 + 2844 + 4 + 125) / 1000 });
});

test("a tie in a draw is settled by a fair lot, and counted; a recorded lot plays no part", async () => {
  const election = electionOf(1, [50, 50], { lots: [{ article: "P8", list: "1" }] });
  const { draws } = await simulateDraws(election, [], { draws: 600, spread: "0%" });
  expect(draws.law.lots).toBe(600);
  expect(Math.abs(draws.law.lists[1].mean - 0.5)).toBeLessThan(0.07);
});

test("the answer follows from the seed, and not from the order in which jobs end", async () => {
  const election = electionOf(15, [2571, 977, 567, 536, 453]);
  const drawn = async (options) => (await simulateDraws(election, "threshold-5", { draws: 5000, ...options })).draws;
  const delays = [0, 10, 20, 0, 10, 20];
  const lastFirst = (job) => new Promise((resolve) => setTimeout(() => resolve(runDraws(job)), delays.pop()));
  const plain = await drawn({ seed: "a" });
  expect(await drawn({ seed: "a", run: lastFirst, threads: 3 })).toEqual(plain);
  expect((await drawn({ seed: "b" })).law).not.toEqual(plain.law);
  expect(plain.law.lists[1].counts.reduce((sum, { draws }) => sum + draws, 0)).toBe(5000);
});

test.each([
  [{ draws: 0 }, "invalid-draws"],
  [{ draws: 1.5 }, "invalid-draws"],
  [{ draws: 5, spread: "5" }, "invalid-draws"],
  [{ draws: 5, spread: "101%" }, "invalid-draws"],
  [{ draws: 10_000_001 }, "limit-exceeded"],
])("%j is refused", async (options, code) => {
  await expect(simulateDraws(electionOf(3, [5, 4]), [], options)).rejects.toMatchObject({ code });
});

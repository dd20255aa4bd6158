import { expect, test } from "vitest";
import { eachNamed } from "../../src/analysis/theory/coalitions.ts";
import { bundledCase } from "../../src/formats/bundled/cases.ts";
import { LimitError, power } from "../../src/index.ts";
import { electionOf } from "../support/data.ts";

const { election, official } = bundledCase("tk-2025");
const seated = Object.keys(official.seats).filter((id) => official.seats[id] > 0);
const keys = (coalitions) => coalitions.map(({ lists, seats }) => `${lists.toSorted()}=${seats}`).sort();

function bruteForce(needed) {
  const found = [];
  for (let mask = 0; mask < 2 ** seated.length; mask++) {
    const lists = seated.filter((_, at) => (mask >> at) & 1);
    const seats = lists.reduce((sum, id) => sum + official.seats[id], 0);
    if (seats >= needed && lists.every((id) => seats - official.seats[id] < needed)) found.push({ lists, seats });
  }
  return found;
}

test.each([
  [undefined, 76],
  ["2/3", 100],
  ["100%", 150],
])("the coalitions of 2025 that need %s equal a brute force, however they are narrowed", (needed, seats) => {
  const all = bruteForce(seats);
  const [first, last] = [seated.slice(0, 2), seated.slice(-2)];
  for (const [wanted, without] of [
    [[], []],
    [first, []],
    [last, first],
    [[first[0], last[0]], [last[1]]],
  ]) {
    const { coalitions } = power(election, { needed, coalitions: true, with: wanted, without });
    const fits = ({ lists }) => wanted.every((id) => lists.includes(id)) && !without.some((id) => lists.includes(id));
    expect(keys(coalitions)).toEqual(keys(all.filter(fits)));
    const sizes = coalitions.map(({ lists }) => lists.length);
    expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
  }
});

test("a list without seats is never needed, and none is both wanted and barred", () => {
  const small = electionOf(5, [600, 400, 1]);
  expect(power(small, { coalitions: true }).coalitions).toEqual([{ lists: ["1"], seats: 3 }]);
  expect(power(small, { with: ["3"] }).coalitions).toEqual([]);
  expect(power(small).coalitions).toBeUndefined();
  expect(() => power(small, { with: ["1"], without: ["id1"] })).toThrow(/both asked for and left out/);
});

test("typed lists are parted by commas, and may have their usual short name", () => {
  const joint = "GROENLINKS / Partij van de Arbeid (PvdA)";
  expect(eachNamed(election, ["D66, GL-PvdA", "FvD", "Nobody"])).toEqual([
    "D66",
    joint,
    "Forum voor Democratie",
    "Nobody",
  ]);
});

test("too many coalitions are refused", () => {
  const equal = electionOf(24, Array(24).fill(100));
  expect(() => power(equal, { coalitions: true })).toThrow(LimitError);
});

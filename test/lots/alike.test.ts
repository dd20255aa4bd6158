/* Ways of the lot that give the same result are one outcome. */
import { expect, test } from "vitest";
import { allocate, outcomes } from "../../src/law/count/allocate.ts";
import { group, withLists } from "../audit/support.ts";
import { electionOf } from "../support/data.ts";

test("an outcome has the warnings of every way that leads to it, each once", () => {
  // Lists 1 and 2 draw under P 8.3. List 2 has no candidate, so if it wins the seat passes to list 1 after all.
  const found = outcomes(electionOf(1, [10, "10/0", 5], { date: "1960-01-01" }));
  expect(found.map(({ probability, warnings }) => [probability, ...warnings.map(({ code }) => code)])).toEqual([
    ["1", "no-text-for-date", "unsettled-lot-after-exhaustion"],
  ]);
});

test("an outcome has the order on the sets of a group only if every way gives that order", () => {
  // Two of a, b and c are drawn, and P 19.1 keeps the order of the draws. List 2 needs no lot.
  const lists = [group("a30 b30 c30", "d0"), group("e40 f5", "g0")];
  const found = outcomes(withLists(3, lists, { body: "tweede-kamer" }));
  expect(found.map(({ probability, setRanking }) => [probability, setRanking])).toEqual(
    Array(3).fill(["1/3", { 2: { 1: ["e", "f"], 2: ["g"] } }]),
  );
});

test("a seed that no lot needed is not in the trace", () => {
  const election = electionOf(3, [5, 5], { lots: [{ article: "P8", list: "2" }] });
  expect(allocate(election, { seed: "a" }).trace).not.toHaveProperty("seed");
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  changeVotes,
  combineLists,
  mergeLists,
  splitList,
  transferVotes,
} from "../../../src/analysis/simulate/what-if.ts";
import { bundledCase } from "../../../src/formats/bundled/cases.ts";
import { allocate } from "../../../src/law/count/allocate.ts";
import { onTotals } from "../../../src/law/count/prepare.ts";
import { findList } from "../../../src/model/election/names.ts";
import { electionOf, golden } from "../../support/data.ts";

const votesOf = ({ lists }) => lists.map(({ votes }) => votes);
const four = electionOf(10, ["500/6", "300/4", 150, 50], { date: "2010-03-03", combinations: [["2", "3"]] });
const tk2021 = bundledCase("tk-2021").election;

describe("naming a list", () => {
  test.each([
    ["6", "6"],
    ["VVD", "1"],
    ["GroenLinks", "7"],
    ["pvda", "6"],
    ["Partij van de Arbeid", "6"],
    ["PVV", "3"],
    ["christen-unie", "10"],
  ])("%s is list %s", (typed, id) => expect(findList(tk2021, typed).id).toBe(id));

  test("a typo gets a suggestion", () => {
    expect(() => findList(tk2021, "GroenLinsk")).toThrow('Did you mean "GROENLINKS"?');
  });

  test("an id goes before a name, and a name that two lists have is refused", () => {
    const election = {
      lists: [
        { id: "a", name: "b" },
        { id: "b", name: "X" },
        { id: "c", name: "X" },
      ],
    };
    expect(findList(election, "b").id).toBe("b");
    expect(() => findList(election, "X")).toThrow(expect.objectContaining({ code: "ambiguous-list" }));
    expect(() => findList(election, "")).toThrow(expect.objectContaining({ code: "unknown-list" }));
  });
});

describe("votes", () => {
  test.each([
    ["120", 120],
    ["+20", 320],
    ["-300", 0],
    ["+10%", 330],
    ["-2,5%", 292],
    ["12.5%", 125],
  ])("%s makes 300 of 1,000 votes %i", (amount, votes) => {
    expect(votesOf(changeVotes(four, "2", amount))).toEqual([500, votes, 150, 50]);
  });

  test.each(["-301", "12.345", "1e3", "", "%", "ten"])("%j is refused", (amount) => {
    expect(() => changeVotes(four, "2", amount)).toThrow(expect.objectContaining({ code: "invalid-what-if" }));
  });

  test("a transfer takes its percentage from the giver", () => {
    expect(votesOf(transferVotes(four, "1", "4", "10%"))).toEqual([450, 300, 150, 100]);
    expect(() => transferVotes(four, "4", "1", "51")).toThrow("has 50 votes and cannot lose 51");
    expect(() => transferVotes(four, "1", "1", "5")).toThrow("two or more different lists");
  });
});

describe("merging, splitting and combining", () => {
  test("a merged list has the votes and candidates of its members, and the combination of the first", () => {
    expect(mergeLists(four, ["2", "1"])).toMatchObject({
      lists: [{ id: "2+1", votes: 800, candidateCount: 10 }, { id: "3" }, { id: "4" }],
      combinations: [["2+1", "3"]],
    });
    expect(mergeLists(four, ["1", "3"]).lists[0]).toEqual({ id: "1+3", name: '"1" + "3"', votes: 650 });
    expect(mergeLists(four, ["1", "3"]).combinations).toEqual([]);
  });

  test("a new id never takes one that is in use", () => {
    const lists = ["1", "2", "1+2", "1.1"].map((id) => ({ id, votes: 10 }));
    expect(mergeLists({ ...four, lists }, ["1", "2"]).lists.map(({ id }) => id)).toEqual(["1+2'", "1+2", "1.1"]);
    expect(splitList({ ...four, lists }, "1").lists[0].id).toBe("1.1'");
  });

  test("the parts of a split stay in the combination, and the first get the odd votes", () => {
    const split = splitList(four, "3", [1, 1, 1, 1]);
    expect(votesOf(split)).toEqual([500, 300, 38, 38, 37, 37, 50]);
    expect(split.combinations).toEqual([["2", "3.1", "3.2", "3.3", "3.4"]]);
    expect(() => splitList(four, "3", [1])).toThrow("two or more");
    expect(() => splitList(four, "3", Array(2000).fill(1))).toThrow("the limit is 1,000");
  });

  test("no split loses a vote", () => {
    const weights = fc.array(fc.integer({ min: 1, max: 1e9 }), { minLength: 2, maxLength: 6 });
    fc.assert(
      fc.property(fc.maxSafeNat(), weights, (votes, shares) => {
        expect(votesOf(splitList(electionOf(5, [votes]), "1", shares)).reduce((a, b) => a + b)).toBe(votes);
      }),
    );
  });

  test("the members of a new combination leave their old one", () => {
    expect(combineLists(four, ["3", "4"]).combinations).toEqual([["3", "4"]]);
    expect(combineLists(four, ["1", "4"]).combinations).toEqual([
      ["2", "3"],
      ["1", "4"],
    ]);
  });

  test("the election itself is left as it was", () => {
    const before = structuredClone(four);
    mergeLists(four, ["2", "3"]);
    splitList(four, "2");
    combineLists(four, ["1", "2"]);
    transferVotes(four, "1", "2", "5");
    expect(four).toEqual(before);
  });
});

test("list totals give the official seats of an election by district and candidate", () => {
  const [{ election, official }] = golden("national-candidates");
  expect(allocate(onTotals(election)).seats).toMatchObject(official.seats);
});

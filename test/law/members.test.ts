/* Members and their order, under rules that few elections have. */
import { describe, expect, test } from "vitest";
import { allocate, outcomes } from "../../src/law/count/allocate.ts";
import { group, people, withLists } from "../audit/support.ts";

const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe("in an electoral college, where 51 votes elect (Ya 29a) and 26 move up (P 19.2)", () => {
  const college = (seats, list) => allocate(withLists(seats, [list], { body: "kiescollege" }));

  test("those in between follow the elected, by their votes", () => {
    expect(college(2, people("a51 b0 c26 d29 e94")).ranking[1]).toEqual([..."eadcb"]);
  });

  test("a group is warned of only if that changes the order on one of its sets", () => {
    const [moved, unmoved] = [college(1, group("a60 b0 c30", "d10")), college(1, group("a60 c30 b0", "d10"))];
    expect([moved.setRanking[1][1], codes(moved), codes(unmoved)]).toEqual([
      [..."acb"],
      ["unsettled-ranking-in-college"],
      [],
    ]);
  });
});

test("before December 1997 nothing is said of candidates whose list has no seat", () => {
  const election = withLists(9, [{ votes: 900 }, people("a1")], { date: "1997-11-30" });
  expect(codes(allocate(election))).toEqual([]);
});

test("a vote for the list elects the same members in the outcomes, which keep no trace", () => {
  // 60 of 100 votes are for the list: one of the two seats. The other goes to c.
  const found = outcomes(withLists(2, [people("a60 b1 c39")]), { listVotes: "100%" });
  expect(found.map(({ elected }) => elected[1])).toEqual([["a", "c"]]);
});

test("the rules of 1918 count a list that has just enough candidates", () => {
  const lists = [{ votes: 300, candidateCount: 3 }, { votes: 100 }];
  expect(allocate(withLists(4, lists, { body: "tweede-kamer", date: "1918-07-03" })).seats).toEqual({ 1: 3, 2: 1 });
});

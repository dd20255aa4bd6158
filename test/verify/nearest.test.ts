/* Results that state how many are preferred, that take two lots, or that need many combinations. */
import { describe, expect, test } from "vitest";
import { verify } from "../../src/analysis/verify/verify.ts";
import { electionOf } from "../support/data.ts";
import { both, checkOf, council, hintsOf, listOf, named, seatsOf } from "./support.ts";

describe("members who are known by name alone", () => {
  /* The quota is 100, and a preference seat takes 51 votes. A elects two by preference, and B nobody. */
  const election = named(council(4, [listOf("1", [200, 20, 20, 60]), listOf("2", [50, 50])]));
  const electedNames = { 1: ["X", "Y", "Z"], 2: ["W"] };
  const against = (official, own = election) =>
    verify({ election: own, official: { seats: seatsOf([3, 1]), electedNames, ...official } });

  test("pass on how many are preferred, and the check says that it went no further", () => {
    const found = against({ preferredCount: { 1: 2, 2: 0 } });
    expect([found.verdict, checkOf(found, "preference").status, ...both(checkOf(found, "preference"))]).toEqual([
      "match",
      "passed",
      "Only how many are elected by preference votes was compared, and not who, for A and B.",
      "Alleen hoeveel leden met voorkeurstemmen zijn gekozen is vergeleken, en niet wie, voor A en B.",
    ]);
  });

  test.each([1, 3])("are a mismatch with %i preferred", (stated) => {
    const found = against({ preferredCount: { 1: stated } });
    expect([found.verdict, found.probability, ...found.differences.flatMap(both)]).toEqual([
      "mismatch",
      "0",
      `A: the official result elects ${stated} by preference votes, and the votes elect 2.`,
      `A: volgens de officiële uitslag met voorkeurstemmen gekozen: ${stated}; volgens de stemmen: 2.`,
    ]);
  });

  test("may be preferred or not where the result does not rank them", () => {
    const three = named(council(4, [listOf("1", [100, 100, 100]), listOf("2", [50, 50])]));
    const verdicts = [["Z"], ["Y", "Z"]].map(
      (names) => against({ preferredCount: { 1: 1 }, unranked: { 1: names } }, three).verdict,
    );
    expect(verdicts).toEqual(["mismatch", "match"]);
  });

  test("are not compared with a count that has no candidates", () => {
    const found = against({ preferredCount: { 1: 2 } }, named(electionOf(4, [300, 100])));
    expect([found.verdict, checkOf(found, "preference").status]).toEqual(["match", "not-checked"]);
  });

  test("show which way a lot fell", () => {
    // The quota is 100. Each list has two candidates with more than half of it, and only one seat for sure.
    const tied = council(3, [listOf("1", [80, 70]), listOf("2", [80, 70])]);
    const official = { seats: seatsOf([2, 1]), electedNames: { 1: ["X", "Y"], 2: ["Z"] } };
    const withCounts = (counts) =>
      verify({ election: tied, official: { ...official, preferredCount: seatsOf(counts) } });
    expect(withCounts([2, 1])).toMatchObject({ verdict: "match-by-lot", probability: "1/2" });
    expect(withCounts([1, 1])).toMatchObject({ verdict: "mismatch", seats: official.seats });
  });

  test("are told from the way that fits, also where every way of the lot is followed", () => {
    const tied = council(3, [listOf("1", [80, 70]), listOf("2", [80, 70])]);
    const withCount = (count) =>
      verify(
        { election: tied, official: { seats: seatsOf([2, 1]), preferredCount: { 1: count } } },
        { method: "webster" },
      );
    expect(withCount(2)).toMatchObject({ verdict: "match-by-lot", differences: [] });
    expect(withCount(1).differences.map(both)).toEqual([
      [expect.stringMatching(/^list "1": .* elects 1 by/i), expect.stringMatching(/^lijst "1": .* gekozen: 1;/i)],
    ]);
  });

  test("suggest the threshold that gives their number", () => {
    // Only 100% of the quota leaves out the candidate with 60 votes.
    const { hints } = against({ preferredCount: { 1: 1 } });
    expect(hints.map(({ rules }) => rules)).toEqual([{ preferenceThreshold: "100%" }]);
  });
});

describe("a lot among lists and a second lot", () => {
  test("among candidates multiply their chances, and neither is a warning", () => {
    // Both lists have 150 votes for three seats. With one seat, list 1 draws between a and b.
    const election = council(3, [listOf("1", [75, 75]), listOf("2", [150, 0])]);
    const official = {
      seats: seatsOf([1, 2]),
      elected: { 1: ["b"], 2: ["a", "b"] },
      preferred: { 1: ["b"], 2: ["a"] },
    };
    expect(verify({ election, official })).toMatchObject({ verdict: "match-by-lot", probability: "1/4", warnings: [] });
  });

  test("inside a combination multiply their chances", () => {
    // The combination and list 3 draw for the 21st seat. With 11 seats, lists 1 and 2 draw for the odd one.
    const election = electionOf(21, [50, 50, 100], { date: "2014-03-19", combinations: [["1", "2"]] });
    const chance = (seats) => verify({ election, official: { seats: seatsOf(seats) } }).probability;
    expect([chance([5, 6, 10]), chance([5, 5, 11])]).toEqual(["1/4", "1/2"]);
  });
});

test("a mismatch is told from the draw that gives the last seat to the list that is furthest short", () => {
  // Three equal lists have two seats each, and draw for the seventh.
  const { seats } = verify({ election: electionOf(7, [100, 100, 100]), official: { seats: seatsOf([4, 3, 0]) } });
  expect(seats).toEqual(seatsOf([3, 2, 2]));
});

test("the search for combinations stops at 20 ways", () => {
  // The large list wins its 20th seat with an average of 100. Two small lists have at most 99 for a third seat, and
  // three have over 107 for a fourth, which goes to the largest. So list 11 gains with any two of nine: 36 ways.
  const small = Array.from({ length: 10 }, (_, at) => 140 + at);
  const election = electionOf(30, [2000, ...small], { date: "2014-03-19" });
  const { alternatives } = hintsOf(election, [19, ...Array(9).fill(1), 2]).find(
    ({ code }) => code === "missing-combination",
  );
  expect(alternatives).toEqual(Array(20).fill([[expect.any(String), expect.any(String), "11"]]));
});

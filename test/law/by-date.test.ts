import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundledCase } from "../../src/formats/bundled/index.ts";
import { allocate, outcomes, verify } from "../../src/index.ts";
import { electionOf, root, thrownBy, vectors } from "../support/data.ts";

const read = (name) => readFileSync(join(root, "test/fixtures/faults/law", name), "utf8");
const fault = (name) => JSON.parse(read(`${name}.json`));
const seats = (election, options) => Object.values(allocate(election, options).seats);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const named = (...lists) =>
  lists.map((votes, at) => ({
    id: `${at + 1}`,
    candidates: votes.map((n, place) => ({ id: `${place + 1}`, votes: n })),
  }));

describe("older rules", () => {
  test("before 2011 a senator needed more than half the quota", () => {
    const election = fault("senate-2007");
    expect(allocate(election).elected.A.toSorted()).toEqual(["1", "3"]);
    expect(allocate({ ...election, date: "2011-01-01" }).elected.A.toSorted()).toEqual(["1", "2"]);
  });

  test("before 2023 the seats of an electoral college passed on", () => {
    const election = fault("college-2019");
    expect(allocate(election)).toMatchObject({ vacant: 0 });
    expect(seats(election)).toEqual([3, 2]);
    expect(allocate({ ...election, date: "2023-01-01" }).vacant).toBeGreaterThan(0);
  });

  test("the college abroad needs its own vote value", () => {
    const election = fault("vote-values-2023");
    expect(thrownBy(() => allocate(election)).message).toMatch(/voters abroad/);
    election.districts.at(-1).voteValue = 20;
    expect(allocate(election).vacant).toBe(0);
  });

  test("a Caribbean college has half the quota at any size", () => {
    const share = (college) =>
      allocate(electionOf(19, [5], { body: "kiescollege", college })).trace.rules.preference.share;
    expect([share("caribbean").denominator, share("abroad").denominator, share(undefined).denominator]).toEqual([
      2, 4, 4,
    ]);
  });

  test("half of the seats was enough for a majority on a water board until July 2014", () => {
    // 51, 29 and 20 votes for 10 seats: 5, 2 and 2 full seats, and the largest remainder is list 2's.
    const on = (date) => seats(electionOf(10, [51, 29, 20], { body: "waterschap", date }));
    expect([on("2014-06-30"), on("2014-07-01")]).toEqual([
      [5, 3, 2],
      [6, 2, 2],
    ]);
  });

  test.each([
    ["gemeenteraad", "1989-10-31", true],
    ["gemeenteraad", "1989-11-01", false],
    ["waterschap", "2007-12-31", true],
    ["waterschap", "2008-01-01", false],
    ["tweede-kamer", "1946-05-17", false],
  ])("%s on %s: no text was read: %s", (body, date, isWarned) => {
    expect(codes(allocate(electionOf(3, [7, 4], { body, date }))).includes("no-text-for-date")).toBe(isWarned);
  });
});

describe("P 19.5", () => {
  test("a list without seats is ranked, and elects nobody", () => {
    const { ranking, elected } = allocate(fault("list-without-seats"));
    expect([ranking.B, elected.B]).toEqual([["3", "1", "2"], undefined]);
  });

  test.each([
    ["gemeenteraad", "2023-01-01", 17, true],
    ["gemeenteraad", "2023-01-01", 19, false],
    ["gemeenteraad", "2022-12-31", 13, false],
    ["gemeenteraad", "2010-03-03", 11, true],
    ["kiescollege", "2023-03-15", 9, true],
    ["kiescollege", "2027-03-17", 9, false],
    ["waterschap", "2014-06-30", 11, false],
  ])("%s on %s with %i seats: %s", (body, date, size, isRanked) => {
    const { ranking } = allocate({ body, date, seats: size, lists: named([900, ...Array(20).fill(0)], [1, 0]) });
    expect("2" in ranking).toBe(isRanked);
  });
});

describe("where the programs of the Kiesraad differ", () => {
  const peers = new Map(
    read("peers.jsonl")
      .trim()
      .split("\n")
      .map(JSON.parse)
      .map((line) => [line.id, line.election]),
  );

  test.each([
    ["majority-and-exhaustion", "unsettled-majority-and-exhaustion"],
    ["set-without-votes", "unsettled-list-without-votes"],
    ["lot-after-exhaustion", "unsettled-lot-after-exhaustion"],
    ["trial-majority-and-exhaustion", "unsettled-majority-and-exhaustion-in-trial"],
    ["ranking-in-group", "unsettled-ranking-in-group"],
    ["lapse-then-pass-on", "unsettled-exhaustion-after-lapse"],
  ])("%s is warned of", (id, code) => {
    expect(outcomes(peers.get(id)).flatMap(codes)).toContain(code);
  });

  test("each set of a group is ranked by the votes in the whole group", () => {
    expect(allocate(peers.get("ranking-in-group")).setRanking).toEqual({
      1: { 1: ["a", "c", "b"], 2: ["d", "c", "b"] },
    });
  });

  test("nothing is said where the points do not arise", () => {
    expect(codes(allocate(peers.get("trial-quota-without-candidates")))).toEqual([]);
  });

  test.each(vectors("peers"))("$id has the answer of its peer", (one) => {
    expect(verify(one).verdict).not.toBe("mismatch");
  });
});

describe("1918 to 1933", () => {
  const early = (date, size, votes) => electionOf(size, votes, { body: "tweede-kamer", date });

  test("the result says that it is a reconstruction, and 1925 reaches the second stage", () => {
    const { election } = bundledCase("tk-1925");
    const result = allocate(election);
    const second = result.trace.steps.filter(({ stage }) => stage === 2).flatMap(({ lists }) => lists);
    expect(codes(result)).toEqual(["reconstruction"]);
    expect(second.map((id) => election.lists.find((list) => list.id === id).name).sort()).toEqual([
      "CHU",
      "RKSP",
      "SDAP",
    ]);
  });

  test("a list needed half the quota in 1918, and three quarters in 1922", () => {
    // The quota is 100: 4 and 4 full seats, and remainders of 45, 40, 60 and 55.
    const votes = [445, 440, 60, 55];
    expect([seats(early("1918-07-03", 10, votes)), seats(early("1922-07-05", 10, votes))]).toEqual([
      [4, 4, 1, 1],
      [5, 5, 0, 0],
    ]);
  });

  test("in 1922 the same lists had a second round, and only then the small ones", () => {
    const votes = [310, 70, 65, 60, 50, 45];
    expect(seats(early("1922-07-05", 6, votes))).toEqual([5, 1, 0, 0, 0, 0]);
  });

  test.each([
    ["a tie", 3, [10, 10]],
    ["majority of the votes", 10, [510, 290, 200]],
    ["more seats than candidates", 10, ["400/2", 300, 300]],
  ])("%s is refused by name", (what, size, votes) => {
    expect(thrownBy(() => allocate(early("1929-07-03", size, votes)))).toMatchObject({
      code: "no-known-rule",
      message: expect.stringContaining(what),
    });
  });

  test("so are seats that the known stages leave", () => {
    const { election } = bundledCase("tk-1933");
    expect(thrownBy(() => allocate(election, { threshold: "5%" })).message).toMatch(/after the last known stage/);
  });
});

/* What the election and the earlier events leave behind for the next vacancy. */
import { describe, expect, test } from "vitest";
import { succession } from "../../src/index.ts";
import { LIMITS } from "../../src/model/limits.ts";
import { thrownBy } from "../support/data.ts";
import { codes, council, events, group } from "./support.ts";

const answer = (election, ...lines) => succession(election, events(...lines));
const appointed = ({ appointments }) => appointments.map(({ candidate, article }) => `${candidate} ${article}`);

describe("from the election", () => {
  test("a lot stands, and is not reported as unused", () => {
    const tied = council(
      3,
      { A: { a: 150, b: 0, c: 0 }, B: { d: 150, e: 0, f: 0 } },
      { lots: [{ article: "P8", list: "B" }] },
    );
    const found = answer(tied, "dies B d");
    expect([found.members, found.warnings]).toEqual([{ A: ["a"], B: ["e", "f"] }, []]);
  });

  test("a candidate who had died keeps no list in the running for a seat", () => {
    const election = council(3, { A: { a: 100 }, B: { b: 110, x: 0 }, C: { c: 100, d: 0 } });
    election.lists[1].candidates[1].deceased = true;
    expect(appointed(answer(election, "dies A a"))).toEqual(["d W4.1"]);
    expect(thrownBy(() => answer(election, "waives B x")).message).toContain("has died");
  });

  test("a seat that P 16.2 withheld belongs to its own group, though another has the same ids", () => {
    // Each group has two seats. Only in A does b take the seat of set 2.
    const election = group(4, { a: 30, b: 25, c: 1 }, { d: 11, e: 11, f: 11, g: 11 });
    election.lists.unshift({ ...group(0, { a: 55, b: 40, c: 1 }, { d: 4 }).lists[0], id: "B" });
    expect(appointed(answer(election, "dies A b", "dies B b"))).toEqual(["d W1.2", "c W1.1"]);
  });

  test("a list that stood in one district is no group, and a group without seats has nobody next", () => {
    const election = { ...group(1, { a: 90, b: 1 }), body: "provinciale-staten" };
    election.lists.push({ ...group(0, { c: 2 }, { d: 1 }).lists[0], id: "B" });
    const { next, nextBySet } = answer(election);
    expect([next, nextBySet]).toEqual([{ A: "b" }, undefined]);
  });

  test.each([
    ["a list", council(1, { A: { a: 9 } })],
    ["a group", group(1, { a: 9 }, { b: 1 })],
  ])("%s has no ranking before December 1997", (_, { lists, ...rest }) => {
    const error = thrownBy(() => answer({ ...rest, date: "1994-05-03", lists: [...lists, { id: "B", votes: 0 }] }));
    expect([error.message, error.describe("nl")]).toEqual([
      expect.stringContaining("no ranking of the candidates (P 19)"),
      expect.stringContaining("geen rangschikking van de kandidaten (P 19)"),
    ]);
  });
});

describe("a seat that passed between lists", () => {
  test("counts no more for the list that lost it", () => {
    // C takes the first seat with an average of 80. A then has one seat, so its average is 100 again, against D's 75.
    const lists = { A: { a1: 200, a2: 0, a3: 0 }, B: { b1: 100 }, C: { c1: 160, c2: 0 }, D: { d1: 150, d2: 0 } };
    const story = events("waives A a3", "dies A a1", "withdraws-waiver A a3", "dies B b1");
    expect(appointed(succession(council(5, lists), story, { residualSeats: "averages" }))).toEqual([
      "c2 W4.1",
      "a3 W4.1",
    ]);
  });

  test("stays where it is when another returns after a leave", () => {
    // C has the last remainder that wins a seat. After that the averages are 53 for B and 47 for C.
    const lists = { A: { a1: 100, a2: 100, a3: 100 }, B: { b1: 160, b2: 0, b3: 0 }, C: { c1: 140, c2: 0, c3: 0 } };
    const found = answer(council(6, lists), "dies A a1", "leave-begins A a2", "leave-ends A a2", "dies A a3");
    expect(appointed(found)).toEqual(["c2 W4.1", "b3 W4.1", "b3 W4.1"]);
  });

  test("inside a group has no bearing on the house", () => {
    const election = { ...group(3, { a: 100 }, { b: 5 }), body: "provinciale-staten" };
    election.lists.push(...council(0, { B: { c: 100 }, C: { d: 99, e: 1 } }).lists);
    const found = answer(election, "dies A a", "dies B c");
    expect([appointed(found), codes(found)]).toEqual([["b W3", "e W4.1"], []]);
  });
});

describe("a leave with a date, and then an event without one", () => {
  const afterLeave = (...lines) =>
    answer(council(2, { A: { a: 90, b: 4, c: 3, d: 2 } }), "leave-begins A a 2026-04-01", ...lines);

  test("still runs if its stand-in declines", () => {
    expect(appointed(afterLeave("declines A c"))).toEqual(["c W1.1", "d W1.1"]);
  });

  test("still runs if the member's return comes later, whatever the member does first", () => {
    expect(afterLeave("dies A b", "waives A a", "leave-ends A a")).toMatchObject({
      members: { A: ["a", "c"] },
      returns: [{ event: 4 }],
    });
  });

  test("is over if a next one begins, on a day that is not known", () => {
    expect(afterLeave("leave-begins A a")).toMatchObject({ asOf: null, returns: [{ date: "2026-07-22" }] });
  });
});

test("a set whose successor takes a lot is not among those with someone next", () => {
  expect(Object.keys(answer(group(2, { a: 45, b: 1 }, { d: 24, e: 15, f: 15 })).nextBySet.A)).toEqual(["2"]);
});

test("more events than the limit are refused before any is read", () => {
  const error = thrownBy(() => succession(council(1, { A: { a: 9 } }), Array(LIMITS.events + 1)));
  expect([error.code, error.message, error.describe("nl")]).toEqual([
    "limit-exceeded",
    expect.stringContaining(" events"),
    expect.stringContaining(" gebeurtenissen"),
  ]);
});

test("of two open seats, a candidate who becomes eligible fills one", () => {
  const election = council(2, { A: { a: 90, b: 4, c: 3 } });
  expect(answer(election, "waives A c", "dies A a", "dies A b", "withdraws-waiver A c")).toMatchObject({
    members: { A: ["c"] },
    vacant: 1,
  });
});

test("a leave without a date cannot end before 8 July, sixteen weeks after the election", () => {
  const begun = (...lines) => answer(council(2, { A: { a: 90, b: 4, c: 3, d: 2 } }), "leave-begins A a", ...lines);
  expect(thrownBy(() => begun("leave-ends A a", "dies A b 2026-07-07")).message).toContain("event (2026-07-08)");
  expect(["07", "08"].map((day) => codes(begun(`waives A d 2026-07-${day}`)))).toEqual([[], ["undated-leave"]]);
});

describe("W 1.3", () => {
  test("goes before W 1.5, and looks at the member's own group", () => {
    // The threshold is 12.5, which e and f are over without a seat.
    const election = group(3, { a: 45, b: 1 }, { d: 24, e: 16 }, { f: 14 });
    election.lists.unshift(...council(0, { B: { z: 50 } }).lists);
    expect(appointed(answer(election, "dies A a", "dies A e"))).toEqual(["e W1.3", "f W1.3"]);
  });

  test("takes more than a quarter of the quota in an electoral college, and most votes first", () => {
    // The quota is 48, so 13 votes are enough and 12 are not.
    const election = { ...group(2, { a: 30, b: 1 }, { d: 25, g: 12, e: 13, f: 15 }), body: "kiescollege" };
    const next = (...waivers) => appointed(answer(election, ...waivers.map((id) => `waives A ${id}`), "dies A a"));
    expect([next(), next("f"), next("f", "e")]).toEqual([["f W1.3"], ["e W1.3"], ["b W1.1"]]);
  });
});

describe("W 3", () => {
  test("goes past a set that has nobody left either", () => {
    const election = group(2, { a: 50 }, { b: 10, c: 10, d: 10 }, { e: 10, f: 10 });
    expect(appointed(answer(election, "waives A e", "waives A f", "dies A a"))).toEqual(["c W3"]);
  });

  test("is the article of a seat that passes within a combination", () => {
    const election = council(
      2,
      { A: { a: 100 }, B: { b: 99, c: 1 } },
      { date: "2014-03-19", combinations: [["A", "B"]] },
    );
    expect(appointed(answer(election, "dies A a 2015-01-10"))).toEqual(["c W3"]);
  });
});

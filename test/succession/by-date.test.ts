import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { allocate, succession } from "../../src/index.ts";
import { lawFor, passesToOtherLists } from "../../src/model/rules/statute.ts";
import { thrownBy } from "../support/data.ts";
import { codes, council, events, group } from "./support.ts";

const fault = (name, changes) => ({
  ...JSON.parse(readFileSync(`test/fixtures/faults/defaults/${name}/in.json`, "utf8")),
  ...changes,
});
const outcome = (election, ...lines) => {
  const found = succession(election, events(...lines));
  return [found.appointments.map(({ candidate }) => candidate).join(" "), ...codes(found)];
};

describe("electoral colleges", () => {
  test("a Caribbean one ranks a list without seats until Ya 29b", () => {
    const ranked = (date) => Object.keys(succession(fault("college-2023-ranking", { date })).next);
    expect(["2023-03-15", "2025-02-11", "2025-02-12"].map(ranked)).toEqual([
      ["A", "B", "C"],
      ["A", "B", "C"],
      ["A", "B"],
    ]);
  });

  test.each([
    ["caribbean", 13, "2022-12-31", undefined],
    ["caribbean", 18, "2023-01-01", true],
    ["caribbean", 19, "2023-01-01", undefined],
    ["abroad", 12, "2023-01-01", true],
    ["abroad", 13, "2023-01-01", undefined],
    ["abroad", 12, "2025-02-12", undefined],
  ])("P 19.5: %s, %i seats, %s", (college, seats, date, expected) => {
    expect(lawFor("kiescollege", seats, date, college).ranksEveryList).toBe(expected);
  });

  test("Ya 29a holds from 2019", () => {
    const share = (date) => lawFor("kiescollege", 5, date).preference.share.denominator;
    expect([share("2018-12-31"), share("2019-01-01")]).toEqual([4, 2]);
  });

  test("Ya 29a leaves P 19.2 at a quarter of the quota", () => {
    // The quota is 100, and a5 has 40 votes: too few to be elected, and enough to move up.
    expect(outcome(fault("college-p19-2"), "leaves A a1 2027-06-01")).toEqual(["a5", "unsettled-ranking-in-college"]);
    expect(allocate(fault("college-p19-2")).elected.A).toEqual(["a1", "a2", "a3"]);
  });

  test("exactly a quarter is not enough, and a reform's threshold holds for both", () => {
    const college = council(1, { A: { a: 70, b: 5, c: 25 } }, { body: "kiescollege" });
    expect(outcome(college, "leaves A a")).toEqual(["b"]);
    const reformed = succession(fault("college-p19-2"), [], { preferenceThreshold: "50%" });
    expect([reformed.next.A, ...codes(reformed)]).toEqual(["a4"]);
  });
});

test("W 1.4 applied W 1.3 to the Eerste Kamer until December 2013, at half a quota", () => {
  const senate = (date) => fault("senate-w1-half-quota", { date });
  expect(outcome(senate("2007-05-29"), "leaves A a1 2008-01-10")).toEqual(["x2"]);
  // Since 2011 it takes a full quota to be elected, but W 1.4 stayed at half.
  expect(outcome(senate("2011-05-23"), "leaves A a1 2013-11-30")).toEqual(["x2"]);
  expect(outcome(senate("2011-05-23"), "leaves A a1 2013-12-01")).toEqual(["a2", "unsettled-senate-preference"]);
});

test("W 2.1 g holds from December 2008", () => {
  const both = (day) => outcome(fault("same-day-2006"), `leaves A a1 ${day}`, `leaves A a2 ${day}`);
  expect(["2007-01-10", "2008-11-30", "2008-12-01"].map(both)).toEqual([["a3 a1"], ["a3 a1"], ["a3 a4"]]);
});

describe("W 3", () => {
  test("passes a seat on within a combination until December 2017", () => {
    const on = (day) => outcome(fault("combination-after-2017"), `dies B b1 ${day}`);
    expect(["2017-11-30", "2017-12-01"].map(on)).toEqual([["a7"], ["", "unsettled-abolished-combination"]]);
  });

  test("after that, W 4.1 can still reach the former partner", () => {
    const small = council(
      3,
      { A: { a: 100 }, B: { b: 99, c: 1 }, C: { d: 100 } },
      { date: "2014-03-19", combinations: [["A", "B"]] },
    );
    expect(succession(small, events("dies A a 2018-01-10")).appointments).toMatchObject([
      { candidate: "c", article: "W4.1" },
    ]);
  });
});

describe("W 4.1", () => {
  test("did not hold for an island council of five in 2012", () => {
    const found = succession(fault("island-2011-five-seats"), events("dies B b1 2012-01-10", "dies B b2 2012-02-10"));
    expect(found).toMatchObject({ appointments: [], vacant: 2, warnings: [] });
  });

  test.each([
    ["gemeenteraad", 9, "2013-11-30", true],
    ["gemeenteraad", 11, "2013-11-30", true],
    ["eilandsraad", 5, "2013-11-30", false],
    ["eilandsraad", 5, "2013-12-01", true],
    ["waterschap", 11, "2014-06-30", false],
    ["waterschap", 11, "2014-07-01", true],
  ])("%s of %i on %s", (body, seats, day, expected) => {
    expect(passesToOtherLists(body, seats, day)).toBe(expected);
  });
});

test.each([
  ["W 1.4", fault("senate-w1-half-quota", { date: "2011-05-23" }), "leaves A a1"],
  ["W 3", fault("combination-after-2017"), "dies B b1"],
  ["W 4.1", fault("island-2011-five-seats"), "dies B b1"],
])("an event without a date is refused where a change of %s decides", (article, election, line) => {
  expect(thrownBy(() => outcome(election, line)).message).toMatch(
    new RegExp(`${article} changed .*Give the event a date`),
  );
});

test("it is answered where the change makes no difference", () => {
  expect(outcome(fault("island-2011-five-seats"), "dies A a1")).toEqual(["a4"]);
});

test("only before March 2002 was no text read", () => {
  const on = (day) => outcome(fault("same-day-2006", { date: "1998-03-04" }), `dies A a1 ${day}`);
  expect(["2002-03-06", "2002-03-07"].map(on)).toEqual([["a3", "succession-text-not-read"], ["a3"]]);
});

test("W 6: who is due on two sets on one day is appointed where he has most votes", () => {
  // c is next on both sets, and stronger on the second. The first then calls d.
  const election = group(2, { a: 48, c: 1, d: 1 }, { b: 45, c: 4, e: 1 });
  const [first, second] = ["leaves A a 2026-01-10", "leaves A b 2026-01-10"];
  expect(outcome(election, first, second)).toEqual(["d c"]);
  expect(outcome(election, second, first)).toEqual(["c d"]);
  expect(succession(election, events(first, second)).appointments).toMatchObject([
    { event: 1, set: "1" },
    { event: 2, set: "2", article: "W6" },
  ]);
  expect(outcome(election, first, "leaves A b 2026-01-11")).toEqual(["c e"]);
});

/* Where the text is open, the choice of docs/succession.md is made, with a warning only if it came to a choice. */
import { describe, expect, test } from "vitest";
import { succession } from "../../src/index.ts";
import { thrownBy } from "../support/data.ts";
import { codes, council, events, group } from "./support.ts";

const answer = (election, ...lines) => succession(election, events(...lines));
const appointed = ({ appointments }) => appointments.map(({ candidate, article }) => `${candidate} ${article}`);
const plain = council(2, { A: { a: 90, b: 4, c: 3, d: 2 } });
const LEAVE = "leave-begins A a 2026-04-01";

/* The quota is 100. A has three seats and no spare candidate, and B has the residual seat. */
const runsOut = council(6, {
  A: { a1: 100, a2: 100, a3: 100 },
  B: { b1: 160, b2: 0, b3: 0, b4: 0 },
  C: { c1: 140, c2: 0, c3: 0, c4: 0 },
});
/* e and f are both over the threshold of 12.5, and have no seat. */
const equal = group(2, { a: 45, b: 1 }, { d: 24, e: 15, f: 15 });
const twoSets = group(2, { a: 45, c: 1 }, { b: 45, c: 4 }, { e: 5 });

test.each([
  [
    "unsettled-withheld-seat",
    // b took the seat of set 2 under P 16.2, and h is over the threshold of 12.75 on set 3.
    [group(2, { a: 30, b: 25, c: 1 }, { d: 8, e: 8, f: 8, g: 8 }, { h: 14 }), "dies A b"],
    ["d W1.2"],
    ["Here W 1.2 goes first", "Hier gaat het tweede lid voor"],
  ],
  [
    "unsettled-own-list-has-more-votes",
    [group(2, { a: 40, b: 1, c: 19 }, { d: 25, e: 15 }), "dies A a"],
    ["e W1.3"],
    ["applied as written", "letterlijk toegepast"],
  ],
  [
    "unsettled-equal-votes",
    [{ ...equal, lots: [{ article: "W1.3", list: "A", candidate: "f" }] }, "dies A a"],
    ["f W1.3"],
    ["Here a lot decides", "Hier beslist het lot"],
  ],
  [
    "unsettled-vacancy-during-leave",
    [plain, LEAVE, "dies A a 2026-05-01"],
    ["c W1.1", "c W1.1"],
    ["the leave ends at once", "eindigt de vervanging meteen"],
  ],
  [
    "unsettled-late-appointment",
    [plain, "waives A c", "waives A d", "dies A a", "withdraws-waiver A d"],
    ["d W1.1"],
    ["as soon as someone becomes eligible", "zodra iemand in aanmerking komt"],
  ],
  [
    "unsettled-passing-on",
    // C has the next remainder. Then the averages are 53 for B and 47 for C, and P 8.2 gives each list one.
    [runsOut, "dies A a1", "dies A a2", "dies A a3"],
    ["c2 W4.1", "b3 W4.1", "c3 W4.1"],
    ["goes on from the seats now held", "verder vanaf de huidige zetels"],
  ],
  [
    "same-day-vacancies",
    [twoSets, "dies A b 2026-01-10", "dies A a 2026-01-10"],
    ["c W1.1", "e W3"],
    ["stay on their lists", "op zijn lijst"],
  ],
  [
    "unsettled-abolished-combination",
    [
      council(2, { A: { a: 100 }, B: { b: 99, c: 1 } }, { date: "2014-03-19", combinations: [["A", "B"]] }),
      "dies A a 2017-12-01",
    ],
    ["c W4.1"],
    ["does not pass within the combination", "niet over binnen de combinatie"],
  ],
  [
    "undated-leave",
    [runsOut, "leave-begins B b1 2026-04-01", "dies C c1"],
    ["b3 W1.1", "c2 W1.1"],
    ["its 16 weeks have passed", "de 16 weken om zijn"],
  ],
  [
    "succession-text-not-read",
    [{ ...plain, date: "1998-03-04" }, "dies A a 1999-01-01"],
    ["c W1.1"],
    ["The oldest text", "De oudste gelezen tekst"],
  ],
])("%s", (code, story, appointments, [en, nl]) => {
  const found = answer(...story);
  expect(appointed(found)).toEqual(appointments);
  expect(found.warnings).toMatchObject([
    { code, text: { en: expect.stringContaining(en), nl: expect.stringContaining(nl) } },
  ]);
});

test.each([
  ["W 1.2 and W 1.3 agree", [group(2, { a: 30, b: 25, c: 1 }, { d: 5, e: 20, f: 10, g: 9 }), "dies A b"], ["e W1.2"]],
  ["the own list has fewer votes", [group(2, { a: 45, b: 1, c: 14 }, { d: 25, e: 15 }), "dies A a"], ["e W1.3"]],
  ["one of two with equal votes has waived", [equal, "waives A e", "dies A a"], ["f W1.3"]],
  ["the vacancies are a day apart", [twoSets, "dies A b 2026-01-10", "dies A a 2026-01-11"], ["c W1.1", "e W3"]],
  ["the vacancies have no date", [twoSets, "dies A b", "dies A a"], ["c W1.1", "e W3"]],
  [
    "the seat that passed for a leave has come back",
    [runsOut, "leave-begins A a1", "leave-ends A a1", "dies A a2"],
    ["c2 W4.1", "c2 W4.1"],
  ],
  ["the one to whom the seat passed declines", [runsOut, "dies A a1", "declines C c2"], ["c2 W4.1", "c3 W4.1"]],
  [
    "a later date shows that the leave still ran",
    [plain, LEAVE, "dies A b", "waives A a 2026-07-21"],
    ["c W1.1", "c W1.1", "d W1.1"],
  ],
  ["a later return shows it", [plain, LEAVE, "dies A b", "leave-ends A a"], ["c W1.1", "c W1.1", "d W1.1"]],
])("nothing is open where %s", (_, story, appointments) => {
  const found = answer(...story);
  expect([appointed(found), codes(found)]).toEqual([appointments, []]);
});

test.each([
  ["a date on the day of the return", [plain, LEAVE, "dies A b", "waives A a 2026-07-22"]],
  ["another member's return", [runsOut, "leave-begins B b1 2026-04-01", "dies B b2", "leave-ends C c1"]],
  ["nothing, where the stand-in is of another list", [runsOut, "leave-begins A a1 2026-04-01", "dies C c1"]],
])("whether a leave still ran is not shown by %s", (_, story) => {
  expect(thrownBy(() => answer(...story)).message).toMatch(/^event 2 .* was still on leave/);
});

test("equal votes under W 1.3 are never settled in silence", () => {
  expect(thrownBy(() => answer(equal, "dies A a"))).toMatchObject({ code: "lot-needed", tie: { article: "W5" } });
});

test("W 1.3 withholds no seat where the candidate stands on the member's own set too", () => {
  // e has 16 votes in all, which is over the threshold of 12.5, and most of them on set 2.
  const election = group(2, { a: 46, b: 3, e: 1 }, { d: 35, e: 15 });
  expect(answer(election, "dies A a", "dies A e").appointments).toMatchObject([
    { candidate: "e", set: "1", article: "W1.3" },
    { candidate: "b", set: "1", article: "W1.1" },
  ]);
});

describe("W 4.1 goes on", () => {
  test("inside a combination, by its next remainder", () => {
    // The combination's quota is 121. B had its residual seat, so C is next with 10 votes left.
    const lists = { A: { a: 100 }, B: { b: 110, b2: 1 }, C: { c: 130, c2: 1 } };
    const election = council(3, lists, { date: "2014-03-19", combinations: [["B", "C"]] });
    expect(appointed(answer(election, "dies A a 2015-01-10"))).toEqual(["c2 W4.1"]);
    expect(appointed(answer(election, "waives C c2", "dies A a 2015-01-10"))).toEqual(["b2 W4.1"]);
  });

  test("inside a group that won no seat, by its votes", () => {
    const election = group(1, { b: 30 }, { c: 50 });
    election.body = "provinciale-staten";
    election.lists.push({ id: "B", candidates: [{ id: "a", votes: 100 }] });
    expect(answer(election, "dies B a").appointments).toMatchObject([{ candidate: "c", set: "2", article: "W4.1" }]);
  });

  test("past a list that has nobody left either", () => {
    const waivers = ["waives C c2", "waives C c3", "waives C c4"];
    expect(appointed(answer(runsOut, ...waivers, "dies A a1"))).toEqual(["b3 W4.1"]);
  });
});

describe("who is next", () => {
  test("is on another list where a list has nobody left, unless that takes a lot", () => {
    const { next, nextElsewhere, nextBySet } = answer(runsOut);
    expect([next, nextElsewhere, nextBySet]).toEqual([
      { A: null, B: "b3", C: "c2" },
      { A: { list: "C", candidate: "c2" } },
      undefined,
    ]);
    const tied = council(3, { A: { a: 100 }, B: { b: 99, c: 1 }, C: { d: 99, e: 1 } });
    expect(answer(tied)).not.toHaveProperty("nextElsewhere");
  });

  test("is the stand-in, since a lasting seat goes before a leave", () => {
    expect(answer(plain, LEAVE)).toMatchObject({
      next: { A: "c" },
      onLeave: [{ list: "A", candidate: "a", standIn: { list: "A", candidate: "c" } }],
    });
  });

  test("in a group is told by set, and for the group is the one of most seats", () => {
    const { next, nextBySet } = answer(group(3, { a: 30, b: 1 }, { c: 30, x: 1 }, { d: 30, x: 1 }));
    expect([next, nextBySet]).toEqual([{ A: "x" }, { A: { 1: "b", 2: "x", 3: "x" } }]);
  });

  test("in a group follows W 3 for a set that has nobody left, and is left out where a lot would decide", () => {
    expect(answer(group(2, { a: 50 }, { b: 10, c: 10, d: 10 }, { e: 10, f: 10 })).nextBySet).toEqual({
      A: { 1: "e", 2: "c" },
    });
    expect(answer(equal).nextBySet).toEqual({ A: { 2: "e" } });
    expect(answer(group(2, { a: 50 }, { b: 50 }))).toMatchObject({
      next: { A: null },
      nextBySet: { A: { 1: null, 2: null } },
    });
  });
});

test("a leave that nobody fills leaves a seat vacant until it ends", () => {
  const alone = council(1, { A: { a: 9 } });
  const { onLeave, vacant, members } = answer(alone, "leave-begins A a");
  expect([onLeave, vacant, members]).toStrictEqual([[{ list: "A", candidate: "a", standIn: null }], 1, { A: [] }]);
  expect(answer(alone, "leave-begins A a", "leave-ends A a")).toMatchObject({ vacant: 0, members: { A: ["a"] } });
});

test("a list has members from the day on which a seat passes to it", () => {
  const election = council(1, { A: { a: 100 }, B: { b: 10 } });
  expect([answer(election).members, answer(election, "dies A a").members]).toEqual([{ A: ["a"] }, { A: [], B: ["b"] }]);
});

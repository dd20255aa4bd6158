import { describe, expect, test } from "vitest";
import { bundledCase } from "../../src/formats/bundled/index.ts";
import { succession } from "../../src/index.ts";
import { thrownBy, vectors } from "../support/data.ts";
import { council, events, group } from "./support.ts";

const sorted = (members) => Object.fromEntries(Object.entries(members).map(([list, ids]) => [list, ids.toSorted()]));

const appointed = (election, ...lines) =>
  succession(election, events(...lines)).appointments.map(
    ({ list, candidate, article }) => `${list} ${candidate} ${article}`,
  );

test.each(vectors("succession"))("$id", ({ election, events, appointments, members, vacant }) => {
  const found = succession(election, events);
  expect(found.appointments.map(({ list, candidate }) => ({ list, candidate }))).toEqual(appointments);
  const seated = (all) => sorted(Object.fromEntries(Object.entries(all).filter(([, ids]) => ids.length > 0)));
  expect([seated(found.members), found.vacant]).toEqual([seated(members), vacant]);
});

test("the Kiesraad's appointments of December 2023", () => {
  const { election } = bundledCase("tk-2023-candidates");
  const found = succession(
    election,
    events("declines 3 17", "leave-begins 2 6", "leave-begins 2 8", "leave-begins 1 12"),
  );
  expect(found.appointments.map(({ list, candidate }) => `${list}:${candidate}`)).toEqual([
    "3:25",
    "2:10",
    "2:11",
    "1:25",
  ]);
  expect(Object.values(found.members).flat()).toHaveLength(150);
});

describe("W 1", () => {
  test("1: the highest in the new order, who may have passed others", () => {
    // The threshold is 25: c and d are over it, and there is one seat for them.
    const election = council(2, { A: { a: 40, b: 3, c: 27, d: 30 } });
    expect(succession(election).next).toEqual({ A: "c" });
    expect(appointed(election, "leaves A a")).toEqual(["A c W1.1"]);
  });

  test("2: a seat that P 16.2 took returns to its set", () => {
    // Each set wins one seat. a and b are both elected on set 1, so set 2 loses its own.
    const election = group(2, { a: 30, b: 25, c: 1 }, { d: 11, e: 11, f: 11, g: 11 });
    expect(appointed(election, "leaves A b")).toEqual(["A d W1.2"]);
    expect(appointed(election, "leaves A a")).toEqual(["A c W1.1"]);
  });

  // The threshold is 12.5. a and d are elected, and e is over it without a seat.
  const waiting = group(2, { a: 45, b: 3, c: 2 }, { d: 30, e: 20 });

  test("3: someone over the threshold on another set of the group goes first", () => {
    expect(appointed(waiting, "leaves A a")).toEqual(["A e W1.3"]);
  });

  test("4: in a council of fewer than 19 seats that takes half the quota", () => {
    expect(appointed({ ...waiting, body: "gemeenteraad" }, "leaves A a")).toEqual(["A b W1.1"]);
  });

  test("5: that seat returns to its set when it falls vacant again", () => {
    expect(appointed(waiting, "leaves A a", "waives A a", "leaves A e")).toEqual(["A e W1.3", "A b W1.5"]);
  });
});

describe("W 2", () => {
  const election = council(2, { A: { a: 90, b: 4, c: 3, d: 2, e: 1 } });
  const grounds = (...lines) =>
    Object.fromEntries(
      succession(election, events(...lines))
        .appointments.at(-1)
        .passedOver.map(({ candidate, article }) => [candidate, article]),
    );

  test.each([
    ["a", ["dies A c", "leaves A a"], { c: "W2.1a" }],
    ["b", ["leave-begins A a"], { a: "W2.1b" }],
    ["c", ["leaves A a"], { a: "W2.1c" }],
    ["d", ["leaves A a", "declines A c"], { a: "W2.1c", c: "W2.1d" }],
    ["e", ["leaves A a"], { b: "W2.1e" }],
    ["f", ["waives A c", "leaves A a"], { c: "W2.1f" }],
    ["g", ["leaves A a 2026-06-01", "leaves A b 2026-06-01"], { a: "W2.1g" }],
  ])("1 %s", (_, lines, expected) => {
    expect(grounds(...lines)).toMatchObject(expected);
  });

  test("1 c: who left is passed over for that vacancy only", () => {
    expect(appointed(election, "leaves A a", "leaves A b")).toEqual(["A c W1.1", "A a W1.1"]);
  });

  test("1 e: a stand-in can get a lasting seat, and is then replaced (X 12.3)", () => {
    expect(appointed(election, "leave-begins A a", "dies A b")).toEqual(["A c W1.1", "A c W1.1", "A d W1.1"]);
  });

  test("2: a waiver can be withdrawn", () => {
    expect(appointed(election, "waives A c", "withdraws-waiver A c", "leaves A a")).toEqual(["A c W1.1"]);
  });
});

test("W 3: a set that has nobody left passes the seat on within its group", () => {
  // The quota is 50. Set 1 has one full seat and set 2 the residual one; set 3 has the next remainder.
  const election = group(2, { a: 50 }, { b: 10, c: 10, d: 10 }, { e: 10, f: 10 });
  expect(appointed(election, "leaves A a")).toEqual(["A e W3"]);
});

describe("W 4", () => {
  // The quota is 100. B had the one residual seat; C has 75% of the quota, and the next remainder.
  const lists = { A: { a: 100 }, B: { b: 180, c: 2, d: 1 }, C: { e: 115, f: 2 } };

  test("1: in a small body P 10 gives the seat to another list", () => {
    expect(appointed(council(4, lists), "leaves A a")).toEqual(["C f W4.1"]);
  });

  test("1: that was a body of fewer than 13 until 2023", () => {
    const many = (id, votes) =>
      Object.fromEntries(Array.from({ length: 15 }, (_, at) => [id + at, at === 0 ? votes : 0]));
    const election = council(13, { A: { a: 100 }, B: many("b", 1200) }, { date: "2022-03-16" });
    expect(appointed(election, "leaves A a 2022-12-31")).toEqual([]);
    expect(appointed(election, "leaves A a 2023-01-01")).toEqual(["B b12 W4.1"]);
  });

  test("2: where nobody is left, no successor is appointed", () => {
    const found = succession(council(1, { A: { a: 9 } }), events("leaves A a"));
    expect(found).toMatchObject({ appointments: [], vacant: 1, unfilled: [{ article: "W4.2" }] });
  });

  test("W 5: a tie is never broken in silence", () => {
    const tied = council(3, { A: { a: 100 }, B: { b: 99, c: 1 }, C: { d: 99, e: 1 } });
    expect(thrownBy(() => appointed(tied, "leaves A a"))).toMatchObject({ code: "lot-needed", tie: { article: "W5" } });
    expect(appointed({ ...tied, lots: [{ article: "W5", list: "C" }] }, "leaves A a")).toEqual(["C e W4.1"]);
  });
});

test.each([
  [["leaves A b"], /event 1 .*is not a member/],
  [["dies A a", "leaves A a"], /event 2 .*has died/],
  [["leave-ends A a"], /is not on leave/],
  [["leaves A z"], /No candidate has the id or the name "z"/],
  [["leaves A a 2026-01-01"], /before the election/],
])("an impossible event is named: %j", (lines, message) => {
  expect(thrownBy(() => appointed(council(1, { A: { a: 9, b: 1 } }), ...lines)).message).toMatch(message);
});

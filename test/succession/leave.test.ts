import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { succession } from "../../src/index.ts";
import { thrownBy } from "../support/data.ts";
import { codes, council, events } from "./support.ts";

const election = council(2, { A: { a: 90, b: 4, c: 3, d: 2, e: 1 } });
const answer = (...lines) => succession(election, events(...lines));
const refusal = (...lines) => thrownBy(() => answer(...lines)).message;
// Sixteen weeks from 1 April are 29 + 31 + 30 + 22 days.
const LEAVE = "leave-begins A a 2026-04-01";

describe("X 10.3 and X 12.2", () => {
  test("the stand-in sits through 21 July, and the member from 22 July", () => {
    expect(answer(LEAVE, "waives A e 2026-07-21")).toMatchObject({
      asOf: "2026-07-21",
      members: { A: ["b", "c"] },
      onLeave: [{ candidate: "a", returnsOn: "2026-07-22" }],
      returns: [],
      warnings: [],
    });
    expect(answer(LEAVE, "waives A e 2026-07-22")).toMatchObject({
      asOf: "2026-07-22",
      members: { A: ["a", "b"] },
      onLeave: [],
      returns: [{ candidate: "a", date: "2026-07-22", event: 2 }],
      warnings: [],
    });
  });

  test("the former stand-in is free for a later leave", () => {
    expect(answer(LEAVE, "leave-begins A b 2026-12-01").members).toEqual({ A: ["a", "c"] });
  });

  test("a leave that nobody could fill gets the stand-in who comes free, on that day", () => {
    const found = succession(
      council(2, { A: { a: 90, b: 4, c: 3 } }),
      events(LEAVE, "leave-begins A b 2026-05-01", "waives A a 2026-08-01"),
    );
    expect(found.appointments.at(-1)).toMatchObject({
      candidate: "c",
      date: "2026-07-22",
      replaces: { candidate: "b" },
    });
  });

  test("a stand-in's own leave ends with the leave that he fills", () => {
    expect(answer(LEAVE, "leave-begins A c 2026-06-01", "waives A e 2026-07-22")).toMatchObject({
      members: { A: ["a", "b"] },
      onLeave: [],
      warnings: [],
    });
  });

  test.each(["leave-ends A a 2026-04-15", "leave-ends A a 2026-07-21", "leave-begins A a 2026-07-21"])(
    "%s is too early",
    (line) => {
      expect(refusal(LEAVE, line)).toMatch(/event 2 .*revives on 2026-07-22 \(X 10.3\)/);
    },
  );

  test.each(["2026-07-22", "2026-09-01"])("a return recorded on %s confirms it, once", (day) => {
    const end = `leave-ends A a ${day}`;
    expect(answer(LEAVE, end)).toMatchObject({ members: { A: ["a", "b"] }, returns: [{ date: "2026-07-22" }] });
    expect(refusal(LEAVE, end, end)).toMatch(/event 3 .*is not on leave/);
  });

  test("a leave that follows directly is a new vacancy, open to who declined the first", () => {
    const found = answer(LEAVE, "declines A c 2026-04-03", "leave-begins A a 2026-07-22");
    expect(found.appointments.map(({ candidate }) => candidate)).toEqual(["c", "d", "c"]);
    expect(found.onLeave).toMatchObject([{ returnsOn: "2026-11-11" }]);
  });
});

test("X 10.4: there is no fourth leave", () => {
  const three = [LEAVE, "leave-begins A a 2026-07-22", "leave-begins A a 2026-11-11"];
  expect(answer(...three).appointments).toHaveLength(3);
  expect(refusal(...three, "leave-begins A a 2027-06-01")).toMatch(/event 4 .*X 10.4/);
});

describe("events without a date", () => {
  test("the members hold on the day of the election, or on no known day", () => {
    expect([answer().asOf, answer("leaves A a").asOf, answer(LEAVE, "waives A e").asOf]).toEqual([
      "2026-03-18",
      null,
      null,
    ]);
  });

  test("without any date, only an event ends a leave", () => {
    expect(answer("leave-begins A a", "waives A e")).toMatchObject({ members: { A: ["b", "c"] }, warnings: [] });
    expect(answer("leave-begins A a", "leave-ends A a").members).toEqual({ A: ["a", "b"] });
  });

  test("the return from a dated leave is on its legal day, which ends earlier leaves too", () => {
    expect(answer(LEAVE, "leave-begins A b 2026-05-01", "leave-ends A b")).toMatchObject({
      asOf: "2026-08-21",
      members: { A: ["a", "b"] },
    });
    expect(refusal(LEAVE, "leave-ends A a", "leaves A b 2026-05-01")).toMatch(/before an earlier event \(2026-07-22\)/);
  });

  test("a leave without a date lies between the days around it", () => {
    const begun = ["waives A e 2026-04-01", "leave-begins A a"];
    expect(refusal(...begun, "leave-ends A a 2026-07-21")).toMatch(/2026-07-22 at the earliest/);
    expect(answer(...begun, "leave-ends A a 2026-07-22").warnings).toEqual([]);
    const later = [...begun, "waives A d 2026-05-01"];
    expect(codes(answer(...later))).toEqual([]);
    expect(codes(answer(...later, "waives A b 2026-08-20"))).toEqual(["undated-leave"]);
    expect(answer(...later, "waives A b 2026-08-21")).toMatchObject({ members: { A: ["a", "b"] }, warnings: [] });
  });
});

test("the text says who returned, and on which day the members hold", () => {
  const args = [
    "succession",
    "docs/examples/duinwijk",
    "--events",
    "test/fixtures/faults/defaults/leave/silent.csv",
    "--lang",
    "en",
  ];
  const text = execFileSync(process.execPath, ["dist/cli.js", ...args], { encoding: "utf8" }).replace(/\s+/g, " ");
  expect(text).toMatch(/22 July 2026\. Akker[^)]*\) is a member again/);
  expect(text).toContain("the members as of 1 December 2026");
});

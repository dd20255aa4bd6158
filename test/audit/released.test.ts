import { expect, test } from "vitest";
import { audit } from "../../src/audit/audit.ts";
import { auditAltered, fixture, linesOf, old, saved, stepOf } from "./support.ts";

test("every result in the fixture of format 1 is still proved", () => {
  for (const result of linesOf(fixture("format-1/results.jsonl"))) expect(audit(result).failure).toBeUndefined();
});

test.each([
  "senate",
  "senate-reformed",
  "senate-simulated-lot",
  "college",
  "water-board",
  "water-board-method",
  "lot-order",
  "lot-order-simulated",
  "small-council",
  "seatless-member",
  "no-text",
  "trial",
  "ranking-in-group",
  "lapse",
  "method-passes-on",
  "method-with-lot",
  "0.2-college",
  "0.2-college-seatless",
  "0.2-college-reformed",
  "0.2-college-2018-same",
  "0.2-college-abroad",
  "0.2-senate-unnamed-abroad",
  "0.2-poll",
])("%s has the result of the corrected law, and stays valid", (id) => {
  const result = old(id);
  for (const value of [result, result.trace]) {
    expect(audit(value)).toMatchObject({
      verdict: "valid",
      changes: result.trace.changes,
      lots: result.trace.lots.length,
    });
  }
});

test.each([
  ["senate-members", "elected"], // 1,200 votes are more than half of a quota of 2,000.
  ["senate-ranking", "ranking"], // The same member, but P 19.2 moves c up.
  ["senate-set-ranking", "setRanking"],
  ["senate-tie", "trace.lots"], // Two are over half the quota with equal votes, for one seat.
  ["college-vacant", "seats"],
  ["water-board-half", "seats"], // 51 of 100 votes and 2 of 4 seats: 2.80 does not apply.
  ["water-board-inside", "seats"],
  ["lot-order-sets", "electedIn"], // b is drawn first and takes set 1, so a is elected on set 2.
  ["0.2-college-p19-2", "ranking"], // 40 votes are more than a quarter of a quota of 100.
  ["0.2-college-2018", "elected"], // Before Ya 29a, they elect.
])("%s has not, and fails", (id, path) => {
  const text = { en: expect.stringMatching(/version 0.1.*again/), nl: expect.stringMatching(/versie 0.1.*opnieuw/) };
  for (const value of [old(id), old(id).trace]) {
    expect(audit(value).failure).toMatchObject({ code: "superseded-result", path, text });
  }
});

test("the same senators in another order of election are not superseded, but lack vote values", () => {
  const unproved = [{ code: "unproved-weighting" }];
  expect(audit(old("senate-other-order-of-election"))).toMatchObject({ verdict: "partial", unproved });
});

test("a majority seat that 2.80 does not give fails under a named method too", () => {
  expect(audit(old("water-board-method-half")).verdict).toBe("invalid");
});

test("lots that fall in too many ways are left open once", () => {
  expect(audit(old("many-lots"))).toMatchObject({ verdict: "partial", unproved: [{ code: "unproved-indifference" }] });
});

test.each([
  ["small-council", "trace.steps[0].article", (_, steps) => (steps[0].article = "P2")],
  ["small-council", "vacant", (result) => result.vacant++],
  ["0.2-college", "vacant", (result) => result.vacant++],
  ["0.2-college", "trace.steps[1].article", (_, steps) => (steps[1].article = "P2")],
  ["no-text", "vacant", (result) => result.vacant++],
  ["senate", "trace.rules.majority", ({ trace }) => (trace.rules.majority = true)],
])("%s is refuted where it is altered: %s", (id, path, change) => {
  expect(auditAltered(old(id), change).failure.path).toBe(path);
});

test.each(["setRanking", "outOfOrder", "displaced"])("a result with %s is not of version 0.1", (field) => {
  expect(audit({ ...old("small-council"), [field]: {} }).failure.path).toBe("trace.rules.ranksEveryList");
});

test.each([
  ["small-council", "ranksEveryList", true],
  ["water-board", "majorityUnderHalf", true],
  ["water-board", "oneAverageEachInside", true],
  ["no-text", "listVotes", { numerator: 1, denominator: 1 }],
])("nor is %s with the rule %s, even as a change", (id, rule, value) => {
  const { trace } = old(id);
  expect(audit({ ...trace, rules: { ...trace.rules, [rule]: value }, changes: [rule] }).verdict).toBe("invalid");
});

test("a later trace is refuted by today's reading", () => {
  const pathOf = (id, change) => {
    const { trace } = saved(old(id).trace.election);
    change(trace);
    return audit(trace).failure.path;
  };
  expect(pathOf("no-text", ({ caveats }) => caveats.push({ code: "reconstruction" }))).toBe("trace.caveats[2]");
  expect(pathOf("college", ({ rules }) => (rules.preference = null))).toBe("trace.rules.preference");
  expect(pathOf("senate", ({ steps }) => (steps[0].article = "P3"))).toBe("trace.steps[0].article");
  expect(pathOf("seatless-member", ({ steps }) => stepOf(steps.toReversed(), "ranking").candidates.reverse())).toMatch(
    /candidates/,
  );
});

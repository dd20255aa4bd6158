import { describe, expect, test } from "vitest";
import { audit } from "../../src/audit/audit.ts";
import { describeAudit } from "../../src/audit/describe.ts";
import { electionOf } from "../support/data.ts";
import { auditAltered, fixture, old, people, saved, withLists } from "./support.ts";

/* What a verdict must not vouch for. */

describe("votes for the Eerste Kamer", () => {
  const perDistrict = (...votes) => ({ districts: votes.map((votes, n) => ({ district: `${n + 1}`, votes })) });
  const ones = [1, 2].map((n) => ({ id: `${n}`, voteValue: 1 }));
  const senate = (lists, districts) => saved(withLists(3, lists, { body: "eerste-kamer", districts }));
  const unweighted = { code: "unweighted-votes", article: "U3", path: "trace.election.lists[0]" };

  test("are not valid as totals beside vote values", () => {
    for (const value of [old("0.2-senate-totals"), old("0.2-senate-totals").trace]) {
      expect(audit(value)).toMatchObject({ verdict: "invalid", failure: unweighted });
    }
  });

  test.each([
    ["totals beside populations", senate([{ votes: 9 }]), [{ id: "1", population: 500, members: 5 }]],
    ["candidates beside vote values", senate([people("a9 b0 c0")]), ones],
    ["a district without a value", senate([perDistrict(9, 1)], ones), [ones[0], { id: "2" }]],
    ["a population without members", senate([perDistrict(9, 1)], ones), [ones[0], { id: "2", population: 500 }]],
  ])("are not valid with %s", (_, result, districts) => {
    expect(audit(result).verdict).toBe("valid");
    expect(auditAltered(result, ({ trace }) => (trace.election.districts = districts)).failure).toMatchObject(
      unweighted,
    );
  });

  test("need no district on a list that has none", () => {
    expect(audit(senate([perDistrict(9, 1), { votes: 0 }], ones)).verdict).toBe("valid");
  });

  test("are only partly proved per district without any vote value", () => {
    const found = audit(old("0.2-senate-no-values"));
    expect(found).toMatchObject({ verdict: "partial", unproved: [{ code: "unproved-weighting" }] });
    expect(describeAudit(found).at(-2).en).toMatch(/nothing proves that these votes were weighted/);
  });
});

describe("seat ranges", () => {
  // Shares of 61%, 38% and 1% give 92, 57 and 1 seats. C is under the quota at 0.6%, and has two seats at 1.4%.
  const poll = old("0.2-poll");
  const withRanges = (ranges) => audit({ ...poll, seatRanges: { ...poll.seatRanges, ...ranges } });

  test("fail if they exclude the seats, also beside a bare trace", () => {
    const result = JSON.parse(fixture("faults/audit/seat-ranges.json"));
    const message = "The range leaves out 92, the number of seats that the steps give.";
    expect(audit(result).failure).toMatchObject({ code: "wrong-result", path: "seatRanges.A", message });
    expect(audit({ ...result.trace, seatRanges: result.seatRanges }).failure.path).toBe("trace.seatRanges.A");
  });

  test.each([
    ["seatRanges.C", { C: { least: 1, most: 2 } }],
    ["seatRanges.C", { C: { least: 0, most: 1 } }],
    ["seatRanges.C", { C: undefined }],
    ["seatRanges.D", { D: { least: 0, most: 0 } }],
    ["seatRanges.A.most", { A: { least: 91, most: 151 } }],
    ["seatRanges.A.least", { A: { least: "91", most: 93 } }],
    ["seatRanges.A.likely", { A: { least: 91, most: 93, likely: 93 } }],
  ])("fail at %s with %j", (path, ranges) => {
    expect(withRanges(ranges).failure).toMatchObject({ code: "wrong-result", path });
  });

  test("are not vouched for where nothing refutes them", () => {
    expect(withRanges({})).toMatchObject({ verdict: "valid", unchecked: ["id", "seatRanges"] });
    expect(audit({ ...poll, seatRanges: null })).toMatchObject({ verdict: "valid", unchecked: ["id"] });
  });

  test("need not hold the seats of moved votes where the shares add up to 99%", () => {
    // True shares add up to 100%, so list 1 has at most 81.5%, which is under 123 seats' worth.
    const projection = { whole: 1000, precision: 10 };
    const result = saved(electionOf(150, [810, 180, 0], { body: "tweede-kamer", projection }));
    const seatRanges = { 1: { least: 122, most: 123 }, 2: { least: 27, most: 28 }, 3: { least: 0, most: 0 } };
    expect(audit({ ...result, seatRanges }).verdict).toBe("valid");
  });

  test("belong to a poll only", () => {
    const result = { ...saved(electionOf(1, [5])), seatRanges: { 1: { least: 1, most: 1 } } };
    expect(audit(result).failure).toMatchObject({ code: "unknown-field", path: "seatRanges" });
  });
});

describe("what is saved beside the count", () => {
  const result = saved(electionOf(3, [5, 5]), { seed: "a" });

  test("is named as not covered", () => {
    const found = audit({ ...result, id: "a", files: [], notices: [], parties: [], gifts: [] });
    expect(describeAudit(found)).toContainEqual({
      en: "The verdict does not cover: files, notices, parties, gifts, warnings[].message.",
      nl: "Het oordeel geldt niet voor: files, notices, parties, gifts, warnings[].message.",
    });
    expect(audit(result.trace).unchecked).toBeUndefined();
  });

  test("fails if it is another election, or hides in a warning", () => {
    const { election } = result.trace;
    expect(audit({ ...result, election }).verdict).toBe("valid");
    expect(audit({ ...result, election: { ...election, seats: 4 } }).failure.path).toBe("election.seats");
    expect(auditAltered(result, ({ warnings }) => (warnings[0].seats = 9)).failure.path).toBe("warnings[0].seats");
  });
});

test.each([
  [{ projection: { whole: 10, precision: 1 } }, {}, ["poll"], "a poll", "een peiling"],
  [{ provisional: { counted: ["Texel"] } }, {}, ["provisional"], "a provisional count", "een voorlopige telling"],
  [{ hypothetical: "what-if" }, {}, ["what-if"], "a what-if", "een wat-als"],
  [
    { body: "eerste-kamer", hypothetical: "senate-projection" },
    {},
    ["senate-projection"],
    "a projection of the Eerste Kamer",
    "een prognose van de Eerste Kamer",
  ],
  [
    {},
    { seats: 3, seed: "a" },
    ["changed-rules", "simulated-lot"],
    "changed rules and a simulated lot",
    "gewijzigde regels en een gesimuleerde loting",
  ],
])("the verdict's own line says that %j under %j is no real result", (fields, options, marks, en, nl) => {
  const found = audit(saved(electionOf(2, [5, 5], fields), options).trace);
  expect(found).toMatchObject({ verdict: "valid", marks });
  expect(describeAudit(found)[0]).toEqual({
    en: expect.stringContaining(`Not a real result: it rests on ${en}.`),
    nl: expect.stringContaining(`Geen echte uitslag: dit berust op ${nl}.`),
  });
  expect(audit(saved(electionOf(2, [5, 5]))).marks).toBeUndefined();
});

import { describe, expect, test } from "vitest";
import { audit } from "../../src/audit/audit.ts";
import { electionOf, golden } from "../support/data.ts";
import { auditAltered, fixture, people, saved, stepOf, withLists } from "./support.ts";

const input = (name) => JSON.parse(fixture(`faults/law/${name}.json`));
const movedTo = (result, date) => auditAltered(result, ({ trace }) => (trace.election.date = date));
const waterBoard = (date, rest) => ({ body: "waterschap", date, ...rest });

test.each([
  ["senate-2007", input("senate-2007"), { elected: { A: ["1", "3"] } }, "2011-01-01", "combinations"],
  ["college-2019", input("college-2019"), { seats: { A: 3, B: 2 } }, "2023-01-01", "exhaustion"],
  [
    "2.80, half",
    electionOf(4, [51, 25, 24], waterBoard("2008-11-25")),
    { seats: { 1: 2 } },
    "2014-07-01",
    "ranksEveryList",
  ],
  [
    "2.80, under half",
    electionOf(5, [51, 17, 16, 16], waterBoard("2008-11-25")),
    { seats: { 1: 3 } },
    "2014-07-01",
    "ranksEveryList",
  ],
  [
    "2.83.2",
    electionOf(13, ["80/1", 39, 11], waterBoard("2008-11-25", { combinations: [["1", "2", "3"]] })),
    { seats: { 1: 1, 2: 9, 3: 3 } },
    "2014-07-01",
    "majorityUnderHalf",
  ],
])("%s is valid at its date, and not once the law has changed", (_, election, expected, later, rule) => {
  const result = saved(election, { seed: "a" });
  expect(result).toMatchObject(expected);
  expect(audit(result)).toMatchObject({ verdict: "valid", changes: [] });
  expect(movedTo(result, later).failure).toMatchObject({ code: "undeclared-change", path: `trace.rules.${rule}` });
});

test.each([
  ["gemeenteraad", "2023-01-01", 18, true], // P 19.5
  ["gemeenteraad", "2022-12-31", 13, false],
  ["provinciale-staten", "2014-01-01", 12, true],
  ["provinciale-staten", "2013-12-31", 12, false],
  ["eilandsraad", "2011-03-02", 9, true], // Ya 13
  ["kiescollege", "2022-12-31", 13, false],
  ["kiescollege", "2023-01-01", 18, true],
  ["kiescollege", "2025-02-11", 9, true],
  ["kiescollege", "2025-02-12", 9, false], // Ya 29b
  ["eerste-kamer", "2023-05-30", 9, false], // U 15.2
  ["waterschap", "2014-06-30", 9, false], // Waterschapsbesluit 2.87.4
])("whether a %s of %s with %i seats ranks every list is %s", (body, date, seats, ranks) => {
  const result = saved(withLists(seats, [people("a1"), { votes: 99 }], { body, date }));
  const isLaw = (ranksEveryList) => {
    const rules = { ...result.trace.rules, ranksEveryList };
    const { failure } = audit({ ...result, outOfOrder: {}, trace: { ...result.trace, rules, changes: [] } });
    return failure?.path !== "trace.rules.ranksEveryList";
  };
  expect([isLaw(true), isLaw(undefined)]).toEqual([ranks, !ranks]);
});

test.each([
  ["europees-parlement", "1979-06-07", []],
  ["gemeenteraad", "1989-10-31", [{ code: "no-text-for-date" }]],
])("a %s of %s has no caveat for a list without seats, and these for its date: %j", (body, date, caveats) => {
  const { trace } = saved(withLists(20, [{ votes: 99 }, people("a1")], { body, date }));
  expect(audit({ ...trace, caveats }).verdict).toBe("valid");
  expect(trace.caveats).toEqual(caveats);
});

describe("a Caribbean college", () => {
  // The quota is 100, so e has between a quarter and a half of it.
  const college = (date, first = people("a245 b10 c5 d0 e40")) =>
    withLists(5, [first, people("f200 g0 h0")], { body: "kiescollege", date });
  const unsettled = { code: "unsettled-ranking-in-college", list: "1" };

  test.each([
    ["2018-12-31", {}, "aeb", "aebcd", []],
    ["2019-01-01", {}, "abc", "aebcd", [unsettled]],
    ["2019-01-01", { preferenceThreshold: "50%" }, "abc", "abcde", []],
  ])("of %s under %j elects %s and ranks %s", (date, reform, elected, ranking, caveats) => {
    const result = saved(college(date), reform);
    expect([result.elected[1].join(""), result.ranking[1].join("")]).toEqual([elected, ranking]);
    expect(result.trace.caveats).toEqual(caveats);
    expect(audit(result)).toMatchObject({ verdict: "valid", changes: result.trace.changes });
  });

  test("does not move up a candidate with exactly a quarter of the quota", () => {
    const result = saved(college("2027-03-17", people("a260 b10 c5 d0 e25")));
    expect([result.ranking[1].join(""), audit(result).verdict]).toEqual(["abcde", "valid"]);
  });

  test.each([
    ["trace.caveats[0]", ({ trace }) => trace.caveats.pop()],
    ["trace.rules.rankingShare", ({ trace }) => (trace.rules.rankingShare.denominator = 3)],
  ])("fails with another %s", (path, change) => {
    expect(auditAltered(saved(college("2027-03-17")), change).failure.path).toBe(path);
  });
});

describe("a vote value", () => {
  const abroad = { population: 37455, members: 25 };
  const provinces = (count, members = 5) =>
    Array.from({ length: count }, () => ({ population: 100 * members, members }));
  /** A count in which the last district has the value `counted`, said to be of these districts. */
  const failureWith = (districts, counted) => {
    const named = districts.map((district, n) => ({ id: `${n + 1}`, ...district }));
    const lists = [{ districts: [{ district: named.at(-1).id, votes: 1 }] }];
    const stated = named.map(({ id }) => ({ id, voteValue: counted }));
    const result = saved(withLists(75, lists, { body: "eerste-kamer", districts: stated }));
    return auditAltered(result, ({ trace }) => (trace.election.districts = named)).failure;
  };

  test("of 2023 adds up to the published total, with 20 for the college abroad", () => {
    const election = input("vote-values-2023");
    election.districts[15].voteValue = 20;
    const result = saved(election);
    expect([result.trace.steps[0].totals[0].votes, audit(result).verdict]).toEqual([178_970, "valid"]);
  });

  test.each([
    ...["Niet-ingezetenen", "nietingezetenen", "Buitenland", "Voters abroad", "Non-residents", "nonresidents"].map(
      (name) => [[{ name, ...abroad }]],
    ),
  ])("of the college abroad must be stated (%#)", (districts) => {
    expect(failureWith(districts, 15)).toMatchObject({
      code: "invalid-election",
      path: `trace.election.districts[${districts.length - 1}].voteValue`,
      text: { en: expect.stringMatching(/abroad.*Ua 4/), nl: expect.stringMatching(/niet-ingezetenen.*Ua 4/) },
    });
  });

  test.each([
    [[...provinces(11), { name: "Zeeland", ...abroad }]],
    [[...provinces(12), abroad]],
    [[...provinces(12, 25), abroad]],
    [[...provinces(11), ...provinces(1, 25), { population: 7500, members: 5 }]],
    [[{ ...abroad, voteValue: 15 }]],
  ])("of a province follows from U 2.1 (%#)", (districts) => {
    expect(failureWith(districts, 15)).toBeUndefined();
  });

  test("of a province cannot be stated against U 2.1", () => {
    expect(failureWith([{ ...abroad, voteValue: 20 }], 15).path).toBe("trace.election.districts[0].voteValue");
  });
});

describe("from 1918 to 1933", () => {
  const house = (seats, votes, date) => electionOf(seats, votes, { body: "tweede-kamer", date });
  const rounds = ({ trace }) => trace.steps.flatMap(({ stage, lists }) => (stage ? `${stage}:${lists}` : [])).join(" ");

  test("each election is valid with its official seats, and not under the rules of the next period", () => {
    const next = { 1918: "1922-01-01", 1922: "1925-01-01" };
    for (const { election, official } of golden("national-1918-1933")) {
      const result = saved(election);
      expect(result.seats).toMatchObject(official.seats);
      expect(audit(result)).toMatchObject({ verdict: "valid", changes: [] });
      expect(movedTo(result, next[election.date.slice(0, 4)] ?? "1937-01-01").failure.path).toMatch(/^trace.rules/);
    }
  });

  test.each([
    ["1918-01-01", [45, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1], "1:2 1:1 2:2"], // Exactly half of the quota of 20.
    ["1922-01-01", [45, 14, 13, 12, 11, 5], "1:1 2:1 3:2"],
    ["1925-01-01", [49, 29, 14, 8], "1:1 2:2"], // 29 votes for two seats are under 75%.
    ["1936-12-31", [49, 30, 13, 8], "1:2 1:1"],
  ])("the stages of %s are followed", (date, votes, expected) => {
    const result = saved(house(5, votes, date));
    expect([rounds(result), audit(result).verdict]).toEqual([expected, "valid"]);
    const { failure } = auditAltered(result, (_, steps) => steps.at(-1).stage++);
    expect(failure).toMatchObject({ article: "reconstruction", path: expect.stringMatching(/\.stage$/) });
  });

  test.each([
    { threshold: "quota" },
    { remainderThreshold: "none" },
    { majority: true },
    { residualSeats: "remainders" },
    { method: "hamilton" },
  ])("a reform may be laid over them: %j", (reform) => {
    expect(audit(saved(house(5, [44, 27, 16, 13], "1925-07-01"), reform)).verdict).toBe("valid");
  });

  test.each([
    ["method", "hamilton"],
    ["residualSeats", "averages"],
  ])("they do not go with the %s %s", (rule, value) => {
    const { trace } = saved(house(5, [44, 27, 16, 13], "1925-07-01"));
    const { failure } = audit({ ...trace, rules: { ...trace.rules, [rule]: value }, changes: [rule] });
    expect(failure).toMatchObject({ code: "invalid-rules", path: "trace.rules.reconstruction" });
  });

  /** A count under P 8, which has a rule for everything, put forward as one of 1922. */
  function asReconstruction(election, reform) {
    const { trace } = saved(election, { seed: "a", residualSeats: "remainders", ...reform });
    const steps = JSON.parse(JSON.stringify(trace.steps).replace(/"P[\d.]+"/g, '"reconstruction"'));
    for (const step of steps) if (step.by) step.stage = 1;
    const changes = trace.changes.filter((rule) => rule !== "reconstruction");
    return { ...trace, steps, changes, rules: { ...trace.rules, reconstruction: "remainders-twice" } };
  }

  test.each([
    ["a tie", 3, [5, 5], 4],
    ["a majority without its seats", 4, [51, 25, 24], 5],
    ["too few candidates", 2, ["5/0", 5], 4],
    ["seats that are left", 2, [5, 5], 5, { threshold: "60%" }],
  ])("a trace that goes on past %s is invalid", (_, seats, votes, step, reform) => {
    expect(audit(asReconstruction(house(seats, votes, "1922-07-05"), reform)).failure).toMatchObject({
      code: "no-known-rule",
      step,
      article: "reconstruction",
      text: { en: expect.stringMatching(/none is known/), nl: expect.stringMatching(/geen regel bekend/) },
    });
  });
});

describe("a pooled list", () => {
  const pooled = (rest) =>
    withLists(5, [{ ...people("a60"), pooled: true }, { votes: 25 }, { votes: 12 }, { votes: 3 }], rest);

  test.each([{}, { method: "webster", majority: true }, { threshold: "70%" }])(
    "counts and wins nothing under %j",
    (reform) => {
      const result = saved(pooled(), reform);
      expect([result.seats[1], result.trace.steps[1].quota.numerator, audit(result).verdict]).toEqual([
        0,
        100,
        "valid",
      ]);
      const unpooled = saved(
        { ...pooled(), lists: pooled().lists.map((list) => ({ ...list, pooled: false })) },
        reform,
      );
      expect(audit(unpooled).verdict).toBe("valid");
      const pool = ({ trace }, steps) => (trace.election.lists[0].pooled = steps[0].totals[0].pooled = true);
      expect(auditAltered(unpooled, pool).failure.step).toBe(3);
    },
  );

  test("is not under a threshold", () => {
    const { failure } = auditAltered(saved(pooled(), { threshold: "70%" }), (_, steps) => steps[2].below.unshift("1"));
    expect(failure.path).toBe("trace.steps[2].below[0]");
  });

  test.each([0, 4])("or one without votes wins no seat in a trial that is taken on trust (%i)", (index) => {
    const election = pooled({ combinations: [["1", "2", "3", "5"]] });
    election.lists.push({ id: "5", votes: 0 });
    const result = saved(election, { method: "webster", combinations: true });
    expect(audit(result).verdict).toBe("partial");
    const { failure } = auditAltered(result, (_, steps) => (stepOf(steps, "trial").seats[index].seats = 1));
    expect(failure.path).toBe(`trace.steps[1].seats[${index}].seats`);
  });
});

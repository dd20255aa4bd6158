import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { audit } from "../../src/audit/audit.ts";
import { describeAudit } from "../../src/audit/describe.ts";
import { BODIES } from "../../src/model/election/types.ts";
import { electionOf, thrownBy } from "../support/data.ts";
import { auditAltered, fixture, people, put, saved } from "./support.ts";

const council = saved(electionOf(15, [2571, 977, 567, 536, 453]));
const thrown = (action) => {
  try {
    action();
  } catch (error) {
    return [error.name, error.code, error.describe("en"), error.describe("nl")].join(" | ");
  }
};

describe("what is audited", () => {
  test("a bare trace has the verdict and the digest of its result", () => {
    expect(audit(council.trace)).toEqual(audit(council));
    expect(audit(council)).toMatchObject({ verdict: "valid", steps: 7, changes: [], lots: 0, unproved: [] });
  });

  test.each([[null], [7], [[council]], [{ trace: "none" }], [council.trace.election]])(
    "%# is no saved result",
    (value) => {
      expect(thrown(() => audit(value))).toMatch(
        /^InputError . not-a-result . This is no saved[^-]*as JSON.*Dit is geen[^-]*als JSON/,
      );
    },
  );

  test("a later format is refused, and any other version is wrong", () => {
    const inVersion = (formatVersion) => audit({ ...council.trace, formatVersion });
    expect(thrown(() => inVersion(2))).toMatch(/unknown-version . This trace.*newer.*Dit rekenspoor.*nieuwere/);
    for (const version of [0, "2", undefined]) {
      expect(inVersion(version).failure).toMatchObject({ code: "wrong-value", path: "trace.formatVersion" });
    }
  });

  test("ids are only text, and figures past 2^53 are exact", () => {
    const votes = [2 ** 53 - 1, 2 ** 53 - 7, 2 ** 51 + 5];
    const lists = ["__proto__", "10", "constructor"].map((id, n) => ({ id, votes: votes[n] }));
    const result = saved({ body: "gemeenteraad", seats: 17, lists });
    expect(audit(result).verdict).toBe("valid");
    const { failure } = auditAltered(result, ({ seats }) => delete seats.constructor);
    expect(failure).toMatchObject({ code: "wrong-result", path: "seats.constructor" });
    expect(failure.message).toBe("It has nothing where 2 is due.");
  });

  test("a field too many is wrong in a step, a rule or the seats", () => {
    for (const path of ["trace.steps.1.extra", "trace.rules.extra", "seats.extra"]) {
      expect(auditAltered(council, (copy) => put(copy, path.split("."), 1)).failure.path).toMatch(/\.extra$/);
    }
  });

  test("fields that the input had to spare are taken on trust", () => {
    expect(audit(saved({ ...council.trace.election, colour: "red" })).verdict).toBe("valid");
  });
});

describe("the digest", () => {
  test("is the SHA-256 of the canonical trace, whatever the order of its keys", () => {
    const digest = createHash("sha256").update('{"a":1e+30,"steps":[],"é":"x"}').digest("hex");
    const shortDigest = digest.match(/.{4}/g).slice(0, 6).join(" ");
    expect(audit({ é: "x", steps: [], a: 1e30 })).toMatchObject({ digest, shortDigest });
  });

  const nested = (depth) => JSON.parse(`${"[".repeat(depth)}${"]".repeat(depth)}`);
  const reason = (path) => ({
    en: `${path}: There is no digest: this value has no canonical form. It is a number out of range, or is nested too deeply.`,
    nl: `${path}: Er is geen controlegetal: deze waarde heeft geen canonieke vorm. Het is een getal buiten het bereik, of zij is te diep genest.`,
  });

  test.each([
    ["trace.x", "invalid", JSON.parse(fixture("faults/audit/no-digest/r.json"))],
    ["trace.files[1].size", "valid", { ...council.trace, files: [null, { size: -Infinity }] }],
    ["trace.id", "valid", { ...council.trace, id: 1n }],
    [`trace.steps${"[0]".repeat(31)}[`, "invalid", { ...council.trace, steps: nested(1e5) }],
  ])("gives way to the reason that there is none (%#)", (path, verdict, value) => {
    const found = audit(value);
    expect(found).toMatchObject({ verdict, digest: null, shortDigest: null, unproved: [{ code: "no-digest", path }] });
    expect(describeAudit(found).at(-1)).toEqual(reason(path));
  });

  test("covers 100 levels", () => {
    const digests = [100, 101].map((depth) => audit({ ...council.trace, id: nested(depth) }).digest);
    expect(digests).toEqual([expect.any(String), null]);
  });
});

describe("a field that would be passed over", () => {
  test.each([
    ["trace.seats", JSON.parse(fixture("faults/audit/flat/r.json"))],
    ["trace.elected", { ...council.trace, elected: {} }],
    ["trace.trace", { ...council.trace, trace: 1 }],
    ["trace.seats", { ...council, trace: { ...council.trace, seats: council.seats } }],
    ["trace.id", { ...council, trace: { ...council.trace, id: "a" } }],
    ["steps", { ...council, steps: [] }],
    ['["seats.2"]', { ...council, "seats.2": 9 }],
    ['[""]', { ...council, "": 9 }],
  ])("is refused: %s", (path, value) => {
    const text = { en: expect.stringMatching(/does not belong/), nl: expect.stringMatching(/hoort hier niet/) };
    expect(audit(value).failure).toMatchObject({ code: "unknown-field", path, text });
  });

  test("is allowed if it only labels the input", () => {
    const labels = { id: "a", files: [], notices: [], seatRanges: null };
    for (const value of [council, council.trace]) expect(audit({ ...value, ...labels }).verdict).toBe("valid");
  });

  test("is refused inside a caveat", () => {
    for (const caveat of [{ field: "a", seats: 9 }, { field: 1 }]) {
      const caveats = [{ code: "unknown-field", ...caveat }];
      expect(audit({ ...council.trace, caveats }).failure.path).toMatch(/^trace.caveats\[0/);
    }
  });
});

test.each([
  ["a step", ["trace", "steps", 2, "remaining"]],
  ["the result", ["vacant"]],
  ["a part that only the digest reads", ["trace", "election", "remark"]],
])("an unexpected exception in %s is no verdict", (_, path) => {
  const copy = structuredClone(council);
  const fault = new TypeError("unexpected");
  const get = () => {
    throw fault;
  };
  Object.defineProperty(
    path.slice(0, -1).reduce((part, key) => part[key], copy),
    path.at(-1),
    { enumerable: true, get },
  );
  expect(thrownBy(() => audit(copy))).toBe(fault);
});

describe("the election", () => {
  const inDistricts = (districts, rest = {}, list = {}) => ({
    ...electionOf(5, []),
    lists: [
      { id: "1", districts, ...list },
      { id: "2", districts: [{ district: "1", votes: 17 }] },
    ],
    ...rest,
  });
  const totals = (...districts) => districts.map((district, n) => ({ district, votes: 40 + 3 * n }));
  const senate = {
    body: "eerste-kamer",
    districts: [
      { id: "1", population: 1250, members: 5 },
      { id: "2", population: 1249, members: 5 },
      { id: "3", voteValue: 7, members: 5 },
    ],
  };
  const labelled = (district, set, tally) => ({ district, set, ...tally });

  test.each([
    ["districts that go by number", inDistricts(totals("10", "9", "2", "1"))],
    ["vote values that are rounded half up", inDistricts(totals("1", "2", "3"), senate)],
    ["a total of ballots", inDistricts([...totals("1"), { district: "2", ...people("a1 b2") }], senate, { votes: 43 })],
    ["a total of weighted votes", inDistricts(totals("1", "2"), senate, { votes: 206 })],
    [
      "totals beside the candidates",
      inDistricts([{ district: "1", votes: 3, candidateCount: 2, ...people("a1 b2") }], senate),
    ],
    [
      "a set with one count",
      inDistricts([labelled("1", "x", { votes: 30 }), labelled("2", "x", { votes: 9, candidateCount: 2 })]),
    ],
    [
      "a set joined by label and by candidates",
      inDistricts([
        labelled("1", "x", { votes: 9 }),
        labelled("2", "x", people("a5 b4")),
        { district: "3", ...people("a1 b2") },
        labelled("4", "x", { votes: 1 }),
        { district: "5", votes: 3 },
      ]),
    ],
  ])("may have %s", (_, election) => {
    expect(audit(saved(election, { seed: "a" })).failure).toBeUndefined();
  });

  const lists = (...entries) => ({ lists: entries.map((entry) => ({ id: "1", ...entry })) });
  test.each([
    [".lists[10].votes", electionOf(5, [...Array(10).fill(1), -1])],
    [".date", { date: "1936-12-31" }],
    [".date", { body: "tweede-kamer", date: "1917-12-31" }],
    [".lists", lists({ votes: 1 }, { votes: 2 })],
    [".lists", lists({ votes: 0 })],
    [".lists[0]", lists({})],
    [".lists[0]", lists(people("a1 a2"))],
    [".lists[0]", lists({ votes: 4, ...people("a1 b2") })],
    [".lists[0]", lists({ candidateCount: 1, ...people("a1 b2") })],
    [
      ".lists[0].districts",
      lists({ districts: [1, 2].map((n) => labelled(`${n}`, "x", { votes: 1, candidateCount: n })) }),
    ],
    [".lists[0].votes", lists({ votes: 4, districts: totals("1") })],
    [".lists[0].districts", lists({ districts: totals("1", "1") })],
    [".lists[0].districts", { ...lists({ districts: totals("1", "2") }), districts: [{ id: "1" }] }],
    [".districts", { districts: [{ id: "1" }, { id: "1" }] }],
    [".districts", { districts: [{ id: "1" }, { id: "2", voteValue: 2 }] }],
    [".combinations", { combinations: [["1", "9"]] }],
    [".combinations", { combinations: [["1", "1"]] }],
    [".combinations", { combinations: [["1"]] }],
  ])("proves nothing with a fault in %s (%#)", (path, fields) => {
    const { failure } = auditAltered(council, ({ trace }) => Object.assign(trace.election, fields));
    expect(failure).toMatchObject({ code: "invalid-election", path: `trace.election${path}` });
  });
});

describe("the rules", () => {
  const eves = [
    "1972-12-31",
    "1989-10-31",
    "2007-12-31",
    "2013-12-31",
    "2022-12-31",
    "1997-11-30",
    "2010-12-31",
    "2014-06-30",
    "2017-11-30",
    "2018-12-31",
    "2025-02-11",
  ];
  const days = [
    "1937-01-01",
    "1973-01-01",
    "1989-11-01",
    "2008-01-01",
    "2014-01-01",
    "2023-01-01",
    "1997-12-01",
    "2011-01-01",
    "2014-07-01",
    "2017-12-01",
    "2019-01-01",
    "2025-02-12",
    undefined,
  ];

  test.each(BODIES)("of the %s are the same in both tables, on each side of every change", (body) => {
    for (const election of [...eves, ...days].flatMap((date) =>
      [12, 13, 18, 19].map((n) => electionOf(n, [5], { body, date })),
    )) {
      // A trace with candidates has `outOfOrder`, and so cannot pass as one of version 0.1.
      const result = saved({ ...election, lists: [{ id: "1", ...people("a5") }] });
      expect(audit(result), JSON.stringify(election)).toMatchObject({
        verdict: "valid",
        changes: result.trace.changes,
      });
    }
  });

  const half = { numerator: 1, denominator: 2 };
  const preference = { share: half, inclusive: true, reranks: false };
  const withRule = (rule, value) =>
    auditAltered(council, ({ trace }) =>
      Object.assign(trace, { rules: { ...trace.rules, [rule]: value }, changes: [rule] }),
    );

  test.each(
    Object.entries({
      chapter: ["U"],
      seats: [0, "15", 1.5],
      method: ["toString"],
      divisors: [[], [half, 1]],
      residualSeats: ["both"],
      threshold: [{ share: half }, { of: "votes" }],
      remainderThreshold: [
        { ...half, denominator: 0 },
        { ...half, denominator: 0.5 },
        { ...half, numerator: -1 },
      ],
      ranksEveryList: [false],
      majorityUnderHalf: [false],
      oneAverageEachInside: [1],
      reconstruction: ["share-per-seat"],
      listVotes: [null, { numerator: 3, denominator: 2 }],
      combinations: [null],
      majority: [1],
      exhaustion: [undefined],
      preference: ["share", "inclusive", "reranks"].map((field) => ({ ...preference, [field]: null })),
    }),
  )("cannot have any %s", (rule, values) => {
    for (const value of values) {
      expect(withRule(rule, value).failure).toMatchObject({ code: "invalid-rules", path: `trace.rules.${rule}` });
    }
  });

  test.each([
    ["preference", preference],
    ["preference", null],
    ["exhaustion", "vacant"],
    ["combinations", true],
    ["ranksEveryList", undefined],
    ["oneAverageEachInside", true],
  ])("may have a %s that is said to be changed", (rule, value) => {
    expect(withRule(rule, value)).toMatchObject({ verdict: "valid", changes: [rule] });
  });

  test("may pass on the seats of an electoral college, or not rank those over the threshold", () => {
    const college = saved(electionOf(25, [8, 3], { body: "kiescollege" }));
    const passOn = ({ trace }) =>
      Object.assign(trace, { rules: { ...trace.rules, exhaustion: "transfer" }, changes: ["exhaustion"] });
    expect(auditAltered(college, passOn).verdict).toBe("valid");
    const lists = [{ id: "1", ...people("a0 b5 c6") }];
    const { trace } = saved({ body: "eerste-kamer", seats: 1, lists }, { preferenceThreshold: "10%" });
    expect(trace.steps.at(-1).candidates).toEqual(["c", "a", "b"]);
    expect(audit(trace).verdict).toBe("valid");
  });

  test("are not said to be changed when they are the law", () => {
    expect(withRule("majority", true).failure).toMatchObject({ code: "wrong-value", path: "trace.changes[0]" });
  });
});

describe("limits", () => {
  const withElection = (election) => () => audit({ ...council.trace, election });
  const withSeats = (seats) => () =>
    audit({ ...council.trace, rules: { ...council.trace.rules, seats }, changes: Object.keys(council.trace.rules) });

  test("hold for lists and seats", () => {
    expect(withElection(electionOf(15, Array(1000).fill(1)))().verdict).toBe("invalid");
    expect(thrown(withElection(electionOf(15, Array(1001).fill(1))))).toMatch(
      /^LimitError.*1,001 lists.*1.001 lijsten/,
    );
    expect(withSeats(1_000_000)().verdict).toBe("invalid");
    expect(thrown(withSeats(1_000_001))).toMatch(/^LimitError.*1,000,000 seats.*1.000.000 zetels/);
  });

  test("hold for work that a short trace asks for", () => {
    const result = saved(electionOf(1000, Array(1000).fill(1)), { method: "hamilton" });
    const [, quota, quotas] = result.trace.steps;
    result.trace.election.seats =
      result.trace.rules.seats =
      quota.quota.denominator =
      quotas.quota.denominator =
        11_000;
    result.trace.rules.method = "quota";
    for (const party of quotas.parties) party.share.numerator = 11_000;
    result.trace.steps[3] = { kind: "method-turns", turns: Array(11_000).fill({}) };
    expect(thrown(() => audit(result))).toMatch(/^LimitError.*10,000,000 comparisons.*vergelijkingen/);
  });
});

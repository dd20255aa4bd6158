import { expect, test } from "vitest";
import { audit } from "../../src/audit/audit.ts";
import { electionOf } from "../support/data.ts";
import { auditAltered, group, people, saved, stepOf, withLists } from "./support.ts";

/* Corners of the law that random elections seldom reach. Each case says what its trace must show. */

const senate = { body: "eerste-kamer" };
const combined = (...combinations) => ({ date: "2014-03-19", combinations });
const lots = (article, ...lists) => ({ lots: lists.map((list) => ({ article, list })) });
const taken = withLists(9, [{ votes: 40 }, { votes: 30 }, { id: "1+2", votes: 21 }], combined(["1", "2"]));

test.each([
  ["exactly 75% of the quota", electionOf(4, [325, 75]), '"lists":["2"]'],
  ["a seat given up under P 9 and won back", electionOf(6, ["32/3", "11/3", "9/3", "8/3"]), "unsettled-majority"],
  ["P 9 with a seat that is still open", electionOf(3, ["51/0", 49]), "unsettled-majority", { threshold: "60%" }],
  ["P 9 and a vacant seat", electionOf(6, ["32/3", 11, 9, 8], { body: "kiescollege" }), '"vacant":1'],
  ["P 10 after a one-each stage without a lot", electionOf(5, ["70/3", 9, 8, 7, 6]), '"caveats":[]'],
  ["a lot in the last stage of P 8.3", electionOf(12, ["40/1", 5, 5], lots("P8", "3")), '"source":"recorded"'],
  ["a recorded lot for a list that is not tied", electionOf(3, [5, 5, 1], lots("P8.12", "3", "1")), "unused-lot"],
  ["a recorded lot that fits no tie", electionOf(3, [5, 5], lots("P9", "1")), "unused-lot"],
  ["a combination whose id is taken", taken, '"1+2+"'],
  ["a combination without a seat", electionOf(1, [5, 5, 5, 5], combined(["1", "2"], ["3", "4"])), '"3+4"'],
  ["a senator with exactly the quota", withLists(2, [people("a5 b10 c5")], senate), '"elected":["b"]'],
  [
    "a lot among candidates of different sets",
    withLists(1, [group("a5", "b5")]),
    '"article":"P15","list":"1"',
    { preferenceThreshold: "none" },
  ],
  [
    "every list under the threshold of a method",
    electionOf(3, [5, 4]),
    '"vacant":3',
    { method: "hill", threshold: "60%" },
  ],
  ["exactly half of the votes under a method", electionOf(3, [6, 4, 2]), '"weakest":["1"]', { method: "jefferson" }],
  ["winners out of list order", electionOf(3, [55, 29, 16]), '"lists":["2","1"]', { method: "hamilton" }],
  [
    "a tie that another party joins",
    electionOf(5, [2, 3, 1], lots("reform", "1", "3")),
    '"among":["1","3"]',
    { method: "quota" },
  ],
  ["ties in which all get the seat, then one with a lot", electionOf(5, [4, 4]), '"lot"', { method: "quota" }],
])("the audit and the engine agree on %s", (_, election, shown, reform = {}) => {
  const result = saved(election, { seed: "a", ...reform });
  expect(JSON.stringify(result)).toContain(shown);
  expect(audit(result).failure).toBeUndefined();
});

test.each([
  ["two lots", electionOf(5, ["3/1", "3/1", "3/3"]), 2],
  ["four lots", electionOf(6, ["1/4", "1/1", "1/2", "5/1"]), 4],
  [
    "a lot after a recorded one",
    withLists(
      5,
      [{ votes: 3, candidateCount: 1 }, { votes: 3, candidateCount: 1 }, people("a1 b1 c1")],
      lots("P8", "2"),
    ),
    2,
  ],
])("that %s cannot matter is proved", (_, election, count) => {
  const result = saved(election);
  expect(result.trace.lots.at(-1).source).toBe("indifferent");
  expect(audit(result)).toMatchObject({ verdict: "valid", lots: count, unproved: [] });
  const last = (steps) => steps.findLast(({ kind }) => kind === "lot");
  const { failure } = auditAltered(result, (_, steps) => (last(steps).drawn = last(steps).among[1]));
  expect(failure.path).toMatch(/\.drawn$/);
});

test("that lots cannot matter is left open if they can fall in too many ways", () => {
  const result = saved(electionOf(11, ["6/1", ...Array(10).fill("1/1")], senate));
  expect(audit(result)).toMatchObject({ verdict: "partial", unproved: [{ code: "unproved-indifference" }] });
});

test("a lot cannot fall to a list that is not tied", () => {
  const result = saved(electionOf(3, [5, 5, 1]), { seed: "a" });
  const { failure } = auditAltered(result, (_, steps) => (stepOf(steps, "lot").drawn = "3"));
  expect(failure).toMatchObject({ code: "wrong-winner", step: 4 });
});

test("Minimax may draw between equal votes", () => {
  const result = saved(electionOf(5, [5, 5, 6], lots("reform", "2")), { method: "minimax-nb" });
  expect(audit(result)).toMatchObject({ verdict: "partial", lots: 1 });
});

test("Adams has no solution with more lists than seats, whatever a trace says", () => {
  const result = saved(electionOf(2, [9, 3]), { method: "adams" });
  const { failure } = auditAltered(result, ({ trace }, steps) => {
    trace.election.seats = trace.rules.seats = steps[1].quota.denominator = steps[2].quota.denominator = 1;
    for (const party of steps[2].parties) party.share.numerator = party.votes;
    steps[3].parties[1].seats = 0;
  });
  expect(failure.message).toBe('A seat goes to id "1" (∞), but id "2" (∞) comes first.');
});

test.each([
  ["one round each, the last first", [55, 39], ["2", "3"], 0],
  ["one round together, by a single lot", [57, 37], ["3", "2"], 1],
])("under P 16.2 two residual seats lapse that were won in %s", (_, sizes, from, draws) => {
  // The quota is 100. Two candidates pass 10% of it on a set without a seat; all others have 5 votes.
  const diluted = (size, district) => Array.from({ length: size }, (_, n) => ({ id: `${district}-${n}`, votes: 5 }));
  const others = sizes.map((size, n) => ({ district: String(n + 2), candidates: diluted(size, n + 2) }));
  const districts = [{ district: "1", ...people("a16 b14") }, ...others];
  const lots = [{ article: "P16", list: "1", district: "3" }];
  const result = saved(withLists(5, [{ districts }], { body: "europees-parlement", lots }));
  expect(result.trace.steps.filter(({ kind }) => kind === "placement").map((step) => step.from)).toEqual(from);
  expect(audit(result)).toMatchObject({ verdict: "valid", lots: draws });
});

test("a lot that matters may be recorded beside one that does not", () => {
  const short = { votes: 9, candidateCount: 1 };
  const lists = [short, short, { votes: 9, candidateCount: 3 }, group("a2", "b2", "c2")];
  const result = saved(
    withLists(6, lists, { lots: ["2", "3"].map((district) => ({ article: "P12", list: "4", district })) }),
  );
  expect(result.trace.lots.map(({ source }) => source)).toEqual(["indifferent", "indifferent", "recorded", "recorded"]);
  expect(audit(result).verdict).toBe("valid");
});

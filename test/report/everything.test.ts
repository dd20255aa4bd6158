import fc from "fast-check";
import { expect, test } from "vitest";
import { allocate } from "../../src/law/count/allocate.ts";
import { METHODS } from "../../src/model/rules/types.ts";
import { displayWidth } from "../../src/report/render/width.ts";
import { explain } from "../../src/report.ts";
import { electionOf, vectors } from "../support/data.ts";
import { caseOf, cases, column, tables, told, under } from "./support.ts";

const VARIANTS = ["text", "markdown", "html"].flatMap((format) => ["en", "nl"].map((lang) => ({ format, lang })));

// By default a fifth of the councils is taken, and each election gets one format and language in turn.
// REPORT_ALL=1 takes every election in all six.
const sample = cases.filter(({ id }, index) => process.env.REPORT_ALL || !id.startsWith("gr-") || index % 5 === 0);
const variantsFor = (index) => (process.env.REPORT_ALL ? VARIANTS : [VARIANTS[index % VARIANTS.length]]);

function expectClean(trace, options) {
  const report = explain(trace, options);
  expect(report.match(/.*(undefined|NaN|\bnull\b|\[object|Infinity).*/)?.[0]).toBeUndefined();
  if (options.format !== "text") return;
  expect(report.split("\n").filter((line) => line.length > 100 && displayWidth(line) > 100)).toEqual([]);
}

const seatsShown = (report) =>
  column(tables(under(report, "Seats per list")).at(-1), "Seats")
    .slice(0, -1)
    .map(Number);

test("the golden cases render", () => {
  sample.forEach(({ election }, index) => {
    const { trace } = allocate(election, { seed: "a" });
    for (const variant of variantsFor(index)) expectClean(trace, variant);
  });
});

test("the seats per list are the official ones", () => {
  for (const { id, election, official } of sample.filter(({ id }) => id !== "gr-2014-appingedam")) {
    expect(seatsShown(told(election, {}, { seed: "a" })), id).toEqual(
      election.lists.map((list) => official.seats[list.id] ?? 0),
    );
  }
});

test.each(["lists", "combinations", "groups", "candidates", "group-candidates"])(
  "every vector of %s renders, with lawful seats",
  (name) => {
    vectors(name).forEach(({ election, outcomes }, index) => {
      const { trace } = allocate(election, { seed: "a" });
      const list = election.lists[index % election.lists.length].id;
      const hasSeat = trace.steps.some(({ kind, within }) => kind === "residual-seat" && !within);
      for (const variant of variantsFor(index)) {
        for (const subject of [{}, { list }, ...(hasSeat ? [{ seat: 1 }] : [])])
          expectClean(trace, { ...variant, ...subject });
      }
      const lawful = outcomes.map(({ seats }) => election.lists.map(({ id }) => seats[id]));
      expect(lawful).toContainEqual(seatsShown(told(election, {}, { seed: "a" })));
    });
  },
);

test("every named method renders, also with a threshold, P 9 and combinations", () => {
  const named = METHODS.filter((method) => method !== "kieswet");
  vectors("methods").forEach(({ election, solutions }, index) => {
    const method = named[index % named.length];
    if (!solutions[method]?.length) return;
    const { trace } = allocate(election, { method, seed: "a" });
    for (const variant of variantsFor(index)) expectClean(trace, variant);
  });
  const election = electionOf(16, [2571, 977, 567, 536, 453, 9], { date: "2014-03-19", combinations: [["2", "3"]] });
  for (const method of named) {
    const { trace, seats } = allocate(election, { method, threshold: "2%", majority: true, combinations: true });
    for (const list of [undefined, "2", "6"]) expectClean(trace, { format: "text", lang: "nl", list });
    expect(seatsShown(explain(trace, { format: "markdown" }))).toEqual(Object.values(seats));
  }
});

test("figures past 2^53 stay exact and within the line", () => {
  const election = electionOf(19, [9_007_199_254_740_991, 9_007_199_254_740_881, 4_000_000_000_000_001]);
  expect(told(election)).toContain("22,014,398,509,481,873 votes");
  for (const method of ["kieswet", "hill", "minimax"])
    expectClean(allocate(election, { method }).trace, { format: "text" });
});

test("a damaged trace is refused as such, or gives a whole report", () => {
  const paths = (node) =>
    node && typeof node === "object"
      ? Object.entries(node).flatMap(([key, value]) => [[key], ...paths(value).map((path) => [key, ...path])])
      : [];
  const { trace } = allocate(caseOf("gr-2022-schiermonnikoog-candidates").election);
  const ends = { refused: 0, shown: 0 };
  fc.assert(
    fc.property(
      fc.constantFrom(...paths(trace).filter((path) => !path.includes("candidates") || path.length < 3)),
      fc.constantFrom(0, -1, 1e300, "x", true, {}, [], undefined),
      (path, value) => {
        const damaged = structuredClone(trace);
        path.slice(0, -1).reduce((node, key) => node[key], damaged)[path.at(-1)] = value;
        let report = "";
        try {
          report = explain(damaged, { format: "html" });
        } catch (error) {
          ends.refused++;
          expect(error).toMatchObject({ name: "InputError", code: "invalid-trace" });
          return;
        }
        ends.shown++;
        expect(report).toMatch(/Seats per list.*<\/html>\n$/s);
        expect(report.match(/.{0,60}(undefined|NaN|\[object|Infinity).{0,60}/)?.[0]).toBeUndefined();
      },
    ),
    { numRuns: 300 },
  );
  // Neither refusing everything nor showing everything will do.
  expect(Math.min(ends.refused, ends.shown)).toBeGreaterThan(50);
});

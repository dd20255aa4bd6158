/* The verdict on the counts alone, from what a reader found. */
import { describe, expect, test } from "vitest";
import { verifyCounts } from "../../src/analysis/verify/counts.ts";
import { electionOf, thrownBy } from "../support/data.ts";
import { both, checkOf, statuses } from "./support.ts";

const election = electionOf(4, [300, 100]);
const phrase = (text) => ({ en: `${text}.`, nl: `${text} (nl).` });
const passed = { check: "sums", status: "passed" };
const failed = (rest) => ({ check: "sums", status: "failed", reason: phrase("Sum"), ...rest });
const areasOf = (...all) =>
  all.map((status, at) => ({ id: `${at}`, name: `Area ${at}`, level: "municipality", status }));
const counts = (evidence) => verifyCounts({ election, evidence });

describe("the counts agree", () => {
  test("where a sum was checked below the whole", () => {
    expect(counts({ findings: [passed], depth: "station" })).toStrictEqual({
      verdict: "counts-agree",
      checks: [passed],
      depth: "station",
    });
  });

  test("where one area is in, and those that are awaited are counted and come first", () => {
    const findings = [{ check: "files", status: "passed" }, passed];
    const found = counts({ findings, areas: areasOf("agrees", "no-file", "no-file"), depth: "whole" });
    expect([found.verdict, statuses(found)]).toEqual(["counts-agree", { files: "not-checked", sums: "passed" }]);
    expect(both(checkOf(found, "files"))).toEqual([
      "There is no count for 2 of the 3 areas.",
      "Van 2 van de 3 gebieden is er geen telling.",
    ]);
    expect(found.areas.map(({ id }) => id)).toEqual(["1", "2", "0"]);
  });
});

test.each([
  ["nothing was read", undefined],
  ["only the total was checked", { findings: [passed] }],
  ["no area has a file", { findings: [passed], depth: "whole", areas: areasOf("no-file") }],
  ["the sums were not checked", { findings: [{ ...passed, status: "not-checked" }], depth: "station" }],
  ["only the files were checked", { findings: [{ ...passed, check: "files" }], depth: "station" }],
])("nothing agrees where %s", (_, evidence) => {
  const error = thrownBy(() => counts(evidence));
  expect([error.code, error.message, error.describe("nl")]).toEqual([
    "nothing-to-compare",
    expect.stringMatching(/only totals.* Add the counts of another level/),
    expect.stringMatching(/alleen totalen.* Voeg de tellingen van een ander niveau toe/),
  ]);
});

describe("counts that differ", () => {
  const [harmless, harmful] = [electionOf(4, [301, 100]), electionOf(4, [200, 200])];
  const told = (otherReading, input, options) => {
    const evidence = { findings: [passed, failed({ otherReading })] };
    const found = verifyCounts({ election, evidence, ...input }, options);
    return [found.verdict, checkOf(found, "sums").reason];
  };

  test("are inconsistent, and say whether the seats depend on it", () => {
    expect([told(undefined), told(harmless), told(harmful)]).toEqual([
      ["inconsistent", "Sum."],
      ["inconsistent", "Sum. Either way the seats are the same."],
      ["inconsistent", "Sum. The other figures give other seats or members."],
    ]);
  });

  test("are weighed under the rules that are asked for", () => {
    // A single seat goes to list 1 with 300 votes of 400, and also with 210.
    expect(told(electionOf(4, [210, 190]), {}, { seats: 1 })[1]).toBe("Sum. Either way the seats are the same.");
  });

  test.each([
    ["the number of seats is unknown", { seatsUnknown: true }],
    ["the count is partial", { election: { ...election, provisional: { counted: ["x"] } } }],
    ["their lots can fall in too many ways", { election: electionOf(10, Array(20).fill(100)) }, { method: "webster" }],
  ])("say nothing of the seats where %s", (_, input, options) => {
    expect(told(harmful, input, options)).toEqual(["inconsistent", "Sum."]);
  });

  test("say that no vote differs only if that holds for every failure of the sums and the files", () => {
    const blank = failed({ noVoteDiffers: true });
    const others = [passed, failed({ check: "names" }), failed(), failed({ check: "files" })];
    expect(others.map((other) => counts({ findings: [blank, other] }).noVoteDiffers)).toEqual([
      true,
      true,
      undefined,
      undefined,
    ]);
    expect(counts({ findings: [failed({ check: "names" })] })).not.toHaveProperty("noVoteDiffers");
  });

  test("give four reasons, the weightiest first, and count the rest", () => {
    const reasons = (letters) => {
      const findings = [...letters].map((letter) => failed({ reason: phrase(letter), contradicts: letter === "D" }));
      return both(checkOf(counts({ findings }), "sums"));
    };
    expect(reasons("ABCD")[0]).toBe("D. A. B. C.");
    expect(reasons("ABCDEF")).toEqual(["D. A. B. C. And 2 more.", "D (nl). A (nl). B (nl). C (nl). En nog 2."]);
  });
});

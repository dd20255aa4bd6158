import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { audit } from "../../src/audit/audit.ts";
import { PROVED_METHODS, REFORMS, smallElections } from "./elections.ts";
import { auditAltered, placesIn, put, savedIfPossible } from "./support.ts";

const under = (reforms) =>
  fc
    .tuple(smallElections, fc.constantFrom(...reforms))
    .map(([election, reform]) => savedIfPossible(election, { seed: "a", ...reform }))
    .filter((result) => result && !result.trace.changes.includes("ranksEveryList"));
const lawful = under([{}]);
const results = fc.oneof(lawful, under([...REFORMS, ...PROVED_METHODS]));
const FEW = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4) };
const picks = fc.array(fc.nat(), { minLength: 5, maxLength: 5 });

const TAKEN_AS_GIVEN = /^trace\.(election|rules|seed)|\.message$/;
const OPTIONAL = ["setRanking", "outOfOrder", "displaced"];

/** The places of a saved result that it can be wrong about, given its election and its rules. */
const claimsOf = (result, isWanted) =>
  placesIn(result).filter(({ path, value }) => isWanted(value, path) && !TAKEN_AS_GIVEN.test(path.join(".")));

function expectAllToFail(result, places, picks, altered) {
  for (const pick of places.length > 0 ? picks : []) {
    const { path, value } = places[pick % places.length];
    const { verdict, failure } = auditAltered(result, (copy) => put(copy, path, altered(value, pick)));
    expect(verdict, path.join(".")).toBe("invalid");
    // Only a lot can be blamed on a later step, when another of the tied is said to be drawn.
    if (path[1] === "steps" && !path.includes("drawn"))
      expect(failure.step, path.join(".")).toBeLessThanOrEqual(path[2] + 1);
  }
}

test("any one integer that is altered fails, at that step at the latest", () => {
  fc.assert(
    fc.property(results, picks, (result, picks) => {
      const places = claimsOf(
        result,
        (value, path) => Number.isInteger(value) && path[0] + path[1] !== "traceformatVersion",
      );
      expectAllToFail(result, places, picks, (value, pick) => value + (pick % 2 ? 1 : -1));
    }),
  );
});

test("any one winner, id, article or other word that is altered fails", () => {
  fc.assert(
    fc.property(results, picks, (result, picks) => {
      const places = claimsOf(result, (value) => typeof value === "string" || typeof value === "boolean");
      const others = (value) =>
        (/^[a-h]$/.test(value) ? ["a", "b", "c"] : ["1", "2", "3"]).filter((id) => id !== value);
      expectAllToFail(result, places, picks, (value, pick) => (value === true ? false : others(value)[pick % 2]));
    }),
    FEW,
  );
});

test.each([
  ["dropped", (items, n) => items.toSpliced(n, 1)],
  ["doubled", (items, n) => items.toSpliced(n, 0, items[n])],
  ["swapped", (items, n) => items.toSpliced(n, 1).toSpliced((n + 1) % items.length, 0, items[n])],
])("a %s step, or entry of any other series, fails", (_, alter) => {
  fc.assert(
    fc.property(results, picks, (result, picks) => {
      const series = claimsOf(
        result,
        (value, path) =>
          Array.isArray(value) && value.length > 0 && !["warnings", "outOfOrder", "displaced"].includes(path[0]),
      );
      for (const pick of picks) {
        for (const { path, value } of [
          { path: ["trace", "steps"], value: result.trace.steps },
          series[pick % series.length],
        ]) {
          const altered = alter(value, pick % value.length);
          if (isDeepStrictEqual(altered, value)) continue;
          expect(auditAltered(result, (copy) => put(copy, path, altered)).verdict, path.join(".")).toBe("invalid");
        }
      }
    }),
    FEW,
  );
});

test("rules that are not the law fail unless the trace says so", () => {
  fc.assert(
    fc.property(smallElections, fc.constantFrom(...REFORMS), (election, reform) => {
      const result = savedIfPossible(election, { seed: "a", ...reform });
      const rule = result?.trace.changes[0];
      fc.pre(rule !== undefined && rule !== "ranksEveryList");
      const { failure } = auditAltered(result, ({ trace }) => trace.changes.shift());
      expect(failure).toMatchObject({ code: "undeclared-change", path: `trace.rules.${rule}` });
    }),
    FEW,
  );
});

test("an altered number in the election passes only if the count stays the same", () => {
  fc.assert(
    fc.property(lawful, fc.nat(), (result, pick) => {
      const places = placesIn(result.trace.election).filter(({ value }) => Number.isInteger(value));
      const { path, value } = places[pick % places.length];
      const copy = structuredClone(result);
      put(copy.trace.election, path, value + 1);
      const isTrue = isDeepStrictEqual(savedIfPossible(copy.trace.election, { seed: "a" }), copy);
      expect(audit(copy).verdict, path.join(".")).toBe(isTrue ? "valid" : "invalid");
    }),
  );
});

test("anything in the place of a claim is refuted, and in no place does it break the audit or get changed", () => {
  const odd = fc.constantFrom(undefined, -1, 0, 0.5, 2 ** 53 - 1, 1e308, "__proto__", "lot", [[]], { toString: 1 });
  const anyResult = fc.oneof(results, under([{ method: "minimax" }, { method: "hill", combinations: true }]));
  const refusals = { trace: "not-a-result", formatVersion: "unknown-version", seats: "limit-exceeded" };
  fc.assert(
    fc.property(anyResult, picks, fc.oneof(odd, fc.jsonValue({ maxDepth: 2 })), (result, picks, junk) => {
      const places = placesIn(result).slice(1);
      const isProved = audit(result).verdict === "valid";
      for (const { path, value } of picks.map((pick) => places[pick % places.length])) {
        const copy = structuredClone(result);
        put(copy, path, junk);
        const before = JSON.stringify(copy);
        const answer = verdictOrCode(copy);
        const isFree = TAKEN_AS_GIVEN.test(path.join(".")) || (junk === undefined && OPTIONAL.includes(path[0]));
        const mayPass = !isProved || isFree || JSON.stringify(junk) === JSON.stringify(value);
        const allowed = ["invalid", refusals[path.at(-1)], ...(mayPass ? ["valid", "partial"] : [])];
        expect(allowed.filter(Boolean), path.join(".")).toContain(answer);
        expect(JSON.stringify(copy)).toBe(before);
      }
    }),
    FEW,
  );
});

function verdictOrCode(value) {
  try {
    return audit(value).verdict;
  } catch (error) {
    return error.code ?? error;
  }
}

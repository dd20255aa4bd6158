import fc from "fast-check";
import { expect, test } from "vitest";
import { audit } from "../../src/audit/audit.ts";
import { PROVED_METHODS, REFORMS, smallElections } from "./elections.ts";
import { savedIfPossible } from "./support.ts";

/* The engine and the audit are two readings of the law. Here they meet on elections that nobody chose. */

test.each([
  ["the law", [{}], "valid"],
  ["a reform", REFORMS, "valid"],
  ["a named method", PROVED_METHODS, "valid"],
  ["Minimax", [{ method: "minimax" }, { method: "minimax-nb", majority: true }], "partial"],
])("under %s, the audit agrees with the engine on random elections", (_, reforms, verdict) => {
  const seeds = fc.constantFrom("a", "b", undefined);
  fc.assert(
    fc.property(smallElections, fc.constantFrom(...reforms), seeds, (election, reform, seed) => {
      const result = savedIfPossible(election, { ...reform, seed });
      fc.pre(result !== undefined);
      const found = audit(result);
      expect(found.failure).toBeUndefined();
      expect(found).toMatchObject({ changes: result.trace.changes, lots: result.trace.lots.length });
      // Where only a pooled list has votes, no method is applied.
      const isEmpty = result.vacant === result.trace.rules.seats;
      if (result.trace.rules.method === "kieswet" || seed) expect(found.verdict).toBe(isEmpty ? "valid" : verdict);
    }),
  );
});

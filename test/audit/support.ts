import { audit } from "../../src/audit/audit.ts";
import { KieswetError } from "../../src/election/errors.ts";
import { allocate } from "../../src/engine/allocate.ts";

/** What `allocate --json` would save. */
export const saved = (election, options = {}) => JSON.parse(JSON.stringify(allocate(election, options)));

/** The audit of a result after `change` has had its way with a copy of it. */
export function auditAltered(result, change) {
  const copy = structuredClone(result);
  change(copy, copy.trace.steps);
  return audit(copy);
}

export const stepOf = (steps, kind) => steps.find((step) => step.kind === kind);

/** Nothing where the engine refuses, as when a method has no solution. */
export function savedIfPossible(election, options) {
  try {
    return saved(election, options);
  } catch (error) {
    if (!(error instanceof KieswetError)) throw error;
  }
}

/** Every part of a JSON value, with the keys that lead to it. */
export function placesIn(value, path = []) {
  const parts = typeof value === "object" && value !== null ? Object.entries(value) : [];
  const inside = parts.flatMap(([key, part]) => placesIn(part, [...path, Array.isArray(value) ? Number(key) : key]));
  return [{ path, value }, ...inside];
}

export function put(whole, path, value) {
  path.slice(0, -1).reduce((part, key) => part[key], whole)[path.at(-1)] = value;
}

/** Candidates from "a10 b5": a letter for the id, then the votes. */
export const people = (text) => ({
  candidates: text.split(" ").map((entry) => ({ id: entry[0], votes: Number(entry.slice(1)) })),
});

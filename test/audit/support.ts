import { readFileSync } from "node:fs";
import { join } from "node:path";
import { audit } from "../../src/audit/audit.ts";
import { allocate } from "../../src/law/count/allocate.ts";
import { KieswetError } from "../../src/model/errors.ts";
import { electionOf, root } from "../support/data.ts";

/** What `allocate --json` would save. */
export const saved = (election, options = {}) => JSON.parse(JSON.stringify(allocate(election, options)));

/** The audit of a result after `change` has had its way with a copy of it. */
export function auditAltered(result, change) {
  const copy = structuredClone(result);
  change(copy, copy.trace.steps);
  return audit(copy);
}

export const fixture = (path) => readFileSync(join(root, "test/fixtures", path), "utf8");

export const linesOf = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

/** released.jsonl is the output of version 0.1.0, and of 0.2.0 where the id says so, unedited but for the ids. */
export const old = (id) =>
  linesOf(readFileSync(new URL("released.jsonl", import.meta.url), "utf8")).find((result) => result.id === id);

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

/** An election whose lists have the ids "1", "2", and so on. */
export const withLists = (seats, lists, rest) => ({
  ...electionOf(seats, [], rest),
  lists: lists.map((list, index) => ({ id: String(index + 1), ...list })),
});

/** A list with these candidates in the districts "1", "2", and so on. */
export const group = (...sets) => ({
  districts: sets.map((set, index) => ({ district: String(index + 1), ...people(set) })),
});

import type { Election, Id } from "../model/election/types.ts";
import { election as fitsSchema } from "../model/generated/validators.js";
import { LIMITS, pastLimit } from "../model/limits.ts";
import { ids } from "./exact.ts";
import { INCONSISTENT_ELECTION, MALFORMED_ELECTION, Refutation } from "./faults.ts";

export function ensure(holds: boolean, path: string): void {
  if (!holds) throw new Refutation(INCONSISTENT_ELECTION, { path: `trace.election${path}` });
}

export function distinct(values: readonly Id[]): boolean {
  return new Set(values).size === values.length;
}

/** Nothing follows from an election that contradicts itself. */
export function checkElection(value: unknown): Election {
  if (!fitsSchema(value)) {
    const path = fitsSchema.errors?.[0]?.instancePath.replace(/\/(\d+)/g, "[$1]").replaceAll("/", ".");
    throw new Refutation(MALFORMED_ELECTION, { path: `trace.election${path}` });
  }
  const election = value as Election;
  const { body, date = "9999", lists, districts = [], combinations = [] } = election;
  if (lists.length > LIMITS.lists) throw pastLimit({ en: "lists", nl: "lijsten" }, LIMITS.lists, lists.length);
  const [known, combined] = [new Set(ids(lists)), combinations.flat()];
  ensure(date >= (body === "tweede-kamer" ? "1918-01-01" : "1937-01-01"), ".date");
  ensure(known.size === lists.length, ".lists");
  ensure(distinct(ids(districts)) && (body === "eerste-kamer" || !isWeighted(election)), ".districts");
  ensure(distinct(combined) && combined.every((id) => known.has(id)), ".combinations");
  for (const members of combinations) ensure(members.length > 1, ".combinations");
  return election;
}

export function isWeighted({ body, districts = [] }: Election): boolean {
  return districts.some(({ voteValue, population }) => voteValue ?? (body !== "tweede-kamer" && population));
}

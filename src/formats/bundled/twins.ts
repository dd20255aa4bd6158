import type { Case } from "../../model/election/types.ts";

/** Some elections are bundled twice: on list totals, and with their candidates. */
export type Twins = "totals" | "candidates" | "both";

const SUFFIX: string = "-candidates";

/** The id that the other form of this election has, if it is bundled. */
export function twinOf(id: string): string {
  return id.endsWith(SUFFIX) ? id.slice(0, -SUFFIX.length) : id + SUFFIX;
}

/** Where the cases hold both forms of an election, leaves the one asked for. */
export function eachOnce<Found extends Pick<Case, "id">>(cases: Found[], keep: Twins = "both"): Found[] {
  if (keep === "both") return cases;
  const ids = new Set(cases.map(({ id }) => id));
  return cases.filter(({ id = "" }) => id.endsWith(SUFFIX) === (keep === "candidates") || !ids.has(twinOf(id)));
}

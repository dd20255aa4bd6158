import type { Case } from "../election/types.ts";

/** Some elections are bundled twice: on list totals, and with their candidates. */
export type Twins = "totals" | "candidates" | "both";

const SUFFIX: string = "-candidates";

/** Where the cases hold both forms of an election, leaves the one asked for. */
export function eachOnce<Found extends Pick<Case, "id">>(cases: Found[], keep: Twins = "both"): Found[] {
  if (keep === "both") return cases;
  const ids = new Set(cases.map(({ id }) => id));
  return cases.filter(({ id = "" }) =>
    keep === "candidates" ? !ids.has(id + SUFFIX) : !(id.endsWith(SUFFIX) && ids.has(id.slice(0, -SUFFIX.length))),
  );
}

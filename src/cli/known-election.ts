import { findSameElection } from "../analysis/verify/house-size.ts";
import { bundledCases } from "../formats/bundled/cases.ts";
import type { Case } from "../model/election/types.ts";

const byYear: Map<string, Case[]> = new Map();

/** For `verify`: the bundled election of the same place and day, where the case was read from published files. */
export function knownElection(item: Case): Case | undefined {
  const year = /\d{4}/.exec(item.election.date ?? item.id ?? "")?.[0];
  if (!item.evidence || !year) return undefined;
  const cases = byYear.get(year) ?? bundledCases(`??-${year}*`).filter(({ id }) => !id?.endsWith("-candidates"));
  byYear.set(year, cases);
  return findSameElection(item, cases);
}

/* Which election came before this one. */

import { findSameElection } from "../../analysis/verify/house-size.ts";
import type { Case } from "../../model/election/types.ts";

const YEAR: RegExp = /\b(?:19|20)\d\d\b/;

/** Without its year, and on one fixed day, an election is the same as all others of its body and place. */
function timeless({ id, election }: Case): Case {
  return {
    id: id?.replace(YEAR, "").replace(/-(candidates|totals|export)$/, ""),
    election: { ...election, name: election.name?.replace(YEAR, ""), date: "" },
  };
}

/** The last one before it of the same body and place. Without a date the year in its name counts, or else it is the newest. */
export function previousElection<Known extends Case>(item: Case, among: readonly Known[]): Known | undefined {
  const { date, name = "" } = item.election;
  const [place, day] = [timeless(item), date ?? (item.election.projection ? undefined : YEAR.exec(name)?.[0])];
  const dayOf = ({ election }: Case): string => election.date ?? "";
  return among
    .filter((other) => (day === undefined || dayOf(other) < day) && findSameElection(place, [timeless(other)]))
    .sort((a, b) => dayOf(b).localeCompare(dayOf(a)))[0];
}

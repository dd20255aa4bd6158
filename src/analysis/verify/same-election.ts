import type { Body, Case } from "../../model/election/types.ts";
import { keyOf } from "../../model/text/names.ts";

type Identified = Pick<Case, "id" | "election">;

const NATIONAL: readonly Body[] = ["tweede-kamer", "eerste-kamer", "europees-parlement"];

/** An id ends in the municipality's code where its name is not unique, as in "gr-2022-bergen-g0373". */
const SHARED_NAME: RegExp = /-g\d{4}$/;

/** The case of the same body, place and day, for `verify`'s option `known`. An id or a name holds the year too. */
export function findSameElection<Known extends Identified>(
  item: Identified,
  among: readonly Known[],
): Known | undefined {
  const { body, date, regionCode, name } = item.election;
  const key = keyOf(name ?? "");
  return among.find(({ id = "", election }) => {
    if (election.body !== body || (date !== undefined && election.date !== date)) return false;
    if (date !== undefined && NATIONAL.includes(body)) return true;
    if (date !== undefined && regionCode && election.regionCode) return regionCode === election.regionCode;
    return id === item.id || (key !== "" && !SHARED_NAME.test(id) && key === keyOf(election.name ?? ""));
  });
}

import type { District, Election, Tally } from "../model/election/types.ts";
import { ensure, isWeighted } from "./election.ts";
import { DERIVED_ABROAD, Refutation, UNWEIGHTED } from "./faults.ts";
import type { Reading } from "./state.ts";

/** U 3: where there are vote values, every vote is cast in a district that has one. */
export function checkAllWeighted(election: Election): void {
  if (!isWeighted(election)) return;
  const valued = election.districts?.filter(
    ({ voteValue, population, members }) => voteValue ?? (population && members),
  );
  const known = new Set(valued?.map(({ id }) => id));
  const hasVotes = ({ votes, candidates = [] }: Tally): boolean => !!votes || candidates.some(({ votes }) => votes > 0);
  const index = election.lists.findIndex(
    (list) => list.districts?.some((tally) => hasVotes(tally) && !known.has(tally.district)) ?? hasVotes(list),
  );
  if (index >= 0) throw new Refutation(UNWEIGHTED, { path: `trace.election.lists[${index}]`, article: "U3" });
}

/** An Eerste Kamer with votes per district and no vote value at all. Totals alone are given as weighted. */
export function lacksVoteValues(election: Election): boolean {
  return election.body === "eerste-kamer" && !isWeighted(election) && election.lists.some(({ districts }) => districts);
}

/** U 2.1: the population over a hundred times the members, rounded half up. Ua 4 has another formula. */
export function voteValueOf(district: District, all: District[], reading: Reading): bigint {
  const { voteValue, population, members } = district;
  if (!population || !members) return BigInt(voteValue ?? 1);
  const path = `.districts[${all.indexOf(district)}].voteValue`;
  if (reading.isAbroad(district, all)) {
    if (!voteValue) throw new Refutation(DERIVED_ABROAD, { path: `trace.election${path}` });
    return BigInt(voteValue);
  }
  const derived = (BigInt(population) + 50n * BigInt(members)) / (100n * BigInt(members));
  ensure(BigInt(voteValue ?? derived) === derived, path);
  return derived;
}

/** The college of voters abroad is known only by its name. */
export function isAbroad({ name = "" }: District): boolean {
  return /buitenland|niet.?ingezeten|abroad|non.?resident/i.test(name);
}

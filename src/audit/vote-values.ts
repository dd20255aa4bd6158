import type { District } from "../election/types.ts";
import { ensure } from "./election.ts";
import { DERIVED_ABROAD, Refutation } from "./faults.ts";

/** U 2.1: the population over a hundred times the members, rounded half up. Ua 4 has another formula. */
export function voteValueOf(district: District, all: District[]): bigint {
  const { voteValue, population, members } = district;
  if (!population || !members) return BigInt(voteValue ?? 1);
  const path = `.districts[${all.indexOf(district)}].voteValue`;
  if (isAbroad(district, all)) {
    if (!voteValue) throw new Refutation(DERIVED_ABROAD, { path: `trace.election${path}` });
    return BigInt(voteValue);
  }
  const derived = (BigInt(population) + 50n * BigInt(members)) / (100n * BigInt(members));
  ensure(BigInt(voteValue ?? derived) === derived, path);
  return derived;
}

/** The college of voters abroad is known by its name, or as the only one beside the provinces with 25 members. */
function isAbroad({ name, members }: District, all: District[]): boolean {
  if (name && /buitenland|niet.?ingezeten|abroad|non.?resident/i.test(name)) return true;
  return members === 25 && all.length > 12 && all.filter((other) => other.members === 25).length === 1;
}

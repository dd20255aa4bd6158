// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingIII_HoofdstukU_Paragraaf1_ArtikelU2
import type { District } from "../election/types.ts";

/** U 2.1: a vote counts for the province's population over a hundred times its members, with a half rounded up. */
export function voteValue(population: number, members: number): number {
  return Number((BigInt(population) + 50n * BigInt(members)) / (100n * BigInt(members)));
}

const PROVINCES: number = 12;
const MEMBERS_ABROAD: number = 25;

/**
 * Ua 4 has another formula for the college of voters abroad, from figures that an election does not hold. That college
 * is known by its name, or by its size beside the provinces, none of which is so small.
 */
export function isCollegeAbroad({ id, name = id, members }: District, districts: readonly District[]): boolean {
  if (/niet.?ingezeten|buitenland|abroad|non.?resident/i.test(name)) return true;
  const sameSize = districts.filter((district) => district.members === members);
  return members === MEMBERS_ABROAD && sameSize.length === 1 && districts.length > PROVINCES;
}

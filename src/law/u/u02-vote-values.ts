// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingIII_HoofdstukU_Paragraaf1_ArtikelU2
import type { District } from "../../model/election/types.ts";
import { COLLEGE_ABROAD, constituencyNamed, PROVINCES } from "../../model/rules/published-vote-values.ts";

/** U 2.1: a vote counts for the province's population over a hundred times its members, with a half rounded up. */
export function voteValue(population: number, members: number): number {
  return Number((BigInt(population) + 50n * BigInt(members)) / (100n * BigInt(members)));
}

const ISLANDS: number = 3;
/** Well above the members of any island's college. */
const LARGEST_ISLAND: number = 20;

/**
 * Ua 4 has another formula for the college of voters abroad, from figures that an election does not hold. These are the
 * districts that may be that college: the one that is named so, or else those with an unknown name, if the provinces
 * and islands cannot account for them all.
 */
export function possiblyAbroad(districts: readonly District[]): District[] {
  const names = districts.map(({ id, name = id }) => constituencyNamed(name));
  if (names.includes(COLLEGE_ABROAD)) return districts.filter((_, at) => names[at] === COLLEGE_ABROAD);
  const noIslands = districts.filter(({ members = 0 }, at) => {
    const name = names[at];
    return name === undefined ? members > LARGEST_ISLAND : PROVINCES.includes(name);
  });
  const hasSurplus = districts.length > PROVINCES.length + ISLANDS || noIslands.length > PROVINCES.length;
  return hasSurplus ? districts.filter((_, at) => names[at] === undefined) : [];
}

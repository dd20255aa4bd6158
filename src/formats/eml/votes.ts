import type { Body } from "../../model/election/types.ts";
import { MOST_ELECTORS } from "../../model/election/vote-values.ts";
import type { Notice } from "../../model/notices.ts";
import { isLocal } from "../bodies.ts";
import { districtCounted, districtLabel, districtOf, expectedDistricts, isDistrict } from "./districts.ts";
import { isPostal, withPostalVotes } from "./postal.ts";
import { missingDistricts, partialCount, unknownDistricts } from "./problems.ts";
import { addUp, votesIn } from "./tally.ts";
import type { CountMessage, CountType, DistrictVotes, Dossier, Region, Tally } from "./types.ts";

/** Every vote of the election exactly once: by district, or else as one tally. */
export type Votes = { districts: DistrictVotes[] } | { whole: Tally; district?: string };

/** Takes each area from the highest level that has it, and refuses if an area is in none. */
export function gatherVotes(dossier: Dossier, body: Body, notices: Notice[]): Votes {
  const expected = expectedDistricts(dossier, body);
  if (expected?.length === 0) return { whole: undivided(dossier, body) };

  const [national] = countsOf(dossier, "510d");
  const found = districtsIn(dossier);
  const named = [...dossier.candidateLists.map(({ contest }) => contest), ...(expected ?? [])];
  const wanted = new Map(named.filter(({ id }) => /^\d+$/.test(id)).map((district) => [district.id, district]));
  const missing = [...wanted.values()].filter(({ id }) => !found.has(id));
  const isComplete = missing.length === 0 && expected !== undefined;

  if (!isComplete && national?.total && !national.units.some(isDistrict)) return { whole: national.total };
  if (found.size === 0 || (found.size === 1 && !national)) throw partialCount(areasIn(dossier), false);
  if (missing.length > 0) throw missingDistricts(missing.map(districtLabel));
  const inOrder = [...found.values()].sort((a, b) => Number(a.id) - Number(b.id));
  const districts = withPostalVotes(dossier, inOrder, body, notices);
  if (!expected && !(national?.total && covers(districts, national.total, body))) {
    throw unknownDistricts(districts.map(districtLabel));
  }
  // The European Parliament has the same lists throughout the country (Y 12).
  const isOneList = body === "europees-parlement" || districts.length === 1;
  return isOneList ? { whole: addUp(districts.map(({ tally }) => tally)) } : { districts };
}

export function talliesOf(votes: Votes): Tally[] {
  return "whole" in votes ? [votes.whole] : votes.districts.map(({ tally }) => tally);
}

export function countsOf({ counts }: Dossier, type: CountType): CountMessage[] {
  return counts.filter((count) => count.type === type);
}

function undivided(dossier: Dossier, body: Body): Tally {
  const [national] = countsOf(dossier, "510d");
  if (national?.total) return withPlaces(national.total, national.units[0]);
  const [district, ...otherDistricts] = countsOf(dossier, "510c");
  if (district?.total && otherDistricts.length === 0) return district.total;

  const [municipal, ...others] = countsOf(dossier, "510b");
  if (isLocal(body) && municipal?.total && others.length === 0) return municipal.total;
  const whole = fromMunicipalities(dossier, dossier.definition?.municipalities ?? []);
  if (!whole) throw partialCount(areasIn(dossier), isLocal(body));
  return whole;
}

/** The total of a 510d may name candidates by code alone, while its parts also give their places. */
export function withPlaces(total: Tally, part: Tally | undefined): Tally {
  const lists = new Map(total.lists);
  for (const [id, list] of lists) {
    const places = new Map(part?.lists.get(id)?.candidates.map(({ code, place }) => [code, place]));
    const candidates = list.candidates.map((candidate, index) => ({
      ...candidate,
      place: candidate.place ?? (candidate.code && places.get(candidate.code)) ?? String(index + 1),
    }));
    lists.set(id, { ...list, candidates });
  }
  return { ...total, lists };
}

export function districtsIn(dossier: Dossier): Map<string, DistrictVotes> {
  const found = new Map<string, DistrictVotes>();
  const add = (district: Region, tally: Tally | undefined): void => {
    if (tally && !found.has(district.id)) found.set(district.id, { ...district, tally });
  };
  for (const unit of countsOf(dossier, "510d")[0]?.units.filter(isDistrict) ?? []) add(districtOf(unit), unit);
  for (const count of countsOf(dossier, "510c")) add(districtCounted(count), count.total);

  const { districts = [], municipalities = [] } = dossier.definition ?? {};
  for (const district of districts.filter(({ id }) => !found.has(id))) {
    const members = municipalities.filter((municipality) => municipality.district === district.id);
    add(district, fromMunicipalities(dossier, members, district));
  }
  return found;
}

/** Only the 110a can tell that every municipality is there. The postal count of a district is added later. */
function fromMunicipalities(dossier: Dossier, members: readonly Region[], district?: Region): Tally | undefined {
  const wanted = new Set(members.map(({ id }) => id));
  const counts = countsOf(dossier, "510b").filter(
    ({ authority, contest }) => wanted.has(authority.id) || !district || contest.id === district.id,
  );
  const present = new Set(counts.map(({ authority }) => authority.id));
  if (members.length === 0 || members.some(({ id }) => !present.has(id))) return undefined;
  return addUp(counts.flatMap(({ authority, total }) => (total && !(district && isPostal(authority)) ? total : [])));
}

/** A slip in one figure leaves the other lists right; a missing district leaves most of them short. */
function covers(districts: readonly DistrictVotes[], total: Tally, body: Body): boolean {
  if (body === "eerste-kamer" && isWeighted(total) && !districts.some(({ tally }) => isWeighted(tally))) return true;
  const short = [...total.lists].filter(
    ([id, { votes }]) => votesIn(districts.flatMap(({ tally }) => tally.lists.get(id) ?? [])) < votes,
  );
  return 2 * short.length <= total.lists.size;
}

export function isWeighted({ lists }: Tally): boolean {
  return votesIn(lists.values()) > MOST_ELECTORS;
}

/** What the counts do cover, at the highest level that there is. */
function areasIn({ counts }: Dossier): string[] {
  const highest = ["510d", "510c", "510b", "510a"].find((level) => counts.some(({ type }) => type === level));
  return counts
    .filter(({ type }) => type === highest)
    .map(({ type, authority, units, file }) => `${(type === "510a" ? units[0] : authority)?.name} (${file.name})`);
}

import type { Body } from "../../model/election/types.ts";
import { nationalDistricts } from "../../model/rules/bodies.ts";
import { isLocal } from "../bodies.ts";
import type { CountMessage, Dossier, Region, Unit } from "./types.ts";
import { regionNumber } from "./values.ts";

export function isDistrict({ id }: Unit): boolean {
  return /^HSB\d+$/.test(id);
}

export function districtOf({ id, name }: Unit): Region {
  return { id: regionNumber(id), name: name.replace(/^Kieskring /, "") };
}

/** Where the lists are the same everywhere the contest is "alle", and only the authority tells the district. */
export function districtCounted({ contest, authority }: CountMessage): Region {
  return /^\d+$/.test(contest.id) ? { id: contest.id, name: contest.name || authority.name } : authority;
}

/** The districts that the election is known to have: none if it is not divided, undefined if no file tells. */
export function expectedDistricts({ election, definition, counts }: Dossier, body: Body): Region[] | undefined {
  if (isLocal(body)) return [];
  if (definition && definition.districts.length > 0) return definition.districts.length > 1 ? definition.districts : [];
  if (body === "tweede-kamer" || body === "europees-parlement") {
    return nationalDistricts(election.date).map((name, index) => ({ id: String(index + 1), name }));
  }
  if (body === "eerste-kamer" || election.subcategory === "PS2") return undefined;
  const isUndivided = election.subcategory === "PS1" || counts.some(({ contest }) => contest.id === "geen");
  return body === "waterschap" || isUndivided ? [] : undefined;
}

/** "20 (Bonaire)". */
export function districtLabel({ id, name }: Region): string {
  return name ? `${id} (${name})` : id;
}

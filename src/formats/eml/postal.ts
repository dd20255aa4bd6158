/* Votes that stand beside the districts, as those of the national postal station do (O 21). They count exactly once. */

import type { Body } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import type { Notice } from "../../model/notices.ts";
import { info, warning } from "../../model/notices.ts";
import { isPostalCountApart, POSTAL_DISTRICT } from "../../model/rules/bodies.ts";
import { USE_AS_PUBLISHED } from "../problems.ts";
import { districtCounted, isDistrict } from "./districts.ts";
import { someOf } from "./problems.ts";
import { addUp, votesIn } from "./tally.ts";
import type { DistrictVotes, Dossier, Region, Tally, Unit } from "./types.ts";

export function isPostal({ id, name }: Region): boolean {
  return /(^|:)9010$/.test(id) || /NBSB|nationaal briefstembureau/i.test(name);
}

/** Those that no count of a district includes. */
function unitsApart({ counts, election }: Dossier, districts: readonly DistrictVotes[], notices: Notice[]): Unit[] {
  const national = counts.find(({ type, units }) => type === "510d" && units.some(isDistrict));
  if (national?.total) {
    const others = national.units.filter((unit) => !isDistrict(unit));
    const inDistricts = votesIn(districts.flatMap(({ tally }) => [...tally.lists.values()]));
    // Where the districts alone make the total, the others are parts of them, and the sums say so.
    return inDistricts === votesIn(national.total.lists.values()) ? [] : others;
  }
  const ofDistricts = counts.filter(({ type }) => type === "510c");
  const isApart =
    isPostalCountApart(election.date) || !ofDistricts.some((count) => districtCounted(count).id === POSTAL_DISTRICT);
  if (!isApart || ofDistricts.some(({ units }) => units.some(isPostal))) return [];
  const postal = counts.flatMap(({ type, authority, total }) =>
    type === "510b" && total && isPostal(authority) ? [{ ...total, ...authority }] : [],
  );
  if (postal.length === 0 && isPostalCountApart(election.date) && /^(TK|EP)/.test(election.id))
    notices.push(noPostalCount());
  return postal;
}

export function withPostalVotes(
  dossier: Dossier,
  districts: DistrictVotes[],
  body: Body,
  notices: Notice[],
): DistrictVotes[] {
  const apart = unitsApart(dossier, districts, notices);
  if (apart.length === 0) return districts;
  const names = apart.map(({ id, name }) => name || id);
  const isPlaced =
    body === "europees-parlement" || districts.length === 1 || (body === "tweede-kamer" && apart.every(isPostal));
  const home = districts.find(({ id }) => id === POSTAL_DISTRICT) ?? districts[0];
  if (!isPlaced) throw inNoDistrict(names);
  notices.push(
    info("postal-votes", {
      en: `The votes of ${someOf(names, "en")} stand beside the districts, and are added once.`,
      nl: `De stemmen van ${someOf(names, "nl")} staan naast de kieskringen, en zijn er één keer bij geteld.`,
    }),
  );
  const added = (tally: Tally): Tally => addUp([tally, ...apart]);
  return districts.map((district) => (district === home ? { ...district, tally: added(district.tally) } : district));
}

function noPostalCount(): Notice {
  return warning("postal-votes-unknown", {
    en: "No file shows the votes of the national postal station (O 21), so they may be missing. Add its count, or the Totaaltelling.",
    nl: "Geen bestand toont de stemmen van het nationaal briefstembureau (O 21); mogelijk ontbreken ze. Voeg die telling of de Totaaltelling toe.",
  });
}

function inNoDistrict(names: readonly string[]): InputError {
  return new InputError("invalid-eml", {
    cause: {
      en: `The count has votes of ${someOf(names, "en")} beside its districts, and nothing says on which lists they were cast.`,
      nl: `De telling bevat naast de kieskringen stemmen van ${someOf(names, "nl")}, en niets zegt op welke lijsten die zijn uitgebracht.`,
    },
    remedy: USE_AS_PUBLISHED,
  });
}

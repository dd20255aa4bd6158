/*
 * U 2 and U 3: what a vote for the Eerste Kamer counts for. An election is checked against these when it is read.
 * https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingIII_HoofdstukU_Paragraaf1_ArtikelU2
 * https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingIII_HoofdstukU_Paragraaf1_ArtikelU3
 */

import { InputError } from "../errors.ts";
import { COLLEGE_ABROAD, constituencyNamed, PROVINCES } from "../rules/published-vote-values.ts";
import { quoted } from "../text/language.ts";
import { disagreement } from "./consistency.ts";
import type { District, Election, Id } from "./types.ts";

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
function possiblyAbroad(districts: readonly District[]): District[] {
  const names = districts.map(({ id, name = id }) => constituencyNamed(name));
  if (names.includes(COLLEGE_ABROAD)) return districts.filter((_, at) => names[at] === COLLEGE_ABROAD);
  const noIslands = districts.filter(({ members = 0 }, at) => {
    const name = names[at];
    return name === undefined ? members > LARGEST_ISLAND : PROVINCES.includes(name);
  });
  const hasSurplus = districts.length > PROVINCES.length + ISLANDS || noIslands.length > PROVINCES.length;
  return hasSurplus ? districts.filter((_, at) => names[at] === undefined) : [];
}

/** No Eerste Kamer had more electors, and the weighted votes of any one province are several thousands. */
export const MOST_ELECTORS: number = 800;

function valueIn({ voteValue: stated, population, members }: District, place: string): number | undefined {
  if (population === undefined || members === undefined) return stated;
  const due = voteValue(population, members);
  if (stated !== undefined && stated !== due) throw disagreement(`${place}.voteValue`, stated, due);
  return due;
}

/** The college abroad, which must state its value. Of several that may be it, it is the one that U 2.1 does not fit. */
function collegeAbroad(districts: readonly District[]): District | undefined {
  const possible = possiblyAbroad(districts);
  const valued = possible.filter((district) => district.voteValue !== undefined);
  const last = possible.at(-1);
  if (last && valued.length === 0) {
    throw valueAbroadMissing(possible.length === 1 ? `districts[${districts.indexOf(last)}]` : "districts");
  }
  return valued.find(({ voteValue: stated, population, members }) =>
    population && members ? stated !== voteValue(population, members) : false,
  );
}

/** U 3: what one vote counts for, by district. Empty where votes are not weighted. */
export function voteValues({ body, districts = [], lists }: Election): Map<Id, number> {
  const values = new Map<Id, number>();
  // For the Tweede Kamer a population only serves the simulation of regional seats.
  const isWeighted = ({ voteValue, population }: District): boolean =>
    voteValue !== undefined || (population !== undefined && body !== "tweede-kamer");
  if (!districts.some(isWeighted)) return values;
  if (body !== "eerste-kamer") {
    throw new InputError("invalid-vote-value", {
      place: "districts",
      cause: {
        en: "Votes are weighted only for the Eerste Kamer (U 2).",
        nl: "Alleen bij de Eerste Kamer hebben stemmen een stemwaarde (U 2).",
      },
      remedy: {
        en: 'Leave out "voteValue" and "population", or correct the body.',
        nl: 'Laat "voteValue" en "population" weg, of verbeter het orgaan.',
      },
    });
  }
  const abroad = collegeAbroad(districts);
  districts.forEach((district, index) => {
    const value = district === abroad ? district.voteValue : valueIn(district, `districts[${index}]`);
    if (value === undefined) throw unweighted(`districts[${index}] (id ${quoted(district.id)})`);
    values.set(district.id, value);
  });
  const loose = lists.findIndex((list) => !list.districts && list.votes !== 0);
  if (loose >= 0) throw unweighted(`lists[${loose}]`);
  return values;
}

function unweighted(place: string): InputError {
  return new InputError("invalid-vote-value", {
    place,
    cause: {
      en: "The election has vote values, but none that applies to these votes.",
      nl: "De verkiezing heeft stemwaarden, maar geen die voor deze stemmen geldt.",
    },
    remedy: {
      en: 'Give every list per district, and every district a "voteValue", or "population" and "members". For totals that are weighted already, leave out the districts.',
      nl: 'Geef elke lijst per kieskring op, en elke kieskring een "voteValue", of "population" en "members". Laat de kieskringen weg bij totalen die al gewogen zijn.',
    },
  });
}

function valueAbroadMissing(place: string): InputError {
  return new InputError("invalid-vote-value", {
    place,
    cause: {
      en: "The vote value of the college of voters abroad does not follow from a population (U 2.1).",
      nl: "De stemwaarde van het kiescollege voor niet-ingezetenen volgt niet uit een inwonertal (U 2.1).",
    },
    remedy: {
      en: 'Give its "voteValue" as the Kiesraad published it.',
      nl: 'Geef de "voteValue" op zoals de Kiesraad die bekendmaakte.',
    },
  });
}

import { InputError } from "../errors.ts";
import { COLLEGE_ABROAD, constituencyNamed, PROVINCES } from "../rules/published-vote-values.ts";
import { quoted } from "../text/language.ts";
import { disagreement } from "./consistency.ts";
import type { District, Election, Id } from "./types.ts";

// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingIII_HoofdstukU_Paragraaf1_ArtikelU2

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

// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingIII_HoofdstukU_Paragraaf1_ArtikelU3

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

/**
 * U 7 divides weighted votes. A bare total is taken as weighted; votes per district are as they were cast, and need
 * their values. An election that fails here can still be read, so that values can be added and a stored trace opens.
 */
export function requireWeighted(election: Election): void {
  if (election.body !== "eerste-kamer" || voteValues(election).size > 0) return;
  if (election.lists.some((list) => list.districts)) throw valuesMissing();
}

function valuesMissing(): InputError {
  return new InputError("missing-vote-values", {
    place: "districts",
    cause: {
      en: "The votes are given per province, but nothing says what a vote from each counts for (U 2).",
      nl: "De stemmen zijn per provincie opgegeven, maar de stemwaarden ontbreken (U 2).",
    },
    remedy: {
      en: 'Give each district its "voteValue". For votes that are weighted already, make that 1 or give list totals.',
      nl: 'Geef elke kieskring haar "voteValue". Maak die 1 als de stemmen al gewogen zijn, of geef lijsttotalen op.',
    },
    settings: ["voteValues"],
  });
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

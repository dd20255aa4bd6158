// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingIII_HoofdstukU_Paragraaf1_ArtikelU3

import { disagreement } from "../election/consistency.ts";
import { InputError } from "../election/errors.ts";
import type { District, Election, Id } from "../election/types.ts";
import { quoted } from "../text/language.ts";
import { isCollegeAbroad, voteValue } from "./u02-vote-values.ts";

function valueIn(district: District, districts: readonly District[], place: string): number | undefined {
  const { voteValue: stated, population, members } = district;
  if (isCollegeAbroad(district, districts)) {
    if (stated === undefined) throw valueAbroadMissing(place);
    return stated;
  }
  if (population === undefined || members === undefined) return stated;
  const due = voteValue(population, members);
  if (stated !== undefined && stated !== due) throw disagreement(`${place}.voteValue`, stated, due);
  return due;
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
  districts.forEach((district, index) => {
    const value = valueIn(district, districts, `districts[${index}]`);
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
      en: "These votes have no vote value, while others have.",
      nl: "Deze stemmen hebben geen stemwaarde, en andere wel.",
    },
    remedy: {
      en: 'Give every list per district, and every district a "voteValue", or "population" and "members".',
      nl: 'Geef elke lijst per kieskring op, en elke kieskring een "voteValue", of "population" en "members".',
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

import { quoted } from "../text/language.ts";
import { disagreement } from "./consistency.ts";
import { InputError } from "./errors.ts";
import type { District, Election, Id } from "./types.ts";

/** U 2: the population over a hundred times the members, with a half rounded up. */
function voteValueOf({ voteValue, population, members }: District, place: string): number | undefined {
  if (population === undefined || members === undefined) return voteValue;
  const due = Number((BigInt(population) + 50n * BigInt(members)) / (100n * BigInt(members)));
  if (voteValue !== undefined && voteValue !== due) throw disagreement(`${place}.voteValue`, voteValue, due);
  return due;
}

/** U 3: what one vote counts for, by district. Empty where votes are not weighted. */
export function voteValues({ body, districts = [], lists }: Election): Map<Id, number> {
  const values = new Map<Id, number>();
  if (districts.every(({ voteValue, population }) => voteValue === undefined && population === undefined))
    return values;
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
    const value = voteValueOf(district, `districts[${index}]`);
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

import { votesOf } from "../../model/election/sets.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { sumOf } from "../../model/exact.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";

/** The districts of the Tweede Kamer, by number. Bonaire lies in no province. */
const DISTRICTS: Readonly<Record<string, readonly number[]>> = {
  Groningen: [1],
  Fryslân: [2],
  Drenthe: [3],
  Overijssel: [4],
  Flevoland: [5],
  Gelderland: [6, 7],
  Utrecht: [8],
  "Noord-Holland": [9, 10, 11],
  "Zuid-Holland": [12, 13, 14, 15],
  Zeeland: [16],
  "Noord-Brabant": [17, 18],
  Limburg: [19],
};

const LAST_DISTRICT: number = 20;

export interface Province {
  name: string;
  /** Its population, or else its valid votes. */
  size: number;
  /** By list id. */
  votes: Map<Id, number>;
}

/** The provinces in which this election has votes. */
export function provincesOf({ body, lists, districts = [] }: Election): Province[] {
  if (body !== "tweede-kamer") throw notRegional({ en: "This is another body.", nl: "Dit is een ander orgaan." });
  if (lists.some((list) => !list.districts && votesOf(list) > 0)) {
    throw notRegional({
      en: "This election has no votes per district.",
      nl: "Deze verkiezing heeft geen stemmen per kieskring.",
    });
  }
  const used = new Set(lists.flatMap((list) => list.districts?.map(({ district }) => district) ?? []));
  const stray = [...used].find((id) => !/^\d+$/.test(id) || Number(id) < 1 || Number(id) > LAST_DISTRICT);
  if (stray !== undefined) {
    throw notRegional({
      en: `${quoted(stray)} is not the number of a district.`,
      nl: `${quoted(stray)} is geen nummer van een kieskring.`,
    });
  }
  const byPopulation = districts.some(({ population }) => population !== undefined);
  return Object.entries(DISTRICTS).flatMap(([name, numbers]) => {
    const own = [...used].filter((id) => numbers.includes(Number(id)));
    const votesIn = (tallies: Election["lists"][number]["districts"] = []): number =>
      sumOf(tallies, (tally) => (own.includes(tally.district) ? votesOf(tally) : 0));
    const votes = new Map(lists.map((list) => [list.id, votesIn(list.districts)]));
    const size = byPopulation ? sumOf(own, (id) => populationOf(id, districts)) : sumOf([...votes.values()], Number);
    return own.length > 0 ? { name, size, votes } : [];
  });
}

function populationOf(id: Id, districts: NonNullable<Election["districts"]>): number {
  const population = districts.find((district) => district.id === id)?.population;
  if (population !== undefined) return population;
  throw notRegional({
    en: `District ${quoted(id)} has no population, while others have.`,
    nl: `Kieskring ${quoted(id)} heeft geen inwonertal, en andere wel.`,
  });
}

function notRegional(cause: Phrase): InputError {
  return new InputError("no-district-votes", {
    place: "regional",
    cause,
    remedy: {
      en: "Regional seats need the votes for the Tweede Kamer in each of its districts, as in tk-2023-candidates.",
      nl: "Voor regionale zetels zijn de stemmen voor de Tweede Kamer per kieskring nodig, zoals in tk-2023-candidates.",
    },
  });
}

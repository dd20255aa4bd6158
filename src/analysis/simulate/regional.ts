/* The government's outline of March 2025: most seats are filled in the provinces, and the rest level the result. */

import {
  AVERAGES,
  allocate,
  awardResidualSeats,
  newDivision,
  newParty,
  type Options,
  onTotals,
  openSitting,
  type Sitting,
  setUp,
} from "../../law/index.ts";
import { votesOf } from "../../model/election/sets.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { InputError, within } from "../../model/errors.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { NO_LOTS, untilTie } from "../../model/lots/lots.ts";
import { USUAL_DISTRICT_SEATS } from "../../model/rules/resolve.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { listsByParty } from "../../model/trace/ledger.ts";
import type { CountedHouse } from "./house.ts";
import type { Regional } from "./types.ts";

type Seats = Map<Id, number>;
/** A province with the seats that it fills, and the lists that get them. */
type Filled = Omit<Province, "size"> & { seats: number; direct: Seats };
type Levelling = { byProvince: number[]; open: number };
type Divide = (place: Phrase | string, votes: Map<Id, number>, seats: number, method: string) => Seats;

export const REGIONAL_ASSUMPTIONS: Phrase = {
  en: "The outline leaves much open, so these are assumptions: the provinces get their seats by Webster, by population or else by valid votes; Bonaire counts nationally only; each province divides its seats among the lists that pass the national threshold, by D'Hondt unless another method is given; a list keeps regional seats beyond its national share, and the other seats are then divided again by largest averages; a levelling seat goes to the province where the list's next average is highest. Members are not determined.",
  nl: "De hoofdlijnen laten veel open, dus dit zijn aannames: de provincies krijgen hun zetels volgens Webster, naar inwonertal of anders naar geldige stemmen; Bonaire telt alleen landelijk; elke provincie verdeelt haar zetels over de lijsten die de landelijke drempel halen, volgens D'Hondt tenzij een andere methode is opgegeven; een lijst houdt regionale zetels boven haar landelijke aandeel, en de overige zetels worden dan opnieuw verdeeld volgens grootste gemiddelden; een vereffeningszetel gaat naar de provincie waar de lijst het grootste volgende gemiddelde heeft. Wie gekozen zijn, is niet bepaald.",
};

/** The seats that the provinces and the levelling make of the national count. */
export function allocateRegionally(election: Election, options: Options): CountedHouse {
  const { districtSeats = USUAL_DISTRICT_SEATS, districtMethod = "jefferson", ...rules } = options;
  const provinces = districtSeats > 0 ? provincesOf(election) : [];
  const totals = onTotals(election);
  const national = allocate(totals, rules);
  const houseSeats = national.trace.rules.seats;
  if (districtSeats > houseSeats) throw tooMany(districtSeats, houseSeats);
  const { steps, caveats } = national.trace;
  const below = steps.flatMap((step) => (step.kind === "threshold" ? step.below.flatMap(listsByParty(steps)) : []));
  const passing = totals.lists.flatMap(({ id, pooled }) => (pooled || below.includes(id) ? [] : [id]));
  const allVotes = new Map(totals.lists.map(({ id, votes }) => [id, votes]));

  const names = new Map(totals.lists.map(({ id, name }) => [id, name]));
  const divide: Divide = (place, votes, seats, method) => {
    const lists = Array.from(votes, ([id, count]) => ({ id, name: names.get(id), votes: count }));
    if (seats === 0 || lists.every((list) => list.votes === 0)) return new Map();
    const part = within(place, () => allocate({ body: election.body, seats, lists }, { method, seed: rules.seed }));
    const simulated = part.trace.caveats.find(({ code }) => code === "simulated-lot");
    if (simulated && !caveats.some(({ code }) => code === simulated.code)) caveats.push(simulated);
    return new Map(Object.entries(part.seats));
  };
  const sizes = new Map(provinces.map(({ name, size }) => [name, size]));
  const shares = divide({ en: "the provinces", nl: "de provincies" }, sizes, districtSeats, "webster");
  const filled = provinces.map(({ name, votes }): Filled => {
    const seats = shares.get(name) ?? 0;
    return { name, votes, seats, direct: divide(name, only(passing, votes), seats, districtMethod) };
  });
  const won = (id: Id): number => sumOf(filled, ({ direct }) => direct.get(id) ?? 0);

  let seats: Seats = new Map(Object.entries(national.seats));
  const keeping: Id[] = [];
  const hasTooMany = (id: Id): boolean => won(id) > (seats.get(id) ?? 0);
  while (passing.some(hasTooMany)) {
    keeping.push(...passing.filter(hasTooMany));
    const [others, left] = [passing.filter((id) => !keeping.includes(id)), houseSeats - sumOf(keeping, won)];
    seats = divide({ en: "the levelling", nl: "de vereffening" }, only(others, allVotes), left, "jefferson");
    for (const id of keeping) seats.set(id, won(id));
  }

  const sitting = openSitting(setUp(totals, rules), NO_LOTS);
  const placed = new Map(passing.map((id) => [id, levellingSeats(id, seats.get(id) ?? 0, filled, sitting)]));
  const byList = (count: (id: Id) => number): Record<Id, number> =>
    Object.fromEntries(passing.flatMap((id) => (count(id) > 0 ? [[id, count(id)]] : [])));
  const difference = (id: Id): number => (seats.get(id) ?? 0) - (national.seats[id] ?? 0);
  const regional: Regional = {
    provinces: filled.map(({ name, seats, direct }, at) => ({
      name,
      districtSeats: seats,
      direct: byList((id) => direct.get(id) ?? 0),
      levelling: byList((id) => placed.get(id)?.byProvince[at] ?? 0),
    })),
    unplaced: byList((id) => placed.get(id)?.open ?? 0),
    overhang: byList(difference),
    shortfall: byList((id) => -difference(id)),
  };
  const all = Object.fromEntries(totals.lists.map(({ id }) => [id, seats.get(id) ?? 0]));
  const vacant = houseSeats - sum([...seats.values()]);
  return { seats: all, vacant, election: national.trace.election, caveats, regional };
}

function only(lists: readonly Id[], votes: Map<Id, number>): Map<Id, number> {
  return new Map(lists.map((id) => [id, votes.get(id) ?? 0]));
}

/** P 7 over the provinces, going on from the list's own seats there. It stops at a tie, which moves no seat between lists. */
function levellingSeats(list: Id, seats: number, provinces: readonly Filled[], sitting: Sitting): Levelling {
  const own = provinces.map(({ direct }) => direct.get(list) ?? 0);
  const parties = provinces.map(({ name, votes }) => newParty(name, votes.get(list) ?? 0, Number.POSITIVE_INFINITY));
  const division = newDivision(parties, seats);
  parties.forEach((party, at) => {
    party.seats = own[at] as number;
    division.open -= party.seats;
  });
  untilTie(() => awardResidualSeats(division, AVERAGES, sitting));
  return { byProvince: parties.map((party, at) => party.seats - (own[at] as number)), open: division.open };
}

function tooMany(districtSeats: number, houseSeats: number): InputError {
  return new InputError("invalid-rules", {
    place: "districtSeats",
    cause: {
      en: `The provinces cannot fill ${districtSeats} of ${houseSeats} seats.`,
      nl: `De provincies kunnen geen ${districtSeats} van de ${houseSeats} zetels vullen.`,
    },
    remedy: { en: "Give fewer.", nl: "Geef er minder op." },
    settings: ["districtSeats"],
  });
}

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

interface Province {
  name: string;
  /** Its population, or else its valid votes. */
  size: number;
  /** By list id. */
  votes: Map<Id, number>;
}

/** The provinces in which this election has votes. */
function provincesOf({ body, lists, districts = [] }: Election): Province[] {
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
    const size = byPopulation ? sumOf(own, (id) => populationOf(id, districts)) : sum([...votes.values()]);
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

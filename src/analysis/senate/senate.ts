import { allocate, LotNeededError, type Options } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import { nameOfList } from "../../model/election/names.ts";
import type { District, Election, List } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { KieswetError, within } from "../../model/errors.ts";
import { sumOf } from "../../model/exact.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { nationalKey } from "../../model/parties.ts";
import { seatsFixedByLaw } from "../../model/rules/bodies.ts";
import { LATEST_VOTE_VALUES, PROVINCES, publishedVoteValues } from "../../model/rules/published-vote-values.ts";
import { joinNames, type Phrase } from "../../model/text/language.ts";
import { allocateToLists, attempt } from "../seats.ts";
import { districtsOf, invalidSenate, type Placed, type ProvincialResult, place, placeOf } from "./constituencies.ts";
import { Electorate, safeGifts } from "./electors.ts";
import { type Entrant, senateParties } from "./parties.ts";
import type { Senate, SenateCount, SenateOptions, SenateParty, SenatePlan } from "./types.ts";

export interface SenateElection {
  election: Election;
  parties: SenateParty[];
  notices: Notice[];
}

/** The Eerste Kamer that follows if every member of these provincial councils and colleges votes for his or her own party. */
export function senate(results: readonly ProvincialResult[], options: SenateOptions = {}): Senate {
  const { voteValues, populations, merge, split, provisional, lots, ...rules } = options;
  const { election, parties, notices } = senateElection(results, options);
  return {
    ...countSenate({ ...election, ...(lots && { lots }) }, parties, rules),
    notices: notices.map(({ code, level, text }) => ({ code, level, message: text.en })),
  };
}

export function countSenate(election: Election, parties: SenateParty[], options: Options): SenateCount {
  const allocation = allocate(election, options);
  const electorate = Electorate.of(election, options, allocation.seats);
  return { election, ...allocation, parties, ...(electorate && { gifts: safeGifts(electorate) }) };
}

export function senateElection(results: readonly ProvincialResult[], plan: SenatePlan): SenateElection {
  for (const result of results)
    within(placeOf(result), () => validateCase({ election: result.election, official: result.official }));
  const { placed, missing } = place(results, plan);
  const provincialDate = commonDate(placed);
  const [districts, valueNotices] = districtsOf(placed, provincialDate, plan);
  const seated = placed.map((one) => within(placeOf(one.result), () => entrantsOf(one, plan.seed)));
  const entrants = seated.flatMap(([own]) => own);
  const [parties, partyNotices] = senateParties(entrants, plan);
  const date = publishedVoteValues(provincialDate)?.date ?? provincialDate;
  const values = new Map(districts.map(({ id, voteValue = 0 }) => [id, voteValue]));
  const weight = ({ delegations }: SenateParty): number =>
    sumOf(delegations, ({ district, members }) => members * (values.get(district) ?? 0));
  parties.sort((a, b) => weight(b) - weight(a));
  const doubts = seated.flatMap(([, notices]) => notices);
  const restsOn = PREMISES.flatMap(([doubt, premise]) => (doubts.some(({ code }) => code === doubt) ? premise : []));
  const election: Election = {
    name: `Eerste Kamer ${date?.slice(0, 4) ?? ""}`.trim(),
    body: "eerste-kamer",
    ...(date && { date }),
    seats: seatsFixedByLaw("eerste-kamer", date) as number,
    districts,
    lists: parties.map((party) => listOf(party, districts)),
    hypothetical: "senate-projection",
    ...(restsOn.length > 0 && { restsOn }),
    ...(placed.some(({ result }) => result.election.provisional) && { provisional: { counted: [] } }),
    ...(missing.length > 0 && { provisional: { counted: placed.map(({ name }) => name), missing } }),
  };
  return {
    election,
    parties,
    notices: [...doubts, ...partyNotices, ...valueNotices, ...collegeNotices(placed, provincialDate)],
  };
}

/** One set of identical lists in all districts, so that the party's seats are not divided any further. */
function listOf({ id, delegations }: SenateParty, districts: readonly District[]): List {
  const tallies = districts.map(({ id: district }) => ({
    district,
    set: "all",
    votes: sumOf(delegations, (one) => (one.district === district ? one.members : 0)),
  }));
  return { id, name: id, districts: tallies.filter(({ votes }) => votes > 0) };
}

function commonDate(placed: readonly Placed[]): string | undefined {
  const dates = placed.flatMap(({ result }) => result.election.date ?? []).sort();
  const years = [...new Set(dates.map((date) => date.slice(0, 4)))];
  if (years.length <= 1) return dates.at(-1);
  throw invalidSenate(
    { en: `The results are of ${joinNames(years, "en")}.`, nl: `De uitslagen zijn van ${joinNames(years, "nl")}.` },
    { en: "Give those of one year.", nl: "Geef die van één jaar op." },
  );
}

type Doubt = "official-differs" | "simulated-lot" | "projection" | "provisional" | "what-if";

/** The doubts that stay with the election, so that its CSV, chart and trace show them. */
const PREMISES: readonly [Doubt, NonNullable<Election["restsOn"]>[number]][] = [
  ["projection", "poll"],
  ["what-if", "what-if"],
  ["simulated-lot", "simulated-lot"],
];

/** Each follows the name of the province. */
const DOUBTS: Readonly<Record<Doubt, Phrase>> = {
  "official-differs": {
    en: "the official seats do not follow from the votes. The official seats are used.",
    nl: "de officiële zetels volgen niet uit de stemmen. De officiële zetels zijn gebruikt.",
  },
  "simulated-lot": { en: "a simulated lot decided a seat.", nl: "een gesimuleerde loting besliste over een zetel." },
  projection: {
    en: "the seats are a projection from shares.",
    nl: "de zetels zijn een prognose op grond van aandelen.",
  },
  "what-if": { en: "the seats are those of a what-if.", nl: "de zetels zijn die van een scenario." },
  provisional: { en: "the seats rest on a partial count.", nl: "de zetels berusten op een gedeeltelijke telling." },
};

/** Those who were declared elected are the ones who vote, so an official result goes before our own count. */
function entrantsOf(
  { name: district, result: { election, official } }: Placed,
  seed: string | undefined,
): [Entrant[], Notice[]] {
  const counted = attempt(() => allocateToLists(election, official || seed === undefined ? {} : { seed }));
  // An official result has settled any lot that the election does not record.
  if (counted instanceof KieswetError && !(official && counted instanceof LotNeededError)) throw counted;
  const own = counted instanceof KieswetError ? undefined : counted;
  const seats = official?.seats ?? own?.seats;
  const applies: Record<Doubt, unknown> = {
    "official-differs": own && election.lists.some(({ id }) => (ownValue(seats, id) ?? 0) !== ownValue(own.seats, id)),
    "simulated-lot": own?.trace.seed !== undefined,
    projection: election.projection,
    provisional: election.provisional,
    "what-if": election.hypothetical,
  };
  const notices = (Object.keys(DOUBTS) as Doubt[])
    .filter((code) => applies[code])
    .map((code) => warning(code, { en: `${district}: ${DOUBTS[code].en}`, nl: `${district}: ${DOUBTS[code].nl}` }));
  const entrants = election.lists.map((list) => {
    const name = nameOfList(list, "nl");
    // "Blanco (J. Jansen)" is how a list without a name is printed.
    const isOwnName = !/^(blanco\b|lijst\s+"?\d+"?$)/i.test(name);
    const national = nationalKey(name, { name: district, date: election.date });
    return { district, list: list.id, name, national, members: ownValue(seats, list.id) ?? 0, isOwnName };
  });
  return [entrants, notices];
}

function collegeNotices(placed: readonly Placed[], date: string | undefined): Notice[] {
  const known =
    publishedVoteValues(date) ??
    (date === undefined || date > LATEST_VOTE_VALUES.date ? LATEST_VOTE_VALUES : undefined);
  const absent = (known?.constituencies ?? []).filter(
    ({ name }) => !PROVINCES.includes(name) && !placed.some((one) => one.name === name),
  );
  if (absent.length === 0) return [];
  const names = absent.map(({ name }) => name);
  const votes = sumOf(absent, ({ voteValue, members = 0 }) => voteValue * members);
  const text = {
    en: `The electoral colleges of ${joinNames(names, "en")} are not counted. In ${known?.date.slice(0, 4)} their votes were worth ${votes} together.`,
    nl: `De kiescolleges van ${joinNames(names, "nl")} zijn niet meegeteld. In ${known?.date.slice(0, 4)} waren hun stemmen samen ${votes} waard.`,
  };
  return [warning("colleges-missing", text)];
}

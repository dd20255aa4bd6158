import { votesOf } from "../model/election/sets.ts";
import type { District, Election } from "../model/election/types.ts";
import { MOST_ELECTORS, voteValues } from "../model/election/vote-values.ts";
import { InputError } from "../model/errors.ts";
import { sumOf } from "../model/exact.ts";
import { info, type Notice } from "../model/notices.ts";
import {
  constituencyKey,
  constituencyNamed,
  PROVINCES,
  type PublishedVoteValues,
  publishedVoteValues,
  requireFitting,
} from "../model/rules/published-vote-values.ts";
import { joinNames } from "../model/text/language.ts";
import { failureIn } from "./problems.ts";
import type { ReadCase, Reading, ReadOptions } from "./source.ts";

type VoteValues = Readonly<Record<string, number>>;

export function valuesIn({ constituencies }: PublishedVoteValues): VoteValues {
  return Object.fromEntries(constituencies.map(({ name, voteValue }) => [name, voteValue]));
}

/** The value of each district, by its name or else its id. Throws unless every one has a value, and every value a use. */
export function valuesFor(districts: readonly District[], values: VoteValues): number[] {
  requireFitting(values, districts);
  const byKey = new Map(Object.entries(values).map(([name, value]) => [constituencyKey(name), value]));
  const found = districts.map(
    ({ id, name = "" }) => byKey.get(constituencyKey(name)) ?? byKey.get(constituencyKey(id)),
  );
  if (found.every((value) => value !== undefined)) return found;
  throw noVoteValues(districts.filter((_, index) => found[index] === undefined).map(({ id, name }) => name || id));
}

/** The election with these values in place of its own. */
function withVoteValues(election: Election, values: VoteValues): Election {
  const { body, districts } = election;
  if (body !== "eerste-kamer" || !districts || !election.lists.some((list) => list.districts)) throw valuesDoNotApply();
  const found = valuesFor(districts, values);
  return {
    ...election,
    districts: districts.map(({ population: _, ...district }, index) => ({ ...district, voteValue: found[index] })),
  };
}

/** The Eerste Kamer never had fewer seats. A smaller house is a made-up example, whose figures say nothing. */
const SMALLEST_HOUSE: number = 50;
const FLEVOLAND_FROM: string = "1986";

/** A few provinces with values of their own are an example too, and districts with other names cannot be judged. */
function requireProvinces(election: Election, hasGivenValues: boolean): void {
  const { body, districts = [], lists, date = FLEVOLAND_FROM, provisional } = election;
  if (body !== "eerste-kamer" || provisional || !lists.some((list) => list.districts)) return;
  const names = districts.map(({ id, name = id }) => constituencyNamed(name));
  const missing = PROVINCES.filter((one) => !names.includes(one) && (one !== "Flevoland" || date >= FLEVOLAND_FROM));
  const isExample = names.length <= missing.length && (hasGivenValues || voteValues(election).size > 0);
  if (missing.length === 0 || names.length === 0 || names.includes(undefined) || isExample) return;
  throw new InputError("partial-count", {
    cause: {
      en: `The votes of ${joinNames(missing, "en")} are missing.`,
      nl: `De stemmen van ${joinNames(missing, "nl")} ontbreken.`,
    },
    remedy: {
      en: "Give every province, or ask for a provisional count.",
      nl: "Geef elke provincie op, of vraag om een voorlopige telling.",
    },
    settings: ["provisional"],
  });
}

/** A reading with the vote values of the options. Votes for the Eerste Kamer that lack any get the published ones. */
export function weighted(reading: Reading, { voteValues: given, seats = 0 }: ReadOptions): Reading {
  if ("error" in reading) return reading;
  try {
    if (!given && reading.saved) return reading;
    const isRealSize = Math.max(reading.election.seats, seats) >= SMALLEST_HOUSE;
    if (isRealSize) requireProvinces(reading.election, given !== undefined);
    if (!given) return withPublishedValues(reading, isRealSize);
    const { saved: _, ...rest } = reading;
    return { ...rest, election: withVoteValues(reading.election, given) };
  } catch (error) {
    return { id: reading.id, ...failureIn(error, reading.origin) };
  }
}

/** What cannot be weighted here is left for the count to refuse, except totals, which it takes as weighted. */
function withPublishedValues(reading: ReadCase, isRealSize: boolean): ReadCase {
  const { election, notices } = reading;
  if (election.body !== "eerste-kamer" || voteValues(election).size > 0) return reading;
  const { lists, districts, date } = election;
  if (sumOf(lists, (list) => sumOf(list.districts ?? [list], votesOf)) > MOST_ELECTORS) return reading;
  if (!lists.some((list) => list.districts)) {
    if (isRealSize) throw totalsAsCast(election);
    return reading;
  }
  const published = publishedVoteValues(date);
  if (!published || !districts) return reading;
  return {
    ...reading,
    election: withVoteValues(election, valuesIn(published)),
    notices: [...notices, publishedNotice(published)],
  };
}

export function publishedNotice({ date, source, constituencies }: PublishedVoteValues): Notice {
  const isRecalled = constituencies.some((one) => one.isRecalled);
  const text = {
    en: `The votes are weighted by the vote values of ${date} (${source}).${isRecalled ? " Some are model-recalled, and borne out only by the published total." : ""}`,
    nl: `De stemmen zijn gewogen met de stemwaarden van ${date} (${source}).${isRecalled ? " Enkele komen uit het geheugen van een taalmodel, en zijn alleen bevestigd door het gepubliceerde totaal." : ""}`,
  };
  return { ...info("published-vote-values", text), settings: ["voteValues"] };
}

function totalsAsCast({ possibleBodies }: Election): InputError {
  return new InputError("missing-vote-values", {
    cause: {
      en: "These totals are so small that they count electors, but the seats follow from weighted votes (U 3).",
      nl: "Deze totalen zijn zo klein dat het aantallen kiezers zijn, maar de zetels volgen uit gewogen stemmen (U 3).",
    },
    remedy: {
      en: "Give the weighted totals, or the votes per province with their vote values.",
      nl: "Geef de gewogen totalen op, of de stemmen per provincie met hun stemwaarden.",
    },
    ...(possibleBodies && { settings: ["body"] }),
  });
}

export function noVoteValues(names: readonly string[]): InputError {
  return new InputError("missing-vote-values", {
    cause: {
      en: `The count has the votes as they were cast, but nothing says what a vote from ${joinNames(names, "en") || "each province"} counts for (U 2).`,
      nl: `De telling bevat de uitgebrachte stemmen, maar de stemwaarde van ${joinNames(names, "nl") || "elke provincie"} is niet bekend (U 2).`,
    },
    remedy: {
      en: "Give the count per province and college, and the vote value of each.",
      nl: "Geef de telling per provincie en kiescollege, en van elk de stemwaarde.",
    },
    settings: ["voteValues"],
  });
}

export function valuesDoNotApply(): InputError {
  return new InputError("invalid-vote-value", {
    cause: {
      en: "Vote values were given, but these are not votes for the Eerste Kamer as they were cast in each province.",
      nl: "Er zijn stemwaarden opgegeven, maar dit zijn geen stemmen voor de Eerste Kamer zoals ze per provincie zijn uitgebracht.",
    },
    remedy: { en: "Leave out the vote values.", nl: "Laat de stemwaarden weg." },
  });
}

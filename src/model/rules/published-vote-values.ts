import type { District } from "../election/types.ts";
import { InputError } from "../errors.ts";
import { quoted } from "../text/language.ts";
import { keyOf } from "../text/names.ts";

/** A province or an electoral college, as it votes for the Eerste Kamer. */
export interface Constituency {
  name: string;
  /** U 2: what one member's vote counts for. */
  voteValue: number;
  members?: number;
  /** Absent for the college of voters abroad, whose value does not follow from U 2.1. */
  population?: number;
  /** Not seen in the source: model-recalled, and borne out only by the published total of all votes. */
  isRecalled?: boolean;
}

export interface PublishedVoteValues {
  /** The day of the Eerste Kamer's election. */
  date: string;
  source: string;
  constituencies: readonly Constituency[];
}

export const COLLEGE_ABROAD: string = "Niet-ingezetenen";

const PUBLISHED_VOTE_VALUES: readonly PublishedVoteValues[] = [
  {
    date: "2015-05-26",
    source: "Staatscourant 2015, 5260",
    constituencies: [
      { name: "Groningen", voteValue: 136 },
      { name: "Fryslân", voteValue: 150 },
      { name: "Drenthe", voteValue: 119 },
      { name: "Overijssel", voteValue: 243 },
      { name: "Flevoland", voteValue: 98 },
      { name: "Gelderland", voteValue: 368 },
      { name: "Utrecht", voteValue: 258 },
      { name: "Noord-Holland", voteValue: 502 },
      { name: "Zuid-Holland", voteValue: 655 },
      { name: "Zeeland", voteValue: 98 },
      { name: "Noord-Brabant", voteValue: 453 },
      { name: "Limburg", voteValue: 238 },
    ],
  },
  {
    date: "2019-05-27",
    source: "nlverkiezingen.com, NOS",
    constituencies: [
      { name: "Groningen", voteValue: 136, members: 43 },
      { name: "Fryslân", voteValue: 151, members: 43 },
      { name: "Drenthe", voteValue: 120, members: 41 },
      { name: "Overijssel", voteValue: 246, members: 47, isRecalled: true },
      { name: "Flevoland", voteValue: 102, members: 41, isRecalled: true },
      { name: "Gelderland", voteValue: 377, members: 55 },
      { name: "Utrecht", voteValue: 274, members: 49, isRecalled: true },
      { name: "Noord-Holland", voteValue: 519, members: 55, isRecalled: true },
      { name: "Zuid-Holland", voteValue: 668, members: 55 },
      { name: "Zeeland", voteValue: 98, members: 39 },
      { name: "Noord-Brabant", voteValue: 463, members: 55, isRecalled: true },
      { name: "Limburg", voteValue: 237, members: 47, isRecalled: true },
      { name: "Bonaire", voteValue: 22, members: 9, isRecalled: true },
      { name: "Sint Eustatius", voteValue: 6, members: 5, isRecalled: true },
      { name: "Saba", voteValue: 4, members: 5 },
    ],
  },
  {
    date: "2023-05-30",
    source: "Kiesraad, via parlement.com",
    constituencies: [
      { name: "Groningen", voteValue: 139, members: 43, population: 596_163 },
      { name: "Fryslân", voteValue: 153, members: 43, population: 659_612 },
      { name: "Drenthe", voteValue: 117, members: 43, population: 502_120 },
      { name: "Overijssel", voteValue: 252, members: 47, population: 1_184_551 },
      { name: "Flevoland", voteValue: 109, members: 41, population: 444_850 },
      { name: "Gelderland", voteValue: 388, members: 55, population: 2_133_751 },
      { name: "Utrecht", voteValue: 283, members: 49, population: 1_387_657 },
      { name: "Noord-Holland", voteValue: 537, members: 55, population: 2_956_223 },
      { name: "Zuid-Holland", voteValue: 692, members: 55, population: 3_804_737 },
      { name: "Zeeland", voteValue: 100, members: 39, population: 391_142 },
      { name: "Noord-Brabant", voteValue: 478, members: 55, population: 2_626_368 },
      { name: "Limburg", voteValue: 240, members: 47, population: 1_128_334 },
      { name: "Bonaire", voteValue: 27, members: 9, population: 24_090 },
      { name: "Sint Eustatius", voteValue: 7, members: 5, population: 3_293 },
      { name: "Saba", voteValue: 4, members: 5, population: 2_035 },
      { name: COLLEGE_ABROAD, voteValue: 20, members: 25 },
    ],
  },
];

export const LATEST_VOTE_VALUES: PublishedVoteValues = PUBLISHED_VOTE_VALUES.at(-1) as PublishedVoteValues;

/** In 2015 there were no colleges yet. */
export const PROVINCES: readonly string[] = publishedVoteValues("2015")?.constituencies.map(({ name }) => name) ?? [];

/** The values of the year of this date: a provincial election and the Eerste Kamer's that follows it share them. */
export function publishedVoteValues(date: string | undefined): PublishedVoteValues | undefined {
  return PUBLISHED_VOTE_VALUES.find((published) => published.date.slice(0, 4) === date?.slice(0, 4));
}

/** The province or college that goes by this name, under its usual name. */
export function constituencyNamed(name: string): string | undefined {
  const key = constituencyKey(name);
  return LATEST_VOTE_VALUES.constituencies.find((one) => constituencyKey(one.name) === key)?.name;
}

export function isNamedAbroad(name: string): boolean {
  return /nietingezeten|buitenland|abroad|nonresident/.test(keyOf(name));
}

/** One key for every way to write a province or college: "Provincie Friesland" is "Fryslân". */
export function constituencyKey(name: string): string {
  const key = keyOf(name).replace(
    /^(provincialestaten|provincie|kiescollege|kieskring|openbaarlichaam)(van)?(?=.)/,
    "",
  );
  if (isNamedAbroad(name)) return keyOf(COLLEGE_ABROAD);
  return key.replace(/^friesland$/, "fryslan").replace(/^(steustatius|statia)$/, "sinteustatius");
}

/** Each name must be that of one of these districts, or of a province or college that is not counted, and only once. */
export function requireFitting(figures: Readonly<Record<string, number>>, districts: readonly District[]): void {
  const owners = new Map<string, District>();
  for (const district of districts) owners.set(constituencyKey(district.id), district);
  for (const district of districts) if (district.name) owners.set(constituencyKey(district.name), district);
  const named = new Map<District | string, string>();
  for (const name of Object.keys(figures)) {
    const owner = owners.get(constituencyKey(name)) ?? constituencyNamed(name);
    if (owner === undefined) throw fitsNoProvince(name);
    const earlier = named.get(owner);
    if (earlier !== undefined) throw namedTwice(earlier, name);
    named.set(owner, name);
  }
}

function fitsNoProvince(name: string): InputError {
  return new InputError("invalid-vote-value", {
    cause: {
      en: `A figure is given for ${quoted(name)}, which is no province or college.`,
      nl: `Er is een getal opgegeven voor ${quoted(name)}, en dat is geen provincie of kiescollege.`,
    },
    remedy: {
      en: "Write the name in full, as in Zuid-Holland, or leave it out.",
      nl: "Schrijf de naam voluit, zoals Zuid-Holland, of laat hem weg.",
    },
  });
}

function namedTwice(one: string, other: string): InputError {
  return new InputError("invalid-vote-value", {
    cause: {
      en: `${quoted(one)} and ${quoted(other)} are the same province or college.`,
      nl: `${quoted(one)} en ${quoted(other)} zijn dezelfde provincie of hetzelfde kiescollege.`,
    },
    remedy: { en: "Give each one figure.", nl: "Geef voor elk één getal op." },
  });
}

/* The bodies that are elected: how many seats each can have, and the districts of the Tweede Kamer. */

import type { Body } from "../election/types.ts";
import type { Phrase } from "../text/language.ts";
import { BONAIRE_FROM, HOUSES_ENLARGED, ISLANDS_ENLARGED, LATEST, REVISED_2023 } from "./dates.ts";

/** The numbers of elected seats that a body can have. Dates are inclusive for `from` and exclusive for `before`. */
interface LawfulSizes {
  body: Body;
  from?: string;
  before?: string;
  sizes: readonly number[];
  source: Phrase;
}

function series(first: number, last: number, step: number): number[] {
  return Array.from({ length: (last - first) / step + 1 }, (_, index) => first + index * step);
}

function cited(act: string, article: number): Phrase {
  return { en: `${act}, article ${article}`, nl: `artikel ${article} van de ${act}` };
}

/** The oldest text of the other acts that was consulted. Nothing is assumed about earlier sizes. */
const CONSULTED: string = "2015-01-01";

const GRONDWET: Phrase = cited("Grondwet", 51);

const SIZES: readonly LawfulSizes[] = [
  { body: "tweede-kamer", before: HOUSES_ENLARGED, sizes: [100], source: GRONDWET },
  { body: "tweede-kamer", from: HOUSES_ENLARGED, sizes: [150], source: GRONDWET },
  { body: "eerste-kamer", before: HOUSES_ENLARGED, sizes: [50], source: GRONDWET },
  { body: "eerste-kamer", from: HOUSES_ENLARGED, sizes: [75], source: GRONDWET },
  // For earlier years only this much is assumed: a council has an odd size, of 45 at most.
  { body: "gemeenteraad", before: CONSULTED, sizes: series(1, 45, 2), source: cited("Gemeentewet", 8) },
  { body: "gemeenteraad", from: CONSULTED, sizes: [...series(9, 39, 2), 45], source: cited("Gemeentewet", 8) },
  { body: "provinciale-staten", from: CONSULTED, sizes: series(39, 55, 2), source: cited("Provinciewet", 8) },
  // 18 to 30 members, of whom 4 to 9 have been appointed, and at most 8 of 18.
  { body: "waterschap", from: CONSULTED, sizes: series(10, 26, 1), source: cited("Waterschapswet", 13) },
  {
    body: "eilandsraad",
    from: CONSULTED,
    before: ISLANDS_ENLARGED,
    sizes: [5, 9],
    source: cited("Wet openbare lichamen Bonaire, Sint Eustatius en Saba", 9),
  },
];

/** Without a date it is the latest law. Nothing where the sizes are not known. */
export function lawfulSizes(body: Body, date: string = LATEST): LawfulSizes | undefined {
  return SIZES.find((one) => one.body === body && holdsOn(one, date));
}

/** Only the two houses of parliament have one size. */
export function seatsFixedByLaw(body: Body, date: string | undefined): number | undefined {
  const sizes = lawfulSizes(body, date)?.sizes;
  return sizes?.length === 1 ? sizes[0] : undefined;
}

/** False only where the law is known to rule this size out. */
export function isLawfulSize(seats: number, body: Body, date: string | undefined): boolean {
  return lawfulSizes(body, date)?.sizes.includes(seats) ?? true;
}

/**
 * Sizes that bodies have had, going by their elections, where no act was consulted. They show that a body is possible,
 * and never that a size is wrong.
 */
const SIZES_SEEN: readonly Omit<LawfulSizes, "source">[] = [
  { body: "europees-parlement", from: "1979", before: "1994", sizes: [25] },
  { body: "europees-parlement", from: "1994", before: "2004", sizes: [31] },
  { body: "europees-parlement", from: "2004", before: "2009", sizes: [27] },
  { body: "europees-parlement", from: "2009", before: "2014", sizes: [25] },
  { body: "europees-parlement", from: "2014", before: "2024", sizes: [26] },
  { body: "europees-parlement", from: "2024", sizes: [31] },
  { body: "provinciale-staten", before: "2007", sizes: series(39, 83, 4) },
  { body: "provinciale-staten", from: "2007", before: CONSULTED, sizes: series(39, 55, 2) },
  { body: "waterschap", from: "2008", before: CONSULTED, sizes: series(10, 26, 1) },
  { body: "eilandsraad", from: "2010", sizes: [5, 9] },
  { body: "kiescollege", from: "2019", sizes: [5, 9] },
  { body: "kiescollege", from: "2023", sizes: [25] },
];

/** An election without a date is counted under today's rules, so it may be any since combinations were abolished. */
const UNDATED: readonly string[] = ["2018-01-01", LATEST];

/** The bodies that can have this many seats on this date, or in this year. A council, the commonest, comes first. */
export function bodiesOfSize(seats: number, date: string | undefined): Body[] {
  const days = date === undefined ? UNDATED : date.length === 4 ? [`${date}-01-01`, `${date}-12-31`] : [date];
  const bodies = [...SIZES, ...SIZES_SEEN]
    .filter((one) => one.sizes.includes(seats) && days.some((day) => holdsOn(one, day)))
    .map(({ body }) => body);
  return [...new Set(bodies)];
}

function holdsOn({ from = "", before }: Pick<LawfulSizes, "from" | "before">, date: string): boolean {
  return date >= from && !(before && date >= before);
}

/** The table to E 1. */
const NATIONAL_DISTRICTS: readonly string[] = [
  "Groningen",
  "Leeuwarden",
  "Assen",
  "Zwolle",
  "Lelystad",
  "Nijmegen",
  "Arnhem",
  "Utrecht",
  "Amsterdam",
  "Haarlem",
  "Den Helder",
  "'s-Gravenhage",
  "Rotterdam",
  "Dordrecht",
  "Leiden",
  "Middelburg",
  "Tilburg",
  "'s-Hertogenbosch",
  "Maastricht",
  "Bonaire",
];

/** Voters abroad vote on the lists of 's-Gravenhage. */
export const POSTAL_DISTRICT: string = "12";

/** The names of the districts of the Tweede Kamer, in order. */
export function nationalDistricts(date: string = BONAIRE_FROM): string[] {
  return NATIONAL_DISTRICTS.slice(0, date < BONAIRE_FROM ? -1 : undefined);
}

/** O 21: whether the national postal station reports straight to the central committee. */
export function isPostalCountApart(date: string = LATEST): boolean {
  return date >= REVISED_2023;
}

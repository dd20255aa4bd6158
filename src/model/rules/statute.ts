/* Which rules of chapters P, U, W and X hold for which body on which date, and how their articles are numbered. */

import type { Body, Election } from "../election/types.ts";
import {
  AVERAGES_FROM,
  CANDIDATES_FROM,
  COLLEGES_FROM,
  COLLEGES_REVISED,
  COMBINATIONS_ABOLISHED,
  COMBINATIONS_FROM,
  FIRST_NATIONAL,
  KIESWET_FROM,
  LATEST,
  LEAVE_FROM,
  RANKING_WIDENED,
  REVISED_2023,
  SENATE_REVISED,
  SHARE_PER_SEAT_FROM,
  SUCCESSION_REVISED,
  THREE_QUARTERS_FROM,
  WATER_BOARDS_FROM,
  WATER_BOARDS_IN_KIESWET,
} from "./dates.ts";
import type { Preference, Rules, Share, Threshold } from "./types.ts";

/** One rule of the law: what it sets, for whom and when. Dates are inclusive for `from` and exclusive for `before`. */
interface Provision {
  /** An article of the Kieswet, unless another source is named. */
  source: string;
  sets: Partial<Rules>;
  /** Absent means every body. */
  bodies?: readonly Body[];
  from?: string;
  before?: string;
  fewerSeatsThan?: number;
  college?: Election["college"];
}

const ONE_QUOTA: Threshold = { share: { numerator: 1, denominator: 1 }, of: "quota" };

/** P 8.2. */
export const REMAINDER_THRESHOLD: Share = { numerator: 3, denominator: 4 };

function moreThan(numerator: number, denominator: number): Preference {
  return { share: { numerator, denominator }, inclusive: false, reranks: true };
}

/** P 19.5: in a body under this size, lists without seats are ranked too. */
function ranksAllUnder(seats: number, source: string): Provision {
  return { source, fewerSeatsThan: seats, sets: { ranksEveryList: true } };
}

const LOCAL: readonly Body[] = ["provinciale-staten", "waterschap", "gemeenteraad", "eilandsraad", "kiescollege"];
const REMAINDERS: Partial<Rules> = { residualSeats: "remainders", remainderThreshold: REMAINDER_THRESHOLD };

const NATIONAL: readonly Body[] = ["tweede-kamer", "europees-parlement"];

const COUNCILS: readonly Body[] = ["gemeenteraad", "eilandsraad"];
const RANKED: readonly Body[] = [...NATIONAL, ...COUNCILS, "provinciale-staten"];
const COLLEGES_UNTIL_2025: Partial<Provision> = { bodies: ["kiescollege"], before: COLLEGES_REVISED };

/** What the sources of 1918 to 1933 have in common. They know no threshold for full seats and no majority rule. */
const EARLY: Partial<Rules> = { ...REMAINDERS, threshold: null, majority: false };

/** The general rules come first. A later provision makes an exception to an earlier one. */
export const PROVISIONS: readonly Provision[] = [
  { source: "P 7.1", sets: { chapter: "P", residualSeats: "averages" } },
  { source: "P 9", sets: { majority: true } },
  { source: "P 10", sets: { exhaustion: "transfer" } },
  { source: "P 15.1", sets: { preference: moreThan(1, 4) } },
  { source: "I 10, P 4", from: COMBINATIONS_FROM, before: COMBINATIONS_ABOLISHED, sets: { combinations: true } },

  { source: "P 7.2, Y 2", bodies: NATIONAL, sets: { threshold: ONE_QUOTA } },
  { source: "Y 23a", bodies: ["europees-parlement"], sets: { preference: moreThan(1, 10) } },

  { source: "P 8", bodies: LOCAL, fewerSeatsThan: 19, sets: REMAINDERS },
  {
    source: "Waterschapsbesluit 2.79, 2.80 and 2.83",
    bodies: ["waterschap"],
    before: WATER_BOARDS_IN_KIESWET,
    sets: { ...REMAINDERS, majorityUnderHalf: true, oneAverageEachInside: true },
  },
  {
    source: "P 15.2, Ya 13",
    bodies: COUNCILS,
    fewerSeatsThan: 19,
    sets: { preference: moreThan(1, 2) },
  },

  // Waterschapsbesluit 2.87.4, U 15.2 and, since 2025, Pa 25a and Ya 29b rank no list without seats.
  { ...ranksAllUnder(13, "P 19.5 before 2014, Ya 13"), bodies: COUNCILS },
  { ...ranksAllUnder(13, "P 19.5 of 2014"), bodies: RANKED, from: RANKING_WIDENED },
  { ...ranksAllUnder(13, "P 19.5 of 2014"), bodies: ["waterschap"], from: WATER_BOARDS_IN_KIESWET },
  { ...ranksAllUnder(13, "P 19.5 of 2014"), ...COLLEGES_UNTIL_2025, from: RANKING_WIDENED },
  { ...ranksAllUnder(19, "P 19.5 of 2023"), ...COLLEGES_UNTIL_2025, college: "caribbean", from: REVISED_2023 },
  { ...ranksAllUnder(19, "P 19.5 of 2023"), bodies: [...RANKED, "waterschap"], from: REVISED_2023 },

  {
    source: "Pa 25, Ya 29 (Stb. 2022, 410)",
    bodies: ["kiescollege"],
    from: REVISED_2023,
    sets: { exhaustion: "vacant" },
  },
  {
    source: "Ya 29a, which changes P 15.1 and not P 19.2",
    bodies: ["kiescollege"],
    college: "caribbean",
    from: COLLEGES_FROM,
    sets: { preference: moreThan(1, 2), rankingShare: { numerator: 1, denominator: 4 } },
  },

  { source: "U 7 to U 13", bodies: ["eerste-kamer"], sets: { chapter: "U", majority: false } },
  { source: "U 15.3 of 2002 and 2010", bodies: ["eerste-kamer"], sets: { preference: moreThan(1, 2) } },
  {
    source: "U 6 and U 15 (Stb. 2010, 790)",
    bodies: ["eerste-kamer"],
    from: SENATE_REVISED,
    sets: { combinations: false, preference: { share: ONE_QUOTA.share, inclusive: true, reranks: false } },
  },

  { source: "P 15 as it has read since then", before: CANDIDATES_FROM, sets: { preference: null } },

  {
    source: "the reconstruction in github.com/squell/electionchecker, which credits the rule to Bongaerts",
    before: AVERAGES_FROM,
    sets: { ...EARLY, reconstruction: "share-per-seat" },
  },
  {
    source: "the memorandum to the bill of 5 January 1921, and the same reconstruction",
    before: SHARE_PER_SEAT_FROM,
    sets: { reconstruction: "remainders-twice" },
  },
  {
    source: "the same two",
    before: THREE_QUARTERS_FROM,
    sets: { remainderThreshold: { numerator: 1, denominator: 2 } },
  },
];

/** No rules are known before this day. */
export function firstDate(body: Body): string {
  return body === "tweede-kamer" ? FIRST_NATIONAL : AVERAGES_FROM;
}

/** Whether the law of this body on this date was not read, so that later rules stand in for it. */
export function isTextUnread(body: Body, date: string = LATEST): boolean {
  return !NATIONAL.includes(body) && date < (body === "waterschap" ? WATER_BOARDS_FROM : KIESWET_FROM);
}

/** The first and the last year in which lists could combine. */
export function combinationYears(body: Body): [number, number] {
  const years = Array.from({ length: 100 }, (_, index) => 1937 + index);
  const allowed = years.filter((year) => lawFor(body, 1, `${year}-01-01`).combinations);
  return [allowed[0] as number, allowed.at(-1) as number];
}

/** The Caribbean colleges have 5 or 9 members, and the one for voters abroad has 25. */
export function collegeOfSize(seats: number): NonNullable<Election["college"]> {
  return seats < 19 ? "caribbean" : "abroad";
}

/** The law for a body of this size. Without a date it is the latest. */
export function lawFor(body: Body, seats: number, date: string = LATEST, college?: Election["college"]): Rules {
  const kind = college ?? collegeOfSize(seats);
  const rules: Rules = {
    chapter: "P",
    seats,
    method: "kieswet",
    divisors: null,
    residualSeats: "averages",
    threshold: null,
    remainderThreshold: null,
    combinations: false,
    majority: false,
    exhaustion: "ignore",
    preference: null,
  };
  for (const { sets, bodies, from, before, fewerSeatsThan, college: only } of PROVISIONS) {
    if (only && only !== kind) continue;
    if ((bodies && !bodies.includes(body)) || (fewerSeatsThan && seats >= fewerSeatsThan)) continue;
    if ((from && date < from) || (before && date >= before)) continue;
    Object.assign(rules, sets);
  }
  return rules;
}

// Results share these values, so no caller may change them.
function freeze(value: unknown): void {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(freeze);
}
for (const { sets } of PROVISIONS) Object.values(sets).forEach(freeze);

/** The articles and paragraphs that have one number in chapters P and U. */
const NUMBERED_ALIKE: string = "10 11 11.2 11.4 11.5 12 12.2 12.4 12.5 13 13.1 13.2 15";

/** Where chapter U, for the Eerste Kamer, has the same rule. U 15 applies P 16 to P 19a as they stand. */
const IN_CHAPTER_U: ReadonlyMap<string, string> = new Map([
  ["P2", "U4"],
  ["P3", "U5"],
  ["P4", "U6"],
  ["P4.2", "U6"],
  ["P5", "U7"],
  ["P6", "U8"],
  ["P7", "U9"],
  ["P7.1", "U9"],
  ...NUMBERED_ALIKE.split(" ").map((number): [string, string] => [`P${number}`, `U${number}`]),
]);

/** Stands for an article of 1918 to 1933, whose number is not known. */
export const RECONSTRUCTION: string = "reconstruction";

/** An article of chapter P, as the law in force numbers it. */
export function cite(article: string, { chapter, reconstruction }: Pick<Rules, "chapter" | "reconstruction">): string {
  if (reconstruction) return RECONSTRUCTION;
  return chapter === "P" ? article : (IN_CHAPTER_U.get(article) ?? article);
}

/** W 4.1: the bodies in which a seat passes to another list. The first line that fits the day holds. */
const PASSING_ON: readonly { from: string; fits(seats: number): boolean; bodies?: readonly Body[]; source: string }[] =
  [
    { from: COLLEGES_REVISED, fits: () => false, bodies: ["kiescollege"], source: "Xa 4a, Ya 29c; Stb. 2024, 391" },
    { from: REVISED_2023, fits: (seats) => seats < 19, source: "W 4.1; Stb. 2022, 444" },
    { from: WATER_BOARDS_IN_KIESWET, fits: (seats) => seats < 13, source: "W 4.1 of 2014" },
    { from: SUCCESSION_REVISED, fits: (seats) => seats < 13, bodies: COUNCILS, source: "W 4.1 of 2013, Ya 13" },
    { from: "", fits: (seats) => seats === 9 || seats === 11, bodies: COUNCILS, source: "W 4.1 of 2002, Ya 13" },
  ];

/** The oldest text that was read. Water boards came under chapter W in 2014. */
export function successionReadFrom(body: Body): string {
  return body === "waterschap" ? WATER_BOARDS_IN_KIESWET : "2002-03-07";
}

/** X 10.3 and X 10.4. */
export const LEAVE: Readonly<{ weeks: number; mostPerTerm: number }> = { weeks: 16, mostPerTerm: 3 };

const DAY: number = 24 * 60 * 60 * 1000;

/** X 10.3: the first day on which the member sits again. */
export function endOfLeave(began: string): string {
  const end = new Date(Date.parse(began) + LEAVE.weeks * 7 * DAY);
  return end.getUTCFullYear() > 9999 ? LATEST : end.toISOString().slice(0, 10);
}

/** Without a day it is the latest law. */
export function passesToOtherLists(body: Body, seats: number, day: string = LATEST): boolean {
  const provision = PASSING_ON.find(({ from, bodies }) => day >= from && (!bodies || bodies.includes(body)));
  return provision?.fits(seats) ?? false;
}

/** Y 27 applies chapter W to the European Parliament, but not chapter X. */
export function knowsLeave(body: Body, day: string = LATEST): boolean {
  return body !== "europees-parlement" && day >= LEAVE_FROM;
}

import type { Body } from "../election/types.ts";
import type { Preference, Rules, Share, Threshold } from "./types.ts";

/** One rule of the law: what it sets, for whom and when. Dates are inclusive for `from` and exclusive for `before`. */
interface Provision {
  article: string;
  sets: Partial<Rules>;
  /** Absent means every body. */
  bodies?: readonly Body[];
  from?: string;
  before?: string;
  fewerSeatsThan?: number;
}

const ONE_QUOTA: Threshold = { share: { numerator: 1, denominator: 1 }, of: "quota" };

/** P 8.2. */
export const REMAINDER_THRESHOLD: Share = { numerator: 3, denominator: 4 };

/** The elections of 1918 to 1933 were held under other rules. */
export const FIRST_DATE: string = "1937-01-01";

function moreThan(numerator: number, denominator: number): Preference {
  return { share: { numerator, denominator }, inclusive: false, reranks: true };
}

const LOCAL: readonly Body[] = ["provinciale-staten", "waterschap", "gemeenteraad", "eilandsraad", "kiescollege"];
const REMAINDERS: Partial<Rules> = { residualSeats: "remainders", remainderThreshold: REMAINDER_THRESHOLD };

/** The general rules come first. A later provision makes an exception to an earlier one. */
const PROVISIONS: readonly Provision[] = [
  { article: "P 7.1", sets: { chapter: "P", residualSeats: "averages" } },
  { article: "P 9", sets: { majority: true } },
  { article: "P 10", sets: { exhaustion: "transfer" } },
  { article: "P 15.1", sets: { preference: moreThan(1, 4) } },
  { article: "I 10, P 4", from: "1973-01-01", before: "2017-12-01", sets: { combinations: true } },

  { article: "P 7.2, Y 2", bodies: ["tweede-kamer", "europees-parlement"], sets: { threshold: ONE_QUOTA } },
  { article: "Y 23a", bodies: ["europees-parlement"], sets: { preference: moreThan(1, 10) } },

  { article: "P 8", bodies: LOCAL, fewerSeatsThan: 19, sets: REMAINDERS },
  { article: "Waterschapsbesluit", bodies: ["waterschap"], before: "2014-07-01", sets: REMAINDERS },
  {
    article: "P 15.2, Ya 13",
    bodies: ["gemeenteraad", "eilandsraad"],
    fewerSeatsThan: 19,
    sets: { preference: moreThan(1, 2) },
  },

  { article: "Pa 25, Ya 29", bodies: ["kiescollege"], sets: { exhaustion: "vacant" } },
  // Size tells the Caribbean colleges from the one for voters abroad, which keeps P 15.1.
  { article: "Ya 29a", bodies: ["kiescollege"], fewerSeatsThan: 19, sets: { preference: moreThan(1, 2) } },

  { article: "U 7 to U 13", bodies: ["eerste-kamer"], sets: { chapter: "U", majority: false } },
  { article: "U 6", bodies: ["eerste-kamer"], from: "2011-01-01", sets: { combinations: false } },
  {
    article: "U 15",
    bodies: ["eerste-kamer"],
    sets: { preference: { share: ONE_QUOTA.share, inclusive: true, reranks: false } },
  },

  // Earlier preference rules are not covered.
  { article: "P 15", before: "1997-12-01", sets: { preference: null } },
];

/** The law for a body of this size. Without a date it is the latest. */
export function lawFor(body: Body, seats: number, date: string = "9999-12-31"): Rules {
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
  for (const { sets, bodies, from, before, fewerSeatsThan } of PROVISIONS) {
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

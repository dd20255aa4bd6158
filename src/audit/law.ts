import type { Body, District, Election } from "../model/election/types.ts";
import { LIMITS, pastLimit } from "../model/limits.ts";
import type { Method, Rules, Share, Threshold } from "../model/rules/types.ts";
import { asArray, asClaim, type Claim, firstDifference, isCount } from "./compare.ts";
import { MALFORMED_RULE, Refutation, UNDECLARED_CHANGE } from "./faults.ts";

/* Which rules hold for a body on a date, and whether a trace has them. */

const LATEST: string = "9999-12-31";

/** P 7.2. */
export const ONE_QUOTA: Threshold = { share: { numerator: 1, denominator: 1 }, of: "quota" };

/** The points on which a trace may follow another reading than today's: see released.ts. */
export interface Reading {
  lawFor: (election: Election, seats: number) => Rules;
  /** Whether a district is the college of voters abroad (Ua 4). */
  isAbroad: (district: District, all: District[]) => boolean;
  /** P 19.5. */
  ranksSeatless: boolean;
  /** P 16 after a lot under P 15. */
  drawnChooseInTurn: boolean;
  unknownCaveats?: readonly unknown[];
}

/** The law for a body on a date, written down apart from the engine's table. */
export function lawFor({ body, date = LATEST, college }: Election, seats: number): Rules {
  const senate = body === "eerste-kamer";
  const fullQuota = senate && date >= "2011-01-01";
  const needsQuota = body === "tweede-kamer" || body === "europees-parlement";
  const oldWaterBoard = body === "waterschap" && date < "2014-07-01";
  const remainders = !senate && !needsQuota && (seats < 19 || oldWaterBoard);
  const caribbean = isCaribbean({ body, college }, seats);
  // Ya 29a changes the share in P 15.1, and does not name P 19.2.
  const halfInCollege = caribbean && date >= "2019-01-01";
  const share = { numerator: 1, denominator: fullQuota ? 1 : halfInCollege ? 2 : preferenceDivisor(body, seats) };
  return {
    chapter: senate ? "U" : "P",
    seats,
    method: "kieswet",
    divisors: null,
    residualSeats: remainders ? "remainders" : "averages",
    threshold: needsQuota ? ONE_QUOTA : null,
    remainderThreshold: remainders ? { numerator: 3, denominator: 4 } : null,
    combinations: date >= "1973-01-01" && date < (senate ? "2011-01-01" : "2017-12-01"),
    majority: !senate,
    exhaustion: body === "kiescollege" && date >= "2023-01-01" ? "vacant" : "transfer",
    preference: date < "1997-12-01" ? null : { share, inclusive: fullQuota, reranks: !fullQuota },
    // U 15.2 and Waterschapsbesluit 2.87.4 make no exception for a small body.
    ranksEveryList: (!senate && !oldWaterBoard && ranksEveryList(body, date, seats, caribbean)) || undefined,
    rankingShare: halfInCollege ? { numerator: 1, denominator: 4 } : undefined,
    majorityUnderHalf: oldWaterBoard || undefined,
    oneAverageEachInside: oldWaterBoard || undefined,
    ...reconstructedRules(date),
  };
}

/** The Tweede Kamer from 1918 to 1933. The statute was not found, so these rules are a reconstruction. */
function reconstructedRules(date: string): Partial<Rules> {
  if (date >= "1937-01-01") return {};
  return {
    residualSeats: "remainders",
    threshold: null,
    remainderThreshold: date < "1922-01-01" ? { numerator: 1, denominator: 2 } : { numerator: 3, denominator: 4 },
    majority: false,
    reconstruction: date < "1925-01-01" ? "remainders-twice" : "share-per-seat",
  };
}

/** Unless stated, the Caribbean colleges are those under 19 seats. */
export function isCaribbean({ body, college }: Pick<Election, "body" | "college">, seats: number): boolean {
  return body === "kiescollege" && (college ? college === "caribbean" : seats < 19);
}

/** P 19.5, which Ya 13 extends to island councils. Since 2025, Ya 29b and Pa 25a set it aside for the colleges. */
function ranksEveryList(body: Body, date: string, seats: number, caribbean: boolean): boolean {
  if (body === "kiescollege" && date >= "2025-02-12") return false;
  // Pa 25a supposes that the college abroad had the limit of 13.
  if (date >= "2023-01-01" && (body !== "kiescollege" || caribbean)) return seats < 19;
  return seats < 13 && (date >= "2014-01-01" || body === "gemeenteraad" || body === "eilandsraad");
}

/** Whether the rules for this date are assumed from a later text. */
export function isTextUnread({ body, date = LATEST }: Election): boolean {
  if (body === "tweede-kamer" || body === "europees-parlement") return false;
  return date < (body === "waterschap" ? "2008-01-01" : "1989-11-01");
}

/** U 15.3 before 2011, Y 23a, P 15. */
function preferenceDivisor(body: Body, seats: number): number {
  if (body === "eerste-kamer") return 2;
  if (body === "europees-parlement") return 10;
  return seats < 19 && ["gemeenteraad", "eilandsraad"].includes(body) ? 2 : 4;
}

/** For an article of chapter P, the one that the Eerste Kamer has in its place. */
const CHAPTER_U: Readonly<Record<string, string>> = {
  P3: "U5",
  P4: "U6",
  "P4.2": "U6",
  P5: "U7",
  P6: "U8",
  P7: "U9",
  "P7.1": "U9",
};

export function cite({ chapter, reconstruction }: Rules, article: string): string {
  if (reconstruction && article !== "reform") return "reconstruction";
  return chapter === "P" ? article : (CHAPTER_U[article] ?? article.replace(/^P(?=1[01235])/, "U"));
}

function isShare(value: unknown): value is Share {
  const { numerator, denominator } = asClaim(value);
  return isCount(numerator) && isCount(denominator) && denominator > 0;
}

const oneOf =
  (...allowed: unknown[]) =>
  (value: unknown): boolean =>
    allowed.includes(value);
const isBoolean: (value: unknown) => boolean = oneOf(true, false);
const isFlag: (value: unknown) => boolean = oneOf(true, undefined);

export type MethodProof = "kieswet" | "ranking" | "divisors" | "turns" | "minimax";

/** Each method, and the kind of proof that its seats have. */
export const PROOF_OF: Readonly<Record<Method, MethodProof>> = {
  kieswet: "kieswet",
  hamilton: "ranking",
  lowndes: "ranking",
  jefferson: "divisors",
  webster: "divisors",
  hill: "divisors",
  dean: "divisors",
  adams: "divisors",
  quota: "turns",
  "quota-webster": "turns",
  minimax: "minimax",
  "minimax-nb": "minimax",
};

/** What a reform may make of each rule, in the order of `changes`. */
const MAY_BECOME: Readonly<Record<keyof Rules, (value: unknown, fields: Claim) => boolean>> = {
  chapter: () => false,
  seats: (value) => isCount(value) && value > 0,
  method: oneOf(...Object.keys(PROOF_OF)),
  divisors: (value) => asArray(value).length > 0 && asArray(value).every(isShare),
  residualSeats: oneOf("averages", "remainders"),
  threshold: (value, { share, of }) => value === null || (isShare(share) && oneOf("quota", "votes")(of)),
  remainderThreshold: (value) => value === null || isShare(value),
  combinations: isBoolean,
  majority: isBoolean,
  exhaustion: oneOf("transfer", "vacant", "ignore"),
  preference: (value, { share, inclusive, reranks }) =>
    value === null || (isShare(share) && isBoolean(inclusive) && isBoolean(reranks)),
  ranksEveryList: isFlag,
  rankingShare: oneOf(undefined),
  majorityUnderHalf: isFlag,
  oneAverageEachInside: isFlag,
  reconstruction: oneOf(undefined),
  listVotes: (value) => isShare(value) && value.numerator <= value.denominator,
};

/** Each rule is the law, or is said to be changed. */
export function checkRules(
  trace: Claim,
  election: Election,
  reading: Reading,
): { rules: Rules; changes: (keyof Rules)[] } {
  const claimed = asClaim(trace.rules);
  const law = { ...reading.lawFor(election, isCount(claimed.seats) ? claimed.seats : 0), seats: election.seats };
  const changes = (Object.keys(MAY_BECOME) as (keyof Rules)[]).filter((rule) =>
    firstDifference(claimed[rule], law[rule]),
  );
  for (const rule of changes) {
    const place = { path: `trace.rules.${rule}` };
    if (!MAY_BECOME[rule](claimed[rule], asClaim(claimed[rule]))) throw new Refutation(MALFORMED_RULE, place);
    if (!asArray(trace.changes).includes(rule)) throw new Refutation(UNDECLARED_CHANGE, place);
  }
  if ((claimed.seats as number) > LIMITS.seats) throw pastLimit({ en: "seats", nl: "zetels" }, LIMITS.seats);
  const rules: Rules = { ...law, ...Object.fromEntries(changes.map((rule) => [rule, claimed[rule]])) };
  if (rules.reconstruction && (rules.method !== "kieswet" || rules.residualSeats !== "remainders")) {
    throw new Refutation(MALFORMED_RULE, { path: "trace.rules.reconstruction" });
  }
  return { rules, changes };
}

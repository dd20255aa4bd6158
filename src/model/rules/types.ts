import type { Body, Positive } from "../election/types.ts";
import type { Count } from "../exact.ts";

export type Method =
  | "kieswet"
  | "hamilton"
  | "lowndes"
  | "jefferson"
  | "webster"
  | "hill"
  | "dean"
  | "adams"
  | "quota"
  | "quota-webster"
  | "minimax"
  | "minimax-nb";

/** The other names of some methods. */
export type MethodAlias =
  "dhondt" | "d-hondt" | "sainte-lague" | "saint-lague" | "hare" | "hare-niemeyer" | "huntington-hill";

export const METHOD_NAMES: Readonly<Record<Method, string>> = {
  kieswet: "Kieswet",
  hamilton: "Hamilton",
  lowndes: "Lowndes",
  jefferson: "Jefferson (D'Hondt)",
  webster: "Webster (Sainte-Laguë)",
  hill: "Hill",
  dean: "Dean",
  adams: "Adams",
  quota: "Quota",
  "quota-webster": "Quota-Webster",
  minimax: "Minimax FβN",
  "minimax-nb": "Minimax FNβ",
};

export const METHODS: readonly Method[] = Object.keys(METHOD_NAMES) as Method[];

export const DIVISOR_METHODS: readonly Method[] = ["jefferson", "webster", "hill", "dean", "adams"];

/** A parameter of a rule, as a reduced fraction. */
export interface Share {
  numerator: Count;
  denominator: Positive;
}

/** What a list needs, at least, to take part at all. */
export interface Threshold {
  share: Share;
  of: "quota" | "votes";
}

/** What a candidate needs to be elected by preference votes. */
export interface Preference {
  /** Of the quota. */
  share: Share;
  /** Whether exactly that many votes is enough (U 15). */
  inclusive: boolean;
  /** Whether candidates over the threshold without a seat move up the list (P 19.2). */
  reranks: boolean;
}

/** The stages for the residual seats of 1918 and 1922, and those of 1925 to 1933. */
export type Reconstruction = "remainders-twice" | "share-per-seat";

/** The rules under which one election is counted: the law, with any reform laid over it. */
export interface Rules {
  /** The chapter of the Kieswet that the steps cite. */
  chapter: "P" | "U";
  seats: Positive;
  method: Method;
  /** The first divisors of a divisor method, where they replace its own. */
  divisors: Share[] | null;
  /** P 7 or P 8. */
  residualSeats: "averages" | "remainders";
  /** P 7.2. */
  threshold: Threshold | null;
  /** P 8.2: the share of the quota that a list needs to compete with its remainder. */
  remainderThreshold: Share | null;
  /** P 4. */
  combinations: boolean;
  /** P 9. */
  majority: boolean;
  /** Seats beyond a list's candidates go to others (P 10), stay vacant, or stay with the list (named methods). */
  exhaustion: "transfer" | "vacant" | "ignore";
  /** P 15. Null where candidates are not covered. */
  preference: Preference | null;
  /** P 19.5: lists without seats are ranked too. This and the fields below are absent where they do not hold. */
  ranksEveryList?: true;
  /** P 19.2: the share of the quota over which the unelected move up, where that is not the threshold of P 15. */
  rankingShare?: Share;
  /** Waterschapsbesluit 2.80: the majority rule is only for a list with less than half of the seats. */
  majorityUnderHalf?: true;
  /** Waterschapsbesluit 2.83.2: inside a combination or a group, averages first give one seat each. */
  oneAverageEachInside?: true;
  /** 1918 to 1933: takes the place of P 7 and P 8. */
  reconstruction?: Reconstruction;
  /** The proposal for a list vote: the share of the first candidate's votes that counts for the list. */
  listVotes?: Share;
}

/**
 * Changes to the law. What is left out stays as the law has it.
 * @schema rules
 */
export interface Reform {
  /** Absent means 1. */
  formatVersion?: 1;
  name?: string;
  description?: string;
  /** A method or one of its aliases. A named method has no threshold, majority rule or combinations unless asked for. */
  method?: string;
  /** The first divisors of a divisor method, such as "1.4,3,5". */
  divisors?: string;
  seats?: Positive;
  /** "2%", "quota", "0.75quota" or "none". Replaces P 7.2; all but a percentage also replace the 75% rule. */
  threshold?: string;
  /** The bodies for which `threshold` does not hold. */
  thresholdExcept?: Body[];
  residualSeats?: "averages" | "remainders";
  /** The 75% rule, as a share of the quota: "50%" or "none". */
  remainderThreshold?: string;
  combinations?: boolean;
  majority?: boolean;
  /** As a share of the quota: "10%", or "none" to elect in order of votes. */
  preferenceThreshold?: string;
  /** The proposal for a list vote: the share of the first candidate's votes that counts for the list, as in "100%". */
  listVotes?: string;
  /** The proposal for regional seats, which only `simulate` takes: how many are filled in the provinces. */
  districtSeats?: Count;
  /** The method by which each province divides its seats. Absent means D'Hondt. */
  districtMethod?: string;
}

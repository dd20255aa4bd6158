import type { Rules } from "../model/rules/types.ts";
import type { Party, Stage } from "./division.ts";
import { NO_KNOWN_RULE, Refutation } from "./faults.ts";
import type { AuditState } from "./state.ts";

/* The Tweede Kamer from 1918 to 1933. The statute was not found, so these rules are a reconstruction. */

export function reconstructedRules(date: string): Partial<Rules> {
  if (date >= "1937-01-01") return {};
  return {
    residualSeats: "remainders",
    threshold: null,
    remainderThreshold: date < "1922-01-01" ? { numerator: 1, denominator: 2 } : { numerator: 3, denominator: 4 },
    majority: false,
    reconstruction: date < "1925-01-01" ? "remainders-twice" : "share-per-seat",
  };
}

/** One seat each in every stage. `fallsShort` says whether a party's votes, spread over some seats, miss the limit. */
export function reconstructedStages(
  { reconstruction }: Rules,
  fallsShort: (party: Party, seats: number) => boolean,
): Stage[] {
  const stage = (number: Stage["number"], rest: Partial<Stage>): Stage => ({
    article: "reconstruction",
    lotArticle: "reconstruction",
    number,
    by: "remainder",
    hadTurn: new Set(),
    ...rest,
  });
  if (reconstruction === "share-per-seat") {
    return [stage(1, { tooSmall: (party) => fallsShort(party, party.fullSeats + 1) }), stage(2, { by: "average" })];
  }
  const tooSmall = (party: Party): boolean => fallsShort(party, 1);
  const first = stage(1, { tooSmall });
  // The last stage is for the lists that had no turn in the first.
  return [first, stage(2, { tooSmall }), stage(3, { hadTurn: first.hadTurn })];
}

/** Nothing is known of a lot, a majority without its seats, too few candidates, or seats left after the last stage. */
export function refuseIfReconstructed({ rules, steps }: AuditState): void {
  if (rules.reconstruction) throw new Refutation(NO_KNOWN_RULE, steps.place("reconstruction"));
}

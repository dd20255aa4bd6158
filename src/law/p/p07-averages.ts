// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP7
import { compareProducts, fraction } from "../../model/exact.ts";
import type { Threshold } from "../../model/rules/types.ts";
import type { Division, Measure, Stage } from "../mechanics/division.ts";
import type { Sitting } from "../mechanics/sitting.ts";
import { Quota } from "./p05-quota.ts";

/** The votes per seat that a party would have with one seat more. */
export const AVERAGE: Measure = {
  name: "average",
  compare: (a, b) => compareProducts(a.votes, b.seats + 1, b.votes, a.seats + 1),
  figureOf: ({ votes, seats }) => fraction(votes, seats + 1),
};

/** P 7.1: each residual seat goes to the largest average. */
export const AVERAGES: readonly Stage[] = [{ article: "P7.1", lot: "P7", by: AVERAGE }];

/** P 7.2: nationally, a list under the quota takes no part. A reform can set any other threshold. */
export function applyThreshold(house: Division, { rules, procedure, steps, bars }: Sitting): void {
  const { threshold } = rules;
  if (!threshold) return;
  // All the votes are the quota of a house of one.
  const whole = threshold.of === "quota" ? house.quota : new Quota(house.quota.votes, 1, bars);
  for (const party of house.parties) party.barred ||= !whole.isReachedBy(party, threshold.share);
  steps?.push({
    kind: "threshold",
    article: procedure.thresholdArticle,
    threshold,
    votes: whole.part(threshold.share),
    below: house.parties.filter(({ barred, pooled }) => barred && !pooled).map(({ id }) => id),
  });
}

/** Whether this is the threshold that P 7.2 itself sets. */
export function isOneQuota(threshold: Threshold | null): boolean {
  return threshold?.of === "quota" && threshold.share.numerator === threshold.share.denominator;
}

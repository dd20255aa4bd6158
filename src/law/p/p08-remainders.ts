// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP8
import { compareWholes, fraction } from "../../model/exact.ts";
import type { Condition, Measure, Stage } from "../mechanics/division.ts";
import { AVERAGE } from "./p07-averages.ts";

/** What is left of a party's votes after its full seats. A remainder of nothing is the smallest, and can still win. */
export const REMAINDER: Measure = {
  name: "remainder",
  compare: (a, b) => compareWholes(a.remainder, b.remainder),
  figureOf: ({ remainder }, { seats }) => fraction(remainder, seats),
};

/** P 8.2: a list under 75% of the quota does not compete with its remainder. */
export const REACHES_SHARE_OF_QUOTA: Condition = {
  takesPart: (party, { quota }, { remainderThreshold }) =>
    !remainderThreshold || quota.isReachedBy(party, remainderThreshold),
  reason: "remainder-threshold",
  article: "P8.2",
};

/** P 8.3: then the largest averages, one seat each. Lists under 75% of the quota do take part. */
export const ONE_AVERAGE_EACH: Stage = { article: "P8.3", lot: "P8", by: AVERAGE, oneSeatEach: true };

/** P 8.1: under 19 seats, residual seats go to the largest remainders, one each. */
export const REMAINDERS: readonly Stage[] = [
  { article: "P8.1", lot: "P8", by: REMAINDER, oneSeatEach: true, condition: REACHES_SHARE_OF_QUOTA },
  ONE_AVERAGE_EACH,
  // The statute stops here. Seats that are still left go by averages without limit.
  { article: "P8.3", lot: "P8", by: AVERAGE },
];

/*
 * The residual seats of the Tweede Kamer from 1918 to 1933. Articles 97 to 105 of the Kieswet of 1917 were not found:
 * these stages follow the sources that rules/statute.ts names.
 */
import { RECONSTRUCTION } from "../rules/articles.ts";
import type { Reconstruction } from "../rules/types.ts";
import { AVERAGE } from "./p07-averages.ts";
import { REACHES_SHARE_OF_QUOTA, REMAINDER } from "./p08-remainders.ts";
import type { Condition, Stage } from "./stage.ts";

const UNDER_SHARE_OF_QUOTA: Condition = {
  takesPart: (party, house, rules) => !REACHES_SHARE_OF_QUOTA.takesPart(party, house, rules),
  reason: "had-turn",
  article: RECONSTRUCTION,
};

/** With one seat more, the list would still have its share of the quota for each seat. */
const REACHES_SHARE_PER_SEAT: Condition = {
  takesPart: (party, { quota }, { remainderThreshold }) =>
    !remainderThreshold || quota.isReachedBy(party, remainderThreshold, quota.timesIn(party.votes) + 1),
  reason: "remainder-threshold",
  article: RECONSTRUCTION,
};

const ONE_SEAT_EACH: Omit<Stage, "by"> = { article: RECONSTRUCTION, lot: RECONSTRUCTION, oneSeatEach: true };

export const RECONSTRUCTED_STAGES: Readonly<Record<Reconstruction, readonly Stage[]>> = {
  "remainders-twice": [
    { ...ONE_SEAT_EACH, number: 1, by: REMAINDER, condition: REACHES_SHARE_OF_QUOTA },
    { ...ONE_SEAT_EACH, number: 2, by: REMAINDER, condition: REACHES_SHARE_OF_QUOTA },
    { ...ONE_SEAT_EACH, number: 3, by: REMAINDER, condition: UNDER_SHARE_OF_QUOTA },
  ],
  "share-per-seat": [
    { ...ONE_SEAT_EACH, number: 1, by: REMAINDER, condition: REACHES_SHARE_PER_SEAT },
    { ...ONE_SEAT_EACH, number: 2, by: AVERAGE },
  ],
};

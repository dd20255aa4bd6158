import { fraction } from "../exact/fraction.ts";
import { compareProducts, multiply } from "../exact/whole.ts";
import type { Division, Party } from "./division.ts";
import type { Sitting } from "./sitting.ts";
import type { Stage } from "./stage.ts";

/** P 7.1: each residual seat goes to the highest average of votes per seat, counting that seat. */
export const AVERAGES: readonly Stage[] = [{ article: "P7.1", lot: "P7", by: "average", turn: 0, needs: "votes" }];

export function compareAverages(a: Party, b: Party): number {
  return compareProducts(a.votes, b.seats + 1, b.votes, a.seats + 1);
}

/** P 7.2: nationally, a list under the quota takes no part. A reform can set any other threshold. */
export function applyThreshold(house: Division, sitting: Sitting): void {
  const { threshold } = sitting.rules;
  if (!threshold) return;
  const { numerator, denominator } = threshold.share;
  const per = multiply(denominator, threshold.of === "quota" ? house.seats : 1);
  for (const party of house.parties) party.barred = compareProducts(party.votes, per, house.totalVotes, numerator) < 0;
  sitting.steps?.push({
    kind: "threshold",
    article: thresholdArticle(sitting),
    threshold,
    votes: fraction(multiply(house.totalVotes, numerator), per),
    below: house.parties.filter(({ barred }) => barred).map(({ id }) => id),
  });
}

export function thresholdArticle({ rules: { threshold } }: Sitting): string {
  return threshold?.of === "quota" && threshold.share.numerator === threshold.share.denominator ? "P7.2" : "reform";
}

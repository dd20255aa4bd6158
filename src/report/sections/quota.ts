import { agreeing } from "../../model/text/language.ts";
import { formatShare } from "../../model/text/numbers.ts";
import type { FullSeatsStep, QuotaStep, ThresholdStep } from "../../model/trace/seat-steps.ts";
import { type Block, paragraph } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { type Division, stepsOf } from "../outline.ts";
import { partyTable, summed, votesField } from "../tables.ts";
import { FULL_SEATS } from "../words.ts";

export function quotaText(n: Narrator, { quota, within, article }: QuotaStep): string {
  const [votes, seats] = [n.count(quota.numerator, "vote"), n.count(quota.denominator, "seat")];
  return n.say({
    en: `The ${n.quotaName(within)} is ${votes} divided by ${seats}: ${n.mixed(quota)} (${n.article(article)}).`,
    nl: `De ${n.quotaName(within)} is ${votes} gedeeld door ${seats}: ${n.mixed(quota)} (${n.article(article)}).`,
  });
}

export function thresholdText(n: Narrator, { threshold: { share, of }, votes, article }: ThresholdStep): string {
  const base =
    of === "quota" ? n.say({ en: "the quota", nl: "de kiesdeler" }) : n.say({ en: "the votes", nl: "de stemmen" });
  const part = `${formatShare(share, n.language)} ${n.say({ en: "of", nl: "van" })} ${base}`;
  const needed = of === "quota" && share.numerator === share.denominator ? base : part;
  return n.say({
    en: `A list gets no seat if its votes are under the threshold: ${needed}, or ${n.mixed(votes)} (${n.article(article)}).`,
    nl: `Een lijst krijgt geen zetel als haar stemcijfer lager is dan de kiesdrempel: ${needed}, ofwel ${n.mixed(votes)} (${n.article(article)}).`,
  });
}

function belowText(n: Narrator, { below }: ThresholdStep): string {
  if (below.length === 0) return n.say({ en: "Every list reaches it.", nl: "Alle lijsten halen de drempel." });
  const lists = n.join(below.map((id) => n.party(id)));
  return n.say({
    en: `That rules out ${lists}.`,
    nl: `Daardoor ${agreeing(below.length, "valt", "vallen")} af: ${lists}.`,
  });
}

export function quotaBlocks(n: Narrator, { steps }: Division): Block[] {
  return stepsOf(steps, "quota", "threshold").map((step) =>
    step.kind === "quota" ? paragraph(quotaText(n, step)) : paragraph(thresholdText(n, step), belowText(n, step)),
  );
}

export function remainingText(n: Narrator, { remaining }: FullSeatsStep): string {
  if (remaining === 0) return n.say({ en: "No residual seat is left.", nl: "Er blijven geen restzetels over." });
  const seats = n.count(remaining, "residualSeat");
  return n.say({
    en: `The full seats leave ${seats}.`,
    nl: `Na de volle zetels ${agreeing(remaining, "blijft", "blijven")} ${seats} over.`,
  });
}

export function fullSeatsBlocks(n: Narrator, { steps, within }: Division): Block[] {
  return stepsOf(steps, "full-seats").flatMap((step) => [
    n.paragraph({
      en: `A list gets a seat for each time that the ${n.quotaName(within)} goes into its votes (${n.article(step.article)}).`,
      nl: `Zoveel maal als de ${n.quotaName(within)} in het stemcijfer is begrepen, krijgt een lijst een zetel (${n.article(step.article)}).`,
    }),
    partyTable(n, within, step.parties, [
      votesField(n, step.parties),
      summed(n, FULL_SEATS, step.parties, ({ seats }) => seats),
    ]),
    paragraph(remainingText(n, step)),
  ]);
}

import type { Station } from "../../model/election/types.ts";
import { METHOD_NAMES } from "../../model/rules/describe.ts";
import { type Block, section } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { annexSection } from "../sections/annex.ts";
import { candidateSections } from "../sections/candidates.ts";
import { combinationsSection, trialSection } from "../sections/combinations.ts";
import { methodBlocks } from "../sections/methods.ts";
import { fullSeatsBlocks, quotaBlocks } from "../sections/quota.ts";
import { residualBlocks } from "../sections/residual.ts";
import { innerSections, seatsSection } from "../sections/seats.ts";
import { votersSection } from "../sections/voters.ts";
import { votesSection } from "../sections/votes.ts";

export function methodTitle(n: Narrator): string {
  const name = METHOD_NAMES[n.trace.rules.method];
  return n.say({ en: `Seats by the ${name} method`, nl: `Verdeling volgens de methode ${name}` });
}

function houseSections(n: Narrator): Block[] {
  const { house } = n.outline;
  const quota = section(n.say({ en: "The quota", nl: "Kiesdeler" }), quotaBlocks(n, house));
  const rounds = residualBlocks(n, house, "with sentences");
  if (n.trace.rules.method !== "kieswet")
    return [...quota, ...section(methodTitle(n), [...methodBlocks(n, house), ...rounds])];
  return [
    ...quota,
    ...section(n.say({ en: "Full seats", nl: "Volle zetels" }), fullSeatsBlocks(n, house)),
    ...section(n.say({ en: "Residual seats", nl: "Restzetels" }), rounds),
  ];
}

/** The whole count, in the order of the official record (model P 22-2). */
export function electionStory(n: Narrator, stations?: readonly Station[]): Block[] {
  return [
    () => votersSection(n, stations),
    votesSection,
    combinationsSection,
    houseSections,
    innerSections,
    seatsSection,
    candidateSections,
    trialSection,
    annexSection,
  ].flatMap((part) => part(n));
}

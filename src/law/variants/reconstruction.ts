import { listName } from "../../model/election/names.ts";
import type { Election } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import type { Contender, Lots, Tie } from "../../model/lots/lots.ts";
import { RECONSTRUCTION } from "../../model/rules/statute.ts";
import type { Reconstruction } from "../../model/rules/types.ts";
import { joinNames, type Language, type Phrase } from "../../model/text/language.ts";
import type { Condition, Division, Stage } from "../mechanics/division.ts";
import type { Procedure, Sitting } from "../mechanics/sitting.ts";
import { AVERAGE } from "../p/p07-averages.ts";
import { REACHES_SHARE_OF_QUOTA, REMAINDER } from "../p/p08-remainders.ts";
import { shortOfMajority } from "../p/p09-majority.ts";

/*
 * The residual seats of the Tweede Kamer from 1918 to 1933. Articles 97 to 105 of the Kieswet of 1917 were not found:
 * these stages follow the sources that rules/statute.ts names.
 */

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

const STAGES: Readonly<Record<Reconstruction, readonly Stage[]>> = {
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

/** The stages take the place of P 7 and P 8. Where the sources say nothing, the count is refused. */
export function withReconstruction(
  statute: Procedure,
  name: Reconstruction,
  election: Pick<Election, "lists">,
): Procedure {
  const noLots: Lots = {
    draw({ among }: Tie): never {
      throw noKnownRule("tie", among, election);
    },
  };
  return {
    ...statute,
    caveats: [...statute.caveats, { code: "reconstruction" }],
    // These years knew no threshold, so any is a reform.
    thresholdArticle: "reform",
    stages: STAGES[name],
    lots: () => noLots,
    awardSeats(house: Division, sitting: Sitting): void {
      statute.awardSeats(house, sitting);
      if (house.open > 0) throw noKnownRule("stage", [], election);
    },
    correctMajority(house: Division, sitting: Sitting): boolean {
      const winner = !sitting.rules.majority && shortOfMajority(house, sitting.rules);
      if (winner) throw noKnownRule("majority", [winner], election);
      return statute.correctMajority(house, sitting);
    },
    cutBack({ parties }: Division): boolean {
      const exhausted = parties.find(({ seats, candidates }) => seats > candidates);
      if (exhausted) throw noKnownRule("exhaustion", [exhausted], election);
      return false;
    },
  };
}

type Gap = "tie" | "stage" | "majority" | "exhaustion";

const GAPS: Readonly<Record<Gap, Phrase>> = {
  tie: { en: "a tie", nl: "een gelijke stand" },
  stage: {
    en: "residual seats that are left after the last known stage",
    nl: "restzetels die na de laatst bekende fase overblijven",
  },
  majority: {
    en: "a list with a majority of the votes but not of the seats",
    nl: "een lijst met de meerderheid van de stemmen maar niet van de zetels",
  },
  exhaustion: { en: "a list with more seats than candidates", nl: "een lijst met meer zetels dan kandidaten" },
};

const MOST_NAMED: number = 12;

/** A reconstruction goes no further than its sources. */
export function noKnownRule(gap: Gap, parties: readonly Contender[], election: Pick<Election, "lists">): InputError {
  const who = (language: Language): string => {
    const names = parties
      .slice(0, MOST_NAMED)
      .map((party) => (party.members ?? [party]).map(({ id }) => listName(election, id, language)).join(" + "));
    if (parties.length > MOST_NAMED) names.push("…");
    return names.length > 0 ? ` (${joinNames(names, language)})` : "";
  };
  return new InputError("no-known-rule", {
    cause: {
      en: `The rules for this date are a reconstruction, and none is known for ${GAPS[gap].en}${who("en")}.`,
      nl: `De regels voor deze datum zijn een reconstructie, en er is geen regel bekend voor ${GAPS[gap].nl}${who("nl")}.`,
    },
    remedy: {
      en: "To count these votes under other rules, give a later date or a named method.",
      nl: "Geef een latere datum of een methode op om deze stemmen volgens andere regels te tellen.",
    },
    settings: ["date", "method"],
  });
}

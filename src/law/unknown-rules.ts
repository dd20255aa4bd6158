import { InputError } from "../election/errors.ts";
import { listName } from "../election/names.ts";
import type { Election } from "../election/types.ts";
import type { Contender } from "../lots/lots.ts";
import { joinNames, type Language, type Phrase } from "../text/language.ts";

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

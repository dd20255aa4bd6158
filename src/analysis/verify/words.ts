import { candidateName, listName } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { describeChanges } from "../../model/rules/describe.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import { inBoth, joinNames, type Language, type Phrase } from "../../model/text/language.ts";
import { formatWhole } from "../../model/text/numbers.ts";
import type { Cause } from "./types.ts";

const ALTERNATIVES_NAMED: number = 3;

/** Each is worded as a possibility. */
export function describeCause(cause: Cause, election: Election): Phrase {
  const names = (ids: readonly Id[], language: Language): string[] => ids.map((id) => listName(election, id, language));
  switch (cause.code) {
    case "missing-combination": {
      const ways = inBoth((language) =>
        cause.alternatives
          .slice(0, ALTERNATIVES_NAMED)
          .map((way) =>
            joinNames(
              way.map((members) => names(members, language).join(" + ")),
              language,
            ),
          )
          .join({ en: "; or ", nl: "; of " }[language]),
      );
      const more = cause.alternatives.length > ALTERNATIVES_NAMED;
      return {
        en: `A list combination may have been left out. The official seats would follow with ${ways.en}${more ? "; and others fit too" : ""}.`,
        nl: `Mogelijk ontbreekt een lijstencombinatie. De officiële zetels zouden volgen met ${ways.nl}${more ? "; en ook andere passen" : ""}.`,
      };
    }
    case "list-exhausted": {
      const counts = inBoth((language) =>
        joinNames(
          cause.lists.map(
            ({ id, candidateCount }) =>
              `${candidateCount} ${{ en: "for", nl: "voor" }[language]} ${listName(election, id, language)}`,
          ),
          language,
        ),
      );
      return {
        en: `A list may have run out of candidates (P 10). The official seats would follow if their number was ${counts.en}.`,
        nl: `Mogelijk had een lijst te weinig kandidaten (P 10). De officiële zetels zouden volgen bij een aantal van ${counts.nl}.`,
      };
    }
    case "deceased-candidate": {
      const who = inBoth((language) =>
        joinNames(
          cause.candidates.map(({ list, candidate }) =>
            candidate === undefined
              ? `${{ en: "one of the candidates of", nl: "een van de kandidaten van" }[language]} ${listName(election, list, language)}`
              : `${candidateName(election, list, candidate, language)} (${listName(election, list, language)})`,
          ),
          language,
        ),
      );
      return {
        en: `A candidate may have died (P 19a), which the input does not record. The official result would follow without ${who.en}.`,
        nl: `Mogelijk is een kandidaat overleden (P 19a); de invoer vermeldt dat niet. De officiële uitslag zou volgen zonder ${who.nl}.`,
      };
    }
    case "other-seats":
      return {
        en: `The number of seats may be wrong. The official seats would follow with ${cause.seats}.`,
        nl: `Mogelijk klopt het aantal zetels niet. De officiële zetels zouden volgen bij ${cause.seats}.`,
      };
    case "blank-votes": {
      const votes = inBoth((language) => formatWhole(cause.votes, language));
      return cause.list === undefined
        ? {
            en: `Blank or invalid votes may have been counted in the total. The official seats would follow with ${votes.en} of them in the quota.`,
            nl: `Mogelijk zijn blanco of ongeldige stemmen meegeteld. De officiële zetels zouden volgen met ${votes.nl} daarvan in de kiesdeler.`,
          }
        : {
            en: `The row ${listName(election, cause.list, "en")} may hold blank or invalid votes. The official seats would follow without those ${votes.en}.`,
            nl: `Mogelijk bevat de rij ${listName(election, cause.list, "nl")} blanco of ongeldige stemmen. De officiële zetels zouden volgen zonder die ${votes.nl}.`,
          };
    }
    case "other-rules": {
      const resolved = resolveRules({ ...election, combinations: [] }, cause.rules);
      const changed = inBoth((language) =>
        describeChanges(election, resolved)
          .map((change) => change[language])
          .join(", "),
      );
      return {
        en: `Another method or threshold may have been applied. The official result would follow with ${changed.en || "the law's own rule"}.`,
        nl: `Mogelijk is een andere methode of drempel toegepast. De officiële uitslag zou volgen met ${changed.nl || "de wettelijke regel"}.`,
      };
    }
    case "rows-swapped":
      return {
        en: `Two rows may have been swapped: ${joinNames(names(cause.lists, "en"), "en")} have each other's seats.`,
        nl: `Mogelijk zijn twee rijen verwisseld: ${joinNames(names(cause.lists, "nl"), "nl")} hebben elkaars zetels.`,
      };
    case "other-lot":
      return {
        en: "A recorded lot may name the wrong party. The official result would follow if it fell another way.",
        nl: "Mogelijk noemt een vastgelegde loting de verkeerde partij. De officiële uitslag zou volgen als het lot anders viel.",
      };
  }
}

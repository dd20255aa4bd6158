import type { RecordedLot } from "../election/types.ts";
import { type Phrase, quoted, spacedArticle } from "../text/language.ts";
import type { Caveat, Warning } from "./types.ts";

function lotDetail({ district, candidate }: RecordedLot): Phrase {
  if (candidate !== undefined)
    return { en: `, candidate ${quoted(candidate)}`, nl: `, kandidaat ${quoted(candidate)}` };
  if (district !== undefined) return { en: `, district ${quoted(district)}`, nl: `, kieskring ${quoted(district)}` };
  return { en: "", nl: "" };
}

export function describeCaveat(caveat: Caveat): Phrase {
  switch (caveat.code) {
    case "unsettled-majority-and-exhaustion":
      return {
        en: "The law is unsettled where P 9 and P 10 both apply under largest remainders. Here the list that gave up a seat under P 9 gets its turn back, as in Abacus; OSV can give another result.",
        nl: "De wet is niet eenduidig als P 9 en P 10 samen gelden bij grootste overschotten. Hier krijgt de lijst die door P 9 een zetel verloor haar beurt terug, zoals in Abacus; OSV kan anders uitkomen.",
      };
    case "unsettled-list-without-votes":
      return {
        en: `The law is unsettled where, in a group, only a list with no votes has candidates left (P 13). Here it takes the seats, so that group ${quoted(caveat.list)} keeps what it won; in OSV they are lost.`,
        nl: `De wet is niet eenduidig als in een lijstengroep alleen een lijst zonder stemmen nog kandidaten heeft (P 13). Hier krijgt zij de zetels, zodat groep ${quoted(caveat.list)} houdt wat zij won; in OSV gaan ze verloren.`,
      };
    case "unsettled-lot-after-exhaustion":
      return {
        en: "The law is unsettled where a lot under P 8.3 is followed by P 10. Here a list still gets at most one seat in that stage; OSV can give it two.",
        nl: "De wet is niet eenduidig als op een loting onder P 8.3 artikel P 10 volgt. Hier krijgt een lijst in die fase nog steeds ten hoogste één zetel; OSV kan er twee geven.",
      };
    case "unused-lot": {
      const [article, list, detail] = [
        spacedArticle(caveat.lot.article),
        quoted(caveat.lot.list),
        lotDetail(caveat.lot),
      ];
      return {
        en: `No tie needed the recorded lot under ${article} for list ${list}${detail.en}.`,
        nl: `De vastgelegde loting onder ${article} voor lijst ${list}${detail.nl} was nergens voor nodig.`,
      };
    }
    case "simulated-lot":
      return {
        en: "A lot was simulated from a seed. Only a lot drawn by the central electoral committee counts (P 14).",
        nl: "Een loting is gesimuleerd. Alleen een loting door het centraal stembureau telt (P 14).",
      };
    case "indifferent-lot":
      return {
        en: "There is a tie, but every way for the lot to fall gives this result. The steps show one of them.",
        nl: "Er is een gelijke stand, maar elke uitkomst van de loting geeft deze uitslag. De stappen tonen er één.",
      };
    case "candidates-not-covered":
      return {
        en: "Candidates are not covered before 1997-12-01, when the preference threshold changed. Only seats are given.",
        nl: "Kandidaten vóór 1997-12-01, toen de voorkeurdrempel veranderde, zijn niet opgenomen. Alleen de zetels zijn berekend.",
      };
    case "candidates-incomplete":
      return {
        en: `List ${quoted(caveat.list)} gives its candidates in some districts only, so its members are not determined.`,
        nl: `Lijst ${quoted(caveat.list)} geeft niet in alle kieskringen haar kandidaten, dus haar leden zijn niet bepaald.`,
      };
    case "no-vote-values":
      return {
        en: "The provinces have no vote values (U 2), so the votes are taken as already weighted.",
        nl: "De provincies hebben geen stemwaarde (U 2), dus de stemmen gelden als al gewogen.",
      };
    case "unknown-field":
      return {
        en: `The field ${quoted(caveat.field)} is not known, and was ignored.`,
        nl: `Het veld ${quoted(caveat.field)} is niet bekend, en is genegeerd.`,
      };
  }
}

export function warningOf(caveat: Caveat): Warning {
  return { code: caveat.code, message: describeCaveat(caveat).en };
}

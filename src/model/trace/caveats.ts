import { listName } from "../election/names.ts";
import type { Election, RecordedLot } from "../election/types.ts";
import { CANDIDATES_FROM } from "../rules/dates.ts";
import { inBoth, type Phrase, quoted, spacedArticle } from "../text/language.ts";
import type { Caveat, Trace, Warning } from "./types.ts";

function lotDetail({ district, candidate }: RecordedLot): Phrase {
  if (candidate !== undefined)
    return { en: `, candidate ${quoted(candidate)}`, nl: `, kandidaat ${quoted(candidate)}` };
  if (district !== undefined) return { en: `, district ${quoted(district)}`, nl: `, kieskring ${quoted(district)}` };
  return { en: "", nl: "" };
}

/** `list` is the name of the list that the caveat is about, if it is about one. */
type Wording<About> = (caveat: About, list: Phrase) => Phrase;

const WORDINGS: { readonly [About in Caveat as About["code"]]: Wording<About> } = {
  "unsettled-majority-and-exhaustion": () => ({
    en: "The law is unsettled where P 9 and P 10 both apply under largest remainders. Here the list that gave up a seat under P 9 gets its turn back, as in Abacus; OSV can give another result.",
    nl: "De wet is niet eenduidig als P 9 en P 10 samen gelden bij grootste overschotten. Hier krijgt de lijst die door P 9 een zetel verloor haar beurt terug, zoals in Abacus; OSV kan anders uitkomen.",
  }),
  "unsettled-list-without-votes": (_, list) => ({
    en: `The law is unsettled where, in a group, only a list with no votes has candidates left (P 13). Here it takes the seats, so that the group of ${list.en} keeps what it won; in OSV they are lost.`,
    nl: `De wet is niet eenduidig als in een lijstengroep alleen een lijst zonder stemmen nog kandidaten heeft (P 13). Hier krijgt zij de zetels, zodat de groep van ${list.nl} houdt wat zij won; in OSV gaan ze verloren.`,
  }),
  "unsettled-lot-after-exhaustion": () => ({
    en: "The law is unsettled where a lot under P 8.3 is followed by P 10. Here a list still gets at most one seat in that stage; OSV can give it two.",
    nl: "De wet is niet eenduidig als op een loting onder P 8.3 artikel P 10 volgt. Hier krijgt een lijst in die fase nog steeds ten hoogste één zetel; OSV kan er twee geven.",
  }),
  "unsettled-majority-and-exhaustion-in-trial": () => ({
    en: "The law is unsettled where P 9 and P 10 both apply in the trial without combinations (P 4.2). Here the list that gave up a seat gets its turn back; in OSV other lists can stay in a combination.",
    nl: "De wet is niet eenduidig als P 9 en P 10 samen gelden in de proefverdeling zonder combinaties (P 4.2). Hier krijgt de lijst die een zetel verloor haar beurt terug; in OSV kunnen andere lijsten in een combinatie blijven.",
  }),
  "unsettled-ranking-in-group": (_, list) => ({
    en: `The law is unsettled on the new order in the group of ${list.en} (P 19.2). Here those over the threshold without a seat go by their votes in the whole group; OSV takes their votes on each set, which gives another order.`,
    nl: `De wet is niet eenduidig over de rangschikking in de lijstengroep van ${list.nl} (P 19.2). Hier tellen voor niet-gekozenen boven de drempel hun stemmen in de hele groep; OSV neemt de stemmen per lijst, en dat geeft een andere volgorde.`,
  }),
  "unsettled-ranking-in-college": ({ list }) => ({
    en: `The law is unsettled on the new order of list ${quoted(list)}. Ya 29a raises the threshold to 50% of the quota in P 15 only, so here those over 25% move up, by the letter of P 19.2. At 50% the order would differ.`,
    nl: `De wet is niet eenduidig over de rangschikking van lijst ${quoted(list)}. Ya 29a verhoogt de drempel alleen in P 15 tot 50% van de kiesdeler, dus hier schuift op wie meer dan 25% heeft, naar de letter van P 19.2. Bij 50% zou de volgorde anders zijn.`,
  }),
  "unsettled-exhaustion-after-lapse": (_, list) => ({
    en: `The law is unsettled where a set of the group of ${list.en} runs out of candidates after a seat moved under P 16.2. Here P 12 and P 13 go on from the seats then held; OSV follows an order that it fixed beforehand.`,
    nl: `De wet is niet eenduidig als een lijst uit de groep van ${list.nl} uitgeput raakt nadat een zetel door P 16.2 is overgegaan. Hier worden P 12 en P 13 voortgezet vanaf de zetels van dat moment; OSV volgt een vooraf bepaalde volgorde.`,
  }),
  reconstruction: () => ({
    en: "The rules of 1918 to 1933 are a reconstruction from secondary sources: the statute itself was not found. They give the official seats of all five elections.",
    nl: "De regels van 1918 tot 1933 zijn een reconstructie uit secundaire bronnen: de wettekst zelf is niet gevonden. Ze geven de officiële zetels van alle vijf verkiezingen.",
  }),
  "no-text-for-date": () => ({
    en: "No text of the law was read for this body on this date. The oldest rules that are known were applied, and those of the time may have differed.",
    nl: "Voor dit orgaan op deze datum is geen wettekst geraadpleegd. De oudste bekende regels zijn toegepast; die van toen kunnen anders zijn geweest.",
  }),
  "list-vote-assumptions": () => ({
    en: "Real ballots have no list votes, so the proposal rests on assumptions: a share of the first candidate's votes counts for the list, rounded down; the seats are split by largest remainder, with an exact half for the list; candidate seats for which nobody passes the threshold go by list order; and a group counts as one list, in the order of its largest set.",
    nl: "Echte stembiljetten kennen geen lijststem, dus het voorstel rust op aannames: een deel van de stemmen op de lijsttrekker telt voor de lijst, naar beneden afgerond; de zetels worden gesplitst volgens het grootste overschot, waarbij precies een half naar de lijst gaat; kandidaatzetels waarvoor niemand de drempel haalt, volgen de lijstvolgorde; en een lijstengroep telt als één lijst, in de volgorde van haar grootste stel.",
  }),
  "unused-lot": ({ lot }, list) => ({
    en: `No tie needed the recorded lot under ${spacedArticle(lot.article)} for ${list.en}${lotDetail(lot).en}.`,
    nl: `De vastgelegde loting onder ${spacedArticle(lot.article)} voor ${list.nl}${lotDetail(lot).nl} was nergens voor nodig.`,
  }),
  "simulated-lot": () => ({
    en: "A lot was simulated from a seed. Only a lot drawn by the central electoral committee counts (P 14).",
    nl: "Een loting is gesimuleerd. Alleen een loting door het centraal stembureau telt (P 14).",
  }),
  "indifferent-lot": () => ({
    en: "There is a tie, but every way for the lot to fall gives this result. The steps show one of them.",
    nl: "Er is een gelijke stand, maar elke uitkomst van de loting geeft deze uitslag. De stappen tonen er één.",
  }),
  "candidates-not-covered": () => ({
    en: `Candidates are not covered before ${CANDIDATES_FROM}, when the preference threshold changed. Only seats are given.`,
    nl: `Kandidaten vóór ${CANDIDATES_FROM}, toen de voorkeurdrempel veranderde, zijn niet opgenomen. Alleen de zetels zijn berekend.`,
  }),
  "candidates-incomplete": (_, list) => ({
    en: `The candidates of ${list.en} are given in some districts only, so its members are not determined.`,
    nl: `De kandidaten van ${list.nl} zijn niet in alle kieskringen gegeven, dus haar leden zijn niet bepaald.`,
  }),
  "no-vote-values": () => ({
    en: "The provinces have no vote values (U 2), so the votes are taken as already weighted.",
    nl: "De provincies hebben geen stemwaarde (U 2), dus de stemmen gelden als al gewogen.",
  }),
  "unknown-field": ({ field }) => ({
    en: `The field ${quoted(field)} is not known, and was ignored.`,
    nl: `Het veld ${quoted(field)} is niet bekend, en is genegeerd.`,
  }),
};

export function describeCaveat(caveat: Caveat, election: Pick<Election, "lists">): Phrase {
  const about = "lot" in caveat ? caveat.lot : caveat;
  const list = inBoth((language) => ("list" in about ? listName(election, about.list, language) : ""));
  return (WORDINGS[caveat.code] as Wording<Caveat>)(caveat, list);
}

export function describeCaveats({ caveats, election }: Trace): Phrase[] {
  return caveats.map((caveat) => describeCaveat(caveat, election));
}

/** A result's JSON holds one language. Whoever wants another words the caveat itself. */
export function warningOf(caveat: Caveat, election: Election): Warning {
  return { code: caveat.code, message: describeCaveat(caveat, election).en };
}

import { LEAVE } from "../../model/rules/statute.ts";
import type { Phrase } from "../../model/text/language.ts";

export type OpenPoint =
  | "unsettled-withheld-seat"
  | "unsettled-own-list-has-more-votes"
  | "unsettled-equal-votes"
  | "unsettled-senate-preference"
  | "unsettled-vacancy-during-leave"
  | "unsettled-late-appointment"
  | "unsettled-passing-on"
  | "unsettled-abolished-combination"
  | "same-day-vacancies"
  | "undated-leave"
  | "succession-text-not-read";

/** Where the text is open or the events do not say enough: what was chosen. */
export const OPEN_POINTS: Readonly<Record<OpenPoint, Phrase>> = {
  "unsettled-withheld-seat": {
    en: "W 1.2 and W 1.3 point to different candidates, and the text does not rank them. Here W 1.2 goes first.",
    nl: "W 1, tweede en derde lid, wijzen verschillende kandidaten aan, en de tekst geeft geen volgorde. Hier gaat het tweede lid voor.",
  },
  "unsettled-own-list-has-more-votes": {
    en: "W 1.3 speaks only of the other lists of the group. Here it is applied as written, although a candidate who is only on the member's own list has more votes.",
    nl: "W 1, derde lid, noemt alleen de andere lijsten van de groep. Het is hier letterlijk toegepast, al heeft een kandidaat die alleen op de eigen lijst staat meer stemmen.",
  },
  "unsettled-equal-votes": {
    en: "W 1.3 has no rule for equal votes. Here a lot decides, as under P 15.",
    nl: "W 1, derde lid, regelt gelijke aantallen stemmen niet. Hier beslist het lot, zoals bij P 15.",
  },
  "unsettled-senate-preference": {
    en: "W 1.3 names P 15 and not U 15, and W 1.4 no longer names the Eerste Kamer. Here it is not applied to that house.",
    nl: "W 1, derde lid, noemt P 15 en niet U 15, en het vierde lid noemt de Eerste Kamer niet meer. Het is hier niet op die Kamer toegepast.",
  },
  "unsettled-vacancy-during-leave": {
    en: "The text does not say what happens when a member on leave dies or gives up the seat. Here the leave ends at once, and the seat is filled like any other.",
    nl: "De tekst regelt niet wat er gebeurt als een lid tijdens tijdelijk ontslag overlijdt of aftreedt. Hier eindigt de vervanging meteen, en wordt de plaats vervuld als elke andere.",
  },
  "unsettled-late-appointment": {
    en: "The text does not say whether a seat for which nobody could be appointed is filled later. Here it is, as soon as someone becomes eligible who was not passed over for that vacancy alone.",
    nl: "De tekst regelt niet of een plaats waarvoor niemand kon worden benoemd later alsnog wordt vervuld. Hier gebeurt dat zodra iemand in aanmerking komt die niet juist voor die vacature was overgeslagen.",
  },
  "unsettled-passing-on": {
    en: "A seat had passed between lists before. Here the division goes on from the seats now held, and a seat that passed for a leave returns when the leave ends.",
    nl: "Er was al eerder een zetel tussen lijsten overgegaan. Hier gaat de verdeling verder vanaf de huidige zetels, en keert een zetel die voor een vervanging overging daarna terug.",
  },
  "unsettled-abolished-combination": {
    en: "W 3 has not named combinations since 1 December 2017, and no transitional rule was found for bodies elected before then. Here the seat does not pass within the combination.",
    nl: "W 3 noemt sinds 1 december 2017 geen lijstencombinaties meer, en voor eerder gekozen organen is geen overgangsrecht gevonden. Hier gaat de zetel niet over binnen de combinatie.",
  },
  "same-day-vacancies": {
    en: "A seat passed to another list of a group on a day with several vacancies. The text does not say whether W 3 or W 6 goes first. Here those already appointed that day stay on their lists.",
    nl: "Een zetel ging over op een andere lijst van een groep op een dag met meer vacatures. De tekst zegt niet of W 3 of W 6 voorgaat. Hier blijft wie die dag al was benoemd op zijn lijst.",
  },
  "undated-leave": {
    en: `Not every event has a date. A leave is taken to run until an event ends it, or until the dates show that its ${LEAVE.weeks} weeks have passed (X 10.3). Give every date to be sure.`,
    nl: `Niet elke gebeurtenis heeft een datum. Een tijdelijk ontslag loopt hier tot een gebeurtenis het beëindigt, of tot uit de data blijkt dat de ${LEAVE.weeks} weken om zijn (X 10, derde lid). Geef alle data op voor zekerheid.`,
  },
  "succession-text-not-read": {
    en: "No text on succession was read for this body on this date. The oldest text of chapter W that was read is applied.",
    nl: "Voor dit orgaan op deze datum is geen tekst over opvolging gelezen. De oudste gelezen tekst van hoofdstuk W is toegepast.",
  },
};

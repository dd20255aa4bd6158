import { LEAVE } from "../rules/succession.ts";
import type { Phrase } from "../text/language.ts";

export type OpenPoint =
  | "unsettled-withheld-seat"
  | "unsettled-own-list-has-more-votes"
  | "unsettled-equal-votes"
  | "unsettled-senate-preference"
  | "unsettled-vacancy-during-leave"
  | "unsettled-late-appointment"
  | "unsettled-passing-on"
  | "same-day-vacancies"
  | "leave-overdue"
  | "undated-events"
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
    en: "W 1.3 names P 15 and not U 15. Here it is not applied to the Eerste Kamer.",
    nl: "W 1, derde lid, noemt P 15 en niet U 15. Het is hier niet toegepast op de Eerste Kamer.",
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
  "same-day-vacancies": {
    en: "Seats on several lists of one group fell vacant on one day. They are filled in the order of the events; W 6 can place the successors on other lists.",
    nl: "Op één dag vielen plaatsen open op meer lijsten van één groep. Ze zijn vervuld in de opgegeven volgorde; W 6 kan de opvolgers op andere lijsten plaatsen.",
  },
  "leave-overdue": {
    en: `A leave has run for more than ${LEAVE.weeks} weeks, after which it ends by law (X 10.3). It is taken to go on, since no event ends it.`,
    nl: `Een tijdelijk ontslag duurt langer dan ${LEAVE.weeks} weken, waarna het van rechtswege eindigt (X 10, derde lid). Het loopt hier door, omdat geen gebeurtenis het beëindigt.`,
  },
  "undated-events": {
    en: "W 4.1 has changed since the election, and the events have no date. The text of the election day was applied: give dates to be sure.",
    nl: "W 4, eerste lid, is na de verkiezing gewijzigd, en de gebeurtenissen hebben geen datum. De tekst van de dag van stemming is toegepast: geef data op voor zekerheid.",
  },
  "succession-text-not-read": {
    en: "No text of chapter W was read for this date. The oldest that was read is applied.",
    nl: "Voor deze datum is geen tekst van hoofdstuk W gelezen. De oudste gelezen tekst is toegepast.",
  },
};

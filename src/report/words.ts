/* The words that recur in headings and sentences. A word that is used once stands where it is used. */

import type { Body } from "../model/election/types.ts";
import type { Language, Phrase } from "../model/text/language.ts";

export const ELECTION: Phrase = { en: "Election", nl: "Verkiezing" };
export const DATE: Phrase = { en: "Date", nl: "Datum" };
export const LAW: Phrase = { en: "Law", nl: "Wet" };
export const CHANGED_RULES: Phrase = { en: "Changed rules", nl: "Gewijzigde regels" };
export const SIMULATION: Phrase = { en: "Simulation", nl: "Simulatie" };
export const WHAT_IF: Phrase = { en: "What if", nl: "Wat als" };
export const PROVINCE: Phrase = { en: "Province", nl: "Provincie" };
export const VOTE_VALUE: Phrase = { en: "Vote value", nl: "Stemwaarde" };

export const LIST: Phrase = { en: "List", nl: "Lijst" };
export const NAME: Phrase = { en: "Name", nl: "Naam" };
/** Heads the last column of a CSV with a row for each list. Under `LIST` stands the number on the ballot. */
export const ID: Phrase = { en: "Id", nl: "Id" };
export const COALITION: Phrase = { en: "Coalition", nl: "Coalitie" };
export const VOTES: Phrase = { en: "Votes", nl: "Stemmen" };
/** The statute's word for the votes of a list. */
export const LIST_TOTAL: Phrase = { en: "Votes", nl: "Stemcijfer" };
export const SHARE: Phrase = { en: "Share", nl: "Aandeel" };
export const TOTAL: Phrase = { en: "Total", nl: "Totaal" };
export const DIFFERENCE: Phrase = { en: "Difference", nl: "Verschil" };
export const FROM: Phrase = { en: "From", nl: "Van" };
export const TO: Phrase = { en: "To", nl: "Naar" };

export const SEATS: Phrase = { en: "Seats", nl: "Zetels" };
export const FULL_SEATS: Phrase = { en: "Full seats", nl: "Volle zetels" };
export const RESIDUAL_SEATS: Phrase = { en: "Residual seats", nl: "Restzetels" };
export const VACANT_SEATS: Phrase = { en: "Vacant seats", nl: "Onbezette zetels" };
export const VACANT: Phrase = { en: "Vacant", nl: "Onbezet" };
export const REMAINDER: Phrase = { en: "Remainder", nl: "Overschot" };
export const ROUNDING: Phrase = { en: "Rounding", nl: "Afronding" };
export const GOES_TO: Phrase = { en: "Goes to", nl: "Gaat naar" };
export const LEFT_OUT: Phrase = { en: "Left out", nl: "Dingt niet mee" };
export const WINS_A_SEAT: Phrase = { en: "* wins a residual seat", nl: "* krijgt een restzetel" };
export const WINS_THE_SEAT: Phrase = { en: "* wins the residual seat", nl: "* krijgt de restzetel" };
export const PROBABILITY: Phrase = { en: "Probability", nl: "Kans" };

export const CANDIDATE: Phrase = { en: "Candidate", nl: "Kandidaat" };
export const CANDIDATES: Phrase = { en: "Candidates", nl: "Kandidaten" };
export const MEMBERS: Phrase = { en: "Members", nl: "Leden" };
export const RESIDENCE: Phrase = { en: "Residence", nl: "Woonplaats" };
export const ELECTED_IN: Phrase = { en: "Elected in", nl: "Gekozen in" };
export const VOTES_THERE: Phrase = { en: "Votes there", nl: "Stemmen aldaar" };
export const IN_PLACE_OF: Phrase = { en: "In place of", nl: "In plaats van" };

export const WARNING: Phrase = { en: "Warning", nl: "Let op" };
export const NOTE: Phrase = { en: "Note", nl: "Opmerking" };
export const NOT_CHECKED: Phrase = { en: "Not checked", nl: "Niet gecontroleerd" };
export const FOR_EXAMPLE: Phrase = { en: "For example", nl: "Bijvoorbeeld" };
export const NONE: Phrase = { en: "none", nl: "geen" };

export type Noun =
  | "seat"
  | "fullSeat"
  | "residualSeat"
  | "vote"
  | "election"
  | "list"
  | "member"
  | "elector"
  | "district"
  | "province"
  | "municipality"
  | "station"
  | "finding"
  | "pair";

export const NOUNS: Readonly<Record<Noun, Record<Language, readonly [one: string, many: string]>>> = {
  seat: { en: ["seat", "seats"], nl: ["zetel", "zetels"] },
  fullSeat: { en: ["full seat", "full seats"], nl: ["volle zetel", "volle zetels"] },
  residualSeat: { en: ["residual seat", "residual seats"], nl: ["restzetel", "restzetels"] },
  vote: { en: ["vote", "votes"], nl: ["stem", "stemmen"] },
  election: { en: ["election", "elections"], nl: ["verkiezing", "verkiezingen"] },
  list: { en: ["list", "lists"], nl: ["lijst", "lijsten"] },
  member: { en: ["member", "members"], nl: ["lid", "leden"] },
  elector: { en: ["elector", "electors"], nl: ["kiezer", "kiezers"] },
  district: { en: ["district", "districts"], nl: ["kieskring", "kieskringen"] },
  province: { en: ["province", "provinces"], nl: ["provincie", "provincies"] },
  municipality: { en: ["municipality", "municipalities"], nl: ["gemeente", "gemeenten"] },
  station: { en: ["polling station", "polling stations"], nl: ["stembureau", "stembureaus"] },
  finding: { en: ["finding", "findings"], nl: ["bevinding", "bevindingen"] },
  pair: { en: ["pair", "pairs"], nl: ["paar", "paren"] },
};

export const BODY_NAMES: Readonly<Record<Body, Phrase>> = {
  "tweede-kamer": { en: "House of Representatives (Tweede Kamer)", nl: "Tweede Kamer" },
  "eerste-kamer": { en: "Senate (Eerste Kamer)", nl: "Eerste Kamer" },
  "europees-parlement": { en: "European Parliament", nl: "Europees Parlement" },
  "provinciale-staten": { en: "Provincial council", nl: "Provinciale staten" },
  waterschap: { en: "Water board", nl: "Algemeen bestuur van het waterschap" },
  gemeenteraad: { en: "Municipal council", nl: "Gemeenteraad" },
  eilandsraad: { en: "Island council", nl: "Eilandsraad" },
  kiescollege: { en: "Electoral college", nl: "Kiescollege" },
};

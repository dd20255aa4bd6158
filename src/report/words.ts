import type { Body } from "../model/election/types.ts";
import type { Phrase } from "../model/text/language.ts";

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

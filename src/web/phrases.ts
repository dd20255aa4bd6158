import type { Phrase } from "../model/text/language.ts";

type Term =
  | "ownVotes"
  | "list"
  | "votes"
  | "seats"
  | "difference"
  | "residualSeats"
  | "margins"
  | "whatIf"
  | "backToLaw"
  | "members"
  | "recount"
  | "next"
  | "proposals"
  | "provinces"
  | "senate"
  | "candidate"
  | "remove"
  | "allFiles"
  | "downloads"
  | "calculating";

/** The words that more than one part of the page uses. */
export const TERMS: Readonly<Record<Term, Phrase>> = {
  ownVotes: { en: "Your own votes", nl: "Eigen stemmen" },
  list: { en: "List", nl: "Lijst" },
  votes: { en: "Votes", nl: "Stemmen" },
  seats: { en: "Seats", nl: "Zetels" },
  difference: { en: "Change", nl: "Verschil" },
  residualSeats: { en: "Residual seats", nl: "Restzetels" },
  margins: { en: "How close it was", nl: "Hoeveel het scheelde" },
  whatIf: { en: "What if", nl: "Wat als" },
  backToLaw: { en: "Back to the law", nl: "Terug naar de wet" },
  members: { en: "Members", nl: "Gekozenen" },
  recount: { en: "Recount?", nl: "Hertellen?" },
  next: { en: "Who is next?", nl: "Wie volgt op?" },
  proposals: { en: "Proposed systems", nl: "Voorgestelde stelsels" },
  provinces: { en: "From the provinces", nl: "Vanuit de provincies" },
  senate: { en: "What this means for the Eerste Kamer", nl: "Wat dit betekent voor de Eerste Kamer" },
  candidate: { en: "Candidate", nl: "Kandidaat" },
  remove: { en: "Remove", nl: "Verwijder" },
  allFiles: { en: "Your files", nl: "Uw bestanden" },
  downloads: { en: "Downloads", nl: "Downloads" },
  calculating: { en: "Calculating…", nl: "Bezig met rekenen…" },
};

type Setting =
  | "seats"
  | "body"
  | "date"
  | "region"
  | "provisional"
  | "threshold"
  | "method"
  | "listVotes"
  | "preferenceThreshold"
  | "districtSeats"
  | "deceased"
  | "merge"
  | "voteValues"
  | "split";

/** The fields that stand for the settings of the library. */
export const FIELDS: Readonly<Record<Setting, Phrase>> = {
  seats: { en: "Seats to fill", nl: "Te verdelen zetels" },
  body: { en: "Body", nl: "Orgaan" },
  date: { en: "Date", nl: "Datum" },
  region: { en: "Region", nl: "Regio" },
  provisional: { en: "Accept a partial count", nl: "Gedeeltelijke telling toestaan" },
  threshold: { en: "Threshold", nl: "Kiesdrempel" },
  method: { en: "Method", nl: "Methode" },
  listVotes: { en: "Share for the list", nl: "Aandeel voor de lijst" },
  preferenceThreshold: { en: "Preference threshold", nl: "Voorkeurdrempel" },
  districtSeats: { en: "Seats in the provinces", nl: "Zetels in de provincies" },
  deceased: { en: "Mark a candidate as deceased", nl: "Een kandidaat als overleden aanmerken" },
  voteValues: { en: "Vote values", nl: "Stemwaarden" },
  merge: { en: "Parties that vote together", nl: "Partijen die samen stemmen" },
  split: { en: "Joint lists that part", nl: "Gezamenlijke lijsten die zich splitsen" },
};

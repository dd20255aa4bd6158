import type { Phrase } from "../text/language.ts";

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
  downloads: { en: "Downloads", nl: "Downloads" },
  calculating: { en: "Calculating…", nl: "Bezig met rekenen…" },
};

type FlagField = "seats" | "body" | "date" | "region";

/** The fields that stand for the flags of the command line. */
export const FLAG_FIELDS: Readonly<Record<FlagField, Phrase>> = {
  seats: { en: "Seats to fill", nl: "Te verdelen zetels" },
  body: { en: "Body", nl: "Orgaan" },
  date: { en: "Date", nl: "Datum" },
  region: { en: "Region", nl: "Regio" },
};

import type { Phrase } from "../text/language.ts";

/** The words that more than one part of the page uses. */
export const TERMS = {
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
} as const satisfies Record<string, Phrase>;

/** The fields that stand for the flags of the command line. */
export const FLAG_FIELDS = {
  seats: { en: "Seats to fill", nl: "Te verdelen zetels" },
  body: { en: "Body", nl: "Orgaan" },
  date: { en: "Date", nl: "Datum" },
  region: { en: "Region", nl: "Regio" },
} as const satisfies Record<string, Phrase>;

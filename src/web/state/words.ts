import { type Context, createContext } from "preact";
import { useContext } from "preact/hooks";
import { escapeControls, formatDay, formatWhole, inLanguage, type Language, type Phrase } from "../../answers/terms.ts";

export const LanguageContext: Context<Language> = createContext<Language>("en");

/** Texts and figures in the language of the page. */
export interface Words {
  language: Language;
  say(text: Phrase | string): string;
  whole(value: number | string): string;
  day(date: string): string;
}

export function browserLanguage(): Language {
  return /^(nl|fy)\b/.test(navigator.language) ? "nl" : "en";
}

export function useWords(): Words {
  const language = useContext(LanguageContext);
  return {
    language,
    say: (text) => escapeControls(inLanguage(text, language)),
    whole: (value) => formatWhole(value, language),
    day: (date) => formatDay(date, language),
  };
}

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

/* Texts and figures in the language of the page. */
import { escapeControls, formatDay, formatWhole, inLanguage, type Language, type Phrase } from "../../answers/terms.ts";

/** Set before each drawing of the page. */
export let language: Language = "en";

/** Without a choice of the reader's, the page speaks the language of the browser. */
export function setLanguage(chosen: Language | undefined): void {
  language = chosen ?? (/^(nl|fy)\b/.test(navigator.language) ? "nl" : "en");
  document.documentElement.lang = language;
}

export function say(text: Phrase | string): string {
  return escapeControls(inLanguage(text, language));
}

export function whole(value: number | string): string {
  return formatWhole(value, language);
}

export function day(date: string): string {
  return formatDay(date, language);
}

// The words that more than one part of the page uses.
export const OWN_VOTES: Phrase = { en: "Your own votes", nl: "Eigen stemmen" };
export const BACK_TO_LAW: Phrase = { en: "Back to the law", nl: "Terug naar de wet" };
export const TO_SENATE: Phrase = {
  en: "What this means for the Eerste Kamer",
  nl: "Wat dit betekent voor de Eerste Kamer",
};

/** A section that other parts of the page point to. */
export interface Topic {
  name: string;
  title: Phrase;
}

export const FILES: Topic = { name: "files", title: { en: "Your files", nl: "Uw bestanden" } };
export const PROVINCES: Topic = { name: "provinces", title: { en: "From the provinces", nl: "Vanuit de provincies" } };
export const AREAS: Topic = { name: "areas", title: { en: "Areas", nl: "Gebieden" } };
export const RECOUNT: Topic = { name: "recount", title: { en: "Recount?", nl: "Hertellen?" } };
export const MEMBERS: Topic = { name: "members", title: { en: "Members", nl: "Gekozenen" } };
export const RESIDUAL_SEATS: Topic = { name: "residual-seats", title: { en: "Residual seats", nl: "Restzetels" } };
export const MARGINS: Topic = { name: "margins", title: { en: "How close it was", nl: "Hoeveel het scheelde" } };
export const AGAINST: Topic = { name: "against", title: { en: "Gains and losses", nl: "Winst en verlies" } };
export const COALITION: Topic = { name: "coalition", title: { en: "Coalition", nl: "Coalitie" } };
export const WHAT_IF: Topic = { name: "what-if", title: { en: "What if", nl: "Wat als" } };
export const PROPOSALS: Topic = { name: "proposals", title: { en: "Proposed systems", nl: "Voorgestelde stelsels" } };
export const NEXT: Topic = { name: "next", title: { en: "Who is next?", nl: "Wie volgt op?" } };
export const DOWNLOADS: Topic = { name: "downloads", title: { en: "Downloads", nl: "Downloads" } };

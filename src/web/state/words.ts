import { type Context, createContext } from "preact";
import { useContext } from "preact/hooks";
import { escapeControls, inLanguage, type Language, type Phrase } from "../../model/text/language.ts";
import { formatDay, formatWhole } from "../../model/text/numbers.ts";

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

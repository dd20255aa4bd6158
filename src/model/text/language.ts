export type Language = "nl" | "en";

/** One message in both languages. */
export type Phrase = Readonly<Record<Language, string>>;

/** A name or a path is the same in both languages. */
export function inLanguage(text: Phrase | string, language: Language): string {
  return typeof text === "string" ? text : text[language];
}

/** "A", "A and B", "A, B and C". */
export function joinNames(names: readonly string[], language: Language): string {
  if (names.length < 2) return names.join("");
  return `${names.slice(0, -1).join(", ")} ${language === "nl" ? "en" : "and"} ${names.at(-1)}`;
}

/** "P7.1" as people write it: "P 7.1". */
export function spacedArticle(article: string): string {
  return article.replace(/^([A-Z][a-z]?)(\d)/, "$1 $2");
}

/** A user's value inside a message: quoted, and cut short if it is long. */
export function quoted(value: string): string {
  return `"${value.length > 60 ? `${value.slice(0, 60)}…` : value}"`;
}

/** A text that is put together in the same way in each language. */
export function inBoth(write: (language: Language) => string): Phrase {
  return { en: write("en"), nl: write("nl") };
}

/** The form of a verb that agrees with its subject. */
export function agreeing(count: number, one: string, many: string): string {
  return count === 1 ? one : many;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Control characters, line separators, and the marks that reorder text around them. */
const ACTIVE_CHARACTERS: RegExp = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** A user's text on one line, with whatever a terminal would act on spelled out as `\u001b`. */
export function escapeControls(text: string): string {
  return text.replace(ACTIVE_CHARACTERS, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Control characters, line separators, and the marks that reorder text around them. */
const ACTIVE_CHARACTERS: RegExp = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** A user's text on one line, with whatever a terminal would act on spelled out as `\u001b`. */
export function escapeControls(text: string): string {
  return text.replace(ACTIVE_CHARACTERS, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** For comparing what people type: lower case, without accents or punctuation. */
export function wordsOf(text: string): string[] {
  return (
    text
      .replace(/[¹²³⁴]/g, "")
      .normalize("NFKD")
      .replace(/[\p{M}'’]/gu, "")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** "Aantal stemmen" and "AANTAL_STEMMEN" are both "aantalstemmen". */
export function keyOf(text: string): string {
  return wordsOf(text).join("");
}

export function slugOf(text: string): string {
  return wordsOf(text).join("-");
}

export function isYear(text: string): boolean {
  return /^(?:19|20)\d\d$/.test(text);
}

import { wordsOf } from "../model/text/names.ts";

export function slugOf(text: string): string {
  return wordsOf(text).join("-");
}

export function isYear(text: string): boolean {
  return /^(?:19|20)\d\d$/.test(text);
}

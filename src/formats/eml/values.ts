/* The values in EML: each is read one way, or refused with its cause. */
import { InputError } from "../../model/errors.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { USE_AS_PUBLISHED } from "../problems.ts";
import type { Attributes } from "./xml.ts";

export function readCount(element: string, text: string): number {
  const count = /^\s*\+?\d+\s*$/.test(text) ? Number(text) : Number.NaN;
  if (Number.isSafeInteger(count)) return count;
  throw invalidEml({
    en: `${element} is ${quoted(text)}, which is not a whole number from 0 to ${Number.MAX_SAFE_INTEGER}.`,
    nl: `${element} is ${quoted(text)}, en dat is geen geheel getal van 0 tot en met ${Number.MAX_SAFE_INTEGER}.`,
  });
}

/** The meaning of one of the words that the schema allows, whatever its capitals. */
export function readChoice<Meaning>(element: string, text: string = "", words: Record<string, Meaning>): Meaning {
  const word = text.trim().toLowerCase();
  if (Object.hasOwn(words, word)) return words[word] as Meaning;
  const allowed = Object.keys(words).map((one) => quoted(one));
  throw invalidEml({
    en: `${element} is ${quoted(text)}, which is none of ${allowed.join(", ")}.`,
    nl: `${element} is ${quoted(text)}, en dat is geen van ${allowed.join(", ")}.`,
  });
}

export const YES_OR_NO: Record<string, boolean> = { yes: true, no: false, true: true, false: false, 1: true, 0: false };

export function requireId(element: string, { Id }: Attributes): string {
  if (!Id?.trim()) throw lacks(`${element} Id`);
  return Id.trim();
}

/** A second value would replace the first unseen. */
export function setOnce<Owner, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  value: Owner[Key],
  element: string,
): void {
  if (owner[key] !== undefined) throw repeats(element);
  owner[key] = value;
}

function invalidEml(cause: Phrase): InputError {
  return new InputError("invalid-eml", { cause, remedy: USE_AS_PUBLISHED });
}

export function lacks(what: string): InputError {
  return invalidEml({ en: `${what} is missing here.`, nl: `${what} ontbreekt hier.` });
}

export function repeats(what: string): InputError {
  return invalidEml({ en: `${what} occurs twice here.`, nl: `${what} staat hier twee keer.` });
}

import { InputError } from "../../model/errors.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";

/** What the grammar allows next. */
export type Expected = "value" | "key" | "colon" | "comma" | "end";

const EXPECTED: Record<Expected, Phrase> = {
  value: { en: "a value", nl: "een waarde" },
  key: { en: "a name in double quotes", nl: "een naam tussen dubbele aanhalingstekens" },
  colon: { en: "a colon", nl: "een dubbele punt" },
  comma: { en: "a comma or the closing bracket", nl: "een komma of het sluitende haakje" },
  end: { en: "the end of the value", nl: "het einde van de waarde" },
};

export function unexpected(token: string, expected: Expected): InputError {
  const found = quoted(token.startsWith('"') ? token.slice(1, -1) : token);
  return new InputError("invalid-json", {
    cause: {
      en: `This is not valid JSON: it has ${found} in place of ${EXPECTED[expected].en}.`,
      nl: `Dit is geen geldige JSON: er staat ${found} in plaats van ${EXPECTED[expected].nl}.`,
    },
    remedy: {
      en: "Correct it here. JSON allows no comments, single quotes, or comma after the last item.",
      nl: "Verbeter het hier. JSON kent geen commentaar, enkele aanhalingstekens of komma na het laatste element.",
    },
  });
}

export function badText(): InputError {
  return new InputError("invalid-json", {
    cause: {
      en: "This is not valid JSON: the text that starts here is not closed, or holds a tab or a stray backslash.",
      nl: "Dit is geen geldige JSON: de tekst die hier begint is niet afgesloten, of bevat een tab of een losse backslash.",
    },
    remedy: { en: "Correct the text.", nl: "Verbeter de tekst." },
  });
}

export function endsEarly(): InputError {
  return new InputError("invalid-json", {
    cause: { en: "The JSON ends before it is complete.", nl: "De JSON eindigt voordat die compleet is." },
    remedy: {
      en: "Add the missing comma or bracket, or fetch the file again if it was cut off.",
      nl: "Voeg de ontbrekende komma of het haakje toe, of haal het bestand opnieuw op als het is afgebroken.",
    },
  });
}

export function repeatedKey(key: string): InputError {
  return new InputError("duplicate-key", {
    cause: {
      en: `The key ${quoted(key)} occurs twice in one object.`,
      nl: `De sleutel ${quoted(key)} staat twee keer in één object.`,
    },
    remedy: { en: "Remove the one that is wrong.", nl: "Verwijder de onjuiste." },
  });
}

export function rounded(token: string): InputError {
  return new InputError("inexact-number", {
    cause: {
      en: `The number ${quoted(token)} cannot be read without rounding.`,
      nl: `Het getal ${quoted(token)} is niet te lezen zonder af te ronden.`,
    },
    remedy: {
      en: `Use a whole number up to ${Number.MAX_SAFE_INTEGER}.`,
      nl: `Gebruik een geheel getal tot en met ${Number.MAX_SAFE_INTEGER}.`,
    },
  });
}

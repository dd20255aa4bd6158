import { InputError } from "../../model/errors.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { DOWNLOAD_AGAIN, USE_AS_PUBLISHED } from "../problems.ts";

export function cutOff(): InputError {
  return new InputError("invalid-xml", {
    cause: {
      en: "The XML is cut off, or the file is empty.",
      nl: "De XML is afgebroken, of het bestand is leeg.",
    },
    remedy: DOWNLOAD_AGAIN,
  });
}

export function malformed(detail: string): InputError {
  return new InputError("invalid-xml", {
    cause: { en: `This is not valid XML: ${quoted(detail)}.`, nl: `Dit is geen geldige XML: ${quoted(detail)}.` },
    remedy: USE_AS_PUBLISHED,
  });
}

export function hasDoctype(): InputError {
  return new InputError("dtd-refused", {
    cause: {
      en: "The file has a DTD (<!DOCTYPE>). EML has none, and a DTD can change what a file says.",
      nl: "Het bestand heeft een DTD (<!DOCTYPE>). EML heeft er geen, en een DTD kan veranderen wat er in een bestand staat.",
    },
    remedy: USE_AS_PUBLISHED,
  });
}

export function notEml(root: string): InputError {
  return new InputError("not-eml", {
    cause: {
      en: `This is XML, but not EML: it starts with the element ${quoted(root)}.`,
      nl: `Dit is XML, maar geen EML: het begint met het element ${quoted(root)}.`,
    },
    remedy: {
      en: "Give the .eml.xml files of the election, or save a spreadsheet as CSV or xlsx.",
      nl: "Geef de .eml.xml-bestanden van de verkiezing op, of sla een spreadsheet op als CSV of xlsx.",
    },
  });
}

function invalidEml(cause: Phrase): InputError {
  return new InputError("invalid-eml", { cause, remedy: USE_AS_PUBLISHED });
}

export function notACount(element: string, text: string): InputError {
  return invalidEml({
    en: `${element} is ${quoted(text)}, which is not a whole number from 0 to ${Number.MAX_SAFE_INTEGER}.`,
    nl: `${element} is ${quoted(text)}, en dat is geen geheel getal van 0 tot en met ${Number.MAX_SAFE_INTEGER}.`,
  });
}

export function lacks(what: string): InputError {
  return invalidEml({ en: `${what} is missing here.`, nl: `${what} ontbreekt hier.` });
}

export function repeats(what: string): InputError {
  return invalidEml({ en: `${what} occurs twice here.`, nl: `${what} staat hier twee keer.` });
}

import type { Problem } from "../errors.ts";
import { type Phrase, quoted } from "../text/language.ts";
import { suggest } from "../text/names.ts";

/** What ajv says is wrong. */
export interface Fault {
  keyword: string;
  instancePath: string;
  params: { missingProperty?: string; type?: string; limit?: number; allowedValues?: string[] };
}

function keysOf({ instancePath }: Fault): string[] {
  const keys = instancePath.split("/").slice(1);
  return keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** Such as `lists[2].votes (id "3")`, with the id of the innermost entry that has one. */
export function describeFault(error: Fault, top: unknown): Problem {
  const keys = [...keysOf(error), ...(error.keyword === "required" ? [String(error.params.missingProperty)] : [])];
  let [found, path, owner] = [top, "", ""];
  for (const key of keys) {
    const { id } = found as { id?: unknown };
    if (typeof id === "string") owner = ` (id ${quoted(id)})`;
    path += Array.isArray(found) ? `[${key}]` : `${path && "."}${key}`;
    found = (found as Record<string, unknown>)[key];
  }
  return { place: path + owner, ...explainFault(error, keys.at(-1) ?? "", found) };
}

const KINDS: Readonly<Record<string, Phrase>> = {
  integer: { en: "a whole number", nl: "een geheel getal" },
  string: { en: "text between double quotes", nl: "tekst tussen dubbele aanhalingstekens" },
  boolean: { en: "true or false", nl: "true of false" },
  array: { en: "an array, between [ and ]", nl: "een reeks, tussen [ en ]" },
  object: { en: "an object, between { and }", nl: "een object, tussen { en }" },
};

function shown(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  return Array.isArray(value) ? "[…]" : typeof value === "object" && value ? "{…}" : String(value);
}

function explainFault({ keyword, params }: Fault, field: string, found: unknown): Problem {
  const value = shown(found);
  switch (keyword) {
    case "required":
      return {
        cause: { en: "This field is missing.", nl: "Dit veld ontbreekt." },
        remedy: ["seats", "body"].includes(field)
          ? { en: `Add it, or give --${field}.`, nl: `Voeg het toe, of geef --${field} op.` }
          : { en: "Add it.", nl: "Voeg het toe." },
      };
    case "type": {
      const kind = KINDS[String(params.type)] as Phrase;
      return {
        cause: { en: `${value} is not ${kind.en}.`, nl: `Hier staat ${value}, en niet ${kind.nl}.` },
        remedy:
          params.type === "integer"
            ? { en: "Write digits only, without quotes.", nl: "Schrijf alleen cijfers, zonder aanhalingstekens." }
            : { en: `Write ${kind.en}.`, nl: `Schrijf ${kind.nl}.` },
      };
    }
    case "minimum":
      return {
        cause:
          Number(found) < 0
            ? { en: `${value} is negative.`, nl: `${value} is negatief.` }
            : { en: `${value} is too small.`, nl: `${value} is te klein.` },
        remedy: { en: `Give ${params.limit} or more.`, nl: `Geef ${params.limit} of meer op.` },
      };
    case "maximum":
      return {
        cause: { en: `${value} is too large to be exact.`, nl: `${value} is te groot om exact te zijn.` },
        remedy: { en: `Give at most ${params.limit}.`, nl: `Geef ten hoogste ${params.limit} op.` },
      };
    case "enum":
      return notOneOf(found, params.allowedValues ?? []);
    case "const":
      return {
        cause: { en: `Format version ${value} is not known.`, nl: `Formaatversie ${value} is niet bekend.` },
        remedy: { en: "Use a newer release of kieswet.", nl: "Gebruik een nieuwere versie van kieswet." },
      };
    case "pattern":
      return notADate(String(found));
    default:
      return {
        cause: { en: "This is empty.", nl: "Dit is leeg." },
        remedy: { en: "Fill it in.", nl: "Vul het in." },
      };
  }
}

export function notOneOf(found: unknown, allowed: readonly string[]): Problem {
  const [likeliest] = suggest(String(found), allowed);
  const all = allowed.slice(0, 40).join(", ") + (allowed.length > 40 ? ", …" : "");
  return {
    cause: { en: `${shown(found)} is not known.`, nl: `${shown(found)} is niet bekend.` },
    remedy: {
      en: `${likeliest ? `Did you mean ${likeliest}? ` : ""}Use one of: ${all}.`,
      nl: `${likeliest ? `Bedoelt u ${likeliest}? ` : ""}Kies uit: ${all}.`,
    },
  };
}

export function notADate(text: string): Problem {
  return {
    cause: { en: `${quoted(text)} is not a date.`, nl: `${quoted(text)} is geen datum.` },
    remedy: { en: "Write year-month-day, as in 2022-03-16.", nl: "Schrijf jaar-maand-dag, zoals 2022-03-16." },
  };
}

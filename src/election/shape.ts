import type { ErrorObject, ValidateFunction } from "ajv";
import { type Phrase, quoted } from "../text/language.ts";
import { suggest } from "../text/suggest.ts";
import { InputError, type Problem } from "./errors.ts";

type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A value that fits its schema, without the fields that the schema does not know. */
export interface Shaped<Value> {
  value: Value;
  /** Such as "lists[].colour", each once. */
  unknownFields: string[];
}

export function checkShape<Value>(value: unknown, validate: ValidateFunction, code: string): Shaped<Value> {
  if (validate(value)) return { value: value as Value, unknownFields: [] };
  const errors = validate.errors ?? [];
  const fault = errors.find(({ keyword }) => keyword !== "additionalProperties");
  if (fault) throw new InputError(code, describeFault(fault, value));
  return withoutUnknownFields(value, errors);
}

function keysOf({ instancePath }: ErrorObject): string[] {
  const keys = instancePath.split("/").slice(1);
  return keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** Copies only what lies on the way to an unknown field: the caller's value stays as it is. */
function withoutUnknownFields<Value>(value: unknown, errors: readonly ErrorObject[]): Shaped<Value> {
  const copies = new Set<unknown>();
  const copy = (node: unknown): Fields => {
    const own = copies.has(node) ? node : Array.isArray(node) ? [...node] : { ...(node as Fields) };
    copies.add(own);
    return own as Fields;
  };
  const top = copy(value);
  const unknownFields = new Set<string>();
  for (const error of errors) {
    const keys = keysOf(error);
    let node = top;
    for (const key of keys) node = node[key] = copy(node[key]);
    delete node[error.params.additionalProperty];
    const path = keys.map((key) => (/^\d+$/.test(key) ? "[]" : `.${key}`)).join("");
    unknownFields.add(`${path}.${error.params.additionalProperty}`.slice(1));
  }
  unknownFields.delete("$schema");
  return { value: top as Value, unknownFields: [...unknownFields] };
}

/** Such as `lists[2].votes (id "3")`, with the id of the innermost entry that has one. */
function describeFault(error: ErrorObject, top: unknown): Problem {
  const keys = [...keysOf(error), ...(error.keyword === "required" ? [error.params.missingProperty] : [])];
  let [found, path, owner] = [top, "", ""];
  for (const key of keys) {
    if (isFields(found) && typeof found.id === "string") owner = ` (id ${quoted(found.id)})`;
    path += Array.isArray(found) ? `[${key}]` : `${path && "."}${key}`;
    found = (found as Fields)[key];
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
  return Array.isArray(value) ? "[…]" : isFields(value) ? "{…}" : String(value);
}

function explainFault({ keyword, params }: ErrorObject, field: string, found: unknown): Problem {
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
      const kind = KINDS[params.type] ?? { en: params.type, nl: params.type };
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
      return notOneOf(found, params.allowedValues);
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

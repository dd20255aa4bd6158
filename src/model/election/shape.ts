/* Holds a value against its schema, and says in plain words where it does not fit. */

import { distance } from "fastest-levenshtein";
import { InputError, type Problem } from "../errors.ts";
import { type Phrase, quoted } from "../text/language.ts";
import { keyOf, suggest } from "../text/names.ts";

export type Fields = Record<string, unknown>;

/** The names of the fields that a schema knows, at every level. */
interface KnownFields {
  readonly [name: string]: KnownFields | null;
}

/** Compiled from a schema by the build. It stops at the first fault, and an unknown field is one. */
export interface Validator {
  (value: unknown): boolean;
  errors?: Fault[] | null;
  fields: KnownFields;
}

/** A value that fits its schema, without the fields that the schema does not know. */
export interface Shaped<Value> {
  value: Value;
  /** Such as "lists[].colour", each once. */
  unknownFields: string[];
}

const MOST_UNKNOWN_NAMED: number = 20;

/** The optional fields whose loss can change a seat or a member in silence, with the Dutch that people write for them. */
const DECIDING: Readonly<Record<string, readonly string[]>> = {
  date: ["datum", "electiondate", "verkiezingsdatum"],
  college: ["kiescollege"],
  combinations: ["combinaties", "lijstcombinaties", "lijstencombinaties", "lijstverbindingen"],
  districts: ["kieskringen"],
  candidates: ["kandidaten"],
  candidateCount: ["aantalkandidaten", "numberofcandidates"],
  deceased: ["overleden", "dead", "died"],
  pooled: [],
  provisional: ["voorlopig"],
};

/** Short words resemble too many others, so only in a long one are slips of the pen allowed for. */
function standsFor(name: string, field: string): boolean {
  const [key, words] = [keyOf(name.slice(0, 40)), [field.toLowerCase(), ...(DECIDING[field] ?? [])]];
  return words.some((word) => distance(key, word) <= Math.min(2, Math.floor(word.length / 6)));
}

/** Refuses to ignore the field `name` where it may have been meant as one of the `absent` fields. */
export function refuseMisspelt(name: string, absent: readonly string[], path: string): void {
  const meant = absent.find((field) => Object.hasOwn(DECIDING, field) && standsFor(name, field));
  if (meant === undefined) return;
  throw new InputError("misspelt-field", {
    place: path + name,
    cause: {
      en: `This field is not known here. If ${quoted(meant)} was meant, ignoring it could change the result.`,
      nl: `Dit veld is hier niet bekend. Als ${quoted(meant)} is bedoeld, kan negeren de uitslag veranderen.`,
    },
    remedy: {
      en: `Write it as ${quoted(meant)} where the schema has that field, or take it out.`,
      nl: `Schrijf het als ${quoted(meant)} waar het schema dat veld heeft, of haal het weg.`,
    },
  });
}

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function checkShape<Value>(input: unknown, validate: Validator, code: string): Shaped<Value> {
  if (validate(input)) return { value: input as Value, unknownFields: [] };
  const unknown = new Set<string>();
  const onlyUnknown = validate.errors?.[0]?.keyword === "additionalProperties";
  const value = onlyUnknown ? copyKnown(input, validate.fields, "", unknown) : input;
  if (!validate(value)) throw new InputError(code, describeFault(validate.errors?.[0] as Fault, value));
  return { value: value as Value, unknownFields: [...unknown] };
}

function copyKnown(value: unknown, known: KnownFields, path: string, unknown: Set<string>): unknown {
  if (Array.isArray(value)) {
    return value.map((item) => (isFields(item) ? copyKnown(item, known, `${path.slice(0, -1)}[].`, unknown) : item));
  }
  if (!isFields(value)) return value;
  const copy: Fields = {};
  for (const [name, part] of Object.entries(value)) {
    if (Object.hasOwn(known, name)) {
      const inner = known[name];
      copy[name] = inner ? copyKnown(part, inner, `${path}${name}.`, unknown) : part;
    } else if (name !== "$schema") {
      refuseMisspelt(
        name,
        Object.keys(known).filter((field) => !(field in value)),
        path,
      );
      if (unknown.size < MOST_UNKNOWN_NAMED) unknown.add(path + name);
    }
  }
  return copy;
}

/** What ajv says is wrong. */
interface Fault {
  keyword: string;
  instancePath: string;
  params: { missingProperty?: string; type?: string; limit?: number; allowedValues?: string[] };
}

function keysOf({ instancePath }: Fault): string[] {
  const keys = instancePath.split("/").slice(1);
  return keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** Such as `lists[2].votes (id "3")`, with the id of the innermost entry that has one. */
function describeFault(error: Fault, top: unknown): Problem {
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

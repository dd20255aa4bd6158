import { distance } from "fastest-levenshtein";
import { InputError } from "../errors.ts";
import { quoted } from "../text/language.ts";
import { keyOf } from "../text/names.ts";
import { describeFault, type Fault } from "./shape-faults.ts";

type Fields = Record<string, unknown>;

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

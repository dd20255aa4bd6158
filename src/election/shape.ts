import { InputError } from "./errors.ts";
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
    } else if (name !== "$schema" && unknown.size < MOST_UNKNOWN_NAMED) {
      unknown.add(path + name);
    }
  }
  return copy;
}

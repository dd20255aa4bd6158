import Big from "big.js";
import { InputError } from "../../model/errors.ts";
import { METHODS, type Reform } from "../../model/rules/types.ts";
import { joinNames, type Phrase, quoted } from "../../model/text/language.ts";
import { checkSize } from "../limits.ts";

interface Parameter {
  field: keyof Reform;
  label: Phrase;
  /** What is swept when no values are given. */
  usual: string;
  /** Absent where the value is the field's, as it is typed. */
  reform?(value: string, base: Reform): Reform;
}

const PARAMETERS: ReadonlyMap<string, Parameter> = new Map(
  Object.entries<Parameter>({
    threshold: {
      field: "threshold",
      label: { en: "Threshold", nl: "Kiesdrempel" },
      usual: "0%..5%:0.5%",
    },
    seats: {
      field: "seats",
      label: { en: "Number of seats", nl: "Aantal zetels" },
      usual: "100..250:10",
      reform: (seats) => ({ seats: /^\d+$/.test(seats) ? Number(seats) : refuse(seats, "100..250:10") }),
    },
    method: {
      field: "method",
      label: { en: "Method", nl: "Methode" },
      usual: METHODS.join(),
    },
    "first-divisor": {
      field: "divisors",
      label: { en: "First divisor", nl: "Eerste deler" },
      usual: "1..2:0.1",
      reform: (first, { method = "webster" }) => ({ method, divisors: `${first},3,5` }),
    },
    "remainder-threshold": {
      field: "remainderThreshold",
      label: { en: "Remainder threshold", nl: "Overschotdrempel" },
      usual: "0%..100%:25%",
    },
    "preference-threshold": {
      field: "preferenceThreshold",
      label: { en: "Preference threshold", nl: "Voorkeurdrempel" },
      usual: "0%..50%:5%",
    },
    "list-votes": {
      field: "listVotes",
      label: { en: "List votes", nl: "Lijststemmen" },
      usual: "0%..100%:25%",
    },
    "district-seats": {
      field: "districtSeats",
      label: { en: "Regional seats", nl: "Regionale zetels" },
      usual: "0..150:25",
      reform: (seats) => ({ districtSeats: /^\d+$/.test(seats) ? Number(seats) : refuse(seats, "0..150:25") }),
    },
  }),
);

const RANGE: RegExp =
  /^(\d{1,9}(?:\.\d{1,6})?)(%|quota|)\.\.(\d{1,9}(?:\.\d{1,6})?)(%|quota|)(?::(\d{1,9}(?:\.\d{1,6})?)(%|quota|))?$/;

export interface Sweep {
  label: Phrase;
  field: keyof Reform;
  values: string[];
  /** One for each value. */
  reforms: Reform[];
}

/** Reads "threshold", "threshold=2%,quota" or "seats=100..250:10", and lays each value over `base`. */
export function sweep(typed: string, base: Reform = {}): Sweep {
  const [name = "", ...given] = typed.split("=").map((part) => part.trim());
  const parameter = PARAMETERS.get(name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`));
  if (!parameter) throw unknownParameter(name);
  const values: string[] = [];
  for (const item of (given.length > 0 ? given.join("=") : parameter.usual).split(",")) {
    values.push(...expand(item.trim(), parameter.usual));
    checkSize("reforms", values.length);
  }
  const { name: _, description: __, formatVersion: ___, ...rules } = base;
  const reforms = values.map((value) => ({
    ...rules,
    ...(parameter.reform?.(value, rules) ?? { [parameter.field]: value }),
  }));
  return { label: parameter.label, field: parameter.field, values, reforms };
}

/** A value, or FROM..TO:STEP in steps of 1 unless told. One unit, written once or more, holds for all three. */
function expand(item: string, example: string): string[] {
  if (item !== "" && !item.includes("..")) return [item];
  const [, from = "", fromUnit, to = "", toUnit, step = "1", stepUnit] = RANGE.exec(item) ?? refuse(item, example);
  const [unit = "", otherUnit] = new Set([fromUnit, toUnit, stepUnit].filter(Boolean));
  if (otherUnit || new Big(step).eq(0) || new Big(to).lt(from)) refuse(item, example);
  const length = new Big(to).minus(from).div(step).round(0, Big.roundDown).toNumber() + 1;
  checkSize("reforms", length);
  return Array.from({ length }, (_, index) => new Big(step).times(index).plus(from).toFixed() + unit);
}

function refuse(item: string, example: string): never {
  throw new InputError("invalid-sweep", {
    cause: {
      en: `${quoted(item)} is not a value or a rising range to sweep.`,
      nl: `${quoted(item)} is geen waarde of oplopende reeks om te doorlopen.`,
    },
    remedy: {
      en: `Write values with commas between them, or FROM..TO:STEP. For example: ${example}`,
      nl: `Schrijf waarden met komma's ertussen, of VAN..TOT:STAP. Bijvoorbeeld: ${example}`,
    },
  });
}

function unknownParameter(name: string): InputError {
  const known = [...PARAMETERS.keys()];
  return new InputError("invalid-sweep", {
    cause: { en: `${quoted(name)} cannot be swept.`, nl: `${quoted(name)} kan niet worden doorlopen.` },
    remedy: { en: `Choose from ${joinNames(known, "en")}.`, nl: `Kies uit ${joinNames(known, "nl")}.` },
  });
}

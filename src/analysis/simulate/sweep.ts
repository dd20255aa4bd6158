import Big from "big.js";
import { InputError } from "../../model/errors.ts";
import { METHODS, type Reform } from "../../model/rules/types.ts";
import { joinNames, type Phrase, quoted } from "../../model/text/language.ts";
import { checkSize } from "../limits.ts";

interface Parameter {
  label: Phrase;
  /** What is swept when no values are given. */
  usual: string;
}

/** Each is the field of a reform that has its name, but for the first divisor. */
const PARAMETERS: ReadonlyMap<string, Parameter> = new Map([
  ["threshold", { label: { en: "Threshold", nl: "Kiesdrempel" }, usual: "0%..5%:0.5%" }],
  ["seats", { label: { en: "Number of seats", nl: "Aantal zetels" }, usual: "100..250:10" }],
  ["method", { label: { en: "Method", nl: "Methode" }, usual: METHODS.join() }],
  ["first-divisor", { label: { en: "First divisor", nl: "Eerste deler" }, usual: "1..2:0.1" }],
  ["remainder-threshold", { label: { en: "Remainder threshold", nl: "Overschotdrempel" }, usual: "0%..100%:25%" }],
  ["preference-threshold", { label: { en: "Preference threshold", nl: "Voorkeurdrempel" }, usual: "0%..50%:5%" }],
  ["list-votes", { label: { en: "List votes", nl: "Lijststemmen" }, usual: "0%..100%:25%" }],
  ["district-seats", { label: { en: "Regional seats", nl: "Regionale zetels" }, usual: "0..150:25" }],
]);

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
  const key = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const parameter = PARAMETERS.get(key);
  if (!parameter) throw unknownParameter(name);
  const values: string[] = [];
  for (const item of (given.length > 0 ? given.join("=") : parameter.usual).split(",")) {
    values.push(...expand(item.trim(), parameter.usual));
    checkSize("reforms", values.length);
  }
  const { name: _, description: __, formatVersion: ___, ...rules } = base;
  const field = key === "first-divisor" ? "divisors" : key.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const reformOf = (value: string): Reform => {
    if (field === "divisors")
      return rules.method ? { ...rules, divisors: value } : { ...rules, method: "webster", divisors: `${value},3,5` };
    if (!key.endsWith("seats")) return { ...rules, [field]: value };
    return { ...rules, [field]: /^\d+$/.test(value) ? Number(value) : refuse(value, parameter.usual) };
  };
  return { label: parameter.label, field: field as keyof Reform, values, reforms: values.map(reformOf) };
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

import { checkSeats } from "../election/consistency.ts";
import { checkShape, notOneOf } from "../election/shape.ts";
import type { Election } from "../election/types.ts";
import { InputError } from "../errors.ts";
import { rules as rulesSchema } from "../generated/validators.js";
import { layOver, parseMethod } from "./parameters.ts";
import { combinationYears, firstDate, lawFor } from "./statute.ts";
import type { Reform, Rules } from "./types.ts";

/** The fields of a reform that set a rule by themselves. */
export const REFORM_FIELDS: readonly (keyof Reform)[] = Object.keys(rulesSchema.fields).filter(
  (field): field is keyof Reform => !["formatVersion", "name", "description", "thresholdExcept"].includes(field),
);

export interface ResolvedRules {
  rules: Rules;
  /** The rules that differ from the law, in the order of `rules`. */
  changes: (keyof Rules)[];
}

/** A mistyped rule must not pass for the law, so an unknown field is an error. */
export function validateReform(input: unknown): Reform {
  const { value, unknownFields } = checkShape<Reform>(input, rulesSchema, "invalid-rules");
  if (unknownFields.length > 0) throw new InputError("invalid-rules", notOneOf(unknownFields[0], REFORM_FIELDS));
  // Some values are wrong whatever the election.
  layOver(lawFor("tweede-kamer", 1), value);
  checkSeats(value.seats ?? 1);
  if (value.districtMethod !== undefined) parseMethod(value.districtMethod, "districtMethod");
  return value;
}

/** The law for this election, with the reform laid over it. */
export function resolveRules(election: Election, reform: Reform = {}): ResolvedRules {
  const { body, date } = election;
  if (date !== undefined && date < firstDate(body)) throw tooEarly(date, firstDate(body));
  if (isRegional(reform)) throw onlySimulated();
  const reformed = Object.keys(reform).length > 0;
  const seats = (reformed && validateReform(reform).seats) || election.seats;
  const law = lawFor(body, seats, date, election.college);
  const excepted = reform.thresholdExcept?.includes(body);
  const rules = reformed ? layOver(law, excepted ? { ...reform, threshold: undefined } : reform) : law;
  if (election.combinations?.length && !law.combinations && reform.combinations === undefined) {
    if (rules.method === "kieswet") throw noCombinations(election);
  }
  if (!reformed) return { rules, changes: [] };
  return { rules, changes: differences({ ...law, seats: election.seats }, rules) };
}

export function differences(one: Rules, other: Rules): (keyof Rules)[] {
  const fields = Object.keys({ ...one, ...other }) as (keyof Rules)[];
  return fields.filter((field) => JSON.stringify(one[field]) !== JSON.stringify(other[field]));
}

export const USUAL_DISTRICT_SEATS: number = 125;

export function isRegional({ districtSeats, districtMethod }: Reform): boolean {
  return districtSeats !== undefined || districtMethod !== undefined;
}

function tooEarly(date: string, first: string): InputError {
  return new InputError("unsupported-date", {
    place: "date",
    cause: {
      en: `${date} lies before ${first.slice(0, 4)}, and no earlier rules are known for this body.`,
      nl: `${date} ligt vóór ${first.slice(0, 4)}, en voor dit orgaan zijn geen eerdere regels bekend.`,
    },
    remedy: {
      en: "To apply later rules to these votes, give a later date.",
      nl: "Geef een latere datum op om latere regels op deze stemmen toe te passen.",
    },
    settings: ["date"],
  });
}

export function onlySimulated(): InputError {
  return new InputError("regional-only-simulated", {
    cause: {
      en: 'The reform "regional" (districtSeats, districtMethod) can only be simulated.',
      nl: 'De hervorming "regional" (districtSeats, districtMethod) kan alleen worden gesimuleerd.',
    },
    remedy: { en: "Use simulate.", nl: "Gebruik simulate." },
  });
}

function noCombinations({ body, date }: Election): InputError {
  const [first, last] = combinationYears(body);
  return new InputError("combinations-not-allowed", {
    place: "combinations",
    cause: {
      en: `The law allowed no list combinations ${date ? `on ${date}` : "after they were abolished"}: they existed from ${first} to ${last}.`,
      nl: `De wet kende ${date ? `op ${date}` : "na de afschaffing"} geen lijstencombinaties: die bestonden van ${first} tot in ${last}.`,
    },
    remedy: {
      en: "Give the election's date, leave the combinations out, or simulate them.",
      nl: "Geef de datum van de verkiezing op, laat de combinaties weg, of simuleer ze.",
    },
    settings: ["date", "combinations"],
  });
}

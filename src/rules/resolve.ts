import { checkSeats } from "../election/consistency.ts";
import { InputError } from "../election/errors.ts";
import { checkShape } from "../election/shape.ts";
import { notOneOf } from "../election/shape-faults.ts";
import type { Election } from "../election/types.ts";
import { rules as rulesSchema } from "../generated/validators.js";
import { parseDivisors, parseMethod, parseShareOfQuota, parseThreshold, unreadable } from "./parameters.ts";
import { FIRST_DATE, lawFor, REMAINDER_THRESHOLD } from "./statute.ts";
import { DIVISOR_METHODS, REFORM_FIELDS, type Reform, type Rules } from "./types.ts";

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
  return value;
}

/** The law for this election, with the reform laid over it. */
export function resolveRules(election: Election, reform: Reform = {}): ResolvedRules {
  const { body, date } = election;
  if (date !== undefined && date < FIRST_DATE) throw tooEarly(date);
  const reformed = Object.keys(reform).length > 0;
  const seats = (reformed && validateReform(reform).seats) || election.seats;
  const law = lawFor(body, seats, date);
  const rules = reformed ? layOver(law, reform) : law;
  if (election.combinations?.length && !law.combinations && reform.combinations === undefined) {
    if (rules.method === "kieswet") throw noCombinations(election);
  }
  if (!reformed) return { rules, changes: [] };
  const original: Rules = { ...law, seats: election.seats };
  const fields = Object.keys(rules) as (keyof Rules)[];
  return { rules, changes: fields.filter((field) => JSON.stringify(rules[field]) !== JSON.stringify(original[field])) };
}

/** A named method is the pure method on list totals. */
const PURE: Partial<Rules> = { threshold: null, combinations: false, majority: false, exhaustion: "ignore" };

function layOver(law: Rules, reform: Reform): Rules {
  const method = parseMethod(reform.method ?? "kieswet");
  const rules: Rules = { ...law, ...(method !== "kieswet" && PURE), method };
  rules.residualSeats = reform.residualSeats ?? rules.residualSeats;
  rules.combinations = reform.combinations ?? rules.combinations;
  rules.majority = reform.majority ?? rules.majority;
  rules.remainderThreshold = REMAINDER_THRESHOLD;
  if (reform.threshold !== undefined) {
    rules.threshold = parseThreshold(reform.threshold);
    if (rules.threshold?.of !== "votes") rules.remainderThreshold = null;
  }
  if (reform.remainderThreshold !== undefined) {
    rules.remainderThreshold = parseShareOfQuota("remainderThreshold", reform.remainderThreshold);
  }
  if (method !== "kieswet" || rules.residualSeats === "averages") rules.remainderThreshold = null;
  if (reform.preferenceThreshold !== undefined) {
    const share = parseShareOfQuota("preferenceThreshold", reform.preferenceThreshold);
    const { inclusive = false, reranks = true } = law.preference ?? {};
    rules.preference = { share: share ?? { numerator: 0, denominator: 1 }, inclusive, reranks };
  }
  if (reform.divisors !== undefined) {
    rules.divisors = parseDivisors(reform.divisors);
    if (!DIVISOR_METHODS.includes(method)) {
      throw unreadable("divisors", reform.divisors, {
        en: `Also give a divisor method: ${DIVISOR_METHODS.join(", ")}.`,
        nl: `Geef ook een delermethode op: ${DIVISOR_METHODS.join(", ")}.`,
      });
    }
  }
  return rules;
}

function tooEarly(date: string): InputError {
  return new InputError("unsupported-date", {
    place: "date",
    cause: {
      en: `${date} lies before 1937. The rules of 1918–1933 differ, and are not covered.`,
      nl: `${date} ligt vóór 1937. De regels van 1918–1933 wijken af, en zijn niet opgenomen.`,
    },
    remedy: {
      en: "To apply later rules to these votes, give a later date.",
      nl: "Geef een latere datum op om latere regels op deze stemmen toe te passen.",
    },
  });
}

function noCombinations({ body, date }: Election): InputError {
  const last = body === "eerste-kamer" ? "2010-12-31" : "2017-11-30";
  return new InputError("combinations-not-allowed", {
    place: "combinations",
    cause: {
      en: `The law allowed no list combinations ${date ? `on ${date}` : "after they were abolished"}: they existed from 1973 up to ${last}.`,
      nl: `De wet kende ${date ? `op ${date}` : "na de afschaffing"} geen lijstencombinaties: die bestonden van 1973 tot en met ${last}.`,
    },
    remedy: {
      en: "Give the election's date, leave the combinations out, or simulate them with --combinations.",
      nl: "Geef de datum van de verkiezing op, laat de combinaties weg, of simuleer ze met --combinations.",
    },
  });
}

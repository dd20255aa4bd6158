/*
 * Draws rules from the source's own tables, so that a new provision, reform or method is tried by every brute force
 * without a change to any test.
 */
import fc from "fast-check";
import { BODIES } from "../../src/model/election/types.ts";
import { NAMED_REFORMS } from "../../src/model/rules/reforms.ts";
import { isRegional, resolveRules } from "../../src/model/rules/resolve.ts";
import { firstDate, PROVISIONS } from "../../src/model/rules/statute.ts";
import { DIVISOR_METHODS, METHODS } from "../../src/model/rules/types.ts";

const distinct = (values) => [...new Set(values.filter(Boolean))];
const dayBefore = (date) => new Date(Date.parse(date) - 86_400_000).toISOString().slice(0, 10);

const DATES = distinct([...BODIES.map(firstDate), ...PROVISIONS.flatMap(({ from, before }) => [from, before])]);
const LIMITS = distinct(PROVISIONS.map(({ fewerSeatsThan }) => fewerSeatsThan));
const SIZES = distinct([1, 2, 3, 4, 5, 6, 7, 10, 22, ...LIMITS.flatMap((limit) => [limit - 1, limit])]);

/** Every body and college, on both sides of each date and size at which a provision begins or ends. */
const SETTINGS = BODIES.flatMap((body) =>
  (body === "kiescollege" ? [{ college: "caribbean" }, { college: "abroad" }] : [{}]).flatMap((college) =>
    DATES.flatMap((date) => [dayBefore(date), date])
      .filter((date) => date >= firstDate(body))
      .flatMap((date) => SIZES.map((seats) => ({ body, ...college, date, seats }))),
  ),
);

const lawOf = (setting) => resolveRules({ ...setting, lists: [] }).rules;

/** For each value that a rule can have, where it has it. */
const BY_RULE = new Map();
for (const setting of SETTINGS) {
  const { seats: _, ...law } = lawOf(setting);
  for (const rule of Object.entries(law).map((entry) => JSON.stringify(entry))) {
    if (!BY_RULE.has(rule)) BY_RULE.set(rule, []);
    BY_RULE.get(rule).push(setting);
  }
}

const oneOf = (values) => fc.noBias(fc.nat(values.length - 1)).map((index) => values[index]);

/** The body, college, date and seats of an election. A rule is drawn first, so that one of a few years is not rare. */
export const anySetting = oneOf([...BY_RULE.values()]).chain(oneOf);

/** What each field of a reform is tried with. Seats and methods come from their tables. */
export const REFORM_VALUES = {
  threshold: ["none", "10%", "60%", "quota", "0.75quota"],
  residualSeats: ["averages", "remainders"],
  remainderThreshold: ["none", "50%", "150%"],
  combinations: [true, false],
  majority: [true, false],
  preferenceThreshold: ["none", "10%", "100%"],
  listVotes: ["50%"],
};

const sometimes = (values) => fc.oneof(fc.constant(undefined), fc.constant(undefined), oneOf(values));
const given = (fields) => Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
const changes = fc
  .record(Object.fromEntries(Object.entries(REFORM_VALUES).map(([field, values]) => [field, sometimes(values)])))
  .map(given);

/** Regional seats are no count of one election, so only `simulate` takes them. */
const NAMED = [...NAMED_REFORMS.values()].filter((reform) => !isRegional(reform));

export const theLaw = fc.constant({});

/** A named reform or any mix of changes, with the method of the Kieswet. */
export const changedLaw = fc.oneof(oneOf(NAMED.filter(({ method }) => !method)), changes);

/** A named method, pure or with changes. */
export const namedMethod = fc.oneof(
  oneOf(NAMED.filter(({ method }) => method)),
  oneOf(DIVISOR_METHODS).map((method) => ({ method, divisors: "0.7" })),
  {
    weight: 10,
    arbitrary: fc
      .tuple(oneOf(METHODS.filter((method) => method !== "kieswet")), fc.oneof(theLaw, changes))
      .map(([method, rest]) => ({ method, ...rest })),
  },
);

export const anyReform = fc.oneof(theLaw, changedLaw, namedMethod);

/** Pairs of an election and a reform. The lists keep their combinations where the law or the reform knows any. */
export const underRules = (lists, reforms = anyReform) =>
  fc.tuple(anySetting, lists, reforms).map(([setting, { combinations, ...rest }, reform]) => {
    const combines = combinations?.length && (reform.combinations !== undefined || lawOf(setting).combinations);
    return [{ ...setting, ...rest, ...(combines && { combinations }) }, reform];
  });

/** Undefined where a method has no solution, or a reconstruction no rule. */
export function unlessUnsolved(count) {
  try {
    return count();
  } catch (error) {
    if (!["no-solution", "no-known-rule"].includes(error.code)) throw error;
  }
}

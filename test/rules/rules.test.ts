import { expect, test } from "vitest";
import { describeChanges } from "../../src/model/rules/describe.ts";
import { resolveRules } from "../../src/model/rules/resolve.ts";
import { lawFor } from "../../src/model/rules/statute.ts";
import { electionOf, thrownBy } from "../support/data.ts";

const text = (share) => (share ? `${share.numerator}/${share.denominator}` : "-");

test.each([
  ["tweede-kamer", 150, "averages 1/1 - true transfer 1/4"],
  ["europees-parlement", 18, "averages 1/1 - true transfer 1/10"],
  ["eerste-kamer", 75, "averages - - false transfer 1/1"],
  ["provinciale-staten", 19, "averages - - true transfer 1/4"],
  ["waterschap", 18, "remainders - 3/4 true transfer 1/4"],
  ["gemeenteraad", 19, "averages - - true transfer 1/4"],
  ["gemeenteraad", 18, "remainders - 3/4 true transfer 1/2"],
  ["eilandsraad", 9, "remainders - 3/4 true transfer 1/2"],
  ["kiescollege", 9, "remainders - 3/4 true vacant 1/2"],
  ["kiescollege", 25, "averages - - true vacant 1/4"],
])("the law for a %s of %i seats is %s", (body, seats, expected) => {
  const { residualSeats, threshold, remainderThreshold, majority, exhaustion, preference } = lawFor(body, seats);
  const found = [
    residualSeats,
    text(threshold?.share),
    text(remainderThreshold),
    majority,
    exhaustion,
    text(preference.share),
  ];
  expect(found.join(" ")).toBe(expected);
});

test("water boards used remainders at every size until July 2014", () => {
  const system = (date) => lawFor("waterschap", 25, date).residualSeats;
  expect([system("2014-06-30"), system("2014-07-01")]).toEqual(["remainders", "averages"]);
});

const combined = (body, date) => electionOf(20, [1, 2], { body, date, combinations: [["1", "2"]] });

test.each([
  ["tweede-kamer", "1973-01-01", "1972-12-31"],
  ["gemeenteraad", "2017-11-30", "2017-12-01"],
  ["eerste-kamer", "2010-12-31", "2011-01-01"],
  ["gemeenteraad", "2014-03-19", undefined],
])("a %s has combinations on %s, but not on %s", (body, lawful, unlawful) => {
  expect(resolveRules(combined(body, lawful)).rules.combinations).toBe(true);
  expect(thrownBy(() => resolveRules(combined(body, unlawful))).code).toBe("combinations-not-allowed");
  expect(resolveRules(combined(body, unlawful), { combinations: true }).changes).toEqual(["combinations"]);
});

const NO_P10 = "no limit by the number of candidates (P 10)";

test.each([
  [{}, ""],
  [{ seats: 15, method: "kieswet" }, ""],
  [{ threshold: "2,5%" }, "a threshold of 2.5% of the votes"],
  [{ threshold: "0.75quota" }, "a threshold of 75% of the quota; no 75% rule"],
  [{ threshold: "none" }, "no 75% rule"],
  [{ residualSeats: "averages" }, "residual seats by largest averages; no 75% rule"],
  [{ method: "D'Hondt" }, `the Jefferson (D'Hondt) method; no 75% rule; no majority rule (P 9); ${NO_P10}`],
  [
    { method: "Sainte-Laguë", majority: true },
    `the Webster (Sainte-Laguë) method; no 75% rule; ${NO_P10}; the majority rule (P 9)`,
  ],
  [{ seats: 17 }, "17 seats"],
  [
    { seats: 19 },
    "19 seats; residual seats by largest averages; no 75% rule; a preference threshold of 25% of the quota; no ranking for lists without seats (P 19.5)",
  ],
  [{ preferenceThreshold: "10%" }, "a preference threshold of 10% of the quota"],
])("in a council of 15, the reform %j changes: %s", (reform, expected) => {
  const election = electionOf(15, [1]);
  expect(
    describeChanges(election, resolveRules(election, reform))
      .map(({ en }) => en)
      .join("; "),
  ).toBe(expected);
});

test.each([
  [{ treshold: "2%" }, "Did you mean threshold?"],
  [{ threshold: "2" }, "as in 2%"],
  [{ threshold: "101%" }, "up to 100"],
  [{ method: "webstr" }, "Did you mean webster?"],
  [{ divisors: "1.4,3" }, "Also give a divisor method"],
  [{ method: "webster", divisors: "3,1" }, "rising numbers"],
  [{ seats: 0 }, "1 or more"],
])("the reform %j is refused", (reform, remedy) => {
  const error = thrownBy(() => resolveRules(electionOf(15, [1]), reform));
  expect(error).toMatchObject({ code: "invalid-rules", message: expect.stringContaining(remedy) });
});

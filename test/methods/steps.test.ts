/* The step in which each family of methods shows its work, and what it says when it has no answer. */
import { describe, expect, test } from "vitest";
import { allocate } from "../../src/law/count/allocate.ts";
import { apportion } from "../../src/law/count/apportion.ts";
import { electionOf, thrownBy } from "../support/data.ts";
import { value } from "./support.ts";

/** With each fraction as a number. */
function stepOf(kind, method, votes, seats) {
  const step = allocate(electionOf(seats, votes), { method }).trace.steps.find((one) => one.kind === `method-${kind}`);
  return JSON.parse(JSON.stringify(step), (_, item) => (item?.denominator ? value(item) : item));
}

// The shares of 10 seats are 6.5, 2.8 and 0.7.
const VOTES = [65, 28, 7];

test("Hamilton ranks the remainders, and the lowest that wins holds the weakest seat", () => {
  expect(stepOf("ranking", "hamilton", VOTES, 10)).toMatchObject({
    by: "remainder",
    parties: [
      { id: "1", lowerQuota: 6, figure: 0.5 },
      { id: "2", lowerQuota: 2, figure: 0.8 },
      { id: "3", lowerQuota: 0, figure: 0.7 },
    ],
    lists: ["2", "3"],
  });
  expect(stepOf("seats", "hamilton", VOTES, 10).weakest).toEqual(["3"]);
});

test("Lowndes puts a list without a seat first, and then ranks the votes per seat", () => {
  expect(stepOf("ranking", "lowndes", VOTES, 10)).toMatchObject({
    by: "votes-per-seat",
    parties: [{ figure: 65 / 6 }, { figure: 14 }, { figure: null }],
    lists: ["3", "2"],
  });
  expect(stepOf("seats", "lowndes", VOTES, 10).weakest).toEqual(["2"]);
});

test("a divisor method gives the claims to the last and the next seat, which Hill has squared", () => {
  expect(stepOf("divisor", "jefferson", VOTES, 10)).toMatchObject({
    squared: false,
    parties: [
      { seats: 7, last: 65 / 7, next: 65 / 8 },
      { seats: 3, last: 28 / 3, next: 7 },
      { seats: 0, last: null, next: 7 },
    ],
    range: { from: 65 / 8, to: 65 / 7 },
  });
  // Hill rounds up to a second seat at the root of 1 × 2, and to a third at the root of 2 × 3.
  expect(stepOf("divisor", "hill", [6, 2], 3)).toMatchObject({
    squared: true,
    parties: [
      { seats: 2, last: 18, next: 6 },
      { seats: 1, last: null, next: 2 },
    ],
    range: { from: 6, to: 18 },
  });
});

test("the Quota Method names who sits out each turn, and who came second", () => {
  // With a seat, list 1 has its share of a house of two, and list 2 more than its share of three.
  expect(stepOf("turns", "quota", [5, 3, 2], 3).turns).toEqual([
    { winner: "1", figure: 5, runnerUp: { id: "2", figure: 3 }, excluded: [] },
    { winner: "2", figure: 3, runnerUp: { id: "3", figure: 2 }, excluded: ["1"] },
    { winner: "1", figure: 2.5, runnerUp: { id: "3", figure: 2 }, excluded: ["2"] },
  ]);
  expect(stepOf("turns", "quota", [5], 1).turns).toEqual([{ winner: "1", figure: 5, runnerUp: null, excluded: [] }]);
});

describe("Minimax on shares of 2.4, 1.5 and 1.1", () => {
  // By votes any two lists win, so each has two swings. With 3 of the 5 seats list 1 has all four.
  const described = (method) => {
    const { roundings, ...step } = stepOf("minimax", method, [48, 30, 22], 5);
    return { ...step, roundings: roundings.toSorted((a, b) => a.seats[0] - b.seats[0]) };
  };

  test("weighs the two roundings that keep the order", () => {
    expect(described("minimax")).toMatchObject({
      criteria: ["power", "share"],
      admissible: 2,
      voteSwings: [2, 2, 2],
      roundings: [
        { seats: [2, 2, 1], shareComplaint: 0.18, power: { swings: [2, 2, 2], complaint: 0 }, best: true },
        { seats: [3, 1, 1], shareComplaint: 0.22, power: { swings: [4, 0, 0], complaint: 1 }, best: false },
      ],
    });
  });

  test("needs no power where the shares come first and settle it", () => {
    expect(described("minimax-nb")).toMatchObject({
      criteria: ["share", "power"],
      voteSwings: null,
      roundings: [
        { power: null, best: true },
        { power: null, best: false },
      ],
    });
  });
});

const spread = (lists) => Array.from({ length: lists }, (_, place) => 1000 + 997 * place ** 2);

test.each([
  [
    ["adams", [5, 4, 3], 2],
    /^This method has no solution\. .* 3 lists with votes, and the house has only 2\. Set a threshold/,
    /^Deze methode heeft geen oplossing\. .* 3 lijsten met stemmen een zetel, en er zijn er maar 2\. Stel een kiesdrempel/,
  ],
  [["lowndes", [98, 1, 1], 10], /2 lists under the quota/, /2 lijsten onder de kiesdeler .* laten er 1 over/],
  [["quota", spread(3), 200_000], /600,000 seats × lists/, /600\.000 zetels × lijsten/],
  [
    ["minimax", spread(43), 150],
    /^Minimax: .* 43 lists.* Set a threshold/,
    /^Minimax: .* 43 lijsten.* Stel een kiesdrempel/,
  ],
  [["minimax", spread(40), 5000], /roundings × lists × seats/, /afrondingen × lijsten × zetels/],
])("a refusal gives its cause in both languages (%#)", (call, en, nl) => {
  const error = thrownBy(() => apportion(...call));
  expect([error.message, error.describe("nl")]).toEqual([expect.stringMatching(en), expect.stringMatching(nl)]);
});

test("divisors of one's own must stay below the method's next", () => {
  // Webster's second divisor is 3.
  const error = thrownBy(() => apportion("webster", [5, 4], 3, { divisors: "3" }));
  expect([error.code, error.message, error.describe("nl")]).toEqual([
    "invalid-rules",
    expect.stringMatching(/^divisors: Divisor 1 is not below .* Give rising divisors/),
    expect.stringMatching(/Deler 1 is niet kleiner .* Geef stijgende delers/),
  ]);
});

test("a list with exactly half of the votes can hold the weakest seat", () => {
  // Jefferson's three seats go at 50, 29 and 25.
  expect(stepOf("seats", "jefferson", [50, 29, 21], 3).weakest).toEqual(["1"]);
});

test("the Quota Method tells each seat once where a lot decides the last", () => {
  const election = electionOf(3, [5, 5], { lots: [{ article: "reform", list: "2" }] });
  const { turns } = allocate(election, { method: "quota" }).trace.steps.find(({ kind }) => kind === "method-turns");
  expect(turns.map(({ winner }) => winner)).toEqual(["1", "2", "2"]);
});

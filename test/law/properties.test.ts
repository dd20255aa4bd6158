import fc from "fast-check";
import { expect, test } from "vitest";
import { allocate, outcomes } from "../../src/law/count/allocate.ts";
import { prepare } from "../../src/law/count/prepare.ts";
import { REFORM_FIELDS } from "../../src/model/rules/resolve.ts";
import { REFORM_VALUES, underRules, unlessUnsolved } from "../support/rules.ts";

/** Few distinct votes, so that ties, majorities and exhausted lists are common. */
const tallied = fc
  .record({
    tallies: fc.array(
      fc.record(
        {
          votes: fc.oneof(
            fc.nat(12).map((votes) => votes * 10),
            fc.nat(1000),
          ),
          candidateCount: fc.nat(12),
        },
        { requiredKeys: ["votes"] },
      ),
      { minLength: 1, maxLength: 7 },
    ),
    combined: fc.nat(4),
  })
  .filter(({ tallies }) => tallies.some(({ votes }) => votes > 0))
  .map(({ tallies, combined }) => {
    const lists = tallies.map((tally, index) => ({ id: `L${index}`, ...tally }));
    const members = lists.slice(0, combined).map(({ id }) => id);
    return { lists, combinations: members.length > 1 ? [members] : [] };
  });

const elections = underRules(tallied).filter((drawn) => unlessUnsolved(() => outcomes(...drawn)) !== undefined);

const summary = (election, reform) =>
  outcomes(election, reform)
    .map(({ seats, probability }) => `${Object.entries(seats).sort()} ${probability}`)
    .sort();
const votesOf = ({ lists }) => lists.map(({ votes }) => votes);
const holds = (...args) => fc.assert(fc.property(...args));

test("every field of a reform is drawn", () => {
  const otherwise = ["method", "divisors", "seats", "districtSeats", "districtMethod"];
  expect([...Object.keys(REFORM_VALUES), ...otherwise].sort()).toEqual(REFORM_FIELDS.toSorted());
});

test("seats and vacancies sum to the house, and no list has more seats than candidates", () => {
  holds(elections, ([election, reform]) => {
    for (const { seats, vacant } of outcomes(election, reform)) {
      expect(vacant).toBeGreaterThanOrEqual(0);
      expect(Object.values(seats).reduce((a, b) => a + b, vacant)).toBe(reform.seats ?? election.seats);
      // A named method takes no notice of candidates.
      if (reform.method) continue;
      for (const { id, candidateCount = Infinity } of election.lists)
        expect(seats[id]).toBeLessThanOrEqual(candidateCount);
    }
  });
});

test("the vacancies are those that the trace states", () => {
  holds(elections, ([election, reform]) => {
    const { vacant, trace } = allocate(election, { ...reform, seed: "1" });
    expect(trace.steps.find(({ kind }) => kind === "vacant")?.seats ?? 0).toBe(vacant);
  });
});

test("the order of the lists does not matter", () => {
  const shuffled = elections.chain(([election, reform]) =>
    fc.shuffledSubarray(election.lists, { minLength: election.lists.length }).map((lists) => [election, reform, lists]),
  );
  holds(shuffled, ([election, reform, lists]) => {
    expect(summary({ ...election, lists }, reform)).toEqual(summary(election, reform));
  });
});

test("multiplying all votes, up to near 2^53, changes nothing", () => {
  holds(elections, fc.integer({ min: 0, max: 40 }), ([election, reform], shift) => {
    const factor = Math.max(1, Math.floor(Number.MAX_SAFE_INTEGER / Math.max(...votesOf(election)) / 2 ** shift));
    const lists = election.lists.map((list) => ({ ...list, votes: list.votes * factor }));
    expect(summary({ ...election, lists }, reform)).toEqual(summary(election, reform));
  });
});

test("probabilities sum to 1", () => {
  holds(elections, ([election, reform]) => {
    let [sum, over] = [0n, 1n];
    for (const { probability } of outcomes(election, reform)) {
      const [numerator, denominator = 1n] = probability.split("/").map(BigInt);
      [sum, over] = [sum * denominator + numerator * over, over * denominator];
    }
    expect(sum).toBe(over);
  });
});

test("a seeded result is one of the outcomes, and recording its lots gives it again", () => {
  holds(elections, fc.string(), ([election, reform], seed) => {
    const { seats, trace } = allocate(election, { ...reform, seed });
    expect(outcomes(election, reform).map((outcome) => outcome.seats)).toContainEqual(seats);
    const lots = trace.lots.map(({ source: _, ...lot }) => lot);
    expect(allocate({ ...election, lots }, reform).seats).toEqual(seats);
  });
});

test("the seats-only path gives what the traced one gives", () => {
  holds(elections, fc.string(), ([election, reform], seed) => {
    const blank = { ...election, lists: election.lists.map((list) => ({ ...list, votes: 1 })) };
    const prepared = prepare(blank, { ...reform, seed });
    unlessUnsolved(() => prepared.possibleSeats(votesOf(election).toReversed()));
    expect(prepared.seats(votesOf(election))).toEqual(Object.values(allocate(election, { ...reform, seed }).seats));
    const possible = outcomes(election, reform).map(({ seats }) => Object.values(seats));
    expect(prepared.possibleSeats(votesOf(election)).sort()).toEqual(possible.sort());
  });
});

test("no function changes its arguments, and the same input gives the same bytes", () => {
  const frozen = (value) => JSON.parse(JSON.stringify(value), (_, part) => Object.freeze(part));
  holds(elections, ([election, reform]) => {
    const [input, options] = [frozen(election), frozen({ ...reform, seed: "x" })];
    outcomes(input, options);
    prepare(input, options).seats(frozen(votesOf(input)));
    expect(JSON.stringify(allocate(input, options))).toBe(JSON.stringify(allocate(election, { ...reform, seed: "x" })));
  });
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { comparisonsOf } from "../../src/analysis/margins/comparisons.ts";
import { recount } from "../../src/analysis/margins/recount.ts";
import { halves, highestIn, wholeRegion } from "../../src/analysis/margins/region.ts";
import { bundledCase } from "../../src/formats/bundled/cases.ts";
import { allocate } from "../../src/law/count/allocate.ts";
import { prepare, prepareTraceable } from "../../src/law/count/prepare.ts";
import { setUp } from "../../src/law/count/setup.ts";
import { electionOf, vectors } from "../support/data.ts";
import { changedLaw, namedMethod, theLaw, unlessUnsolved } from "../support/rules.ts";
import { smallElection } from "./small-elections.ts";

const RUNS = fc.readConfigureGlobal().numRuns;
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const dot = (weights, votes) => total(weights.map((weight, list) => weight * votes[list]));
const votesOf = (election) => election.lists.map(({ votes }) => votes);
const plus = (votes, change) => votes.map((own, list) => own + change[list]);

function* everyChange([own, ...rest], surplus, missing) {
  if (own === undefined) return yield [];
  for (let change = 0 - Math.min(own, surplus); change <= missing; change++) {
    const others = everyChange(rest, surplus + Math.min(0, change), missing - Math.max(0, change));
    for (const other of others) yield [change, ...other];
  }
}

const allowed = (votes, surplus, missing) =>
  [...everyChange(votes, surplus, missing)].filter((change) => total(plus(votes, change)) > 0);

/** Undefined for a change to which the rules give no result. */
function changesSeats(election, options) {
  const { possibleSeats } = prepare(election, options);
  const today = Object.values(allocate(election, options).seats).join();
  return (change) =>
    change.some(Boolean) &&
    unlessUnsolved(() => possibleSeats(plus(votesOf(election), change)))?.some((seats) => seats.join() !== today);
}

function expectWitness(election, options, { surplus, missing, witness }) {
  const change = election.lists.map(({ id }) => witness[id] ?? 0);
  expect(-total(change.filter((votes) => votes < 0))).toBeLessThanOrEqual(surplus);
  expect(total(change.filter((votes) => votes > 0))).toBeLessThanOrEqual(missing);
  expect(changesSeats(election, options)(change)).toBe(true);
}

/** Widens the recount a ballot at a time, up to the first at which a seat is at stake: a mistake shows at that edge. */
function expectBruteForce(election, options, steps) {
  const [isWitness, ballots] = [changesSeats(election, options), { surplus: 0, missing: 0 }];
  for (const step of steps) {
    ballots[step]++;
    const found = unlessUnsolved(() => recount(election, ballots, options));
    const answers = allowed(votesOf(election), ballots.surplus, ballots.missing).map(isWitness);
    expect(found?.atStake).toBe(answers.includes(true) || (answers.includes(undefined) ? undefined : false));
    if (found?.atStake) return expectWitness(election, options, found);
  }
}

const steps = (length) => fc.array(fc.constantFrom("surplus", "missing"), { minLength: length, maxLength: length });

describe("a seat at stake", () => {
  it("equals every conformance vector", () => {
    for (const { id, election, surplus, missing, atStake } of vectors("at-stake")) {
      const found = recount(election, { surplus, missing });
      expect(found.atStake, id).toBe(atStake);
      if (atStake) expectWitness(election, {}, found);
      else expect(found, id).toEqual({ surplus, missing, atStake, witness: null });
    }
  });

  it.each([
    ["the law", theLaw, 8, RUNS],
    ["changes to the law", changedLaw, 8, RUNS / 4],
    ["named methods", namedMethod, 3, RUNS / 4],
  ])("equals a brute force under %s", (_, rules, ballots, numRuns) => {
    const property = fc.property(smallElection(rules), steps(ballots), (drawn, widening) => {
      expectBruteForce(...drawn, widening);
    });
    fc.assert(property, { numRuns });
  });

  it("is found under the rules of 1925, where a list reaches its share of the quota for each seat", () => {
    // Two votes more for the third list leave the first under 75% of the quota for each of two seats.
    const election = electionOf(10, [181, 748, 276], { body: "tweede-kamer", date: "1925-07-01" });
    const found = recount(election, { surplus: 0, missing: 3 });
    expect(found.atStake).toBe(true);
    expectWitness(election, {}, found);
  });

  it("is not denied where a recount could give votes for which no rule is known", () => {
    // One vote more makes a tie, which the sources do not settle. Two give the seat to the other list.
    const election = electionOf(1, [10, 9, 5], { body: "tweede-kamer", date: "1925-07-01" });
    expect(() => recount(election, { surplus: 0, missing: 1 })).toThrow(/cannot be told/);
    expect(recount(election, { surplus: 0, missing: 2 }).atStake).toBe(true);
  });

  it("is settled for thousands of ballots, on both sides of the edge", () => {
    // 600,000 / 2 against 350,000 / 2 for the third seat: they are equal once the gap of 250,000 is closed.
    const election = electionOf(3, [600_000, 350_000], { body: "eerste-kamer" });
    const atStake = (surplus, missing) => recount(election, { surplus, missing }).atStake;
    // The second list's only seat goes at 3 × its votes = the first list's: 450,000 away, at 3 for each vote taken.
    expect([atStake(100_000, 149_999), atStake(100_000, 150_000)]).toEqual([false, true]);
    expect([atStake(0, 249_999), atStake(0, 250_000)]).toEqual([false, true]);
  });

  it("is settled in the Tweede Kamer where the smallest lists could lose every vote", () => {
    // Six lists have fewer votes than the surplus. No average and no quota is within reach of these ballots.
    const { election } = bundledCase("tk-2021");
    expect(recount(election, { surplus: 1500, missing: 1500 }).atStake).toBe(false);
  });

  it("lets a recorded lot stand only while no vote changes, and counts settling an open one", () => {
    const { lots, ...undrawn } = bundledCase("gr-2026-roermond").election;
    for (const election of [{ ...undrawn, lots }, undrawn]) {
      expect(recount(election, { surplus: 0, missing: 0 }).atStake).toBe(false);
      expect(recount(election, { surplus: 0, missing: 1 })).toMatchObject({ atStake: true, effect: { byLot: false } });
    }
  });

  it("is exact near 2^53", () => {
    const election = electionOf(1, [2 ** 53 - 13, 2 ** 53 - 20]);
    expect(recount(election, { surplus: 3, missing: 3 }).atStake).toBe(false);
    expect(recount(election, { surplus: 3, missing: 4 })).toMatchObject({
      witness: { 1: -3, 2: 4 },
      effect: { losers: ["1"], winners: ["2"], byLot: true },
    });
  });

  it.each([-1, 1.5, "2", 1e16])("refuses %s ballots", (surplus) => {
    expect(() => recount(electionOf(3, [5, 4]), { surplus, missing: 0 })).toThrow(/not numbers of ballots/);
  });
});

describe("the search", () => {
  it("knows every comparison on which the seats rest", () => {
    const property = fc.property(smallElection(fc.oneof(theLaw, changedLaw)), ([election, options]) => {
      const [votes, steps, bars, prepared] = [votesOf(election), [], [], prepareTraceable(election, options)];
      const seats = prepared.tracePossibleSeats(votes, steps, bars).map(String).sort();
      const comparisons = comparisonsOf(steps, bars, setUp(election, options));
      const others = allowed(votes, 2, 2)
        .flatMap((change) => [1, 4].map((times) => votes.map((own, list) => Math.max(0, own + times * change[list]))))
        .filter((other) => comparisons.every((w) => Math.sign(dot(w, other)) === Math.sign(dot(w, votes))));
      const found = others.map((other) => prepared.possibleSeats(other).map(String).sort().join(" "));
      expect([...new Set(found)]).toEqual([seats.join(" ")]);
    });
    fc.assert(property, { numRuns: RUNS });
  });

  it("finds the highest sum in any region, and loses no change in halving it", () => {
    const three = (values) => fc.array(values, { minLength: 3, maxLength: 3 });
    const weights = fc.array(three(fc.integer({ min: -3, max: 3 })), { minLength: 1, maxLength: 4 });
    const property = fc.property(three(fc.nat(5)), fc.nat(4), fc.nat(4), weights, (votes, surplus, missing, sums) => {
      fc.pre(total(votes) > 0);
      const all = allowed(votes, surplus, missing);
      const inside = ({ ranges }) =>
        all.filter((change) =>
          [...change, total(change)].every((n, at) => n >= ranges[at].low && n <= ranges[at].high),
        );
      let regions = [wholeRegion(votes, { surplus, missing })];
      for (const sum of sums) {
        expect(regions.flatMap(inside)).toHaveLength(all.length);
        for (const region of regions) {
          const highest = highestIn(region, sum);
          expect(inside(region).map(String)).toContain(String(highest));
          expect(dot(sum, highest) + 0).toBe(Math.max(...inside(region).map((change) => dot(sum, change))));
        }
        regions = regions.flatMap((region) => (halves(region, sum).length > 0 ? halves(region, sum) : region));
      }
    });
    fc.assert(property);
  });
});

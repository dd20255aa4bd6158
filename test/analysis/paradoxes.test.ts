import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PARADOX_KINDS } from "../../src/analysis/theory/paradox-searches.ts";
import { paradoxes, workMeter } from "../../src/analysis/theory/paradoxes.ts";
import { bundledCase } from "../../src/formats/bundled/cases.ts";
import { allocate, outcomes } from "../../src/law/count/allocate.ts";
import { matchLists } from "../../src/model/election/matching.ts";
import { electionOf } from "../support/data.ts";
import { underRules, unlessUnsolved } from "../support/rules.ts";

const RUNNING = [9061, 7179, 5259, 3319, 1182];
const RUNS = fc.readConfigureGlobal().numRuns;

const all = (election, options) => paradoxes(election, { examples: 1000, ...options }).paradoxes;
const ofKind = (kind, election, options) => all(election, options).filter((paradox) => paradox.kind === kind);
const seatsIn = (exhibit) => Object.values(exhibit.seats);

/** What each kind claims, read afresh from the two elections and one result of each. */
const CLAIMS = {
  alabama: ([list], a, b) =>
    b.house === a.house + 1 && a.votes.join() === b.votes.join() && b.seats[list] < a.seats[list],
  population: ([loser, winner], a, b) =>
    a.house === b.house &&
    b.of(loser) * a.of(winner) > b.of(winner) * a.of(loser) &&
    b.seats[loser] < a.seats[loser] &&
    b.seats[winner] > a.seats[winner],
  "new-state": ([gone, loser], a, b) =>
    [a.house, a.house - a.seats[gone]].includes(b.house) &&
    a.ids
      .filter((id) => id !== gone)
      .map(a.of)
      .join() === b.votes.join() &&
    b.seats[loser] < a.seats[loser],
  quota: ([list], a) => a.seats[list] > Math.ceil(a.share(list)) || a.seats[list] < Math.floor(a.share(list)),
  "near-quota": ([over, under], a) => a.seats[over] - a.share(over) > 0.5 && a.share(under) - a.seats[under] > 0.5,
  merge: ([x, y], a, b) => b.of(`${x}+${y}`) === a.of(x) + a.of(y) && b.seats[`${x}+${y}`] > a.seats[x] + a.seats[y],
  split: ([x], a, b) =>
    b.of(`${x}.1`) + b.of(`${x}.2`) === a.of(x) && b.seats[`${x}.1`] + b.seats[`${x}.2`] > a.seats[x],
};

function everyResult({ election: { lots: _, ...election } }, rules) {
  const votes = election.lists.map((list) => list.votes);
  const ids = election.lists.map(({ id }) => id);
  const of = (id) => votes[ids.indexOf(id)];
  const share = (id) => (of(id) * election.seats) / votes.reduce((a, b) => a + b);
  return outcomes(election, rules).map(({ seats }) => ({ house: election.seats, ids, votes, of, share, seats }));
}

function expectWitnessed({ kind, lists, witness }) {
  const { rules, before, after = before } = JSON.parse(JSON.stringify(witness));
  for (const { election, seats } of [before, after]) expect(allocate(election, rules).seats).toEqual(seats);
  const later = everyResult(after, rules);
  const holds = everyResult(before, rules).every((a) => later.every((b) => CLAIMS[kind](lists, a, b)));
  expect(holds, JSON.stringify({ kind, lists, witness })).toBe(true);
}

describe("the examples of the thesis", () => {
  const hamilton = { method: "hamilton" };

  it("Figure 10: D loses a seat as the house grows from 26 to 27", () => {
    const [{ lists, witness }] = ofKind("alabama", electionOf(26, RUNNING), hamilton);
    expect([lists, seatsIn(witness.before), seatsIn(witness.after)]).toEqual([["4"], [9, 7, 5, 4, 1], [9, 8, 6, 3, 1]]);
  });

  it("Figure 11: B grows faster than D and loses a seat to it", () => {
    const later = electionOf(27, [9967, 7897, 6048, 3618, 1359]);
    const [{ lists, witness }] = ofKind("population", later, { ...hamilton, earlier: electionOf(27, RUNNING) });
    expect([lists, seatsIn(witness.before), seatsIn(witness.after)]).toEqual([
      ["2", "4"],
      [9, 8, 6, 3, 1],
      [9, 7, 6, 4, 1],
    ]);
  });

  it("Figure 12: D loses a seat when E withdraws", () => {
    const { witness } = ofKind("new-state", electionOf(26, RUNNING), hamilton).find(
      ({ lists }) => lists.join() === "5,4",
    );
    expect(seatsIn(witness.after)).toEqual([9, 8, 6, 3]);
  });

  it.each([
    ["jefferson", 45],
    ["hill", 43],
  ])("Figure 14: %s gives a share of exactly 44 seats %i", (method, seats) => {
    const found = ofKind("quota", electionOf(100, [5117, 4400, 162, 161, 160]), { method });
    expect(found.map(({ lists, witness }) => [lists, witness.before.seats[2]])).toEqual([[["2"], seats]]);
  });

  it("Figure 16: the Quota Method is not near quota", () => {
    const found = ofKind("near-quota", electionOf(2, [1499, 501]), { method: "quota" });
    expect(found.map(({ lists }) => lists)).toEqual([["1", "2"]]);
  });
});

describe("witnesses", () => {
  it("of real elections, of every kind, can be fed back to allocate", () => {
    const { election } = bundledCase("tk-2012");
    const found = paradoxes(election).paradoxes;
    expect(new Set(found.map(({ kind }) => kind))).toEqual(new Set(PARADOX_KINDS));
    for (const paradox of found) expectWitnessed(paradox);
  });

  const lists = fc
    .array(fc.oneof(fc.integer({ min: 1, max: 90 }), fc.constantFrom(10, 20, 30)), { minLength: 2, maxLength: 4 })
    .map((votes) => ({ lists: electionOf(1, votes).lists }));
  const solvable = (reforms) =>
    underRules(lists, reforms).filter((drawn) => unlessUnsolved(() => outcomes(...drawn)) !== undefined);

  it("are sought around an election of 1925, past those for which no rule is known", () => {
    const found = all(electionOf(10, [181, 748, 276], { body: "tweede-kamer", date: "1925-07-01" }));
    expect(found).not.toEqual([]);
    for (const paradox of found) expectWitnessed(paradox);
  });

  it("hold however the lots fall", () => {
    const property = fc.property(solvable(), ([each, reform]) => {
      for (const paradox of all(each, { ...reform, range: 3 })) expectWitnessed(paradox);
    });
    fc.assert(property, { numRuns: RUNS / 5 });
  });

  it("never contradict the theorems on divisor methods, ties or not", () => {
    const never = { jefferson: ["split"], webster: ["near-quota"], adams: ["merge"] };
    const methods = fc.constantFrom(...Object.keys(never)).map((method) => ({ method }));
    const property = fc.property(solvable(methods), ([each, { method }]) => {
      const barred = ["alabama", "population", "new-state", ...never[method]];
      expect(all(each, { method, range: 3 }).filter(({ kind }) => barred.includes(kind))).toEqual([]);
    });
    fc.assert(property, { numRuns: RUNS / 5 });
  });

  it("carry the number of seats in the election, not in the rules", () => {
    const [{ witness }] = ofKind("alabama", electionOf(9, RUNNING), { method: "hamilton", seats: 26 });
    expect([witness.rules, witness.before.election.seats]).toEqual([{ method: "hamilton" }, 26]);
  });
});

describe("the search", () => {
  it("says what it tried, and counts what it does not show", () => {
    const {
      range,
      searches,
      paradoxes: shown,
    } = paradoxes(electionOf(26, RUNNING), { method: "hamilton", range: 1, examples: 0 });
    expect(range.seats).toEqual({ from: 25, to: 27 });
    expect(searches[0]).toEqual({ kind: "alabama", tried: 2, found: 1 });
    expect(searches.find(({ kind }) => kind === "merge").tried).toBe(10);
    expect(shown).toEqual([]);
  });

  it("passes over houses for which the method has no solution", () => {
    expect(paradoxes(electionOf(5, RUNNING), { method: "adams", range: 3 }).searches[0].tried).toBe(3);
  });

  it("copes with one list, and with votes near 2^53", () => {
    expect(all(electionOf(1, [1]))).toEqual([]);
    expect(ofKind("merge", electionOf(4, [2 ** 53 - 1, 2 ** 53 - 2]))).toEqual([]);
  });

  it("ends once the ties of the elections tried have cost too much", () => {
    const spend = workMeter({ method: "kieswet" });
    const tied = { election: electionOf(21, Array(14).fill(1000)), outcomes: Array(3432) };
    spend(tied);
    expect(() => Array(100).fill(tied).forEach(spend)).toThrow(/figures/);
  });

  it("refuses what is past its limits", () => {
    const many = (count) =>
      electionOf(
        50,
        Array.from({ length: count }, (_, index) => 1000 + index),
      );
    expect(() => paradoxes(many(101))).toThrow(/limit is 100/);
    expect(() => paradoxes(many(13), { method: "minimax" })).toThrow(/at most 12/);
    expect(() => paradoxes(many(2), { range: 501 })).toThrow(/range.*0 to 500/);
  });
});

describe("parties in two elections", () => {
  const lists = (...names) => names.map((name, index) => ({ id: String(index), name }));
  const matched = (before, after) =>
    matchLists({ lists: before }, { lists: after }).map((pair) => pair.map(({ name }) => name));

  it("match by name or abbreviation", () => {
    const [before, after] = [
      ["Democraten 66 (D66)", "Partij van de Arbeid (P.v.d.A.)", "GROENLINKS"],
      ["D66", "PvdA", "GroenLinks"],
    ];
    expect(matched(lists(...before), lists(...after.toReversed()))).toEqual(
      before.map((name, index) => [name, after[index]]),
    );
  });

  it("match whatever the accents", () => {
    expect(matched(lists("Sterk Fryslân"), lists("STERK FRYSLAN"))).toHaveLength(1);
  });

  it("do not match a joint list, a list without a name, or one of two alike", () => {
    const before = lists("PvdA", "Blanco lijst", "Lokaal");
    expect(
      matched(before, lists("GROENLINKS / Partij van de Arbeid (PvdA)", "Blanco lijst", "Lokaal", "LOKAAL")),
    ).toEqual([]);
  });
});

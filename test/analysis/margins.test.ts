import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decisionsOf } from "../../src/analysis/margins/counter.ts";
import { margins } from "../../src/analysis/margins/margins.ts";
import { membersOf, votesNeeded } from "../../src/analysis/margins/members.ts";
import { bundledCase } from "../../src/formats/bundled/cases.ts";
import { allocate, outcomes } from "../../src/law/count/allocate.ts";
import { prepare, prepareTraceable } from "../../src/law/count/prepare.ts";
import { setUp } from "../../src/law/count/setup.ts";
import { electionOf, vectors } from "../support/data.ts";
import { anyReform, changedLaw, namedMethod, theLaw, underRules, unlessUnsolved } from "../support/rules.ts";
import { smallElection } from "./small-elections.ts";

const RUNS = fc.readConfigureGlobal().numRuns;

/** Tries every number of votes in turn. Added votes are tried up to `horizon`. */
function bruteForce(election, options, horizon) {
  const { possibleSeats } = prepare(election, options);
  const votes = election.lists.map((list) => list.votes);
  const total = votes.reduce((a, b) => a + b);
  const today = Object.values(allocate(election, options).seats);
  const first = (most, from, to, sought) => {
    for (let moved = 1; moved <= most; moved++) {
      const after = votes.map((own, index) => own + (index === to ? moved : index === from ? -moved : 0));
      if (unlessUnsolved(() => possibleSeats(after))?.every(sought)) return moved;
    }
    return null;
  };
  const differs = (seats) => seats.join() !== today.join();
  return {
    gain: votes.map((_, to) => first(horizon, -1, to, (seats) => seats[to] > today[to])),
    lose: votes.map((own, from) => first(Math.min(own, total - 1), from, -1, (seats) => seats[from] < today[from])),
    transfers: votes.map((own, from) => votes.map((_, to) => (from === to ? null : first(own, from, to, differs)))),
  };
}

function expectBruteForce(election, options) {
  const horizon = 400;
  const { lists, closest } = margins(election, options);
  const { gain, lose, transfers } = bruteForce(election, options, horizon);
  expect(Object.values(lists).map((list) => (list.gain > horizon ? null : list.gain))).toEqual(gain);
  expect(Object.values(lists).map((list) => list.lose)).toEqual(lose);
  expect(closest?.votes ?? Number.POSITIVE_INFINITY).toBe(Math.min(...transfers.flat().filter(Boolean)));
  if (closest) expect(transfers[closest.from - 1][closest.to - 1]).toBe(closest.votes);
}

describe("margins", () => {
  it("equal every conformance vector", () => {
    for (const { id, election, lists, closest } of vectors("margins")) {
      const found = margins(election);
      expect(found.lists, id).toEqual(lists);
      expect(found.closest.votes, id).toBe(closest.votes);
      expect(closest.pairs, id).toContainEqual([found.closest.from, found.closest.to]);
    }
  });

  it.each([
    ["the law", theLaw],
    ["changes to the law", changedLaw],
    ["named methods", namedMethod],
  ])("equal a brute force under %s", (_, rules) => {
    fc.assert(
      fc.property(smallElection(rules), (drawn) => expectBruteForce(...drawn)),
      { numRuns: RUNS / 2 },
    );
  });

  it("find a seat that a list wins and then loses again as its votes grow", () => {
    const withAdded = (added) =>
      electionOf(12, [19, 99 + added, 98], { date: "2014-03-19", combinations: [["1", "2"]] });
    const seatsWith = (added) => allocate(withAdded(added)).seats[2];
    expect([0, 19, 30, 46].map(seatsWith)).toEqual([6, 7, 6, 7]);
    expect(margins(withAdded(0)).lists[2].gain).toBe(19);
  });

  it("say who loses and who wins by the closest transfer", () => {
    // Moving 113 votes gives 713/3 against 237/1. The other way round it takes 126: 474/2 against 476/2.
    const { closest } = margins(electionOf(3, [600, 350], { body: "eerste-kamer" }));
    expect(closest).toEqual({ from: "2", to: "1", votes: 113, losers: ["2"], winners: ["1"] });
  });

  it("are null where no number of votes would do", () => {
    expect(margins(electionOf(5, [10]))).toMatchObject({ lists: { 1: { gain: null, lose: null } }, closest: null });
    const { lists } = margins(electionOf(5, ["60/2", 40, 0]));
    expect([lists[1].gain, lists[3].lose]).toEqual([null, null]);
    // Adams keeps a seat for the other list, up to the largest number of votes there can be.
    expect(margins(electionOf(3, [100, 1]), { method: "adams" }).lists[1].gain).toBeNull();
  });

  it("are exact near 2^53", () => {
    const { lists, closest } = margins(electionOf(1, [2 ** 53 - 13, 2 ** 53 - 20]));
    expect(lists).toEqual({ 1: { gain: null, lose: 8 }, 2: { gain: 8, lose: null } });
    expect(closest.votes).toBe(4);
  });

  it("start from the recorded lot, and name a tie that has none", () => {
    const { lots, ...undrawn } = bundledCase("gr-2026-roermond").election;
    const { lists, closest } = margins({ ...undrawn, lots });
    expect([lists[8].lose, closest.votes]).toEqual([1, 1]);
    expect(() => margins(undrawn)).toThrow(expect.objectContaining({ code: "lot-needed" }));
  });

  it("pass over votes for which the trial of P 4.2 has no solution", () => {
    const election = electionOf(2, [1, 0, 1], { date: "2013-12-31", combinations: [["1", "2", "3"]] });
    expectBruteForce(election, { method: "lowndes", combinations: true, seed: "1" });
  });

  it("refuse Minimax by name", () => {
    expect(() => margins(electionOf(5, [60, 40]), { method: "minimax" })).toThrow(/Minimax FβN/);
  });

  it("refuse a quota method with combinations, whose trial shows no decisions", () => {
    const election = electionOf(5, [60, 40, 30], { date: "2014-03-19", combinations: [["1", "2"]] });
    expect(() => margins(election, { method: "quota", combinations: true })).toThrow(/Quota.*combinations/);
  });

  it("take any text as an id, and leave their argument alone", () => {
    const election = {
      body: "gemeenteraad",
      seats: 1,
      lists: [
        { id: "__proto__", votes: 9 },
        { id: "constructor", votes: 5 },
      ],
    };
    const copy = structuredClone(election);
    expect(Object.entries(margins(election).lists)).toEqual([
      ["__proto__", { gain: null, lose: 5 }],
      ["constructor", { gain: 5, lose: null }],
    ]);
    expect(election).toEqual(copy);
  });
});

describe("the decisions of a count", () => {
  /** Along a straight line of votes, no decisions come back once they have changed, and they fix the outcomes. */
  function expectConvex(election, options, direction, length) {
    const { tracePossibleSeats } = prepareTraceable(election, options);
    const seen = new Map();
    let latest = "";
    for (let moved = 0; moved <= length; moved++) {
      const votes = election.lists.map((list, index) => list.votes + moved * direction[index]);
      if (votes.some((own) => own < 0) || votes.every((own) => own === 0)) return;
      const steps = [];
      const outcomes = JSON.stringify(unlessUnsolved(() => tracePossibleSeats(votes, steps)));
      if (!outcomes) continue;
      const decisions = JSON.stringify(decisionsOf(steps));
      if (seen.has(decisions)) expect([decisions, outcomes]).toEqual([latest, seen.get(decisions)]);
      seen.set(decisions, outcomes);
      latest = decisions;
    }
  }

  it("form convex sets", () => {
    const direction = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 5, maxLength: 5 });
    fc.assert(fc.property(smallElection(anyReform), direction, (drawn, along) => expectConvex(...drawn, along, 30)));
  });

  it.each(["kieswet", "hamilton", "jefferson"])(
    "tell apart different ties in the trial of P 4.2, under %s",
    (method) => {
      // At both ends the first three lists get a seat in the trial, the third by a tie. In between it gets none.
      const election = electionOf(2, [44, 40, 40, 39], {
        body: "eerste-kamer",
        date: "2007-05-29",
        combinations: [["3", "4"]],
      });
      const { tracePossibleSeats } = prepareTraceable(election, { method, combinations: true });
      const trialOf = (votes) => {
        const steps = [];
        tracePossibleSeats(votes, steps);
        return decisionsOf([steps.find(({ kind }) => kind === "trial")]);
      };
      expect(trialOf([44, 40, 40, 39])).not.toEqual(trialOf([40, 44, 40, 39]));
    },
  );
});

describe("the preference threshold", () => {
  const withCandidates = (body, ...lists) => ({
    body,
    seats: 4,
    lists: lists.map((votes, index) => ({
      id: String(index + 1),
      candidates: votes.map((own, place) => ({ id: `c${place + 1}`, votes: own })),
    })),
  });

  it("must be passed, and only lists with seats count", () => {
    // The quota is 100, and half of it 50.
    const { preference } = margins(withCandidates("gemeenteraad", [200, 0, 0, 0, 50, 51, 48], [51]));
    expect(preference.needed).toBe(51);
    expect(preference.candidates.slice(0, 4)).toEqual([
      { list: "1", candidate: "c1", votes: 200, surplus: 149, elected: true },
      { list: "1", candidate: "c6", votes: 51, surplus: 0, elected: true },
      { list: "1", candidate: "c5", votes: 50, surplus: -1, elected: false },
      { list: "1", candidate: "c7", votes: 48, surplus: -3, elected: false },
    ]);
  });

  it("need only be reached in the Eerste Kamer", () => {
    expect(margins(withCandidates("eerste-kamer", [201, 100, 99, 0])).preference.needed).toBe(100);
  });

  it("leaves open who is elected where a lot among candidates decides, and still gives the margins", () => {
    const { seats, preference } = margins(withCandidates("gemeenteraad", [100, 90, 80, 65, 65]));
    expect(seats).toEqual({ 1: 4 });
    expect(preference.candidates.map(({ elected }) => elected)).toEqual([true, true, true, null, null]);
  });

  it("is absent without votes per candidate", () => {
    expect(margins(electionOf(5, [60, 40]))).not.toHaveProperty("preference");
  });
});

describe("the transfer that changes a member", () => {
  const listOf = (id, votes) => ({
    id,
    candidates: votes.map((own, place) => ({ id: String(place + 1), votes: own })),
  });

  it("may take the votes of a deceased candidate", () => {
    // Half the quota is 10.2, and the one seat of the list goes to candidate 2 by list order.
    const list = listOf("A", [7, 0, 8, 2]);
    list.candidates[0].deceased = true;
    const rest = { body: "gemeenteraad", seats: 5, date: "2022-03-16" };
    const transfer = { list: "A", from: "1", to: "3", votes: 3, losers: ["2"], winners: ["3"] };
    const inOneDistrict = { id: "A", districts: [{ district: "1", candidates: list.candidates }] };
    for (const own of [list, inOneDistrict]) {
      expect(margins({ ...rest, lists: [own, { id: "B", votes: 85 }] }).preference.transfers).toEqual([transfer]);
    }
  });

  it("is not sought in a group, and the answer says so", () => {
    const districts = [
      { district: "1", candidates: listOf("A", [30, 9, 8]).candidates },
      { district: "2", candidates: listOf("A", [31, 7]).candidates },
    ];
    const election = { body: "tweede-kamer", seats: 3, lists: [{ id: "A", districts }, listOf("B", [40, 3])] };
    const found = margins(election);
    expect([found.preference.notSought, found.preference.transfers.map(({ list }) => list)]).toEqual([["A"], ["B"]]);
  });

  it("rests on the members that the count elects, under every set of rules", () => {
    const lists = fc.record({
      votes: fc.array(fc.nat(9), { minLength: 2, maxLength: 5 }),
      others: fc.integer({ min: 1, max: 12 }),
    });
    const property = fc.property(underRules(lists), ([{ votes, others, ...setting }, reform]) => {
      const election = { ...setting, lists: [listOf("A", votes), { id: "B", votes: others * setting.seats }] };
      const needed = votesNeeded(setUp(election, reform));
      const results = unlessUnsolved(() => outcomes(election, reform));
      fc.pre(needed !== undefined && new Set(results?.map(({ seats }) => seats.A)).size === 1);
      const { candidates } = election.lists[0];
      const those = (how) =>
        candidates.map(({ id }) => id).filter((id) => results[how](({ elected }) => elected?.A?.includes(id)));
      expect(membersOf({ candidates, needed, seats: results[0].seats.A })).toEqual({
        sure: those("every"),
        possible: those("some"),
      });
    });
    fc.assert(property);
  });

  it("equals a brute force under every set of rules", () => {
    const lists = fc
      .tuple(fc.array(fc.nat(9), { minLength: 2, maxLength: 5 }), fc.nat(7), fc.integer({ min: 1, max: 12 }))
      .map(([votes, dead, others]) => ({ votes, dead, others }));
    const property = fc.property(underRules(lists), ([{ votes, dead, others, ...setting }, reform]) => {
      const withVotes = (own) => {
        const list = listOf("A", own);
        if (dead < own.length) list.candidates[dead].deceased = true;
        return { ...setting, lists: [list, { id: "B", votes: others * setting.seats }] };
      };
      const options = { ...reform, seed: "1" };
      fc.pre(!reform.method?.startsWith("minimax"));
      const results = unlessUnsolved(() => outcomes(withVotes(votes), reform));
      fc.pre(new Set(results?.map(({ seats }) => seats.A)).size === 1);
      const { preference } = margins(withVotes(votes), options);
      fc.pre(preference !== undefined);
      const membersIn = ({ elected }) => String(elected?.A?.toSorted());
      const today = membersIn(allocate(withVotes(votes), options));
      const changesMembers = (from, to, moved) => {
        const after = votes.map((own, place) => own + (place === to ? moved : 0) - (place === from ? moved : 0));
        if (after[from] < 0) return false;
        return unlessUnsolved(() => !outcomes(withVotes(after), reform).map(membersIn).includes(today));
      };
      const places = [...votes.keys()];
      const fewest = [1, 2, 3, 4, 5, 6, 7, 8, 9].find((moved) =>
        places.some((from) => places.some((to) => to !== from && changesMembers(from, to, moved))),
      );
      const [found] = preference.transfers;
      expect(found?.votes).toBe(fewest);
      if (found) expect(changesMembers(found.from - 1, found.to - 1, found.votes)).toBe(true);
    });
    fc.assert(property);
  });
});

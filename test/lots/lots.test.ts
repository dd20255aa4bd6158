import { describe, expect, test } from "vitest";
import { allocate, outcomes } from "../../src/law/count/allocate.ts";
import { LotNeededError } from "../../src/law/count/lot-needed.ts";
import { prepare } from "../../src/law/count/prepare.ts";
import { formatRatio } from "../../src/model/exact.ts";
import { followEveryWay } from "../../src/model/lots/every-way.ts";
import { electionOf, thrownBy } from "../support/data.ts";

/** Three equal lists, one full seat each, and two residual seats. */
const threeWay = (...lots) => electionOf(5, [100, 100, 100], { lots });
const seatsOf = (election, options) => Object.values(allocate(election, options).seats);
const lot = (article, list, rest) => ({ article, list, ...rest });

describe("a tie that nobody settled", () => {
  test("is named, with its outcomes and the lots that would settle it", () => {
    const error = thrownBy(() => allocate(threeWay()));
    expect(error).toBeInstanceOf(LotNeededError);
    expect(error.tie).toEqual({ article: "P8", draws: 2, among: ["1", "2", "3"].map((list) => lot("P8", list)) });
    expect(error.outcomes.map(({ probability }) => probability)).toEqual(["1/3", "1/3", "1/3"]);
    expect(error.message).toMatch(/\(P 8\): list "1", list "2" and list "3" are tied/);
    expect(error.problem.settings).toEqual(["lot", "seed"]);
  });

  test("needs no lot where there is a seat for all", () => {
    expect(allocate(electionOf(5, [90, 90, 70, 250])).trace.lots).toEqual([]);
  });

  test("is passed with a warning where every lot gives the same result", () => {
    // Whichever list wins the last seat loses it again under P 9.
    const { seats, warnings, trace } = allocate(electionOf(2, [100, 49, 49]), { threshold: "none" });
    expect(seats).toEqual({ 1: 2, 2: 0, 3: 0 });
    expect(warnings.map(({ code }) => code)).toEqual(["indifferent-lot"]);
    expect(trace.lots).toEqual([lot("P8", "2", { source: "indifferent" })]);
  });

  test("stops the seats-only path too, unless it is recorded or makes no difference", () => {
    expect(thrownBy(() => prepare(threeWay()).seats([1, 1, 1])).code).toBe("lot-needed");
    expect(prepare(threeWay(lot("P8", "3"), lot("P8", "2"))).seats([1, 1, 1])).toEqual([1, 2, 2]);
    expect(prepare(electionOf(2, [1, 1, 1]), { threshold: "none" }).seats([100, 49, 49])).toEqual([2, 0, 0]);
  });

  test("20 lists tied for 10 seats are refused with the count", () => {
    const election = electionOf(30, Array(20).fill(100));
    const refusal = thrownBy(() => outcomes(election));
    expect(refusal.code).toBe("too-many-outcomes");
    expect(refusal.message).toMatch(/at least 184,756 ways .* limit for this election is 50,000\. Record the lots/);
    expect(refusal.describe("nl")).toMatch(/minstens 184\.756 manieren .* is 50\.000\. Leg de getrokken loten vast/);
    expect(thrownBy(() => allocate(election))).toMatchObject({ code: "lot-needed", outcomes: undefined });
  });

  test("12 lists tied for 6 seats have 924 outcomes", () => {
    const found = outcomes(electionOf(18, Array(12).fill(100)));
    expect([found.length, [...new Set(found.map(({ probability }) => probability))]]).toEqual([924, ["1/924"]]);
  });
});

describe("a recorded lot", () => {
  test.each(["P8", "P 8", "p8.1", " P 8 . 3"])("may spell its article %j", (article) => {
    expect(seatsOf(threeWay(lot(article, "3"), lot(article, "1")))).toEqual([2, 1, 2]);
  });

  test("settles one draw, and leaves the others open", () => {
    const found = outcomes(threeWay(lot("P8", "3")));
    expect(found.map(({ seats, probability }) => [...Object.values(seats), probability])).toEqual([
      [2, 1, 2, "1/2"],
      [1, 2, 2, "1/2"],
    ]);
  });

  test.each([
    ["under another article", lot("P7", "2")],
    ["for a party already drawn", lot("P8", "1")],
    ["for a district", lot("P8", "2", { district: "1" })],
    ["for a candidate", lot("P8", "2", { candidate: "1" })],
  ])("%s is reported as unused", (_, idle) => {
    const { seats, trace } = allocate(threeWay(lot("P8", "1"), idle, lot("P8", "3")));
    expect([Object.values(seats), trace.caveats]).toEqual([[2, 1, 2], [{ code: "unused-lot", lot: idle }]]);
  });

  test("beyond the last draw is reported as unused", () => {
    const { warnings } = allocate(threeWay(lot("P8", "1"), lot("P8", "2"), lot("P8", "3")));
    expect(warnings).toEqual([
      { code: "unused-lot", message: 'No tie needed the recorded lot under P 8 for list "3".' },
    ]);
  });

  test("names a combination by any member", () => {
    const combined = (list) =>
      electionOf(21, [60, 40, 100], { date: "2014-03-19", combinations: [["1", "2"]], lots: [lot("P7", list)] });
    expect(["1", "2", "3"].map((list) => seatsOf(combined(list)))).toEqual([
      [7, 4, 10],
      [7, 4, 10],
      [6, 4, 11],
    ]);
  });

  test("names a set by any of its districts, in its own group", () => {
    const districts = [
      { district: "1", votes: 50 },
      { district: "2", set: "s", votes: 25 },
      { district: "3", set: "s", votes: 25 },
    ];
    const election = (...lots) => ({
      body: "tweede-kamer",
      seats: 3,
      lists: [
        { id: "A", districts },
        { id: "B", votes: 0 },
      ],
      lots,
    });
    const { groupSeats, trace } = allocate(
      election(lot("P12", "B", { district: "1" }), lot("P12", "A", { district: "3" })),
    );
    expect(groupSeats).toEqual({ A: { 1: 1, 2: 2 } });
    expect(trace.lots).toEqual([lot("P12", "A", { district: "2", source: "recorded" })]);
    expect(allocate(election(lot("P12", "A", { district: "1" }))).groupSeats).toEqual({ A: { 1: 2, 2: 1 } });
  });

  test("under P 13 settles which set without votes takes a seat", () => {
    const districts = [9, 0, 0].map((votes, index) => ({ district: `${index + 1}`, votes, candidateCount: 1 }));
    const election = {
      body: "tweede-kamer",
      seats: 2,
      lists: [{ id: "A", districts }],
      lots: [lot("P13", "A", { district: "3" })],
    };
    expect(allocate(election).groupSeats).toEqual({ A: { 1: 1, 2: 0, 3: 1 } });
  });

  test("names a candidate", () => {
    const lists = [{ id: "A", candidates: ["x", "y"].map((id) => ({ id, votes: 50 })) }];
    const { elected } = allocate({
      body: "tweede-kamer",
      seats: 1,
      lists,
      lots: [lot("P15", "A", { candidate: "y" })],
    });
    expect(elected).toEqual({ A: ["y"] });
  });

  test("under P 9 names the list that gives up the seat", () => {
    expect(seatsOf(electionOf(4, [202, 99, 99], { lots: [lot("P9", "2")] }))).toEqual([3, 0, 1]);
  });

  test.each(["U9", "P7"])("for the Eerste Kamer may cite %s", (article) => {
    expect(seatsOf(electionOf(3, [5, 5], { body: "eerste-kamer", lots: [lot(article, "2")] }))).toEqual([1, 2]);
  });
});

describe("a seeded lot", () => {
  const wide = electionOf(30, Array(20).fill(100));

  test("is marked as simulated, and comes after recorded lots", () => {
    const { trace, warnings } = allocate(threeWay(lot("P8", "3")), { seed: "a" });
    expect([trace.seed, trace.lots.map(({ source }) => source)]).toEqual(["a", ["recorded", "simulated"]]);
    expect(warnings.map(({ code }) => code)).toEqual(["simulated-lot"]);
  });

  test("differs for seeds that repeat each other", () => {
    expect(seatsOf(wide, { seed: "1" })).not.toEqual(seatsOf(wide, { seed: "11" }));
  });

  test("favours nobody", () => {
    const losses = [0, 0, 0];
    for (let seed = 0; seed < 900; seed++) losses[seatsOf(threeWay(), { seed: `${seed}` }).indexOf(1)]++;
    // Four standard deviations around 300.
    for (const count of losses) expect(Math.abs(count - 300)).toBeLessThan(57);
  });
});

describe("following every way", () => {
  const coin = { article: "P7", among: [{ id: "0" }, { id: "1" }], draws: 1 };
  const heads = (tosses, merging, limit) => {
    const odds = new Map();
    const toss = (lots) => {
      let sum = 0;
      for (let turn = 0; turn < tosses; turn++) {
        if (merging) lots.reached(`${sum}`);
        sum += Number(lots.draw(coin)[0].drawn.id);
      }
      return sum;
    };
    followEveryWay(
      toss,
      (sum, probability) => odds.set(sum, [...(odds.get(sum) ?? []), formatRatio(probability)]),
      limit,
    );
    return odds;
  };

  test("merges equal states as it goes: 40 tosses take 1,640 ways, not 2^40", () => {
    expect(heads(40, true, 1640).get(1)).toEqual([`1/${2 ** 40}`, `39/${2 ** 40}`]);
    expect(thrownBy(() => heads(40, true, 1639)).code).toBe("too-many-outcomes");
  });

  test("keeps states apart that are not said to be equal", () => {
    expect(heads(3, false, 14).get(1)).toEqual(["1/8", "1/8", "1/8"]);
  });

  test("merges lots for the house that end alike, before the lots among candidates", () => {
    // 300 ways for a seat that P 10 takes back, times 380 among candidates, would be past the limit.
    const candidates = Array.from({ length: 20 }, (_, id) => ({ id: `${id}`, votes: 990 }));
    const small = Array.from({ length: 300 }, (_, id) => ({ id: `small ${id}`, votes: 66, candidateCount: 0 }));
    const election = { body: "gemeenteraad", seats: 2, lists: [{ id: "big", candidates }, ...small] };
    const found = outcomes(election, { threshold: "none", preferenceThreshold: "none" });
    expect([found.length, found[0].probability]).toEqual([380, "1/380"]);
  });
});

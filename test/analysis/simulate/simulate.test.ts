import { describe, expect, test } from "vitest";
import { Batch } from "../../../src/analysis/simulate/batch.ts";
import { simulate } from "../../../src/analysis/simulate/simulate.ts";
import { sweep } from "../../../src/analysis/simulate/sweep.ts";
import { bundledCase } from "../../../src/formats/bundled/cases.ts";
import { NAMED_REFORMS } from "../../../src/model/rules/reforms.ts";
import { electionOf } from "../../support/data.ts";

const tk2021 = bundledCase("tk-2021");
const names = (ids) => ids.map((id) => tk2021.election.lists.find((list) => list.id === id).name);
const seatsOf = ({ seats }) => Object.values(seats);
const code = (code) => expect.objectContaining({ code });

/** D'Hondt, one seat at a time, among the lists with at least this share of the votes. */
function dhondt({ lists, seats }, share) {
  const total = lists.reduce((sum, { votes }) => sum + votes, 0);
  const quotients = lists
    .filter(({ votes }) => votes >= share * total)
    .flatMap(({ id, votes }) => Array.from({ length: seats }, (_, held) => ({ id, average: votes / (held + 1) })));
  const winners = quotients.sort((a, b) => b.average - a.average).slice(0, seats);
  return Object.fromEntries(lists.map(({ id }) => [id, winners.filter((winner) => winner.id === id).length]));
}

describe("the Tweede Kamer of 2021", () => {
  const { law, reforms } = simulate(tk2021.election, [{ threshold: "2%" }, "threshold-5"]);

  test("the law gives the official seats", () => expect(law.seats).toEqual(tk2021.official.seats));

  test("a 2% threshold removes 50PLUS, BBB and BIJ1", () => {
    expect(names(reforms[0].versusLaw.leave)).toEqual(["50PLUS", "BBB", "BIJ1"]);
    expect(reforms[0].seats).toEqual(dhondt(tk2021.election, 0.02));
    expect(reforms[0].versusLaw).toMatchObject({ won: 3, lost: 3, enter: [] });
    expect(reforms[0].measures.votesWithoutSeat - law.measures.votesWithoutSeat).toBe(106702 + 104319 + 87238);
  });

  test("5% leaves eight parties", () => {
    expect(reforms[1].measures.listsWithSeats).toBe(8);
    expect(reforms[1].seats).toEqual(dhondt(tk2021.election, 0.05));
  });

  test("every named reform fills its house", () => {
    for (const reform of simulate(bundledCase("tk-2021-candidates").election, [...NAMED_REFORMS.keys()]).reforms) {
      expect(seatsOf(reform).reduce((a, b) => a + b)).toBe(reform.reform.seats ?? 150);
    }
  });

  test("the cabinet's 78 seats are a majority, and the majority grows with the house", () => {
    const { law, reforms } = simulate(tk2021.election, "seats-200", {
      coalition: ["VVD", "d66", "4", "ChristenUnie", "1"],
    });
    expect(law.coalition).toEqual({ seats: 78, needed: 76, majority: true });
    expect(reforms[0].coalition.needed).toBe(101);
  });
});

test("half of the seats is no majority", () => {
  const { law } = simulate(electionOf(4, [40, 31, 29]), [], { coalition: ["2", "3"] });
  expect(law.coalition).toEqual({ seats: 2, needed: 3, majority: false });
});

test("a wrong reform is refused", () => {
  expect(() => simulate(tk2021.election, "treshold-2")).toThrow("Did you mean threshold-2?");
  expect(() => simulate(tk2021.election, { treshold: "2%" })).toThrow(code("invalid-rules"));
  expect(() => simulate(tk2021.election, Array(1001).fill({}))).toThrow(code("limit-exceeded"));
});

describe("ties", () => {
  // With 3 seats the quota is 40: one full seat each, and equal remainders of 20.
  const even = electionOf(2, [60, 60]);

  test("a tie under one reform shows its outcomes, and the others go on", () => {
    const [tied, counted] = simulate(even, [{ seats: 3 }, { seats: 4 }]).reforms;
    expect(tied).toMatchObject({ status: "tied", error: { code: "lot-needed" } });
    expect(tied.seats).toBeUndefined();
    expect(tied.outcomes.map((each) => [each.probability, seatsOf(each), each.versusLaw.won])).toEqual([
      ["1/2", [2, 1], 1],
      ["1/2", [1, 2], 1],
    ]);
    expect(seatsOf(counted)).toEqual([2, 2]);
  });

  test("a recorded lot settles it, and a seed is marked as simulated", () => {
    const [recorded] = simulate({ ...even, lots: [{ article: "P8", list: "2" }] }, { seats: 3 }, { seed: "a" }).reforms;
    expect([seatsOf(recorded), recorded.warnings]).toEqual([[1, 2], []]);
    expect(simulate(even, { seats: 3 }, { seed: "a" }).reforms[0].warnings).toEqual([code("simulated-lot")]);
  });

  test("a tie with too many outcomes to keep is still named", () => {
    // 12 equal lists and 6 seats: 924 outcomes.
    const equal = electionOf(6, Array(12).fill(10));
    expect(simulate(equal, []).law.outcomes).toHaveLength(924);
    expect(simulate(equal, Array(50).fill({ seats: 12 })).law).toMatchObject({ tie: { draws: 6 }, outcomes: [] });
  });

  test("nothing is compared with a law that needs a lot", () => {
    const { law, reforms } = simulate({ ...even, seats: 3 }, { seats: 4 });
    expect([law.status, reforms[0].status, reforms[0].versusLaw]).toEqual(["tied", "counted", undefined]);
  });

  test("a summary counts what it leaves out", () => {
    const batch = new Batch();
    for (const votes of [
      [60, 60],
      [80, 40],
      [50, 30, 15, 5],
    ]) {
      const election = electionOf(2, votes, { date: "2022-03-16" });
      batch.add(election, simulate(election, { seats: 3, method: "adams" }));
    }
    // Only 80, 40 is compared: 2, 0 under the law (P 9) and 2, 1 under Adams.
    expect(batch.total.reforms[0]).toMatchObject({ compared: 1, tied: 1, failed: 1, changed: 1, won: 1, lost: 0 });
    expect(batch.total.reforms[0].means.gallagher).toBeCloseTo(0);
    expect(batch.total.reforms[0].lawMeans.gallagher).toBeCloseTo(100 / 3);
    expect(batch.periods).toMatchObject([{ body: "gemeenteraad", year: 2022 }]);
  });
});

describe("members", () => {
  const council = (...votes) => ({
    body: "gemeenteraad",
    seats: 2,
    lists: [
      { id: "A", candidates: votes.map((count, at) => ({ id: `c${at + 1}`, name: `N${at + 1}`, votes: count })) },
    ],
  });

  test("a lower preference threshold changes who sits", () => {
    // The quota is 50: 15 votes is under half of it, and over a quarter.
    const [{ versusLaw }] = simulate(council(80, 5, 15), { preferenceThreshold: "25%" }).reforms;
    expect(versusLaw.members).toEqual({
      enter: [{ list: "A", candidate: "c3", name: "N3" }],
      leave: [{ list: "A", candidate: "c2", name: "N2" }],
    });
  });

  test("a tie among candidates leaves the seats, and says that members are not compared", () => {
    const [reform] = simulate(council(70, 15, 15), { preferenceThreshold: "25%", majority: false }).reforms;
    expect(reform).toMatchObject({ seats: { A: 2 }, warnings: [code("members-by-lot")] });
    expect(reform.versusLaw.members).toBeUndefined();
  });
});

describe("what-ifs", () => {
  const election = electionOf(20, [1010, 705, 135, 80, 70]);
  const imagine = (whatIf, coalition) => simulate(election, {}, { whatIf, coalition });

  test("a merged list is set against its members together", () => {
    // The quota is 100. Apart: 10, 7, 1 full seats, then the averages 91.8 and 88.1. Merged, 150 has a full seat.
    const { lists, law, reforms } = imagine({ merges: [["4", "5"]] }, ["2", "5"]);
    expect(lists.at(-1)).toMatchObject({ id: "4+5", votes: 150, mergedFrom: [{ id: "4" }, { id: "5" }] });
    expect([law.seats, law.partSeats]).toEqual([
      { 1: 11, 2: 8, 3: 1, "4+5": 0 },
      { 4: 0, 5: 0 },
    ]);
    expect(reforms[0].versusLaw).toMatchObject({ seats: { 1: 0, 2: -1, 3: 0, "4+5": 1 }, enter: ["4+5"] });
    expect(reforms[0].coalition.seats).toBe(7 + 1);
  });

  test("the parts of a split list are set against the whole", () => {
    // 68 and 67 votes lose to the averages 91.8, 88.1 and 84.2.
    const [reform] = imagine({ splits: [{ list: "3" }] }).reforms;
    expect([seatsOf(reform), reform.partSeats, reform.versusLaw.leave]).toEqual([
      [12, 8, 0, 0, 0],
      { 3.1: 0, 3.2: 0 },
      ["3"],
    ]);
  });

  test("percentages are of the real votes, however many changes there are", () => {
    const transfers = ["2", "3"].map((to) => ({ from: "1", to, amount: "50%" }));
    expect(imagine({ transfers }).lists.map(({ whatIfVotes }) => whatIfVotes)).toEqual([
      0,
      1210,
      640,
      undefined,
      undefined,
    ]);
  });

  test("a combination is allowed for the asking, unless the reform forbids it", () => {
    const { reforms } = simulate(election, [{}, "no-combinations"], { whatIf: { combinations: [["2", "3"]] } });
    expect(reforms.map(({ rules }) => rules.combinations)).toEqual([true, false]);
  });

  test("a list is merged or split once", () => {
    expect(() => imagine({ merges: [["1", "2"]], splits: [{ list: "2" }] })).toThrow("merged or split twice");
  });
});

test("ids that mean something to JavaScript are only text", () => {
  const lists = [
    ["__proto__", 50],
    ["constructor", 31],
    ["10", 19],
  ].map(([id, votes]) => ({ id, votes }));
  const { reforms } = simulate(
    { body: "gemeenteraad", seats: 10, lists },
    { threshold: "20%" },
    { coalition: ["__proto__"] },
  );
  expect(new Map(Object.entries(reforms[0].versusLaw.seats))).toEqual(
    new Map([
      ["__proto__", 1],
      ["constructor", 1],
      ["10", -2],
    ]),
  );
  expect(reforms[0].coalition.seats).toBe(6);
});

describe("a sweep", () => {
  test.each([
    ["threshold=0.1..0.5%:0.1", ["0.1%", "0.2%", "0.3%", "0.4%", "0.5%"]],
    ["threshold=none,1%..2%,quota", ["none", "1%", "2%", "quota"]],
    ["seats=100..125:10", ["100", "110", "120"]],
  ])("%s", (typed, values) => expect(sweep(typed).values).toEqual(values));

  test("lays its values over a reform", () => {
    expect(sweep("seats=9,10", { name: "x", method: "hill", seats: 3 }).reforms).toEqual([
      { method: "hill", seats: 9 },
      { method: "hill", seats: 10 },
    ]);
  });

  test.each(["colour", "seats=", "seats=9..1", "seats=1..9:0", "seats=1.5", "threshold=1%..2quota", "__proto__=1"])(
    "%s is refused",
    (typed) => expect(() => sweep(typed)).toThrow(code("invalid-sweep")),
  );

  test("a range past the limit is refused before it is made", () => {
    expect(() => sweep("threshold=0..999999999:0.000001%")).toThrow(code("limit-exceeded"));
  });
});

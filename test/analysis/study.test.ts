import { describe, expect, it } from "vitest";
import { study } from "../../src/analysis/theory/study.ts";
import { electionOf, golden } from "../support/data.ts";

const tenths = ({ count, of }, scale = 100) => Math.round((10 * scale * count) / of) / 10;

describe("the Tweede Kamer", () => {
  const { chamber } = study([...golden("national-candidates"), ...golden("national")]);
  const [, own, later] = chamber;

  it("is studied before, in and after the period of the thesis, each election once", () => {
    expect(chamber.map(({ from, to }) => [from, to])).toEqual([
      [1937, 1952],
      [1956, 2006],
      [2010, 2025],
    ]);
    expect(own.elections).toHaveLength(16);
    expect(later.elections).toEqual(["tk-2010", "tk-2012", "tk-2017", "tk-2021", "tk-2023", "tk-2025"]);
  });

  it("Figure 22: bias is as printed, but for four figures", () => {
    // The thesis prints 66.0 and 22.3 for pure Jefferson, 63.3 for pure Webster and 48.1 for FNβ. The figures in their
    // place are from a separate recomputation in exact arithmetic.
    expect(own.rows.map((row) => tenths(row.largeAboveQuota))).toEqual([74.7, 70.9, 69.6, 56.1, 57.0, 50.6, 50.6]);
    expect(own.rows.map((row) => tenths(row.smallAboveQuota))).toEqual([24.1, 12.7, 21.5, 64.3, 40.5, 46.8, 45.6]);
  });

  it("Figure 23: the average number of parties", () => {
    expect(own.rows.map((row) => tenths(row.parties, 1))).toEqual([10.7, 10.3, 10.3, 12.9, 10.3, 10.3, 10.3]);
  });

  it("Figure 24: quota violations, of which Minimax has none", () => {
    expect(own.rows.map((row) => tenths(row.quotaViolations))).toEqual([93.8, 62.5, 37.5, 6.3, 0, 0, 0]);
  });

  it("section 4.3.3: the law violates quota in 85.7% up to 1977, and never after", () => {
    const between = (from, to) =>
      study(golden("national").filter(({ id }) => id >= from && id <= to)).chamber[0].rows.find(
        ({ variant }) => variant === "kieswet",
      );
    expect(tenths(between("tk-1956", "tk-1977").quotaViolations)).toBe(85.7);
    expect(between("tk-1981", "tk-2006").quotaViolations).toEqual({ count: 0, of: 9 });
  });

  it("has the printed figures beside it only for the same elections", () => {
    expect(own.rows[0].thesis.largeAboveQuota).toBe(66);
    expect(later.rows[0]).not.toHaveProperty("thesis");
    expect(study(golden("national").filter(({ id }) => id === "tk-1963")).chamber[0].rows[0]).not.toHaveProperty(
      "thesis",
    );
  });

  it("leaves out and names an election that a lot would decide", () => {
    const election = electionOf(150, [100, 100, 100, 100], { body: "tweede-kamer", date: "2030-01-01" });
    const [row] = study([{ id: "even", election }]).chamber[0].rows;
    expect([row.tied, row.parties.of]).toEqual([["even"], 0]);
  });
});

describe("the councils", () => {
  const council = (name, year, seats, votes) => ({
    id: `gr-${year}-${name}`,
    election: {
      body: "gemeenteraad",
      date: `${year}-03-01`,
      seats,
      lists: Object.entries(votes).map(([party, own], index) => ({ id: String(index), name: party, votes: own })),
    },
  });
  const under = (variant, cases) => study(cases).councils.rows.find((row) => row.variant === variant);

  it("section 4.2.3: Loppersum shows the weak paradox under Hamilton and Webster, but not for PvdA under Jefferson", () => {
    const loppersum = [
      council("loppersum", 1982, 11, { CDA: 799, PvdA: 834, VVD: 339, GPV: 183, O: 173 }),
      council("loppersum", 1986, 11, { PvdA: 981, CDA: 859, VVD: 340, GPV: 207 }),
    ];
    const printed = {
      elections: ["gr-1982-loppersum", "gr-1986-loppersum"],
      faster: { name: "PvdA", votes: [834, 981], seats: [4, 4] },
      slower: { name: "VVD", votes: [339, 340], seats: [1, 2] },
    };
    expect(under("hamilton", loppersum).marked).toContainEqual(printed);
    expect(under("webster", loppersum).marked).toContainEqual(printed);
    expect(under("jefferson", loppersum)).toMatchObject({ strong: [], weak: 0 });
  });

  // The shares of A and B go from 1.440 and 3.450 to 1.403 and 3.362, so that their remainders change places.
  const before = council("x", 2018, 11, { A: 1440, B: 3450, C: 6110 });
  const after = council("x", 2022, 11, { A: 1440, B: 3451, C: 6400 });

  it("finds the strong paradox", () => {
    expect(under("hamilton", [after, before]).strong).toEqual([
      {
        elections: ["gr-2018-x", "gr-2022-x"],
        faster: { name: "B", votes: [3450, 3451], seats: [4, 3] },
        slower: { name: "A", votes: [1440, 1440], seats: [1, 2] },
      },
    ]);
  });

  it("pairs only consecutive elections of one small council of unchanged size", () => {
    const changed = ({ id, election }, changes) => ({ id, election: { ...election, ...changes } });
    const pairs = (...cases) => study(cases).councils.pairs;
    expect(pairs(before, after)).toBe(1);
    expect(pairs(before, { ...after, id: "gr-2022-y" })).toBe(0);
    expect(pairs(before, changed(after, { seats: 13 }))).toBe(0);
    expect(pairs(changed(before, { seats: 19 }), changed(after, { seats: 19 }))).toBe(0);
    expect(pairs(before, council("x", 2026, 11, { A: 1, B: 2 }))).toBe(0);
  });

  it("counts the seats that the other municipal method would move", () => {
    // The last seat goes to B's remainder of 0.45, or to C's average of 6110/7 against 3450/4.
    const [small, large] = study([before]).councils.swaps;
    expect(small).toMatchObject({ changed: { count: 1, of: 1 }, seatsMoved: 1, largestGains: 1, largestLoses: 0 });
    expect(large.changed.of).toBe(0);
  });
});

it("a study refuses input that it cannot place", () => {
  expect(() => study([{ id: "x", election: electionOf(9, [5, 4]) }])).toThrow(/x: .*date/);
  expect(() => study(golden("provinces"))).toThrow(expect.objectContaining({ code: "nothing-to-study" }));
});

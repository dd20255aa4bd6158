import { describe, expect, test } from "vitest";
import {
  addUp,
  areCandidatesComparable,
  completed,
  differencesBetween,
  partlyStated,
  raisedTo,
  requireFewPlaces,
} from "../../src/model/counts/figures.ts";
import { thrownBy } from "../support/data.ts";
import { figures, spelled } from "./small-counts.ts";

describe("the sum of some areas", () => {
  test.each([
    ["goes by place", ["1=5 (1:3 2:2)", "1=4 (2:1 1:3)"], "1=9 (1:6 2:3)"],
    ["goes by code where all have one", ["1=5 (1A:3 2B:2)", "1=4 (1B:1 2C:3)"], "1=9 (1A:3 2B:3 2C:3)"],
    ["names no code where it goes by place", ["1=5 (1A:3 2B:2)", "1=4 (1C:1 2:3)"], "1=9 (1:4 2:5)"],
    ["has no candidates where nothing links them", ["1=5 (A:3 B:2)", "1=4 (1:1 2:3)"], "1=9"],
    ["has none where one area gives only a total", ["1=5 (1:3 2:2)", "1=4"], "1=9"],
    ["has none where one area gives zero for each", ["1=5 (1:3 2:2)", "1=4 (1:0 2:0)"], "1=9"],
    ["keeps them where a list has no votes", ["1=5 (1:5 2:0)", "1=0 (1:0 2:0)", "1=0"], "1=5 (1:5 2:0)"],
    ["has the lists of all", ["1=5", "2=4, 1=1"], "1=6, 2=4"],
    [
      "has the other figures that all state",
      ["blank=1, invalid=2, volmacht=3, pas=1", "blank=4, admitted=9, volmacht=0"],
      "blank=5, volmacht=3",
    ],
  ])("%s", (_, areas, sum) => {
    expect(spelled(addUp(areas.map(figures)))).toBe(sum);
  });

  test("may leave out others", () => {
    const [plus, minus] = [["1=9 (1:6 2:3), blank=5", "1=2 (1:1 2:1), blank=1"], ["1=4 (1:3 2:1), blank=2"]];
    expect(spelled(addUp(plus.map(figures), minus.map(figures)))).toBe("1=7 (1:4 2:3), blank=4");
  });

  test("gives a list the first name that an area has for it", () => {
    const called = (name) => ({ lists: [{ ...figures("1=1").lists[0], name }], reasons: {} });
    expect([["", "A", "B"], [""]].map((names) => addUp(names.map(called)).lists[0].name)).toEqual(["A", ""]);
  });

  test("may have 250,000 places, and no more", () => {
    expect(() => requireFewPlaces(250_000)).not.toThrow();
    const candidates = Array.from({ length: 250_001 }, (_, at) => ({ place: `${at + 1}` }));
    const error = thrownBy(() =>
      addUp([{ lists: [{ id: "1", votes: 0, candidates, candidateVotes: [] }], reasons: {} }]),
    );
    expect([error.message, error.describe("nl")]).toEqual([
      expect.stringContaining("250,000 places on lists"),
      expect.stringContaining("250.000 plaatsen op lijsten"),
    ]);
  });
});

test.each([
  [["1=5 (1:3 2:2), blank=1", "1=4 (1:4 2:0), blank=2"], ""],
  [["1=5 (1:3 2:2)", "1=4", "1=2 (1:1 2:1)"], "1=0 (1:4 2:3)"],
  [["1=5 (1:3 2:2)", "1=0"], ""],
  [["1=5", "1=4"], ""],
  [["blank=1, invalid=1", "invalid=1", "blank=2, invalid=1"], "blank=3"],
])("what only some of %j state adds up to %j", (areas, least) => {
  expect(spelled(partlyStated(areas.map(figures)))).toBe(least);
});

test("a statement is completed by the first other that has the figure, and keeps its own", () => {
  const others = ["1=6, blank=2, invalid=3", "invalid=4, volmacht=5"].map(figures);
  const whole = completed({ ...figures("1=5, blank=1"), voteValue: 7 }, others);
  expect([spelled(whole), whole.voteValue]).toEqual(["1=5, blank=1, invalid=3, volmacht=5", 7]);
});

test("votes are raised to what the parts have, and never lowered", () => {
  expect(spelled(raisedTo(figures("1=10 (1:8 2:2), 2=5"), figures("1=7 (1:3 2:4), 2=9")))).toBe("1=10 (1:8 2:4), 2=9");
});

test.each([
  [["1=5 (1:3 2:2)", "1=4 (1:4 2:0)"], true],
  [["1=5", "1=4 (1:0 2:0)"], true],
  [["1=5 (1:3 2:2)", "1=0"], true],
  [["1=5 (1:5), 2=1 (A:1)", "1=4 (1:4), 2=1 (A:1)"], true],
  [["1=0 (A:0)", "1=0 (1:0)"], true],
  [["1=5 (1:3 2:2)", "1=4"], false],
  [["1=5 (1:3 2:2)", "1=4 (1:0 2:0)"], false],
  [["1=5 (1:3 2:2)", "1=0 (A:0 B:0)"], false],
  [["1=5 (1:5), 2=1 (1:1)", "1=4 (1:4), 2=1 (A:1)"], false],
])("whether the candidates of %j can be compared is %j", (areas, can) => {
  expect(areCandidatesComparable(areas.map(figures))).toBe(can);
});

describe("two statements", () => {
  test.each([
    ["agree in any order", "1=5 (1:3 2:2), 2=1", "2=1, 1=5 (2:2 1:3)", []],
    ["agree on a list without votes that one lacks", "1=5, 2=0", "1=5, 3=0", []],
    ["differ on a list that one lacks", "1=5, 2=1", "1=5, 3=2", ["2: 1 0", "3: 0 2"]],
    ["differ on candidates", "1=5 (1:3 2:2 3:0)", "1=5 (1:2 2:3 3:0)", ["1.1: 3 2", "1.2: 2 3"]],
    [
      "differ on a candidate whom the second lacks",
      "1=5 (1:3 2:2)",
      "1=5 (2:1 3:4)",
      ["1.1: 3 0", "1.2: 2 1", "1.3: - 4"],
    ],
    ["differ on a candidate whom the first lacks", "1=5 (1:5)", "1=7 (1:5 2:2)", ["1: 5 7", "1.2: - 2"]],
    ["are compared by code before place", "1=5 (1A:3 2B:2)", "1=5 (1B:2 2A:3)", []],
    ["are not compared on candidates that nothing links", "1=5 (A:3 B:2)", "1=5 (1:2 2:3)", []],
    ["are not compared on candidates that one leaves at zero", "1=5 (1:3 2:2)", "1=5 (1:0 2:0)", []],
    ["are compared on the figures that both state", "blank=1, invalid=2, pas=3", "blank=1, pas=4", ["pas: 3 4"]],
    ["differ once where the valid votes follow the lists", "1=5, valid=5", "1=7, valid=7", ["1: 5 7"]],
    ["differ twice where they do not", "1=5, valid=5", "1=7, valid=6", ["1: 5 7", "valid: 5 6"]],
    [
      "differ twice where another figure follows them",
      "1=5, admitted=5",
      "1=7, admitted=7",
      ["1: 5 7", "admitted: 5 7"],
    ],
  ])("%s", (_, first, second, expected) => {
    const found = [...differencesBetween(figures(first), figures(second))].map(
      ({ list, candidate, kind, figures: [one = "-", other] }) =>
        `${kind ?? list}${candidate ? `.${candidate.place}` : ""}: ${one} ${other}`,
    );
    expect(found).toEqual(expected);
  });
});

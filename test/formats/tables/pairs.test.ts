import { expect, test } from "vitest";
import { isPair, readPairs } from "../../../src/formats/tables/pairs.ts";

test("the names are the ids, in the order given", () => {
  const { election } = readPairs(["10=2.571", "__proto__=977", "1+1=2=567", "Blanco=9"], { seats: 15 });
  expect(election.lists.map(({ id, votes }) => [id, votes])).toEqual([
    ["10", 2571],
    ["__proto__", 977],
    ["1+1=2", 567],
  ]);
  expect(election.blankVotes).toBe(9);
});

test.each([
  [{ seats: 15 }, "info", /gemeenteraad/],
  [{ seats: 150 }, "info", /Tweede Kamer are assumed/],
  [{ seats: 75 }, "info", /Eerste Kamer \(on weighted votes\)/],
  [{ seats: 55 }, "info", /provinciale staten/],
  [{ body: "tweede-kamer" }, "info", /150, as the law fixes it/],
])("with %j, what is assumed is said", (options, level, text) => {
  expect(readPairs(["A=5"], options).notices).toMatchObject([{ level, text: { en: expect.stringMatching(text) } }]);
});

test("a total is no list, and is checked", () => {
  const warnings = (total) =>
    readPairs(["A=5", "B=3", "Blanco=1", `Totaal=${total}`], { seats: 5 }).notices.filter(
      ({ level }) => level !== "info",
    );
  expect([8, 9, 10].map((total) => warnings(total).length)).toEqual([0, 0, 1]);
});

test.each([
  [["A=5", "A=6"], /"A" is given twice/],
  [["A=12.5"], /"A=12.5": "12.5" is ambiguous/],
  [["A="], /missing/],
  [["A=2871,B=1403,C=767"], /Give each list apart/],
  [["=5"], /not a name with votes/],
])("%j is refused", (pairs, message) => {
  expect(() => readPairs(pairs, { seats: 5 })).toThrow(message);
});

test("a path with = in it is no pair", () => {
  const texts = ["A=5", "GL/PvdA=x", "year=2022/votes", "id=5.json", "tk-2023"];
  expect(texts.filter(isPair)).toEqual(["A=5", "GL/PvdA=x"]);
});

/* A corrigendum replaces the figures before it, and corrects only what it changes. */
import { describe, expect, test } from "vitest";
import { standing } from "../../src/model/counts/corrigenda.ts";
import { nodesIn } from "../../src/model/counts/tree.ts";
import { BOARD, corrigendum, madeOn, ofDistrict, ofTown, ofWhole, PROVINCE, settled, spelled } from "./small-counts.ts";

const aa = (name, ...rest) => ofTown(name, "11 Aa", ...rest);
const bee = (name, ...rest) => ofTown(name, "12 Bee", ...rest);
const table = (count) => ({ ...count, election: { id: "" } });

describe("of the versions of one count", () => {
  const [first, fix] = [aa("first", "1=2"), corrigendum(20, aa("fix", "1=3"))];

  test.each([
    ["a corrigendum replaces an earlier one", [madeOn(18, first), fix], ["fix"]],
    ["it replaces one of the same moment, or without a time", [madeOn(20, first), first, fix], ["fix"]],
    ["it does not replace a later one", [madeOn(21, first), fix], ["first", "fix"]],
    ["it does not replace a table", [table(first), fix], ["first", "fix"]],
    ["it does not replace another municipality's", [ofTown("urk", "11 Urk", "1=2"), fix], ["urk", "fix"]],
    ["the later of two corrigenda stands", [corrigendum(21, first), fix], ["first"]],
    ["two corrigenda of one moment both stand", [corrigendum(20, first), fix], ["first", "fix"]],
    [
      "a later count that is no corrigendum replaces nothing",
      [madeOn(18, first), madeOn(19, aa("next", "1=3"))],
      ["first", "next"],
    ],
    [
      "the central committee may go by another name",
      [ofTown("first", "CSB Kiesraad", "1=2"), corrigendum(20, ofTown("fix", "CSB Centraal stembureau", "1=3"))],
      ["fix"],
    ],
  ])("%s", (_, versions, names) => {
    expect(standing(versions).map(({ file }) => file.name)).toEqual(names);
  });
});

/** The figures that count by area, and each file that is outdated or beyond repair with the corrigendum that makes it so. */
function outcome(layout, counts, replaced) {
  const { root, outdated, beyondRepair } = settled(layout, counts, replaced);
  const names = (files, word) => [...files].map(([count, by]) => `${count.file.name} ${word} ${by.file.name}`).sort();
  const areas = nodesIn(root).flatMap(({ name, figures }) => (figures ? `${name} ${spelled(figures)}` : []));
  return [areas.join("; "), ...names(outdated, "follows"), ...names(beyondRepair, "cannot follow")];
}

// Aa first had 2 votes, and its corrigendum of the 20th has 7. Bee has 3.
const [before, fix, other] = [aa("aa", "1=2"), corrigendum(20, aa("fix", "1=7")), bee("bee", "1=3")];
const known = [[fix, [before]]];

describe("a total that lists the corrected municipality", () => {
  const listing = (own) => ofWhole("all", `1=${own + 3}`, [`0011 Aa: 1=${own}`, "0012 Bee: 1=3"]);
  const corrected = "Land 1=10; Aa 1=7; Bee 1=3";

  test.each([
    ["follows if it is older", madeOn(18, listing(2)), [], [corrected, "all follows fix"]],
    ["follows if it is later and has the old figures", madeOn(25, listing(2)), known, [corrected, "all follows fix"]],
    ["follows if it is a table with the old figures", table(listing(2)), known, [corrected, "all follows fix"]],
    ["is not outdated if it has the new figures", madeOn(18, listing(7)), known, [corrected]],
    ["stays as it is if it is later and has others", madeOn(25, listing(4)), known, ["Land 1=7; Aa 1=7; Bee 1=3"]],
    ["stays as it is if it is a table with others", table(listing(4)), known, ["Land 1=7; Aa 1=7; Bee 1=3"]],
  ])("%s", (_, total, replaced, expected) => {
    expect(outcome(BOARD, [total, fix], replaced)).toEqual(expected);
  });

  test("moves by the correction alone, so that an error of its own still shows", () => {
    const total = ofWhole("all", "1=100", ["0011 Aa: 1=2", "0012 Bee: 1=3"]);
    expect(outcome(BOARD, [total, fix], known)[0]).toBe("Land 1=105; Aa 1=7; Bee 1=3");
  });

  test("follows two corrigenda", () => {
    const second = corrigendum(21, bee("second", "1=1"));
    expect(outcome(BOARD, [listing(2), fix, second])[0]).toBe("Land 1=8; Aa 1=7; Bee 1=1");
  });

  test("keeps the value of its votes", () => {
    const total = listing(2);
    total.total.voteValue = 50;
    expect(settled(BOARD, [total, fix], known).root.figures.voteValue).toBe(50);
  });

  test.each([
    [2, ["Land 1=14; Noord 1=10; Aa 1=7; Bee 1=3; Zuid 1=4", "all follows fix", "n follows fix"]],
    [3, ["Land 1=10; Noord 1=10; Aa 1=7; Bee 1=3; Zuid 1=4", "n follows fix"]],
  ])("takes the whole along only if that agreed with it: Aa %i", (own, expected) => {
    const whole = ofWhole("all", `1=${own + 7}`, [`HSB1 Noord: 1=${own + 3}`, "HSB2 Zuid: 1=4"]);
    const district = ofDistrict("n", "1 Noord", "1=5", ["0011 Aa: 1=2", "0012 Bee: 1=3"]);
    expect(outcome(PROVINCE, [whole, district, fix], known)).toEqual(expected);
  });
});

describe("a total that lists no parts", () => {
  const total = (votes) => ofWhole("all", `1=${votes}`);

  test.each([
    ["moves if it is older", [madeOn(18, total(100))], known, ["Land 1=105; Aa 1=7", "all follows fix"]],
    ["stays if it is later", [madeOn(25, total(100))], known, ["Land 1=100; Aa 1=7"]],
    ["stays if it has no time", [total(100)], known, ["Land 1=100; Aa 1=7"]],
    [
      "moves if it is later and the sum shows that it is outdated",
      [madeOn(25, total(5)), other],
      known,
      ["Land 1=10; Aa 1=7; Bee 1=3", "all follows fix"],
    ],
    ["stays if it is later and fits neither sum", [madeOn(25, total(6)), other], known, ["Land 1=6; Aa 1=7; Bee 1=3"]],
    ["stays if it is older and has the new sum", [madeOn(18, total(10)), other], known, ["Land 1=10; Aa 1=7; Bee 1=3"]],
    [
      "becomes the sum if it is older and the first count is absent",
      [madeOn(18, total(5)), other],
      [],
      ["Land 1=10; Aa 1=7; Bee 1=3", "all follows fix"],
    ],
    ["is beyond repair without either", [madeOn(18, total(100))], [], ["Land 1=100; Aa 1=7", "all cannot follow fix"]],
    ["needs no repair if it is later", [madeOn(25, total(100))], [], ["Land 1=100; Aa 1=7"]],
  ])("%s", (_, counts, replaced, expected) => {
    expect(outcome(BOARD, [fix, ...counts], replaced)).toEqual(expected);
  });

  test("moves across a level without a file", () => {
    expect(outcome(PROVINCE, [madeOn(18, total(100)), fix], known)).toEqual(["Land 1=105; Aa 1=7", "all follows fix"]);
  });

  test("moves with a district that was worked out again", () => {
    const district = ofDistrict("n", "1 Noord", "1=5", ["0011 Aa: 1=2", "0012 Bee: 1=3"]);
    expect(outcome(PROVINCE, [madeOn(18, total(100)), district, fix])[0]).toMatch(/^Land 1=105; Noord 1=10;/);
  });

  test("does not move where the district's own count has the correction already", () => {
    const counts = [madeOn(18, total(100)), madeOn(25, ofDistrict("n", "1 Noord", "1=10")), fix];
    expect(outcome(PROVINCE, counts, known)).toEqual(["Land 1=100; Noord 1=10; Aa 1=7"]);
  });

  test("is beyond repair if the first count of one of two corrigenda is absent", () => {
    const counts = [madeOn(18, total(100)), fix, corrigendum(21, ofTown("second", "21 Cee", "1=1"))];
    expect(outcome(PROVINCE, counts, known).slice(1)).toEqual(["all cannot follow fix"]);
  });
});

describe("of two corrigenda about one municipality", () => {
  const listing = (name, own) => ofWhole(name, `1=${own + 3}`, [`0011 Aa: 1=${own}`, "0012 Bee: 1=3"]);

  test.each([
    [25, ["Land 1=12; Aa 1=9; Bee 1=3", "fix follows high"]],
    [19, ["Land 1=10; Aa 1=7; Bee 1=3", "high follows fix"]],
  ])("the later counts, where the higher is of day %i", (day, expected) => {
    expect(outcome(BOARD, [corrigendum(day, listing("high", 9)), fix], known)).toEqual(expected);
  });

  test("one that repeats the old figures does not undo the other", () => {
    const high = corrigendum(25, listing("high", 2));
    expect(outcome(BOARD, [high, fix], [...known, [high, [listing("all", 2)]]])).toEqual([
      "Land 1=10; Aa 1=7; Bee 1=3",
      "high follows fix",
    ]);
  });

  test("the second may take the first back, and a total between them follows", () => {
    const back = corrigendum(22, aa("back", "1=2"));
    expect(outcome(BOARD, [madeOn(21, listing("all", 7)), back], [[back, [before, fix]]])).toEqual([
      "Land 1=5; Aa 1=2; Bee 1=3",
      "all follows back",
    ]);
  });

  test("one that changes nothing here leaves a difference between the files to be found", () => {
    const same = corrigendum(22, aa("same", "1=2"));
    expect(outcome(BOARD, [madeOn(18, listing("all", 4)), same], [[same, [before]]])).toEqual([
      "Land 1=7; Aa 1=4; Bee 1=3",
    ]);
  });
});

import { describe, expect, test } from "vitest";
import { findSameElection } from "../../src/analysis/verify/house-size.ts";
import { verify } from "../../src/analysis/verify/verify.ts";
import { electionOf } from "../support/data.ts";
import { both, checkOf, withSeats } from "./support.ts";

/** One list has every seat, so that nothing but the size can be wrong. */
function sized(seats, evidence, { rest, lists = [900], official = [seats], ...options } = {}) {
  const found = verify(withSeats(electionOf(seats, lists, rest), official, { evidence }), options);
  const check = checkOf(found, "house-size");
  return [found.verdict, check?.status, ...(check ? both(check) : [])];
}

const own = { seatsFromOfficial: true };
const knownWith = (seats, id, name) => ({ id, election: electionOf(seats, [1], { name }) });
const says = (total, word, en, nl) => [
  `The official seats add up to ${total}, ${word} ${en}.`,
  `De officiële zetels tellen op tot ${total}, ${word === "but" ? "maar" : "en"} ${nl}.`,
];

describe("a result that alone gives the number of seats", () => {
  test("does not vouch for it", () => {
    expect(sized(9, own)).toEqual([
      "match",
      "not-checked",
      ...says(
        9,
        "and",
        "nothing else says how many there are, so a missing list or member would go unnoticed",
        "niets anders zegt hoeveel het er zijn; een ontbrekende lijst of een ontbrekend lid valt dus niet op",
      ),
    ]);
  });

  test("is held against the table's total", () => {
    expect(sized(9, { ...own, statedSeats: 9 })).toEqual([
      "match",
      "passed",
      ...says(9, "and", "the table's total is 9", "het totaal in de tabel is 9"),
    ]);
    expect(sized(9, { ...own, statedSeats: 11 })).toEqual([
      "mismatch",
      "failed",
      ...says(9, "but", "the table's total is 11", "het totaal in de tabel is 11"),
    ]);
  });

  test("is held against the sizes of the law, unless the body was assumed", () => {
    expect(sized(10, own)).toEqual([
      "mismatch",
      "failed",
      expect.stringMatching(/but the law knows no such size for this body \(Gemeentewet/),
      expect.stringMatching(/maar die omvang kent de wet niet \(.*Gemeentewet/),
    ]);
    expect(sized(10, { ...own, bodyAssumed: true }).slice(0, 2)).toEqual(["match", "not-checked"]);
    const rest = { body: "tweede-kamer" };
    expect(sized(150, own, { rest })).toEqual([
      "match",
      "passed",
      expect.stringMatching(/and the law \(Grondwet.*\) fixes 150/),
      expect.stringMatching(/en de wet \(.*\) bepaalt er 150/),
    ]);
    expect(sized(149, own, { rest }).slice(0, 2)).toEqual(["mismatch", "failed"]);
  });

  test("is held against the same election from elsewhere", () => {
    expect(sized(9, own, { known: knownWith(9, "x") })).toEqual([
      "match",
      "passed",
      ...says(9, "and", "the known election x has 9", "de bekende verkiezing x heeft er 9"),
    ]);
    expect(sized(9, own, { known: knownWith(11, undefined, "Y") })).toEqual([
      "mismatch",
      "failed",
      ...says(9, "but", "the known election Y has 11", "de bekende verkiezing Y heeft er 11"),
    ]);
    expect(sized(9, own, { known: knownWith(11) })[2]).toContain("the known election has 11");
  });

  test("is held against a number that the user gives", () => {
    expect(sized(10, own, { seats: 10 })).toEqual([
      "match",
      "passed",
      ...says(10, "and", "the number of seats to fill is 10", "het aantal te verdelen zetels is 10"),
    ]);
  });
});

describe("a number of seats that is given apart from the result", () => {
  test("needs no check unless something is known about it", () => {
    expect(sized(10, undefined)).toEqual(["match", undefined]);
    expect(sized(10, {}).slice(0, 2)).toEqual(["match", "passed"]);
  });

  test("is in doubt if another source disagrees, and the result is not", () => {
    expect(sized(9, undefined, { known: knownWith(11, "x") }).slice(0, 2)).toEqual(["inconsistent", "failed"]);
    expect(sized(9, { statedSeats: 11 }).slice(0, 2)).toEqual(["mismatch", "failed"]);
  });

  test("may include seats that stay vacant", () => {
    const short = { lists: ["900/8"], official: [8] };
    expect(sized(9, {}, short).slice(0, 2)).toEqual(["match", "passed"]);
    expect(sized(9, { statedSeats: 8 }, short).slice(0, 2)).toEqual(["match", "passed"]);
    expect(sized(9, own, short).slice(0, 2)).toEqual(["match", "not-checked"]);
  });
});

describe("the same election", () => {
  const day = "2022-03-16";
  const one = (id, fields) => ({ id, election: { body: "gemeenteraad", date: day, ...fields } });
  const among = [
    one("tk", { body: "tweede-kamer" }),
    one("ek", { body: "eerste-kamer" }),
    one("ep", { body: "europees-parlement" }),
    one("nameless", {}),
    one("gr-2022-bergen-g0373", { name: "Bergen 2022", regionCode: "0373" }),
    one("gr-2022-bergen-g0893", { name: "Bergen 2022", regionCode: "0893" }),
    one("gr-2022-g1234-fryslan", { name: "Fryslân 2022" }),
    one("gr-2022-texel", { name: "Texel 2022", regionCode: "0448" }),
    one(undefined, { name: "Urk 2022" }),
  ];

  test.each([
    [{ body: "tweede-kamer" }, 0],
    [{ body: "eerste-kamer" }, 1],
    [{ body: "europees-parlement" }, 2],
    [{ body: "tweede-kamer", date: "2023-11-22" }, -1],
    [{ body: "tweede-kamer", date: undefined }, -1],
    [{ regionCode: "0893" }, 5],
    [{ regionCode: "0893", date: undefined }, -1],
    [{ name: "Bergen 2022" }, -1],
    [{ name: "fryslan 2022", regionCode: "1900" }, 6],
    [{ name: "Texel 2022", date: undefined }, 7],
    [{ name: "Texel 2022" }, 7],
    [{ name: "Texel 2022", regionCode: "0001" }, -1],
    [{ name: "Texel 2022", body: "waterschap" }, -1],
    [{ name: "Urk 2022" }, 8],
    [{}, -1],
  ])("as %j is number %i", (fields, index) => {
    expect(findSameElection(one("own", fields), among)).toBe(among[index]);
  });

  test("may go by its id", () => {
    expect(findSameElection(one("gr-2022-bergen-g0373", {}), among)).toBe(among[4]);
  });
});

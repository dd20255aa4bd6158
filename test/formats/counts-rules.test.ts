/* The two rules of docs/formats.md: statements about one area agree, and the parts add up to the area above. */
import { describe, expect, test } from "vitest";
import { discrepanciesIn } from "../../src/model/counts/rules.ts";
import {
  BOARD,
  COUNCIL,
  namesOf,
  ofDistrict,
  ofStation,
  ofTown,
  ofWhole,
  PROVINCE,
  settled,
  spelled,
  UNDEFINED,
} from "./small-counts.ts";

/** Each discrepancy with its areas in doubt, its sentences, and the ways to settle it. */
function found(layout, counts, isComparable = () => true) {
  return discrepanciesIn(settled(layout, counts), isComparable).map((one) => {
    const sentences = [...one.sentences()];
    expect([one.size, one.isAboutVotes]).toEqual([sentences.length, one.beliefs.length > 0]);
    return {
      code: one.code,
      areas: namesOf(one.nodes),
      en: sentences.map(({ en }) => en),
      nl: sentences.map(({ nl }) => nl),
      beliefs: one.beliefs.map(
        ({ count, by, node, figures }) => `${count.file.name} ${by}, ${node.name}: ${spelled(figures)}`,
      ),
      ...(one.isRevision && { isRevision: true }),
    };
  });
}

const english = (...args) => found(...args).flatMap(({ en }) => en);
const codes = (...args) => found(...args).map(({ code }) => code);
const aa = (...rest) => ofTown("aa", "11 Aa", ...rest);
const bee = (...rest) => ofTown("bee", "12 Bee", ...rest);

describe("within one count", () => {
  test("candidates add up to their list, and lists to the valid votes", () => {
    expect(found(COUNCIL, [aa("1=1200 (1:1000 2:199), 2=7, valid=1208")])).toEqual([
      {
        code: "candidates-differ",
        areas: ["Aa"],
        en: ["aa, total, list 1: 1,200 votes, but its candidates add up to 1,199."],
        nl: ["aa, totaal, lijst 1: 1.200 stemmen, maar de som van de kandidaten is 1.199."],
        beliefs: ["aa total, Aa: 1=1200 (1:1000 2:199), 2=7, valid=1208"],
      },
      {
        code: "lists-differ",
        areas: ["Aa"],
        en: ["aa, total: 1,208 votes, but the lists add up to 1,207."],
        nl: ["aa, totaal: 1.208 stemmen, maar de som van de lijsten is 1.207."],
        beliefs: ["aa total, Aa: 1=1200 (1:1000 2:199), 2=7, valid=1208"],
      },
    ]);
  });

  test("a station is named with at most 30 characters of its id, also in a file of its own", () => {
    expect(english(COUNCIL, [ofStation("sb", "11 Aa", `SB${"1".repeat(40)} School: 1=5, valid=6`)])).toEqual([
      `sb, "School" (SB${"1".repeat(28)}): 6 votes, but the lists add up to 5.`,
    ]);
  });

  test("the stations add up to the total, and either may be believed", () => {
    expect(found(COUNCIL, [aa("1=10 (1:6 2:4)", ["SB1 Kerk: 1=5 (1:3 2:2)", "SB2 Hal: 1=5 (1:4 2:1)"])])).toEqual([
      {
        code: "units-differ",
        areas: ["Aa"],
        en: [
          "aa, total, list 1, candidate 1: 6 votes, but the parts in this file add up to 7.",
          "aa, total, list 1, candidate 2: 4 votes, but the parts in this file add up to 3.",
        ],
        nl: [
          "aa, totaal, lijst 1, kandidaat 1: 6 stemmen, maar de som van de delen in dit bestand is 7.",
          "aa, totaal, lijst 1, kandidaat 2: 4 stemmen, maar de som van de delen in dit bestand is 3.",
        ],
        beliefs: ["aa total, Aa: 1=10 (1:6 2:4)", "aa parts, Aa: 1=10 (1:7 2:3)"],
      },
    ]);
  });

  test.each([
    ["blank", "blank votes", "blanco stemmen"],
    ["invalid", "invalid votes", "ongeldige stemmen"],
    ["electorate", "entitled to vote", "kiesgerechtigden"],
    ["admitted", "voters admitted", "toegelaten kiezers"],
    ["geen verklaring", '"geen verklaring"', '"geen verklaring"'],
  ])("the figure %s adds up too, and is about no vote", (kind, en, nl) => {
    expect(found(COUNCIL, [aa(`1=5, ${kind}=3`, [`SB1 Kerk: 1=5, ${kind}=2`])])).toEqual([
      {
        code: "units-differ",
        areas: ["Aa"],
        en: [`aa, total: 3 ${en}, but the parts in this file add up to 2.`],
        nl: [`aa, totaal: 3 ${nl}, maar de som van de delen in dit bestand is 2.`],
        beliefs: [],
      },
    ]);
  });

  test("a candidate whom the total lacks is missing, which is about votes only if there are any", () => {
    expect(found(COUNCIL, [aa("1=5 (A:5)", ["SB1 Kerk: 1=5 (A:5 B:0)"])])).toMatchObject([
      {
        en: ["aa, total, list 1, candidate B: missing, but the parts in this file add up to 0."],
        nl: ["aa, totaal, lijst 1, kandidaat B: ontbreekt, maar de som van de delen in dit bestand is 0."],
        beliefs: [],
      },
    ]);
  });

  test("a figure that one station leaves out may fall short of the total, and may not exceed it", () => {
    const withBlank = (blank) =>
      english(COUNCIL, [aa("1=5, blank=3", [`SB1 Kerk: 1=2, blank=${blank}`, "SB2 Hal: 1=3"])]);
    expect([2, 3, 4].map(withBlank)).toEqual([
      [],
      [],
      ["aa, total: 3 blank votes, but the parts in this file add up to 4."],
    ]);
  });

  test("one station that gives a candidate more than the total does is a third thing to believe", () => {
    const [{ en, beliefs }] = found(COUNCIL, [aa("1=10 (1:8 2:2)", ["SB1 Kerk: 1=5 (1:1 2:4)", "SB2 Hal: 1=5"])]);
    expect([en, beliefs]).toEqual([
      ["aa, total, list 1, candidate 2: 2 votes, but the parts in this file add up to 4."],
      ["aa total, Aa: 1=10 (1:8 2:2)", "aa parts, Aa: 1=10", "aa some parts, Aa: 1=10 (1:8 2:4)"],
    ]);
  });
});

describe("an id that occurs twice", () => {
  const twice = (second, total) => found(COUNCIL, [aa(total, ["SB1 Kerk: 1=5", second])]);

  test("with the same name and figures may be one too many", () => {
    expect(twice("SB1 Kerk: 1=5", "1=10")).toEqual([
      {
        code: "counted-twice",
        areas: ["Kerk"],
        en: ['aa, "Kerk" (SB1): this id occurs twice in the count.'],
        nl: ['aa, "Kerk" (SB1): dit id staat twee keer in de telling.'],
        beliefs: ["aa first, Kerk: 1=0", "aa second, Kerk: 1=0"],
      },
    ]);
  });

  test("is taken for two stations only if both the names and the figures differ", () => {
    const ways = [twice("SB1 Hal: 1=5", "1=10"), twice("SB1 Kerk: 1=6", "1=11"), twice("SB1 Hal: 1=6", "1=11")];
    expect(ways.map(([{ beliefs }]) => beliefs.length)).toEqual([2, 2, 0]);
  });

  test("is the fault of the count that repeats it, though a higher one lists the area too", () => {
    const counts = [
      ofWhole("all", "1=9", ["0011 Aa: 1=9"]),
      ofDistrict("n", "1 Noord", "1=9", ["0011 Aa: 1=9", "0011 Aa: 1=0"]),
    ];
    expect(found(UNDEFINED, counts).find(({ code }) => code === "counted-twice").beliefs).toEqual([
      "n first, Aa: 1=0",
      "n second, Aa: 1=0",
    ]);
  });
});

describe("statements about one area", () => {
  test("agree, and either may be believed", () => {
    expect(found(BOARD, [aa("1=6"), ofWhole("all", "1=9", ["0011 Aa: 1=5", "0012 Bee: 1=4"])])).toEqual([
      {
        code: "files-differ",
        areas: ["Aa"],
        en: ['all, "Aa" (0011), list 1: 5 votes, but aa has 6.'],
        nl: ['all, "Aa" (0011), lijst 1: 5 stemmen, maar aa heeft er 6.'],
        beliefs: ["all total, Aa: 1=5", "aa total, Aa: 1=6"],
      },
    ]);
  });

  test("agree on a figure that the first of three lacks", () => {
    const counts = [aa("1=5"), ofTown("two", "11 Aa", "1=5, blank=3"), ofTown("three", "11 Aa", "1=5, blank=2")];
    expect(english(COUNCIL, counts)).toEqual([expect.stringMatching(/: 3 blank votes, but three has 2\.$/)]);
  });

  test("are not held against their own count twice", () => {
    expect(codes(COUNCIL, [ofWhole("all", "1=6", ["0011 Aa: 1=5"])])).toEqual(["units-differ"]);
  });

  test("are not compared where one is weighted and the other is not", () => {
    const isAlike = (one, other) => one.lists[0].votes > 99 === other.lists[0].votes > 99;
    const cases = [
      [ofWhole("all", "1=500", ["0011 Aa: 1=5"])],
      [ofWhole("all", "1=500", ["0011 Aa: 1=500"]), aa("1=5")],
      [ofWhole("all", "1=500"), aa("1=2"), bee("1=3")],
    ];
    expect(cases.map((counts) => codes(BOARD, counts, isAlike))).toEqual([[], [], []]);
    expect(cases.map((counts) => codes(BOARD, counts))).toEqual([["units-differ"], ["files-differ"], ["parts-differ"]]);
  });
});

describe("the counts of the parts", () => {
  test("add up to a total that lists none, also across a level without a file", () => {
    const counts = [ofWhole("all", "1=10"), aa("1=2"), bee("1=3"), ofTown("cee", "21 Cee", "1=4")];
    expect(found(PROVINCE, counts)).toEqual([
      {
        code: "parts-differ",
        areas: ["Land", "Noord", "Zuid"],
        en: ["all, total, list 1: 10 votes, but the counts of its parts (Noord, Zuid) add up to 9."],
        nl: ["all, totaal, lijst 1: 10 stemmen, maar de som van de tellingen van de delen (Noord, Zuid) is 9."],
        beliefs: ["all total, Land: 1=10", "all parts, Land: 1=9"],
      },
    ]);
  });

  test("may fall short where one is missing, and may not exceed the total", () => {
    const withOwn = (own) => found(PROVINCE, [ofWhole("all", "1=10, 2=10"), aa(own)]);
    expect(withOwn("1=10, 2=9")).toEqual([]);
    expect(withOwn("1=11, 2=9")).toEqual([
      {
        code: "parts-differ",
        areas: ["Land", "Noord"],
        en: ["all, total, list 1: 10 votes, but some of its parts (Noord) already have 11."],
        nl: ["all, totaal, lijst 1: 10 stemmen, maar een deel ervan (Noord) heeft er al 11."],
        beliefs: ["all total, Land: 1=10, 2=10", "all parts, Land: 1=11, 2=10"],
      },
    ]);
  });

  test("show a station that the municipality leaves out", () => {
    expect(found(COUNCIL, [aa("1=5", ["SB1 Kerk: 1=5"]), ofStation("sb", "11 Aa", "SB2 Hal: 1=3")])).toEqual([
      {
        code: "parts-differ",
        areas: ["Aa", "Hal"],
        en: ["aa, total, list 1: 5 votes, but with the parts that it leaves out (Hal) there are 8."],
        nl: ["aa, totaal, lijst 1: 5 stemmen, maar met de delen die erin ontbreken (Hal) zijn het er 8."],
        beliefs: ["aa total, Aa: 1=5", "aa parts, Aa: 1=8"],
      },
    ]);
  });

  test("are held against the total that lists them, before a higher file's row", () => {
    const counts = [
      ofWhole("all", "1=5", ["0011 Aa: 1=5"]),
      aa("1=5", ["SB1 Kerk: 1=5"]),
      ofStation("sb", "11 Aa", "SB2 Hal: 1=3"),
    ];
    expect(english(BOARD, counts)).toEqual([expect.stringMatching(/^aa, total, .* leaves out \(Hal\)/)]);
  });

  test("are held against a higher file's row where the area has no count", () => {
    const counts = [ofWhole("all", "1=9", ["HSB1 Noord: 1=6", "HSB2 Zuid: 1=3"]), aa("1=2"), bee("1=3")];
    expect(english(PROVINCE, counts)).toEqual([
      'all, "Noord" (HSB1), list 1: 6 votes, but the counts of its parts (Aa, Bee) add up to 5.',
    ]);
  });

  test("are named up to five, by id where they have no name", () => {
    const named = (size) => {
      const towns = Array.from({ length: size }, (_, at) => ofTown(`t${at}`, `${at + 1}`, "1=1"));
      return english(UNDEFINED, [ofWhole("all", "1=1"), ...towns])[0].match(/\(.*\)/)[0];
    };
    expect([named(5), named(6)]).toEqual(["(1, 2, 3, 4, 5)", "(1, 2, 3, 4, 5, …)"]);
  });

  test("tell only what the total's own rows did not", () => {
    const total = ofWhole("all", "1=10, blank=9, invalid=9, pas=9", [
      "0011 Aa: 1=5, blank=1, pas=1",
      "0012 Bee: 1=4, blank=1, pas=1",
    ]);
    const [listed, own, ...rest] = found(BOARD, [total, aa("1=5, invalid=1"), bee("1=4, invalid=2")]);
    expect([listed.code, listed.en.length, rest]).toEqual(["units-differ", 3, []]);
    expect(own).toMatchObject({
      areas: ["Land"],
      en: ["all, total: 9 invalid votes, but the counts of its parts add up to 3."],
    });
  });

  test("do not repeat what a total shows of municipalities that it lists without their districts", () => {
    const total = ofWhole("all", "1=10", ["0011 Aa: 1=2", "0012 Bee: 1=3", "0021 Cee: 1=4"]);
    expect(codes(PROVINCE, [total])).toEqual(["units-differ"]);
  });

  test("are held against a figure that only a second total states", () => {
    const counts = [ofWhole("all", "1=5"), ofWhole("table", "1=5, blank=3"), aa("1=2, blank=1"), bee("1=3, blank=1")];
    expect(english(BOARD, counts)).toEqual([
      expect.stringMatching(/: 3 blank votes, but the counts .* add up to 2\.$/),
    ]);
  });
});

describe("a higher committee", () => {
  const above = (kind) => found(BOARD, [ofWhole("all", "1=5", [`0011 Aa: 1=5, ${kind}=2`]), aa(`1=5, ${kind}=1`)]);

  test.each(["geen verklaring", "andere verklaring", "meegenomen stembiljetten", "te veel uitgereikte stembiljetten"])(
    "may state %j otherwise",
    (kind) => {
      expect(above(kind)).toMatchObject([{ code: "revised-figure", isRevision: true }]);
    },
  );

  test.each([
    "meer getelde stembiljetten",
    "minder getelde stembiljetten",
    "geldige stempassen",
    "blank",
    "electorate",
  ])("may not state %j otherwise", (kind) => {
    expect(above(kind).map(({ code, isRevision }) => [code, isRevision])).toEqual([["files-differ", undefined]]);
  });

  test("may explain the ballots otherwise than the sum of its parts, and its votes are still checked", () => {
    const counts = [
      ofWhole("all", "1=6, geen verklaring=0"),
      aa("1=2, geen verklaring=1"),
      bee("1=3, geen verklaring=1"),
    ];
    expect(found(BOARD, counts).map(({ code, en }) => [code, en.length])).toEqual([
      ["parts-differ", 1],
      ["revised-figure", 1],
    ]);
  });

  test("is no excuse for two counts of one level, or for a station", () => {
    const [one, other] = ["1=5, geen verklaring=1", "1=5, geen verklaring=2"];
    expect(codes(COUNCIL, [aa(one), ofTown("again", "11 Aa", other)])).toEqual(["files-differ"]);
    expect(codes(COUNCIL, [aa(one, [`SB1 Kerk: ${one}`]), ofStation("sb", "11 Aa", `SB1 Kerk: ${other}`)])).toEqual([
      "files-differ",
    ]);
  });

  // District 12 is The Hague, to which the voters abroad belong.
  test.each([
    ["adds a municipality that was left at 0", 1, 0, 150, "revised-figure"],
    ["adds the voters abroad", 12, 10, 150, "revised-figure"],
    ["adds voters to a district that lacks none", 1, 10, 150, "files-differ"],
    ["takes voters away", 1, 0, 50, "files-differ"],
  ])("that %s", (_, district, second, stated, code) => {
    const towns = [`0011 Aa: electorate=${100 - second}`, `0013 Bee: electorate=${second}`];
    const counts = [
      ofWhole("all", "1=0", [`HSB${district} Kring: electorate=${stated}`]),
      ofDistrict("own", `${district} Kring`, "electorate=100", towns),
    ];
    expect(codes(UNDEFINED, counts)).toEqual([code]);
  });

  test("may not add voters to a municipality, though a station has none", () => {
    const own = aa("electorate=100", ["SB1 Kerk: electorate=100", "SB2 Hal: electorate=0"]);
    expect(codes(BOARD, [ofWhole("all", "1=0", ["0011 Aa: electorate=150"]), own])).toEqual(["files-differ"]);
  });
});

/* Files that are read together must be about the same election, and the same areas. */
import { describe, expect, test } from "vitest";
import { areaMisfits, electionMisfits, lostLists, lostParts, sharedIdentity } from "../../src/model/counts/identity.ts";
import {
  BOARD,
  COUNCIL,
  corrigendum,
  heading,
  ofDistrict,
  ofStation,
  ofTown,
  ofWhole,
  PROVINCE,
  region,
  settled,
  UNDEFINED,
} from "./small-counts.ts";

const told = (misfits) =>
  misfits.flatMap(({ about, isDecisive, text }) => [`${about}${isDecisive ? ", decisive" : ""}`, text.en, text.nl]);
const aa = (...rest) => ofTown("aa", "11 Aa", ...rest);
const bee = (...rest) => ofTown("bee", "12 Bee", ...rest);

describe("the election", () => {
  const file = (name, election, rest) => heading(name, { election: { id: "", ...election }, ...rest });
  const misfits = (...files) => told(electionMisfits(files, sharedIdentity(files)));

  test("has each fact as most files have it, or else the first, and the first id", () => {
    const files = [
      file("a", { domain: "Texel", name: "Een" }),
      file("b", { id: "GR2027", domain: "Urk", name: "Twee", category: "" }),
      file("c", { id: "GR2028", domain: "Urk" }),
    ];
    expect(sharedIdentity(files)).toStrictEqual({ id: "GR2027", domain: "Urk", name: "Een" });
    expect(sharedIdentity([file("a")])).toStrictEqual({ id: "" });
  });

  test.each([
    ["category", "the body", "het orgaan"],
    ["subcategory", "the subcategory", "de subcategorie"],
    ["domain", "the domain", "het gebied"],
    ["domainId", "the code of the domain", "de code van het gebied"],
    ["date", "the date", "de datum"],
    ["name", "the election's name", "de naam van de verkiezing"],
  ])("has one %s, and the odd file is named", (fact, en, nl) => {
    const files = [file("a", { [fact]: "x" }), file("b"), file("c", { [fact]: "y" }), file("d", { [fact]: "y" })];
    expect(misfits(...files)).toEqual([
      fact,
      `a: ${en} is "x" here, and "y" in c.`,
      `a: ${nl} is hier "x", en in c "y".`,
    ]);
  });

  test("may be spelt with or without accents", () => {
    expect(misfits(file("a", { domain: "Fryslân" }), file("b", { domain: "fryslan" }))).toEqual([]);
  });

  const [early, day] = [{ date: "2023-11-21" }, { date: "2023-11-22" }];

  test.each([{ contest: region("20") }, ...["20", "9001", "9002", "9003"].map((id) => ({ authority: region(id) }))])(
    "may be a day early on the islands, however many files they have: %j",
    (island) => {
      const files = [file("a", early, island), file("b", early, island), file("c", day)];
      expect([sharedIdentity(files).date, misfits(...files)]).toEqual([day.date, []]);
      expect(sharedIdentity(files.slice(0, 2)).date).toBe(early.date);
    },
  );

  test.each(["9004", "19001", "90011"])("may not be early in area %s", (id) => {
    expect(misfits(file("a", day), file("b", early, { authority: region(id) }))[0]).toBe("date");
  });

  test("has the islands' say in all but the date", () => {
    const island = { authority: region("9001") };
    const files = [file("a", { name: "x" }, island), file("b", { name: "x" }, island), file("c", { name: "y" })];
    expect(sharedIdentity(files).name).toBe("x");
    expect(misfits(files[2], files[0])[0]).toBe("name");
  });

  test("may be a small council in a count alone, as in Heemstede in 2022", () => {
    const [small, large] = [{ subcategory: "GR1" }, { subcategory: "GR2" }];
    const count = (election) => file("count", election, { parts: [] });
    expect(misfits(file("definition", large), count(small))).toEqual([]);
    expect(misfits(count(small), file("definition", large))).toEqual([]);
    expect(misfits(file("definition", small), count(large))[0]).toBe("subcategory");
    expect(misfits(file("definition", large), file("result", small))[0]).toBe("subcategory");
  });
});

describe("an area", () => {
  const misfits = (layout, counts, mayLackCount = false) => told(areaMisfits(settled(layout, counts), mayLackCount));
  const inContest = (contest, count) => ({ ...count, contest: region(contest) });
  const [total, noord] = [
    ofWhole("all", "1=5", ["HSB1 Noord: 1=5", "HSB2 Zuid: 1=0"]),
    (...parts) => ofDistrict("n", "1 Noord", "1=5", parts),
  ];
  const both = ["0011 Aa: 1=2", "0012 Bee: 1=3"];
  const own = { election: { id: "GR2027", category: "GR", domainId: "11" } };

  test.each([
    ["in a sound province", PROVINCE, [total, noord(...both), inContest("1", aa("1=2", ["0011::SB1 Kerk: 1=2"]))]],
    ["whose contest is all", PROVINCE, [inContest("alle", aa("1=2"))]],
    [
      "with any contest in an undivided election",
      BOARD,
      [inContest("3", aa("1=2")), noord("HSB1::0011 Aa: 1=2", both[1])],
    ],
    ["that nothing defines", UNDEFINED, [noord(...both), ofTown("x", "99 Elders", "1=1")]],
    ["that is the postal station", BOARD, [ofTown("post", "9010 NBSB", "1=1")]],
    [
      "of a council whose total has a district's name",
      COUNCIL,
      [aa("1=5"), ofWhole("all", "1=5", ["HSB1 Kring: 1=5"]), noord()],
    ],
    [
      "of a whole whose committee has two names",
      BOARD,
      [ofWhole("a", "1=5"), ofWhole("b", "1=5", [], { authority: region("CSB Raad") })],
    ],
    ["that counts its own council", COUNCIL, [aa("1=5", [], own)]],
    ["that counts a council without a code", COUNCIL, [bee("1=5", [], { election: { id: "", category: "GR" } })]],
    ["whose council is counted by the central committee", COUNCIL, [ofTown("aa", "CSB Aa", "1=5", [], own)]],
    ["whose council has a district's count", COUNCIL, [ofDistrict("n", "1 Aa", "1=5", [], own)]],
    [
      "that counts an island with another code",
      COUNCIL,
      [bee("1=5", [], { election: { ...own.election, category: "ER" } })],
    ],
  ])("fits %s", (_, layout, counts) => {
    expect(misfits(layout, counts)).toEqual([]);
  });

  test("that the definition lacks is decisive, unless a total has its votes", () => {
    const stranger = ofTown("x", "99 Elders", "1=1");
    expect(misfits(BOARD, [stranger])).toEqual([
      "place, decisive",
      'x: "Elders" (99) is no area of this election.',
      'x: "Elders" (99) is geen gebied van deze verkiezing.',
    ]);
    expect(misfits(BOARD, [ofWhole("all", "1=6", [...both, "0099 Elders: 1=1"]), stranger])[0]).toBe("place");
    expect(misfits(PROVINCE, [ofDistrict("w", "3", "1=1")])[1]).toBe("w: 3 is no area of this election.");
  });

  test("may not count the council of another", () => {
    expect(misfits(COUNCIL, [bee("1=5", [], own)])).toEqual([
      "place",
      expect.stringMatching(/^bee: .* is counted here by "Bee" \(12\)\.$/),
      expect.stringMatching(/^bee: .* is hier geteld door "Bee" \(12\)\.$/),
    ]);
  });

  test("must be in the count that lists its neighbours, except in a water board", () => {
    const counts = [ofWhole("all", "1=2", [both[0]])];
    expect(misfits(BOARD, counts)).toEqual([
      "place, decisive",
      '110a: "Bee" (12) is missing from the count that should list it.',
      '110a: "Bee" (12) ontbreekt in de telling waarin het hoort.',
    ]);
    expect(misfits(BOARD, counts, true)).toEqual([]);
  });

  test("lies in one district", () => {
    expect(misfits(PROVINCE, [inContest("2 Zuid", aa("1=2"))])).toEqual([
      "place",
      'aa: "Aa" (11) lies in "Zuid" (2) here, and elsewhere in "Noord" (1).',
      'aa: "Aa" (11) ligt hier in "Zuid" (2), en elders in "Noord" (1).',
    ]);
  });

  test.each([
    [
      "the definition",
      PROVINCE,
      [noord(...both, "0021 Cee: 1=0")],
      '110a: "Cee" (21) lies in 2 here, and elsewhere in "Noord" (1).',
    ],
    ["its id", UNDEFINED, [noord("HSB2::0011 Aa: 1=5")], 'n: "Aa" (11) lies in 2 here, and elsewhere in "Noord" (1).'],
    [
      "a second district",
      UNDEFINED,
      [noord(both[0]), ofDistrict("z", "2 Zuid", "1=2", [both[0]])],
      'z: "Aa" (11) lies in "Zuid" (2) here, and elsewhere in "Noord" (1).',
    ],
    [
      "a station's id",
      COUNCIL,
      [ofStation("sb", "11 Aa", "0012::SB1 Kerk: 1=5")],
      'sb: "Kerk" (11::SB1) lies in 12 here, and elsewhere in "Aa" (11).',
    ],
  ])("is put elsewhere by %s", (_, layout, counts, sentence) => {
    expect(misfits(layout, counts)).toEqual(["place", sentence, expect.any(String)]);
  });

  test("has the name that the definition gives it, or else the highest file that gives one", () => {
    expect(misfits(BOARD, [ofTown("aa", "11 Urk", "1=2")])).toEqual([
      "area-name",
      'aa: area 11 is called "Urk" here, and "Aa" in 110a.',
      'aa: gebied 11 heet hier "Urk", en in 110a "Aa".',
    ]);
    const counts = [ofWhole("all", "1=5", ["HSB1: 1=5"]), noord(), ofDistrict("again", "1 West", "1=5")];
    expect(misfits(UNDEFINED, counts)[1]).toBe('again: area 1 is called "West" here, and "Noord" in n.');
  });

  test("under another name is decisive only where its own corrigendum is one of the two", () => {
    const [urk, listing] = [ofTown("urk", "11 Urk", "1=2"), ofWhole("all", "1=2", ["0011 Urk: 1=2"])];
    const cases = [
      [UNDEFINED, [aa("1=2"), corrigendum(20, urk)]],
      [UNDEFINED, [corrigendum(20, urk), aa("1=2")]],
      [UNDEFINED, [corrigendum(20, listing), aa("1=2")]],
      [BOARD, [urk, corrigendum(20, aa("1=2"))]],
    ];
    expect(cases.map((one) => misfits(...one)[0])).toEqual([
      "area-name, decisive",
      "area-name, decisive",
      "area-name",
      "area-name",
    ]);
  });
});

describe("a corrigendum", () => {
  const before = aa("1=5", ["0011::SB1 Kerk: 1=2", "0011::SB2 Hal: 1=3", "0011::SB3 Gym: 1=0"]);
  const lost = (total, parts) => {
    const fix = corrigendum(20, ofTown("fix", "11 Aa", total, parts));
    return told(lostParts(settled(COUNCIL, [fix], [[fix, [before]]])));
  };

  test("may not lose a station with its votes", () => {
    expect(lost("1=2", ["0011::SB1 Kerk: 1=2"])).toEqual([
      "lack, decisive",
      'fix lacks "Hal" (0011::SB2), which has votes in aa.',
      'In fix ontbreekt "Hal" (0011::SB2), dat in aa stemmen heeft.',
    ]);
  });

  test("that joins two stations loses no votes", () => {
    expect(lost("1=5", ["0011::SB1 Kerk: 1=5"])[0]).toBe("lack");
  });

  test("may list no stations, give no total, or write their ids otherwise", () => {
    expect([
      lost("1=4", []),
      lost(undefined, ["SB1 Kerk: 1=1"]),
      lost("1=4", ["SB1 Kerk: 1=1", "SB2 Hal: 1=3"]),
    ]).toEqual([[], [], []]);
  });
});

describe("the ballot of a district", () => {
  const lost = (layout, ...counts) => told(lostLists(settled(layout, counts)));
  const full = aa("1=3 (1:2 2:1), 2=1 (1:1)");

  test.each([BOARD, PROVINCE])("has each list in each municipality", (layout) => {
    expect(lost(layout, full, bee("1=3 (1:2 2:1)"))).toEqual([
      "lack, decisive",
      "bee lacks list 2, which is on the ballot in other counts.",
      "In bee ontbreekt lijst 2, die in andere tellingen wel op het stembiljet staat.",
    ]);
  });

  test("has each candidate in each municipality that gives any", () => {
    expect(lost(BOARD, full, bee("1=2 (1:2), 2=1"))).toEqual([
      "lack",
      "bee lacks a candidate of list 1, which is on the ballot in other counts.",
      "In bee ontbreekt een kandidaat van lijst 1, die in andere tellingen wel op het stembiljet staat.",
    ]);
  });

  test("is not that of another district, and needs no check where a total shows what is lacking", () => {
    expect(lost(PROVINCE, full, ofTown("cee", "21 Cee", "1=1"))).toEqual([]);
    expect(lost(UNDEFINED, full, bee("1=1"))).toEqual([]);
    expect(lost(UNDEFINED, aa("1=2, 2=1", ["SB1 Kerk: 1=2", "SB2 Hal: 2=1"]))).toEqual([]);
    expect(lost(PROVINCE, ofWhole("all", "1=9"), full, bee("1=1"))).toEqual([]);
  });

  test("is lacking once for a municipality with two counts", () => {
    expect(lost(BOARD, full, bee("1=1"), bee("1=1"))).toHaveLength(3);
  });
});

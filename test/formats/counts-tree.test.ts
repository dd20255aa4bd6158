/* Where each count hangs in the tree, which figures count, and how far down they were compared. */
import { describe, expect, test } from "vitest";
import { areaOf, depthOf, statusesIn } from "../../src/model/counts/areas.ts";
import { isPostal, isSameAreaName, regionNumber } from "../../src/model/counts/places.ts";
import { figuresBelieving, nodesIn } from "../../src/model/counts/tree.ts";
import { uncheckedIn } from "../../src/model/counts/unchecked.ts";
import {
  BOARD,
  COUNCIL,
  figures,
  namesOf,
  ofDistrict,
  ofStation,
  ofTown,
  ofWhole,
  PROVINCE,
  region,
  settled,
  spelled,
  UNDEFINED,
} from "./small-counts.ts";

const aa = (...rest) => ofTown("aa", "11 Aa", ...rest);
const bee = (...rest) => ofTown("bee", "12 Bee", ...rest);
const inContest = (contest, count) => ({ ...count, contest: region(contest) });
const nodeOf = ({ root }, name) => nodesIn(root).find((node) => node.name === name);

/** "Land 5 [Aa 2, Bee 3]": each area with the votes of its first list, and its parts. */
function outline({ name, id, figures, parts }) {
  const below = parts.length > 0 && `[${parts.map(outline).join(", ")}]`;
  return [name || `#${id}`, figures?.lists[0].votes, below].filter(Boolean).join(" ");
}

test("one area has one number, however a file writes it", () => {
  const written = ["3", "III", "HSB3", "HSB03", "XX", "0088", "100", "0", "SB01", "0088a", "alle"];
  expect(written.map(regionNumber)).toEqual(["3", "3", "3", "3", "20", "88", "100", "0", "SB01", "0088a", "alle"]);
});

test("the national postal station is known by its number or its name", () => {
  const areas = ["9010", "1 NBSB", "1 Nationaal Briefstembureau", "518 Briefstembureau"];
  expect(areas.map((area) => isPostal(region(area)))).toEqual([true, true, true, false]);
});

test.each([
  ["Bergen", "Gemeente Bergen (L)", true],
  ["Den Haag", "'s-Gravenhage", true],
  ["Kieskring 3", "Assen", true],
  ["HSB12", "Assen", true],
  ["", "Assen", true],
  ["Bergen (L)", "Bergen (NH)", false],
  ["Den Haag", "Assen", false],
  ["Kieskring 3 Zwolle", "Assen", false],
  ["Kieskring Zwolle 3", "Assen", false],
])("whether %j and %j can be one area is %j", (one, other, same) => {
  expect([isSameAreaName(one, other), isSameAreaName(other, one)]).toEqual([same, same]);
});

describe("the tree", () => {
  const postal = ofTown("post", "9010 NBSB", "1=1");
  const noord = (...parts) => ofDistrict("n", "1 Noord", "1=5", parts);
  const apart = { ...UNDEFINED, isPostalApart: true };

  test.each([
    ["of a council is its municipality", COUNCIL, [aa("1=5", ["SB1 Kerk: 1=5"])], "Aa 5 [Kerk 5]"],
    [
      "of a council takes its name from a station's file",
      COUNCIL,
      [ofStation("sb", "11 Aa", "SB1 Kerk: 1=5")],
      "Aa [Kerk 5]",
    ],
    [
      "of a council takes its name from a row",
      COUNCIL,
      [ofWhole("all", "1=5", ["HSB1 Kring: 1=5", "0011 Aa: 1=5"])],
      "Aa 5",
    ],
    ["of a council with a total alone has the election's name", COUNCIL, [ofWhole("all", "1=5")], "Land 5"],
    ["of a council keeps two municipalities apart", COUNCIL, [aa("1=2"), bee("1=3")], "Land [Aa 2, Bee 3]"],
    ["adds up the areas that are defined", BOARD, [aa("1=2"), bee("1=3")], "Land 5 [Aa 2, Bee 3]"],
    [
      "has no total while one is missing",
      PROVINCE,
      [aa("1=2"), bee("1=3")],
      "Land [Noord 5 [Aa 2, Bee 3], Zuid [Cee]]",
    ],
    ["has no total where nothing says that all are in", UNDEFINED, [aa("1=2"), bee("1=3")], "Land [Aa 2, Bee 3]"],
    [
      "takes the figures of the highest file",
      BOARD,
      [aa("1=3"), ofWhole("all", "1=2", ["0011 Aa: 1=2"])],
      "Land 2 [Aa 2, Bee]",
    ],
    [
      "puts a municipality where a count lists it, before the definition",
      PROVINCE,
      [noord("0021 Cee: 1=5")],
      "Land [Noord 5 [Cee 5, Aa, Bee], Zuid]",
    ],
    [
      "puts it where the definition has it, before its own count",
      PROVINCE,
      [inContest("2", aa("1=2"))],
      "Land [Noord [Aa 2, Bee], Zuid [Cee]]",
    ],
    ["puts it where its own count says", UNDEFINED, [inContest("2", aa("1=2"))], "Land [#2 [Aa 2]]"],
    ["puts it where its id says", UNDEFINED, [ofWhole("all", "1=2", ["HSB3::0011 Aa: 1=2"])], "Land 2 [#3 2 [Aa 2]]"],
    [
      "puts it beside the districts that a total lists too",
      UNDEFINED,
      [ofWhole("all", "1=3", ["HSB1 Kieskring Noord: 1=1", "HSB1::0011 Aa: 1=2"])],
      "Land 3 [Noord 1, Aa 2]",
    ],
    [
      "puts a station in the municipality of its id",
      UNDEFINED,
      [noord("0011::SB1 Kerk: 1=2", "0012::SB1 Hal: 1=3")],
      "Land [Noord 5 [#11 2 [Kerk 2], #12 3 [Hal 3]]]",
    ],
    [
      "keeps a station in the municipality that counted it, whatever its id",
      UNDEFINED,
      [aa("1=5", ["0012::SB1 Kerk: 1=2", "7 Hal: 1=3"])],
      "Land [Aa 5 [Kerk 2, Hal 3]]",
    ],
    [
      "joins a station's own file to its row",
      UNDEFINED,
      [aa("1=5", ["7: 1=5"]), ofStation("sb", "11 Aa", "7 Hal: 1=5")],
      "Land [Aa 5 [Hal 5]]",
    ],
    ["knows a district by its contest", UNDEFINED, [inContest("2 Zuid", noord())], "Land [Zuid 5]"],
    ["knows it by its authority where the contest is all", UNDEFINED, [inContest("alle", noord())], "Land [Noord 5]"],
    ["takes its name from its authority", UNDEFINED, [inContest("1", noord())], "Land [Noord 5]"],
    ["has no district where the contest is none", UNDEFINED, [inContest("geen", noord())], "Land 5"],
    ["has no district in an undivided election", BOARD, [noord()], "Land 5 [Aa, Bee]"],
    ["calls a municipality as the definition does", BOARD, [ofTown("aa", "11 Gemeente Aa", "1=2")], "Land [Aa 2, Bee]"],
    [
      "calls it as its count does where the definition has no name",
      { ...BOARD, municipalities: [{ id: "11", name: "", district: "1" }] },
      [aa("1=2")],
      "Land 2 [Aa 2]",
    ],
    [
      "keeps the postal votes apart from the district (O 21)",
      apart,
      [inContest("12", postal), inContest("12", aa("1=2"))],
      "Land [NBSB 1, #12 [Aa 2]]",
    ],
    ["has them in the district under the older law", UNDEFINED, [inContest("12", postal)], "Land [#12 [NBSB 1]]"],
    [
      "counts them once where the total lists only the districts",
      apart,
      [ofWhole("all", "1=5", ["HSB12 Haag: 1=5"]), inContest("12", postal)],
      "Land 5 [Haag 5 [NBSB 1]]",
    ],
  ])("%s", (_, layout, counts, expected) => {
    expect(outline(settled(layout, counts).root)).toBe(expected);
  });

  test("completes the highest file with what only a lower one states", () => {
    const tree = settled(BOARD, [ofWhole("all", "1=2", ["0011 Aa: 1=2"]), aa("1=3, blank=1")]);
    expect(spelled(nodeOf(tree, "Aa").figures)).toBe("1=2, blank=1");
  });
});

describe("believing another figure for Aa", () => {
  test.each([
    [
      "adds the parts up again where all are there",
      [ofWhole("all", "1=99", ["0011 Aa: 1=2", "0012 Bee: 1=3"])],
      "1=10",
    ],
    ["moves the total by as much where some are missing", [ofWhole("all", "1=99"), aa("1=2")], "1=104"],
    ["gives the sum so far where there is no total", [aa("1=2"), bee("1=3")], "1=10"],
  ])("%s", (_, counts, total) => {
    const tree = settled(PROVINCE, counts);
    expect(spelled(figuresBelieving(tree.root, new Map([[nodeOf(tree, "Aa"), figures("1=7")]])))).toBe(total);
  });

  test("leaves another district as it is stated, though its parts do not add up", () => {
    const counts = [aa("1=2"), bee("1=3"), ofDistrict("z", "2 Zuid", "1=50", ["0021 Cee: 1=4"])];
    const tree = settled(PROVINCE, counts);
    expect(spelled(figuresBelieving(tree.root, new Map([[nodeOf(tree, "Aa"), figures("1=7")]])))).toBe("1=60");
  });
});

describe("the areas that others read", () => {
  const stations = [
    "0011::SB1 Kerk: 1=5 (1:3 2:2), 2=1 (1:1), blank=2, admitted=8, pas=7",
    "0011::SB2 Hal: 1=4 (2:4), invalid=1",
  ];

  test("are a whole with one municipality for a council, whose stations have their turnout", () => {
    const own = aa("1=9, 2=1", stations, { countingMethod: "central" });
    own.parts[1].investigations = { hertelling: true };
    const [place, stated] = [{ id: "11", name: "Aa" }, { figures: own.total }];
    expect(areaOf(settled(COUNCIL, [own]).root)).toStrictEqual({
      level: "whole",
      ...place,
      ...stated,
      parts: [
        {
          level: "municipality",
          ...place,
          ...stated,
          parts: [],
          countingMethod: "central",
          stations: [
            { id: "0011::SB1", name: "Kerk", valid: 6, blank: 2, invalid: 0, admitted: 8, reasons: { pas: 7 } },
            {
              id: "0011::SB2",
              name: "Hal",
              valid: 4,
              blank: 0,
              invalid: 1,
              reasons: {},
              investigations: { hertelling: true },
            },
          ],
        },
      ],
    });
  });

  test("give a station's votes in the order of its district's ballot, with 0 for what it lacks", () => {
    const ballots = {
      1: [
        { id: "2", places: ["1", "2"] },
        { id: "1", places: ["1", "2"] },
      ],
      2: [{ id: "1", places: ["1", "2", "3"] }],
    };
    const counts = [aa("1=9, 2=1", stations), ofTown("cee", "21 Cee", "1=6", ["SB1 Gym: 1=6 (1:1 3:3 2:2)"])];
    const { parts } = areaOf(settled(PROVINCE, counts).root, (district) => ballots[district]);
    const votes = parts.flatMap((district) => district.parts[0].stations).map(({ lists }) => spelledVotes(lists));
    expect(votes).toEqual(["2: 1 = 1+0, 1: 5 = 3+2", "2: 0 = 0+0, 1: 4 = 0+4", "1: 6 = 1+2+3"]);
  });

  const spelledVotes = (lists) =>
    lists.map(({ id, votes, candidates }) => `${id}: ${votes} = ${candidates.join("+")}`).join(", ");

  test("take the counting method from a municipality's own count, and have nothing that no file states", () => {
    const total = ofWhole("all", "1=2", ["0011 Aa: 1=2"], { countingMethod: "central" });
    const [first, second] = areaOf(settled(BOARD, [total, aa("1=2", [], { countingMethod: "decentral" })]).root).parts;
    expect(first.countingMethod).toBe("decentral");
    expect(second).toStrictEqual({ level: "municipality", id: "12", name: "Bee", parts: [] });
  });

  test("differ where a station does, agree where their own count is there, and have a code of four digits", () => {
    const zuid = ofDistrict("z", "2 Zuid", "1=4", ["0021 Cee: 1=4"]);
    const odd = ["X1 Dee", "1X Eek", " Fee"].map((authority) => ofTown("odd", authority, "1=1"));
    const tree = settled(PROVINCE, [aa("1=2", ["SB1 Kerk: 1=2"]), bee("1=3"), zuid, ...odd]);
    expect(
      statusesIn(tree.root, [nodeOf(tree, "Kerk")], new Set()).map((area) => Object.values(area).join(" ")),
    ).toEqual([
      "1 Noord district no-file",
      "0011 Aa municipality differs",
      "0012 Bee municipality agrees",
      "2 Zuid district agrees",
      "0021 Cee municipality no-file",
      "X1 Dee municipality agrees",
      "1X Eek municipality agrees",
      "? Fee municipality agrees",
    ]);
  });
});

describe("what could not be compared", () => {
  const NO_CANDIDATES = [
    "Not all the candidates' votes could be compared, since a count lacks them or no candidate list (EML 230b) tells who is who, in",
    "Niet alle stemmen per kandidaat waren te vergelijken, omdat een telling ze mist of geen kandidatenlijst (EML 230b) zegt wie wie is, in",
  ];
  const LEFT_OUT = [
    "The total is right only if no voter lives in the part of these municipalities, which it leaves out:",
    "Het totaal klopt alleen als er geen kiezer woont in het deel van deze gemeenten, die erin ontbreken:",
  ];
  const ALONE = ["There is no other count to compare with for", "Er is geen andere telling om mee te vergelijken voor"];

  function checked(layout, counts, overruled = []) {
    const tree = settled(layout, counts);
    const { gaps, limits } = uncheckedIn(tree, [], new Set(overruled));
    return [
      depthOf(tree.root, limits),
      ...gaps.flatMap(({ reason, nodes }) => [reason.en, reason.nl, ...namesOf(nodes)]),
    ];
  }

  const [two, three] = ["1=2 (1:2)", "1=3 (1:3)"];
  const total = ofWhole("all", "1=5 (1:5)", [`0011 Aa: ${two}`, `0012 Bee: ${three}`]);
  const [first, second] = [aa(two, [`SB1 Kerk: ${two}`]), bee(three, [`SB1 Hal: ${three}`])];
  const withPostal = { ...BOARD, municipalities: [...BOARD.municipalities, { ...region("9010 NBSB"), district: "1" }] };

  test.each([
    ["every station is there", BOARD, [total, first, second], ["station"]],
    ["one municipality has no file", BOARD, [total, first], ["municipality"]],
    ["a council has only a total", COUNCIL, [aa(two)], ["whole"]],
    ["all stations give list totals alone", BOARD, [total, first, bee(three, ["SB1 Hal: 1=3"])], ["municipality"]],
    ["no count gives candidates", COUNCIL, [aa("1=2", ["SB1 Kerk: 1=2"])], ["station"]],
    ["only the stations give candidates", COUNCIL, [aa("1=2", [`SB1 Kerk: ${two}`])], ["station"]],
    [
      "one station lacks the candidates of one list",
      COUNCIL,
      [aa("1=5 (1:5), 2=1 (1:1)", ["SB1 Kerk: 1=5 (1:5), 2=1"])],
      ["whole", ...NO_CANDIDATES, "Aa"],
    ],
    [
      "a municipality's own count lacks them",
      BOARD,
      [total, first, bee("1=3")],
      ["municipality", ...NO_CANDIDATES, "Bee"],
    ],
    ["no total holds the one that lacks them", BOARD, [first, bee("1=3", ["SB1 Hal: 1=3"])], ["station"]],
    [
      "the total leaves a municipality out",
      BOARD,
      [ofWhole("all", two, [`0011 Aa: ${two}`])],
      ["whole", ...LEFT_OUT, "Bee"],
    ],
    ["it leaves out only the postal station", withPostal, [total], ["municipality"]],
    ["a municipality is still to come", BOARD, [first], ["whole"]],
    ["a count has no parts and no total above it", BOARD, [aa(two), second], ["municipality", ...ALONE, "Aa"]],
    ["such a count comes twice", BOARD, [aa(two), aa(two)], ["whole"]],
    ["its total is two levels up", PROVINCE, [ofWhole("all", two), aa(two)], ["whole"]],
  ])("where %s", (_, layout, counts, expected) => {
    expect(checked(layout, counts)).toEqual(expected);
  });

  test("where a higher corrigendum overrules a count", () => {
    const station = ofStation("sb", "11 Aa", `SB1 Kerk: ${two}`);
    expect(checked(BOARD, [total, first, second, station], [first, station])).toEqual([
      "municipality",
      "A higher corrigendum has figures that no count below it bears out, for",
      "Een hoger corrigendum heeft cijfers die geen telling eronder bevestigt, voor",
      "Aa",
    ]);
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readPairs } from "../../../src/formats/tables/pairs.ts";
import { outcomes } from "../../../src/index.ts";
import { needsPublished, published } from "../../support/data.ts";
import { namesAndVotes, read, readAll, warningsOf } from "./support.ts";

const fixture = (name) => readFileSync(new URL(`../../fixtures/faults/tables/${name}`, import.meta.url));
const open = (name, options = {}) => read(fixture(name), { seats: 15, ...options }, name);
const votesOf = ({ election }) => election.lists.map(({ votes }) => votes);
const seatsOf = ({ election }) => Object.values(outcomes(election)[0].seats);
const refusal = async (content, options) => (await readAll(content, { seats: 15, ...options }))[0].error;
const waysOut = (error) => error.problem.choices.map(({ options }) => options);
const TWEEDE_KAMER = { body: "tweede-kamer", seats: undefined };

describe("tables that were misread", () => {
  test("a winner that is the sum of the others", async () => {
    expect(waysOut(await refusal(fixture("winner-is-sum.csv")))).toEqual([
      { ignore: ["Lokaal"] },
      { keep: ["Lokaal"] },
    ]);
    expect(seatsOf(await open("winner-is-sum.csv", { keep: ["lokaal"] }))).toEqual([8, 3, 2, 2]);
    expect(seatsOf(readPairs(["Lokaal=2571", "VVD=1003", "CDA=801", "PvdA=767"], { seats: 15 }))).toEqual([8, 3, 2, 2]);
  });

  test("a list that is empty for 60 rows", async () => {
    expect(seatsOf(await open("late-list.csv", { seats: 19 }))).toEqual([8, 5, 6]);
  });

  test.each(["error-cell.csv", "error-cell.xlsx", "uncalculated.xlsx"])("%s is refused with the cell", async (name) => {
    await expect(open(name)).rejects.toThrow(/line 3, column 3: .* a spreadsheet's error/);
  });

  test.each([
    ["recount-column.csv", "Stemmen", "Hertelling", [2571, 977, 567]],
    ["poll-beside-result.csv", "Peiling", "Stemmen 2023", [4000, 3500, 2500]],
  ])("%s needs its column named", async (name, other, votesColumn, votes) => {
    expect(waysOut(await refusal(fixture(name)))).toEqual(
      expect.arrayContaining([{ votesColumn }, { votesColumn: other }]),
    );
    const reading = await open(name, { votesColumn });
    expect([votesOf(reading), reading.election.projection]).toEqual([votes, undefined]);
  });

  test("combinations are used while the law had them, and else named as unused", async () => {
    expect((await open("combination-column.csv", { date: "2014-03-19" })).election.combinations).toEqual([["2", "3"]]);
    expect((await open("combination-column.csv")).table.columns[2]).toMatchObject({
      name: "Combinatie",
      role: "unused",
    });
  });

  test.each([
    ["two-elections.csv", [900, 450, 220], [190, 470, 1100]],
    ["year-column.csv", [2000, 1000], [2571, 977, 567]],
  ])("%s has an election for each year", async (name, ...votes) => {
    const readings = await readAll(fixture(name), { seats: 15 });
    expect([readings.map(({ id }) => id), readings.map(votesOf)]).toEqual([["gr-2018", "gr-2022"], votes]);
  });

  test("Nederland is a total, which fails", async () => {
    const reading = await open("national-row.csv");
    expect([votesOf(reading), reading.evidence.findings[0].status]).toEqual([[400, 250], "failed"]);
  });

  test("a station twice", async () => {
    expect(waysOut(await refusal(fixture("station-twice.csv")))).toEqual([{ ignore: ["row 4"] }, { keep: ["row 4"] }]);
    expect(votesOf(await open("station-twice.csv", { ignore: ["row 4"] }))).toEqual([2571, 977, 567]);
    expect(votesOf(await open("station-twice.csv", { keep: ["row 4"] }))).toEqual([3142, 1777, 967]);
  });

  test.each([
    ["region-of-stations.csv", { region: "Duin" }, [900, 450, 220]],
    ["subtotals.csv", {}, [2571, 977, 567, 300]],
    ["footer.txt", {}, [2571, 977, 567]],
    ["votes-in-words.txt", {}, [2571, 977, 567]],
    ["hidden-sheet.xlsx", {}, [2571, 977, 567]],
  ])("%s", async (name, options, votes) => {
    expect(votesOf(await open(name, options))).toEqual(votes);
  });

  test.each(["Anders", "ANDERS", "Andere partij", "Overige*", "Overige (o.a. D en E)"])(
    "%s wins nothing",
    async (name) => {
      const text = fixture("poll-anders.csv").toString().replace("Anders", name);
      expect(seatsOf(await read(text, TWEEDE_KAMER))[3]).toBe(0);
    },
  );

  test("the undecided are no votes, as a part of the 100% or beside it", async () => {
    expect(seatsOf(await open("undecided.csv", TWEEDE_KAMER))[3]).toBe(1);
    expect(votesOf(await read("A;60%\nB;40%\nWeet niet;15%"))).toEqual([6_000_000, 4_000_000]);
  });

  test.each([
    ["poll-with-bounds.csv", [50.1, 30.2, 19.2, 0.5]],
    ["percent-poll.xlsx", [45, 30, 15, 10]],
  ])("%s is a projection, and says what its shares lack", async (name, shares) => {
    const reading = await open(name, TWEEDE_KAMER);
    expect(votesOf(reading).map((votes) => (100 * votes) / reading.election.projection.whole)).toEqual(shares);
    expect(warningsOf(reading)).toMatchObject([{ code: "shares-incomplete" }]);
  });

  test("percent cells keep their precision", async () => {
    expect(seatsOf(await open("percent-cells.xlsx", TWEEDE_KAMER))).toEqual([91, 59, 0]);
  });
});

test.each([
  "Partij;A;B;C\nSb 1;2000;900;500\nSb 2;571;77;67",
  "Partij;Sb 1;Sb 2\nA;2000;571\nB;900;77\nC;500;67",
  "A 2571\nB 977\nC 567\nTexel, 17 maart 2022",
  "Datum;Stembureau;A;B;C\n14-3;Kerk;2000;900;500\n15-3;Hal;571;77;67",
])("%j needs no option", async (text) => {
  expect(votesOf(await read(text))).toEqual([2571, 977, 567]);
});

test("an error in a row without a name is no remark", async () => {
  expect((await refusal("Partij;Stemmen\nA;2571\n;#REF!\nC;5")).message).toMatch(/line 3: "#REF!"/);
});

describe("each way out of a refusal reads the table", () => {
  test.each([
    ["Partij;Stemmen\nA;2571\nB;977\nLinks;3548\nC;567", { ignore: ["Links"] }],
    ["Partij;Stemmen\nBinnen;4200\nA;2571\nB;977\nC;567\nTotaal;4115", { ignore: ["Binnen"] }],
    ["Partij;Stemmen;Dinsdag\nA;2570;2571\nB;978;977\nC;567;567", { votesColumn: "Dinsdag" }],
    ["A;2571;9\nB;977;4\nC;567;2", { votesColumn: "column 2" }],
    [";A;B;C;Totaal\nKerk;2000;900;500;3400\nHal;571;77;67;715", { keep: ["A"] }],
    ["Stembureau;A;B;C;Samen\nKerk;2000;900;500;3400\nHal;571;77;67;715", { ignore: ["Samen"] }],
    ["Stembureau;A;B;C\nKerk;2571;977;567\nHal;;;", { ignore: ["Hal"] }],
    ["Scenario;Partij;Stemmen\nx;A;2571\nx;B;977\nx;C;567\ny;A;5", { by: "Scenario" }],
    ["Scenario;Stembureau;A;B;C\nx;Kerk;2571;977;567\ny;Kerk;1;5;7", { by: "Scenario" }],
  ])("%j", async (text, options) => {
    expect(waysOut(await refusal(text))).toContainEqual(options);
    const [reading] = await readAll(text, { seats: 15, ...options });
    expect(reading.error ?? namesAndVotes(reading)).toEqual([
      ["A", 2571],
      ["B", 977],
      ["C", 567],
    ]);
  });

  test.each([{ ignore: ["D"] }, { keep: ["row 9"] }, { votesColumn: "A" }, { by: "Jaar" }])(
    "%j fits nothing",
    async (options) => {
      expect(await refusal("Partij;Stemmen\nA;9\nB;4", options)).toMatchObject({
        code: "unknown-name",
        problem: { settings: Object.keys(options) },
      });
    },
  );
});

describe("what a table says about its election", () => {
  const TABLE = "Partij;Stemmen\nA;900\nB;600";

  test.each([
    ["Peiling", "projection"],
    ["Exitpoll", "projection"],
    ["Tussenuitslag", "provisional"],
  ])("the title %s", async (title, mark) => {
    expect((await read(`${title}\n${TABLE}`)).election).toHaveProperty(mark);
  });

  test("a poll in seats is not taken for shares", async () => {
    expect((await refusal("Partij;Peiling\nA;9\nB;6")).message).toMatch(/may be seats/);
  });

  test("a change beside the shares is not used", async () => {
    expect(votesOf(await read("Partij;Percentage;Verschil\nA;60;+2\nB;40;-2"))).toEqual([6_000_000, 4_000_000]);
  });

  test.each([
    [`Gemeenteraad 2022\n${TABLE}`, { date: "2014-03-19" }, "what-if"],
    [`Gemeenteraad 2022\n${TABLE}`, { date: "2022-03-16" }, undefined],
    ["Jaar;Partij;Stemmen\n2022;A;9\n2022;B;4", { date: "2014-03-19" }, "what-if"],
    ["Gemeenteraad\nStembureau;A;B\nKerk;9;4", { body: "eilandsraad" }, "what-if"],
  ])("%j with %j", async (text, options, mark) => {
    expect((await read(text, { seats: 15, ...options })).election.hypothetical).toBe(mark);
  });
});

test("open data that others made from the Kiesraad's figures", async (context) => {
  needsPublished(context);
  const all = (name) =>
    readAll(readFileSync(join(published, "open-data", name)), { seats: 41, provisional: true }, name);
  const size = ([reading]) => [votesOf(reading).length, votesOf(reading).reduce((a, b) => a + b)];
  expect(size(await all("PS2019_per_stembureau.csv"))).toEqual([37, 7_277_068]);
  expect(size(await all("PS2015_Assen.csv"))).toEqual([12, 25_858]);
  expect(size(await all("EP20190523.csv"))[0]).toBe(16);
  const baarn = await all("Baarn_twelve_elections.csv");
  expect(new Set(baarn.map(({ id }) => id)).size).toBe(12);
  expect(namesAndVotes(baarn[1]).map(([name]) => name)).toContain("Provincie@Inwonersbelangen");
  expect(await all("TK2017_kieskring_Dordrecht.xlsx")).toMatchObject([{ error: { code: "ambiguous-columns" } }]);
}, 30_000);

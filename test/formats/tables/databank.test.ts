import { describe, expect, test } from "vitest";
import { namesAndVotes, read, readAll, warningsOf } from "./support.ts";

const ONE_REGION = `Regio;Code;Type;Partij;AantalStemmen;AantalZetels;
Drenthe;P22;AantalBlancoStemmen;;4;;
Drenthe;P22;AantalGeldigeStemmen;;980;;
Drenthe;P22;Kiesgerechtigden;;2000;;
Drenthe;P22;Partij;A;900;5;
Drenthe;P22;Partij;Blanco;80;;
`;

const COUNCILS = `Gemeente;Code;AmsterdamseCode;Partij;AantalStemmen;AantalZetels;
Bergen;G0373;1;A;900;9;
Bergen;G0893;2;"Ons Dorp" en zo;700;7;
Bergen;G0893;2;Blanco;5;0;
Súdwest-Fryslân;G1900;3;C;500;5;
`;
const councils = (options, content = COUNCILS) => readAll(content, options, "in/uitslag_GR20220316_Gemeente.csv");

describe("an export for one region", () => {
  test("takes the body and the date from its name, and the seats from its column", async () => {
    expect(await read(ONE_REGION, {}, "uitslag_PS20190320_Drenthe (1).csv")).toMatchObject({
      id: "ps-2019-drenthe",
      election: { body: "provinciale-staten", date: "2019-03-20", seats: 5, blankVotes: 4 },
      official: { seats: { 1: 5, 2: 0 } },
    });
  });

  test("under another name, takes the body from the region's code", async () => {
    expect((await read(ONE_REGION, {})).election.body).toBe("provinciale-staten");
  });

  test("is refused as a part of a national election", async () => {
    await expect(read(ONE_REGION, {}, "uitslag_TK20170315_Drenthe.csv")).rejects.toThrow(/partial count: Drenthe/);
  });

  test("shows by its total that it was cut short", async () => {
    expect(warningsOf(await read(ONE_REGION.replace(/.*Blanco;80.*\n/, "")))).toMatchObject([{ code: "sum-differs" }]);
  });
});

describe("an export for many regions", () => {
  test("is a batch, in which the code tells namesakes apart", async () => {
    const readings = await councils({});
    expect(readings.map(({ id }) => id)).toEqual([
      "gr-2022-bergen-g0373",
      "gr-2022-bergen-g0893",
      "gr-2022-sudwest-fryslan",
    ]);
    expect(namesAndVotes(readings[1])).toEqual([
      ['"Ons Dorp" en zo', 700],
      ["Blanco", 5],
    ]);
  });

  test.each(["sudwest fryslan", "g1900", "1900"])("gives the region %s", async (region) => {
    expect(await councils({ region })).toMatchObject([{ id: "gr-2022-sudwest-fryslan" }]);
  });

  test.each([
    ["Bergen", /Give its code: G0373, G0893/],
    ["Bergn", /Did you mean "Bergen"/],
  ])("has no one region %s", async (region, message) => {
    expect((await councils({ region }))[0].error.message).toMatch(message);
  });

  test("takes a last total for that of all regions", async () => {
    expect((await councils({}, `${COUNCILS}Totaal;;;;2105;21;`)).map(warningsOf)).toEqual([[], [], []]);
  });

  test("goes on after a region with a bad figure", async () => {
    const [bad, ...rest] = await councils({}, COUNCILS.replace("900;9", "9oo;9"));
    expect(bad).toMatchObject({ id: "gr-2022-bergen-g0373", error: { code: "bad-figure" } });
    expect(rest.map(({ election }) => election.seats)).toEqual([7, 5]);
  });
});

test("a batch of seats that names its elections by id keeps their ids and bodies", async () => {
  expect(await readAll("Election,Name,Votes,Seats\ntk-2023,A,9,1\nps-2019-drenthe,A,9,1")).toMatchObject([
    { id: "tk-2023", election: { body: "tweede-kamer" } },
    { id: "ps-2019-drenthe", election: { body: "provinciale-staten" } },
  ]);
});

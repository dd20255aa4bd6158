import { describe, expect, test } from "vitest";
import { categoryOf, codedName } from "../../../src/formats/bodies.ts";
import { golden } from "../../support/data.ts";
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

describe("the full export", () => {
  const HEADER =
    "Regio;RegioCode;OuderRegioCode;LijstNummer;LijstNaam;KandidaatNummer;KandidaatInitialen;KandidaatVoornaam;" +
    "KandidaatTussenvoegsel;KandidaatAchternaam;KandidaatWoonplaats;VeldType;Waarde";
  const [ADA, BO] = ["A.;Ada;de;Vos;Ee", "B.;Bo;;Kok;Epe"];
  const list = (region, type, value) => `${region};1;A;;;;;;;Lijst${type};${value}`;
  const person = (region, place, who, value, type = "AantalStemmen") =>
    `${region};1;A;${place};${who};Kandidaat${type};${value}`;
  const ROWS = [
    HEADER,
    list("Nederland;L528;", "AantalStemmen", 60),
    list("Nederland;L528;", "AantalZetels", 1),
    person("Nederland;L528;", 1, BO, 1, "Gekozen"),
    list("Groningen;P20;L528", "AantalStemmen", 30),
    list("Groningen;G0014;K1", "AantalStemmen", 30),
    list("Groningen;K1;P20", "AantalStemmen", 30),
    person("Groningen;K1;P20", 1, ADA, 20),
    person("Groningen;K1;P20", 2, BO, 10),
    list("Assen;K3;P22", "AantalStemmen", 30),
    person("Assen;K3;P22", 1, BO, 30),
  ];
  const national = (rows, name = "TK2023_uitslag.csv") => read(rows.join("\n"), {}, name);

  test("counts each vote once, and knows a candidate in every district", async () => {
    const { election, official, notices } = await national(ROWS);
    expect(election.date).toBe("2023-11-22");
    expect(election.lists[0].districts).toEqual([
      {
        district: "1",
        candidates: [
          { id: "1", name: "de Vos, A.", votes: 20, residence: "Ee" },
          { id: "2", name: "Kok, B.", votes: 10, residence: "Epe" },
        ],
      },
      { district: "3", candidates: [{ id: "2", name: "Kok, B.", votes: 30, residence: "Epe" }] },
    ]);
    expect(official).toEqual({ seats: { 1: 1 }, elected: { 1: ["2"] } });
    expect(warningsOf({ notices })).toEqual([]);
  });

  test("is refused without a district, with a candidate twice, or without a name that gives the body", async () => {
    await expect(national(ROWS.slice(0, -2))).rejects.toThrow(/A district is missing/);
    await expect(national(ROWS.toSpliced(7, 0, ROWS[7]))).rejects.toThrow(/line 9: This candidate does not come after/);
    await expect(national(ROWS, "copy.csv")).rejects.toMatchObject({ problem: { settings: ["body"] } });
  });

  test("allows a gap in the numbers of candidates", async () => {
    const reading = await national(ROWS.with(8, person("Groningen;K1;P20", 5, BO, 10)));
    expect(reading.election).toEqual((await national(ROWS)).election);
  });

  test("joins seats to their list by name where they have no number", async () => {
    const { official } = await national(ROWS.with(2, "Nederland;L528;;;A;;;;;;;LijstAantalZetels;1"));
    expect(official.seats).toEqual({ 1: 1 });
    await expect(national(ROWS.with(2, "Nederland;L528;;;Z;;;;;;;LijstAantalZetels;1"))).rejects.toThrow(
      /seats of "Z"/,
    );
  });

  test.each([
    ["among the members", 3, person("Nederland;L528;", 1, "B.;Bo;;Kock;Epe", 1, "Gekozen")],
    ["in one district", 10, person("Assen;K3;P22", 1, "B.;Bo;;Kock;Epe", 30)],
  ])("knows a person whose name was corrected %s, and says so", async (_, index, row) => {
    const register = [person("Nederland;L528;", 1, ADA, 20), person("Nederland;L528;", 2, BO, 40)];
    const { election, official, evidence } = await national([...ROWS.with(index, row), ...register]);
    expect(election.lists[0].districts[1].candidates[0].id).toBe("2");
    expect(official.elected).toEqual({ 1: ["2"] });
    expect(evidence.findings).toMatchObject([{ status: "passed" }, { check: "names", status: "failed" }]);
  });

  test("reports each sum that differs", async () => {
    const reading = await national(ROWS.with(-1, person("Assen;K3;P22", 1, BO, 31)));
    expect(warningsOf(reading).map(({ text }) => text.en)).toEqual([
      expect.stringContaining("line 2 is 60, but the districts add up to 61"),
      expect.stringContaining("line 10 is 30, but the candidates add up to 31"),
    ]);
    expect(reading.evidence.findings[0]).toMatchObject({ status: "failed", otherReading: { lists: [{ votes: 60 }] } });
  });

  test("has polling days that are those of the real elections", () => {
    const elections = ["national", "provinces", "water-boards"].flatMap(golden).map(({ election }) => election);
    for (const { body, date } of elections.filter((election) => election.date > "2002")) {
      expect(codedName(`${categoryOf(body)}${date.slice(0, 4)}_uitslag.csv`).date).toBe(date);
    }
  });

  test("has a file of polling stations beside it, which is no election", async () => {
    await expect(
      read('"GemeenteCode";"StembureauCode";"PartijNaam";"AantalStemmen"\n14;SB1;A;3'),
    ).rejects.toMatchObject({
      code: "not-a-table",
    });
  });
});

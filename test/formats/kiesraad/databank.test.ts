import { expect, test } from "vitest";
import { verify } from "../../../src/analysis/verify/verify.ts";
import { categoryOf, codedName } from "../../../src/formats/bodies.ts";
import { golden } from "../../support/data.ts";
import { read, warningsOf } from "./support.ts";

const HEADER =
  "Regio;RegioCode;OuderRegioCode;LijstNummer;LijstNaam;KandidaatNummer;KandidaatInitialen;KandidaatVoornaam;" +
  "KandidaatTussenvoegsel;KandidaatAchternaam;KandidaatWoonplaats;VeldType;Waarde";
const [ADA, BO] = ["A.;Ada;de;Vos;Ee", "B.;Bo;;Kok;Epe"];
const list = (region, type, value) => `${region};1;A;;;;;;;Lijst${type};${value}`;
const person = (region, place, who, value, type = "AantalStemmen") =>
  `${region};1;A;${place};${who};Kandidaat${type};${value}`;
const ROWS = [
  HEADER,
  list("Limburg;P31;L528", "AantalStemmen", 60),
  list("Limburg;P31;L528", "AantalZetels", 1),
  person("Limburg;P31;L528", 1, BO, 1, "Gekozen"),
  list("Nederland;L528;", "AantalStemmen", 900),
  list("Beek;G0888;K1", "AantalStemmen", 30),
  list("Maastricht;K1;P31", "AantalStemmen", 30),
  person("Maastricht;K1;P31", 1, ADA, 20),
  person("Maastricht;K1;P31", 2, BO, 10),
  list("Venlo;K2;P31", "AantalStemmen", 30),
  person("Venlo;K2;P31", 1, BO, 30),
];
const exported = (rows, name = "PS2023_uitslag.csv") => read(rows.join("\n"), {}, name);

const statusOf = (reading, name) => verify(reading).checks.find(({ check }) => check === name).status;

test("counts each vote once, and knows a candidate in every district", async () => {
  const { election, official, notices } = await exported(ROWS);
  expect(election.date).toBe("2023-03-15");
  expect(election.lists[0].districts).toEqual([
    {
      district: "1",
      candidates: [
        { id: "1", name: "de Vos, A. (Ada)", votes: 20, residence: "Ee" },
        { id: "2", name: "Kok, B. (Bo)", votes: 10, residence: "Epe" },
      ],
    },
    { district: "2", candidates: [{ id: "2", name: "Kok, B. (Bo)", votes: 30, residence: "Epe" }] },
  ]);
  expect(official).toEqual({ seats: { 1: 1 }, elected: { 1: ["2"] } });
  expect(warningsOf({ notices })).toEqual([]);
});

test("is refused without a district, with a candidate twice, or without a name that gives the body", async () => {
  await expect(exported(ROWS.slice(0, -2))).rejects.toThrow(/partial/);
  await expect(exported(ROWS.toSpliced(7, 0, ROWS[7]))).rejects.toThrow(/line 9: This candidate does not come after/);
  await expect(exported(ROWS, "copy.csv")).rejects.toMatchObject({ problem: { settings: ["body"] } });
});

test("allows a gap in the numbers of candidates", async () => {
  const reading = await exported(ROWS.with(8, person("Maastricht;K1;P31", 5, BO, 10)));
  expect(reading.election).toEqual((await exported(ROWS)).election);
});

test("joins seats to their list by name where they have no number", async () => {
  const { official } = await exported(ROWS.with(2, "Limburg;P31;L528;;A;;;;;;;LijstAantalZetels;1"));
  expect(official.seats).toEqual({ 1: 1 });
  await expect(exported(ROWS.with(2, "Limburg;P31;L528;;Z;;;;;;;LijstAantalZetels;1"))).rejects.toThrow(
    /line 3: This row of "Z"/,
  );
});

test.each([
  ["among the members", 3, person("Limburg;P31;L528", 1, "B.;Bo;;Kock;Epe", 1, "Gekozen")],
  ["in one district", 10, person("Venlo;K2;P31", 1, "B.;Bo;;Kock;Epe", 30)],
])("knows a person whose name was corrected %s, and says so", async (_, index, row) => {
  const register = [person("Limburg;P31;L528", 1, ADA, 20), person("Limburg;P31;L528", 2, BO, 40)];
  const { election, official, evidence } = await exported([...ROWS.with(index, row), ...register]);
  expect(election.lists[0].districts[1].candidates[0].id).toBe("2");
  expect(official.elected).toEqual({ 1: ["2"] });
  expect(evidence.findings.filter(({ status }) => status === "failed")).toMatchObject([{ check: "names" }]);
});

test("reports a sum that differs, at any level", async () => {
  expect(statusOf(await exported(ROWS), "sums")).toBe("passed");
  for (const [rows, message] of [
    [ROWS.with(-1, person("Venlo;K2;P31", 1, BO, 31)), "30 votes, but its candidates add up to 31"],
    [ROWS.with(1, list("Limburg;P31;L528", "AantalStemmen", 59)), "59 votes, but the parts in this file add up to 60"],
    [ROWS.with(5, list("Beek;G0888;K1", "AantalStemmen", 29)), "30 votes, but the parts in this file add up to 29"],
  ]) {
    const reading = await exported(rows);
    expect(warningsOf(reading)[0].text.en).toContain(message);
    expect(statusOf(reading, "sums")).toBe("failed");
  }
});

test("adds up the rows of someone who stood in different places", async () => {
  const whole = [1, 2].map((place) => person("Limburg;P31;L528", place, BO, place === 1 ? 30 : 10));
  expect(statusOf(await exported([...ROWS, ...whole, person("Limburg;P31;L528", 1, ADA, 20)]), "sums")).toBe("passed");
});

test("verifies the seats where it names no members", async () => {
  const reading = await exported(ROWS.toSpliced(3, 1));
  expect(reading.official).toEqual({ seats: { 1: 1 } });
  expect(statusOf(reading, "seats")).toBe("passed");
});

test("has polling days that are those of the real elections", () => {
  const elections = ["national", "provinces", "water-boards"].flatMap(golden).map(({ election }) => election);
  for (const { body, date } of elections.filter((election) => election.date > "2002")) {
    expect(codedName(`${categoryOf(body)}${date.slice(0, 4)}_uitslag.csv`).date).toBe(date);
  }
});

test("has a file of polling stations beside it, which is no election", async () => {
  await expect(read('"GemeenteCode";"StembureauCode";"PartijNaam";"AantalStemmen"\n14;SB1;A;3')).rejects.toMatchObject({
    code: "not-a-table",
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { verify } from "../../../src/analysis/verify/verify.ts";
import { readElections } from "../../../src/formats/read.ts";
import { sourceOf } from "../../../src/formats/source.ts";
import { allocate } from "../../../src/law/count/allocate.ts";
import { needsPublished, published } from "../../support/data.ts";
import { onDisk, read, readOne, refusal } from "../reading.ts";
import { readAll, warningsOf } from "./support.ts";

const bytesOf = (input) => readFileSync(join(published, input));
const filesAt = (...paths) => paths.flatMap((path) => onDisk(join(published, path)));
const expected = (pattern) => JSON.parse(bytesOf("expected.json")).filter(({ input }) => pattern.test(input));

function expectElection(reading, { body, date, seats }) {
  expect(reading.error).toBeUndefined();
  expect(reading.election, reading.origin).toMatchObject({ body, date, seats });
  expect(warningsOf(reading)).toEqual([]);
}

test("the zipped national export is one election, with its 150 members", async (context) => {
  needsPublished(context);
  const [entry] = expected(/^databank.*zip$/);
  const readings = [];
  for await (const reading of readElections([sourceOf(entry.input, bytesOf(entry.input))])) readings.push(reading);
  expect(readings).toMatchObject([{ id: "tk-2023" }]);
  expectElection(readings[0], entry);
  expect(readings[0].official.seats).toEqual(entry.official);
  expect(Object.values(readings[0].official.elected).flat()).toHaveLength(entry.elected);
  expect(verify(readings[0]).verdict).toBe(entry.verdict);
});

test("the national export of 2025, whose seats have no list numbers, gives 150 seats and members", async (context) => {
  needsPublished(context);
  const input = "databank/TK2025_CSV.zip";
  const readings = [];
  for await (const reading of readElections([sourceOf(input, bytesOf(input))])) readings.push(reading);
  expect(readings).toMatchObject([{ id: "tk-2025", election: { date: "2025-10-29", electorate: 13_589_128 } }]);
  expect(Object.values(readings[0].official.elected).flat()).toHaveLength(150);
  expect(verify(readings[0]).verdict).toBe("match");
});

test("a council's osv4-3 count gives the official seats", async (context) => {
  needsPublished(context);
  const [entry] = expected(/^osv4-3.*csv$/);
  const [reading] = await readAll(bytesOf(entry.input), { seats: entry.seats }, entry.input);
  expectElection(reading, entry);
  expect(allocate(reading.election).seats).toEqual(entry.official);
});

test("one municipality's part of a national count is refused", async (context) => {
  needsPublished(context);
  const [{ error }] = await readAll(bytesOf("osv4-3/tk2025/osv4-3_telling_tk2025_gemeente_westmaasenwaal.csv"));
  expect(error).toMatchObject({ code: "partial-count", message: expect.stringContaining("West Maas en Waal") });
});

test.for([
  ["its result alone", /Telling_|Kandidatenlijsten/],
  ["its result and the candidate lists", /Telling_/],
  ["all its EML", /^$/],
])("a council's osv4-3 count verifies with %s", async ([, leftOut], context) => {
  needsPublished(context);
  const found = await readOne(filesAt("osv4-3/gr2022").filter(({ name }) => !leftOut.test(name)));
  expect(warningsOf(found)).toEqual([]);
  expect(verify(found)).toMatchObject({ verdict: "match", checked: { seats: 17, members: 17 } });
});

test("the tables of 18 districts and one municipality are one partial count", async (context) => {
  needsPublished(context);
  const { code, message } = await refusal(filesAt("tk2023-csv.zip"));
  expect([code, message]).toEqual([
    "missing-district",
    expect.stringContaining("partial: district 13 (Rotterdam) and 20 (Bonaire)"),
  ]);
  const { election } = await readOne(filesAt("tk2023-csv.zip"), { provisional: true });
  expect(election.provisional.counted).toContain("Leiden");
});

test("those tables contradict the EML, and give the same seats and members", { timeout: 120_000 }, async (context) => {
  needsPublished(context);
  const found = await readOne(filesAt("tk2023.zip", "tk2023-csv.zip"));
  expect(verify(found)).toMatchObject({ verdict: "inconsistent", checked: { seats: 150, members: 150 } });
});

// The valid votes are those that each table states.
test.for([
  ["Asten osv4-3_Telling_TK2017_gemeente_Asten.csv", 10_706],
  ["Brunssum osv4-3_Telling_TK2017_gemeente_Brunssum.csv", 17_432],
  ["Den Bosch osv4-3_Telling_TK2017_gemeente_sHertogenbosch.csv", 95_033],
  ["Den Helder osv4-3_Telling_TK2017_gemeente_DenHelder.csv", 33_586],
])("%s is read with its polling stations", async ([name, valid], context) => {
  needsPublished(context);
  const { election, stations } = await readOne(filesAt(`tables/tk2017/${name}`), { provisional: true });
  expect(election).toMatchObject({ body: "tweede-kamer", date: "2017-03-15" });
  expect(stations.reduce((sum, station) => sum + station.valid, 0)).toBe(valid);
});

test("the tables of 2017 join each other, also the workbook", async (context) => {
  needsPublished(context);
  const files = filesAt("tables/tk2017").filter(({ name }) => name.includes("osv4-3"));
  const [{ election }, ...others] = await read(files, { provisional: true });
  expect(others).toEqual([]);
  expect(election.provisional.counted).toEqual(["Almere", "Asten", "Brunssum", "'s-Hertogenbosch", "Den Helder"]);
});

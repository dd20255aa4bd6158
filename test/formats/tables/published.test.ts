import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { verify } from "../../../src/analysis/verify/verify.ts";
import { readElections } from "../../../src/formats/read.ts";
import { sourceOf } from "../../../src/formats/source.ts";
import { allocate } from "../../../src/law/count/allocate.ts";
import { needsPublished, published } from "../../support/data.ts";
import { readAll, warningsOf } from "./support.ts";

const bytesOf = (input) => readFileSync(join(published, input));
const expected = (pattern) => JSON.parse(bytesOf("expected.json")).filter(({ input }) => pattern.test(input));

// expected.json drops the quotation marks that some names have in the export.
const unquoted = (name) => name.replaceAll('"', "").trim();

function expectElection(reading, { body, date, seats }) {
  expect(reading.error).toBeUndefined();
  expect(reading.election, reading.origin).toMatchObject({ body, date, seats });
  expect(warningsOf(reading)).toEqual([]);
}

test("every election in the databank's CSV exports", async (context) => {
  needsPublished(context);
  const entries = expected(/^databank.*csv$/);
  expect(entries.length).toBeGreaterThan(700);
  for (const input of new Set(entries.map((entry) => entry.input))) {
    const readings = await readAll(bytesOf(input), {}, input);
    const own = entries.filter((entry) => entry.input === input);
    expect(new Set(readings.map(({ id }) => id)).size).toBe(own.length);
    own.forEach((entry, index) => {
      const reading = readings[index];
      expectElection(reading, entry);
      expect(reading.election.lists.map(({ name }) => unquoted(name))).toEqual(entry.names.map(unquoted));
      expect(reading.official.seats).toEqual(entry.official);
      expect(verify(reading).verdict, reading.id).toBe(entry.verdict);
    });
  }
});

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

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { verify } from "../../../src/analysis/verify/verify.ts";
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

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { verify } from "../../src/analysis/verify/verify.ts";
import { golden, hasPublished, needsPublished, published } from "../support/data.ts";
import { notice, onDisk, read, readOne, refusal, warnings } from "./reading.ts";

beforeEach(needsPublished);

const filesAt = (path) => onDisk(join(published, path));
const expected = hasPublished ? JSON.parse(readFileSync(join(published, "expected.json"), "utf8")) : [];
const entries = expected.filter(({ input }) => !/^databank|\.csv$/.test(input));

test.each(entries)("$input verifies with no options", { timeout: 120_000 }, async (entry) => {
  const found = await readOne(filesAt(entry.input));
  const { body, date, seats, official, elected, verdict } = entry;
  expect(found.election).toMatchObject({ body, date, seats });
  expect(found.official.seats).toEqual(official);
  expect(Object.values(found.official.elected ?? found.official.electedNames).flat()).toHaveLength(elected);
  expect(warnings(found)).toEqual([]);

  // Only these two come with what links a member to a place on a list.
  const isLinked = /tk2021|osv4-3/.test(entry.input);
  expect(verify(found)).toMatchObject({ verdict, checked: { seats, members: isLinked ? elected : 0 } });
  expect(notice(found, "members-not-checked") === undefined).toBe(isLinked);
});

test("a folder of councils is a batch, with the votes of every candidate as bundled", async () => {
  const votes = ({ lists }) => lists.map(({ candidates }) => candidates.map(({ votes }) => votes));
  const readings = await read(filesAt("gr2022"));
  expect(readings).toHaveLength(12);
  const bundled = golden("councils-candidates").map(({ election }) => votes(election));
  for (const { election } of readings) expect(bundled).toContainEqual(votes(election));
});

test("one municipality's part of a national count is refused, once", async () => {
  expect((await refusal(filesAt("osv4-3/tk2025"))).message).toContain("partial: it covers only West Maas en Waal");
});

test.each([
  ["gr2014", 3],
  ["gr2018", 3],
  ["definitions", 6],
])("%s lacks the votes", async (folder, elections) => {
  expect((await read(filesAt(folder))).map(({ error }) => error.code)).toEqual(Array(elections).fill("missing-count"));
});

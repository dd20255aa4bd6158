import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bundledCase } from "../../src/formats/bundled/cases.ts";
import { folderWith, kieswet } from "../support/command.ts";
import { expectToFit } from "../support/schemas.ts";

test("a table becomes an election, and what was assumed goes to standard error", () => {
  const { status, json, stderr } = kieswet(["convert", "-", "--seats", "33"], { input: "A;1.200\nB;30\nTotaal;1.300" });
  const lists = [
    { id: "1", name: "A", votes: 1200 },
    { id: "2", name: "B", votes: 30 },
  ];
  expect([status, json]).toEqual([0, [{ body: "gemeenteraad", possibleBodies: ["gemeenteraad"], seats: 33, lists }]]);
  expect(stderr).toMatch(/gemeenteraad are assumed.*lists add up to 1,230/s);
  expectToFit("convert", json[0]);
});

test("a table with seats becomes a case that verify takes", () => {
  const converted = kieswet(["convert", "-"], { input: "Party,Votes,Seats\nA,900,4\nB,300,1" });
  expectToFit("convert", converted.json[0]);
  expect(kieswet(["verify", "-", "--json"], { input: converted.stdout }).json).toMatchObject([{ verdict: "match" }]);
});

test("a batch goes to CSV and comes back the same", () => {
  const cwd = folderWith();
  kieswet(["convert", "tk-2012", "ek-2023", "--lang", "nl", "--out", "both.csv"], { cwd });
  expect(readFileSync(join(cwd, "both.csv"), "utf8")).toMatch(/^\ufeffId;Type;Lijst;/);
  const cases = ["tk-2012", "ek-2023"].map((id) => bundledCase(id));
  expect(kieswet(["convert", "both.csv"], { cwd }).json).toEqual(cases);
});

test("a bad input does not stop the others, and --seats overrides", () => {
  const { status, json } = kieswet(["convert", "absent.csv", "tk-2023", "--seats", "200", "--json"]);
  expect(status).toBe(2);
  expect(json).toMatchObject([{ error: { code: "missing-file" } }, { id: "tk-2023", election: { seats: 200 } }]);
});

import { expect, test, vi } from "vitest";
import { ANALYSIS_LIMITS } from "../../src/analysis/limits.ts";
import { Counter } from "../../src/analysis/margins/counter.ts";
import { margins } from "../../src/analysis/margins/margins.ts";
import { bundledCase } from "../../src/formats/bundled/cases.ts";
import { folderWith, kieswet } from "../support/command.ts";
import { electionOf, vectors } from "../support/data.ts";
import { expectToFit } from "../support/schemas.ts";

const VECTORS = vectors("margins").slice(0, 12);
const input = VECTORS.map(({ id, election }) => JSON.stringify({ id, election })).join("\n");

test("--json gives the margins of each election, and fits the schema", () => {
  const { status, json } = kieswet(["margins", "-", "gr-2022-altena-candidates", "--json"], { input });
  expect(status).toBe(0);
  expect(json.slice(0, -1).map(({ id, lists }) => [id, lists])).toEqual(VECTORS.map(({ id, lists }) => [id, lists]));
  expect(json.at(-1).preference.candidates).toHaveLength(10);
  for (const line of json) expectToFit("margins", line);
});

test("--within picks out the close elections", () => {
  const close = VECTORS.filter(({ closest }) => closest.votes <= 2).map(({ id }) => id);
  expect(kieswet(["margins", "-", "--within", "2", "--json"], { input }).json.map(({ id }) => id)).toEqual(close);
  const { stdout } = kieswet(["margins", "-", "--within", "2"], { input });
  expect(stdout).toContain(`${close.length} of 12 elections could have been changed by a transfer of at most 2 votes.`);
});

test("the table says that the rules were changed, and keeps names plain", () => {
  const election = electionOf(3, [600, 350]);
  election.lists[0].name = "\u001b[31mRed";
  const { stdout } = kieswet(["margins", "e.json", "--method", "dhondt"], {
    cwd: folderWith({ "e.json": JSON.stringify(election) }),
  });
  expect(stdout).toMatch(/Changed rules/);
  expect(stdout).toContain('Moving 113 votes from list "2" to \\u001b[31mRed would have changed the seats.');
  expect(stdout).toMatch(/^list "2" +350 +1 +\+251 +−151$/m);
});

test("a tie exits 3, unless a seed settles it, and then the result says so", () => {
  const args = ["margins", "gr-2026-roermond", "--ignore-lots"];
  expect(kieswet(args).status).toBe(3);
  expect(kieswet([...args, "--seed", "1"]).stdout).toMatch(/^│ Warning: .*simulated/m);
});

test("a search that is bound to pass the limit is refused", () => {
  const { status, stderr } = kieswet(["margins", "tk-2023", "--method", "quota", "--seats", "5000"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("figures to compare")]);
});

test("the work for the first lists foretells that for all, so that the search ends far short of the limit", () => {
  const spend = vi.spyOn(Counter.prototype, "spend");
  expect(() => margins(bundledCase("tk-2021").election, { method: "quota" })).toThrow("figures to compare");
  const spent = spend.mock.calls.reduce((total, [figures]) => total + figures, 0);
  spend.mockRestore();
  expect(spent).toBeLessThan(ANALYSIS_LIMITS.marginFigures.most / 5);
});

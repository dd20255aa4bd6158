import { expect, test } from "vitest";
import { kieswet } from "../support/command.ts";
import { expectToFit } from "../support/schemas.ts";

test("without input, prints our figures on the bundled elections beside those of the thesis, with credit", () => {
  const { status, stdout } = kieswet(["study"]);
  expect(status).toBe(0);
  expect(stdout).toContain("M. Beumer");
  expect(stdout).toMatch(/^Jefferson +74\.7 \(66\.0\) +24\.1 \(22\.3\) +10\.7 \(10\.7\) +93\.8 \(93\.8\)$/m);
  expect(stdout).toContain("Councils 2014–2026");
});

test("--json gives one line, which fits the schema", () => {
  const { json } = kieswet(["study", "tk-19*", "tk-200*", "gr-*-zoeterwoude", "--json"]);
  expect(json).toHaveLength(1);
  expectToFit("study", json[0]);
  expect(json[0].councils.pairs).toBe(2);
});

test("gives no study of a part of the input", () => {
  expect(kieswet(["study", "tk-2023", "missing.json"])).toMatchObject({ status: 2, stdout: "" });
});

test("names what it passes over, and refuses another number of seats", () => {
  expect(kieswet(["study", "tk-1956", "ep-1984"]).stderr).toContain("passed over: 1 election");
  expect(kieswet(["study", "tk-1956", "--seats", "200"])).toMatchObject({ status: 2, stdout: "" });
});

import { expect, test } from "vitest";
import { saved } from "../audit/support.ts";
import { folderWith, kieswet } from "../support/command.ts";
import { electionOf } from "../support/data.ts";
import { expectToFit } from "../support/schemas.ts";

const election = electionOf(15, [2571, 977, 567, 536, 453]);
const right = JSON.stringify({ id: "right", ...saved(election) });
const wrong = right.replace('"right"', '"wrong\\u001b[2J"').replace('"remaining":3', '"remaining":4');

test("what allocate saves is valid, and has the digest of the bundled election", () => {
  const input = kieswet(["allocate", "gr-2022-texel", "--json"]).stdout;
  const piped = kieswet(["audit", "-"], { input });
  expect(piped).toMatchObject({ status: 0, stderr: "" });
  expect(piped.stdout).toMatch(/^valid +gr-2022-texel\n +Valid: all \d+ steps.*\n.*trace-sha256:[0-9a-f]+\n$/);
  expect(kieswet(["audit", "gr-2022-texel"]).stdout).toBe(piped.stdout);
});

test("a failed audit exits 1 and names the step, with ids as plain text", () => {
  const cwd = folderWith({ "both.jsonl": `${right}\n${wrong}\n`, "notes.txt": "no result" });
  const { status, stdout } = kieswet(["audit", ".", "--lang", "nl"], { cwd });
  expect(status).toBe(1);
  expect(stdout).toContain("wrong\\u001b[2J\n");
  expect(stdout).toContain("Stap 3 (P 6, trace.steps[2].remaining): Er staat 4 waar 3 hoort te staan.");
  expect(stdout).toContain("1 juist, 0 deels bewezen, 1 onjuist, 0 niet gecontroleerd.");
});

test("--json gives a line for each input that fits its schema, and the highest exit code", () => {
  const input = [wrong, JSON.stringify(election), "{broken", right].join("\n");
  const { status, json, stderr } = kieswet(["audit", "-", "--json"], { input });
  expect(status).toBe(2);
  expect(json.map((line) => line.verdict ?? line.error.code)).toEqual([
    "invalid",
    "not-a-result",
    "invalid-json",
    "valid",
  ]);
  expect(stderr).toContain("standard input, line 2: This is no saved result");
  for (const line of json) expectToFit(line.error ? "error" : "audit", line);
});

test("nothing at all is no proof", () => {
  const { status, stdout, stderr } = kieswet(["audit", "-", "missing.json"], { input: "" });
  expect(status).toBe(2);
  expect(stdout).not.toContain("Valid");
  expect(stderr).toMatch(/standard input: This is no saved result.*\n.*missing.json: There is no such file/);
});

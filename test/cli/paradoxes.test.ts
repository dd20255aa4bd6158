import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, kieswet } from "../support/command.ts";
import { electionOf } from "../support/data.ts";
import { expectToFit } from "../support/schemas.ts";

const RUNNING = "--seats 26 A=9061 B=7179 C=5259 D=3319 E=1182 --method hamilton".split(" ");

test("tells each paradox in a sentence, and what was searched", () => {
  const { status, stdout } = kieswet(["paradoxes", ...RUNNING, "--range", "1"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Changed rules/);
  expect(stdout).toContain(
    "Alabama paradox: 1 found (houses of 25 to 27 seats)\n\n• As the house grows from 26 to 27 seats, D falls from 4 to 3 seats.",
  );
  expect(stdout).toContain("Outside quota: none found (each list)");
});

test("--witnesses is input for allocate, which gives the seats that --json states", () => {
  const [line] = kieswet(["paradoxes", ...RUNNING, "--json"]).json;
  expectToFit("paradoxes", line);
  const stated = line.paradoxes.flatMap(({ witness: { before, after } }) => (after ? [before, after] : [before]));
  const input = kieswet(["paradoxes", ...RUNNING, "--witnesses"]).stdout;
  const { status, json } = kieswet(["allocate", "-", "--method", "hamilton", "--json"], { input });
  expect(status).toBe(0);
  expect(json.map(({ seats }) => seats)).toEqual(stated.map(({ seats }) => seats));
});

test("speaks Dutch, and refuses a seed that it would not use", () => {
  const { stdout } = kieswet(["paradoxes", ...RUNNING, "--range", "1", "--lang", "nl"]);
  expect(stdout).toContain("Als het orgaan groeit van 26 naar 27 zetels, zakt D van 4 naar 3 zetels.");
  expect(kieswet(["paradoxes", ...RUNNING, "--seed", "a"])).toMatchObject({ status: 2, stdout: "" });
});

test("--earlier compares two elections, takes only one, and is never overwritten", () => {
  const old = JSON.stringify(electionOf(27, [9061, 7179, 5259, 3319, 1182]));
  const cwd = folderWith({
    "old.json": old,
    "new.json": JSON.stringify(electionOf(27, [9967, 7897, 6048, 3618, 1359])),
  });
  const run = (...args) => kieswet(["paradoxes", "new.json", "--method", "hamilton", "--earlier", ...args], { cwd });
  expect(run("old.json").stdout).toContain(
    'list "2" (7,179 to 7,897 votes) loses a seat and list "4" (3,319 to 3,618 votes) gains one.',
  );
  expect(run("tk-19*")).toMatchObject({ status: 2, stderr: expect.stringContaining("more than one election") });
  expect(run("old.json", "--out", "old.json").status).toBe(2);
  expect(readFileSync(join(cwd, "old.json"), "utf8")).toBe(old);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { kieswet } from "../support/command.ts";
import { root } from "../support/data.ts";

// What the manual of a release shows. Anything else may change, and more may be added.

const EXPORTS = {
  index:
    "InputError KieswetError LimitError LotNeededError allocate apportion audit listSeats margins outcomes paradoxes power prepare senate simulate stations succession verify",
  elections: "bundledCase bundledCases bundledIds",
  formats: "readElections readJsonValues sourceOf",
  report: "explain",
};

const INPUT = "seats body date region provisional vote-values deceased lot ignore-lots out";
const RULES = `${INPUT} method divisors threshold residual-seats remainder-threshold preference-threshold list-votes combinations no-combinations majority no-majority rules seed`;
const FLAGS = {
  allocate: `${RULES} json csv rows chart`,
  outcomes: `${RULES} json`,
  verify: `${RULES} json csv strict`,
  explain: `${RULES} format list seat`,
  audit: "json out seed",
  margins: `${RULES} json within surplus missing csv chart`,
  stations: `${RULES} json csv`,
  succession: `${RULES} json events`,
  senate: `${RULES} json csv chart populations merge split`,
  simulate: `${RULES} json csv rows chart reform sweep coalition votes transfer merge split combine draws spread sample workers district-seats district-method`,
  power: `${RULES} json needed weighted inverse`,
  paradoxes: `${RULES} json range examples earlier witnesses`,
  study: `${INPUT} json`,
  convert: `${INPUT} json csv to`,
  list: "json out",
  web: "out port",
};

const words = (text) => text.split(" ").sort();
const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

test.each(Object.entries(EXPORTS))("dist/%s.js exports what the manual shows", async (entry, names) => {
  expect(Object.keys(await import(join(root, `dist/${entry}.js`)))).toEqual(expect.arrayContaining(words(names)));
});

test.each(Object.entries(FLAGS))("%s has the flags that the manual shows", (command, flags) => {
  const found = [...kieswet([command, "--help"]).stdout.matchAll(/^ {2}(?:-\w, )?--([a-z-]+)/gm)].map(
    ([, flag]) => flag,
  );
  expect(found).toEqual(expect.arrayContaining(words(`${flags} lang help`)));
});

test.each([
  [0, "verify tk-2023"],
  [1, "verify tk-2012-totals"],
  [2, "verify tk-2012-totals no-such-election"],
  [3, "allocate --seats 3 A=1 B=1"],
])("exit code %i is that of: kieswet %s", (status, line) => {
  expect(kieswet(line.split(" ")).status).toBe(status);
});

test.each(Object.entries(readJson("test/fixtures/released-fields.json")))(
  "%s keeps its JSON fields",
  (name, fields) => {
    const found = [];
    JSON.stringify(readJson(`schemas/${name}.json`), (key, value) => {
      if (key === "properties") found.push(...Object.keys(value));
      return value;
    });
    expect(found).toEqual(expect.arrayContaining(words(fields)));
  },
);

describe("files stored in format 1", () => {
  const cwd = join(root, "test/fixtures/format-1");

  test("an election opens whole", () => {
    // Weighted: 350, 250, 150 and 150. C and D share three seats, and D won the lot.
    const [{ seats, elected, warnings, trace }] = kieswet(["allocate", "election.json", "--json"], { cwd }).json;
    expect([seats, elected.A.toSorted(), warnings]).toEqual([{ A: 4, B: 2, C: 1, D: 2 }, ["a1", "a3", "a4", "a5"], []]);
    expect(trace.election).toEqual(readJson("test/fixtures/format-1/election.json"));
  });

  test("a rules file opens whole", () => {
    const [{ seats, trace }] = kieswet(["allocate", "election.json", "--rules", "rules.json", "--json"], { cwd }).json;
    expect(seats).toEqual({ A: 7, B: 5, C: 3, D: 3 });
    expect(trace.changes.toSorted()).toEqual(
      words("seats method divisors residualSeats threshold combinations majority exhaustion preference"),
    );
  });

  test("results with every kind of step pass the audit, keep their digest, and are explained", () => {
    const { status, json } = kieswet(["audit", "results.jsonl", "--json"], { cwd });
    expect([status, json.length, json[0].shortDigest]).toEqual([0, 10, "7d63 467f 10dd 7d6d d580 c310"]);
    expect(kieswet(["explain", "results.jsonl"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  });
});

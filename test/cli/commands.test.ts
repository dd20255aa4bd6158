import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, folderWith, kieswet } from "../support/command.ts";
import { allGolden, electionOf, golden } from "../support/data.ts";
import { expectToFit } from "../support/schemas.ts";
import { jsonLines } from "./support.ts";

const plainCase = { id: "plain", election: electionOf(3, [200, 100]) };
const tiedCase = { id: "tied", election: electionOf(3, [5, 5]) };

describe("allocate", () => {
  test("prints a table with votes, share, full and residual seats", () => {
    const { status, stdout } = kieswet(["allocate", "tk-2023"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Name +Votes +Share +Full +Residual +Seats/);
    expect(stdout).toMatch(/PVV.* 2,450,878 +23\.49% +35 +2 +37\n/);
  });

  test("says at the top that rules were changed", () => {
    const { stdout } = kieswet(["allocate", "tk-2023", "--seats", "200", "--rules", "threshold-3"]);
    expect(stdout.split("\n")[3]).toBe("│ Changed rules, not the law: 200 seats; a threshold of 3% of the votes.");
  });

  test("lays flags over a rules file", () => {
    const cwd = folderWith({ "rules.json": '{ "threshold": "5%", "seats": 100 }' });
    const [{ trace }] = kieswet(["allocate", "tk-2023", "--rules", "rules.json", "--threshold", "2%", "--json"], {
      cwd,
    }).json;
    expect(trace.rules).toMatchObject({ seats: 100, threshold: { share: { numerator: 1, denominator: 50 } } });
  });

  test("names a tie, shows the outcomes and exits 3; a seed settles it", () => {
    const args = ["allocate", "gr-2026-roermond", "--ignore-lots"];
    const { status, stdout, stderr } = kieswet(args);
    expect([status, stdout]).toEqual([3, expect.stringMatching(/Probability +1\/2 +1\/2/)]);
    expect(stderr).toContain("CDA and Partij voor de Dieren are tied");
    expect(kieswet([...args, "--seed", "1"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("simulated"),
    });
  });

  test("gives one line for each election of a batch, in order, and the highest exit code", () => {
    const input = jsonLines(plainCase, "{ broken", tiedCase, { ...plainCase, id: "last" });
    const { status, json } = kieswet(["allocate", "-", "--json"], { input });
    expect(status).toBe(3);
    expect(json.map(({ id, error }) => [id, error?.code])).toEqual([
      ["plain", undefined],
      [undefined, "invalid-json"],
      ["tied", "lot-needed"],
      ["last", undefined],
    ]);
    for (const line of json) expectToFit(line.error ? "error" : "allocate", line);
  });

  test("prints terminal escapes and right-to-left marks as text", () => {
    const name = "\u001b[2J\u202eevil";
    const election = { ...electionOf(3, [5, 5]), name };
    for (const list of election.lists) list.name = name;
    for (const extra of [[], ["--seed", "1"], ["--seed", "1", "--csv"]]) {
      const { stdout, stderr } = kieswet(["allocate", "-", ...extra], { input: jsonLines(election) });
      expect(stdout).toContain("\\u001b[2J\\u202eevil");
      for (const active of ["\u001b", "\u202e"]) expect(stdout + stderr).not.toContain(active);
    }
  });

  test("writes CSV for a Dutch Excel, in which a formula stays text", () => {
    const input = jsonLines({
      ...plainCase.election,
      lists: [
        { id: "1", name: "=1+1", votes: 1 },
        { id: "2", votes: 2 },
      ],
    });
    const { stdout } = kieswet(["allocate", "-", "--csv", "--lang", "nl"], { input });
    expect(stdout).toBe(
      "\ufeffLijst;Naam;Stemmen;Aandeel (%);Zetels;Volle zetels;Restzetels;Id\r\n;'=1+1;1;33,33;1;1;0;1\r\n;;2;66,67;2;2;0;2\r\n",
    );
  });
});

test("a simulated lot is marked in CSV", () => {
  const { stdout } = kieswet(["allocate", "-", "--csv", "--seed", "1"], { input: jsonLines(tiedCase) });
  expect(stdout).toMatch(/,Seats,Lot,Full seats,Residual seats,Id\r\n,,5,50,[12],simulated,1,[01],1\r\n/);
});

test("outcomes that differ only in their members are told apart", () => {
  const { stdout } = kieswet(["outcomes", "gr-2022-altena-candidates"]);
  expect(stdout.match(/^• Outcome [12], .*: candidate \d+ is elected\.$/gm)).toHaveLength(2);
});

describe("verify", () => {
  test("confirms nothing under the law of another body than the input states", () => {
    const [{ error }] = kieswet(["verify", "gr-2022-texel", "--body", "tweede-kamer", "--json"]).json;
    expect(error.code).toBe("hypothetical-election");
  });

  test("'*' confirms every bundled official result", () => {
    const { status, json } = kieswet(["verify", "*", "--json"]);
    expect(status).toBe(0);
    expect(json.map(({ id, verdict }) => `${id} ${verdict}`).sort()).toEqual(
      allGolden()
        .map(({ id }) => `${id} ${id === "gr-2014-appingedam" ? "match-by-lot" : "match"}`)
        .sort(),
    );
    expectToFit("verify", json[0]);
  });

  test("calls each unexplained result a mismatch, and exits 1", () => {
    const { status, json } = kieswet(["verify", "unexplained", "--json"]);
    expect([status, json.map(({ verdict }) => verdict)]).toEqual([
      1,
      [...golden("unexplained"), ...golden("unexplained-2014")].map(() => "mismatch"),
    ]);
    for (const line of json) expectToFit("verify", line);
  });
});

test("outcomes and list fit their schemas", () => {
  const [line] = kieswet(["outcomes", "-", "--json"], { input: jsonLines(tiedCase) }).json;
  expect(line.outcomes.map(({ probability }) => probability)).toEqual(["1/2", "1/2"]);
  expectToFit("outcomes", line);
  const found = kieswet(["list", "fryslân", "ps-*", "--json"]).json;
  expect(found.map(({ id }) => id)).toEqual(["ps-2019-fryslan"]);
  expectToFit("list", found[0]);
});

test.each([
  [["allocate", "tk-2032"], "Did you mean tk-2023"],
  [["allocate", "gr-2022-texl"], "Did you mean gr-2022-texel"],
  [["allocate", "nowhere.json"], "nowhere.json: There is no such file"],
  [["allocate", "tk-2023", "--seats", "1.5"], "whole number"],
  [["allocate", "tk-2023", "--threshold", "2"], "as in 2%"],
  [["allocate", "tk-2023", "--date", "yesterday"], "not a date"],
  [["allocate", "tk-2023", "--rules", "nothing"], "threshold-2"],
  [["allocate", "tk-2012", "--date", "2021-03-17"], "no list combinations on 2021-03-17"],
  [["allocate", "tk-2023", "--out", "no/folder"], "does not exist"],
  [["allocate", "."], "holds no election"],
  [["alocate"], "Did you mean allocate?"],
  [["allocate"], "missing required argument"],
])("%j exits 2 with a remedy and no stack trace", (args, message) => {
  const { status, stdout, stderr } = kieswet(args, { cwd: folderWith() });
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

describe("--out", () => {
  const files = { "in.json": jsonLines(plainCase), "old.json": "old", "bad.json": "{" };
  const contents = (folder) =>
    Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

  test("replaces a file whole, and leaves nothing else behind", () => {
    const cwd = folderWith(files);
    expect(kieswet(["allocate", "in.json", "--json", "--out", "old.json"], { cwd })).toMatchObject({
      status: 0,
      stdout: "",
    });
    expect(contents(cwd)).toEqual({ ...files, "old.json": expect.stringMatching(/^{"id":"plain".*}\n$/) });
  });

  test("leaves the file as it was when the election fails", () => {
    const cwd = folderWith(files);
    expect(kieswet(["allocate", "bad.json", "--json", "--out", "old.json"], { cwd }).status).toBe(2);
    expect(contents(cwd)).toEqual(files);
  });

  test.each([
    ["in.json", "./in.json"],
    [".", "in.json"],
    ["in.json", "link"],
  ])("never overwrites the input %s as %s", (input, out) => {
    const cwd = folderWith(files);
    symlinkSync("in.json", join(cwd, "link"));
    const { status, stderr } = kieswet(["allocate", input, "--out", out], { cwd });
    expect([status, stderr, contents(cwd)["in.json"]]).toEqual([
      2,
      expect.stringContaining("also an input"),
      files["in.json"],
    ]);
  });
});

test("an endless batch streams, and a closed pipe ends it quietly", () => {
  const script = 'set -o pipefail; "$0" "$1" allocate - --json < <(yes "$2") | head -n 3';
  const run = spawnSync("bash", ["-c", script, process.execPath, bin, jsonLines(plainCase)], {
    encoding: "utf8",
    timeout: 60_000,
  });
  expect([run.status, run.stderr, run.stdout.trim().split("\n").length]).toEqual([0, "", 3]);
});

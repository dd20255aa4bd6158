/* The command is started without a shell here, so it gets each pattern as it would on Windows. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, kieswet } from "../support/command.ts";
import { root } from "../support/data.ts";

const VOTES = "A;200\nB;100\n";

test("*.xml gives what the files give when they are named one by one", () => {
  const cwd = join(root, "docs/examples/duinwijk");
  const named = kieswet(["verify", ...readdirSync(cwd).sort(), "--json"], { cwd });
  expect(named.status).toBe(0);
  expect(kieswet(["verify", "*.xml", "--json"], { cwd }).stdout).toBe(named.stdout);
  expect(kieswet(["verify", join(root, "docs/examples/d?inwijk/*.xml")]).status).toBe(0);
  expect(kieswet(["verify", "../duin*"], { cwd }).status).toBe(0);
});

test("only * and ? are special, and hidden files stay out", () => {
  const cwd = folderWith({ "a (1) [x].csv": VOTES, "a 1 x.csv": "C;5\nD;1\n", ".a (1) [x].csv": VOTES });
  const { json } = kieswet(["allocate", "*(1) [x].csv", "--seats", "3", "--json"], { cwd });
  expect(json.map(({ seats }) => seats)).toEqual([{ 1: 2, 2: 1 }]);
});

test("a pattern of bundled elections means those, also beside a file that fits it", () => {
  const cwd = folderWith({ "ps-2019-notes.csv": VOTES });
  expect(kieswet(["allocate", "ps-2019-*", "--csv"], { cwd }).stdout).toBe(
    kieswet(["allocate", "ps-2019-*", "--csv"]).stdout,
  );
});

test("any other pattern that fits both files and bundled elections is refused", () => {
  const cwd = folderWith({ "votes-2019.csv": VOTES });
  const allocate = (pattern) => kieswet(["allocate", pattern, "--seats", "3", "--json"], { cwd });
  expect(allocate("*2019*")).toMatchObject({ status: 2, stderr: expect.stringContaining('"./*2019*"') });
  expect(allocate("./*2019*").json).toMatchObject([{ seats: { 1: 2, 2: 1 } }]);
});

test("** finds the files at every depth, each once", () => {
  const cwd = folderWith({ "a.csv": VOTES });
  mkdirSync(join(cwd, "late/later"), { recursive: true });
  writeFileSync(join(cwd, "late/later/b.csv"), "A;100\nB;200\n");
  for (const pattern of ["**/*.csv", "./**"]) {
    const { json } = kieswet(["allocate", pattern, "--seats", "3", "--json"], { cwd });
    expect(json.map(({ seats }) => seats[1])).toEqual([2, 1]);
  }
});

test("a pattern that fits nothing is refused by name", () => {
  const { status, stderr } = kieswet(["verify", "*.xml"], { cwd: folderWith() });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/\*\.xml.*no such file/s)]);
});

test("a file that a pattern names is not overwritten", () => {
  const cwd = folderWith({ "votes.csv": VOTES });
  expect(kieswet(["allocate", "*.csv", "--seats", "3", "--out", "votes.csv"], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, "votes.csv"), "utf8")).toBe(VOTES);
});

test("no example in the help has single quotes, which cmd.exe passes on", async () => {
  const examples = [kieswet(["--help"]).stdout.split("Examples:")[1]];
  for (const file of readdirSync(join(root, "src/cli/commands"))) {
    examples.push(...(await import(join(root, "src/cli/commands", file))).COMMAND.examples);
  }
  expect(examples.filter((example) => example.includes("'"))).toEqual([]);
});

import { expect, test } from "vitest";
import { kieswet } from "../support/command.ts";
import { electionOf } from "../support/data.ts";
import { expectToFit } from "../support/schemas.ts";

const RUNNING = "--seats 26 A=9061 B=7179 C=5259 D=3319 E=1182".split(" ");

test("prints power by votes beside seats, weighted voting and the weights found, under changed rules", () => {
  const { status, stdout } = kieswet(["power", ...RUNNING, "--method", "dhondt", "--weighted", "--inverse", "banzhaf"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Changed rules/);
  expect(stdout).toMatch(/13,001 of 26,000 votes, or 14 of 26 seats/);
  // 10/26 and 11/25, as in section 2.3.4 and Figure 8 of Beumer (2010).
  expect(stdout).toMatch(/^A +34\.85% +10 +38\.46% → +44\.00% /m);
  expect(stdout).toMatch(/^A +10 +9\.061 +0\.906 +38\.46% /m);
  expect(stdout).toMatch(/^List +Weight +Target +Banzhaf$/m);
});

test("--json gives one line for each election, which fits the schema", () => {
  const { status, json } = kieswet([
    "power",
    "tk-1956",
    "ep-1984",
    "--json",
    "--needed",
    "2/3",
    "--inverse",
    "banzhaf",
  ]);
  expect(status).toBe(0);
  expect(json.map(({ id, needed }) => [id, needed.seats])).toEqual([
    ["tk-1956", 67],
    ["ep-1984", 17],
  ]);
  for (const line of json) expectToFit("power", line);
});

test("a tie exits 3, and the rest of the batch is answered", () => {
  const input = [electionOf(3, [10, 10]), electionOf(3, [20, 10])].map((each) => JSON.stringify(each)).join("\n");
  const { status, json } = kieswet(["power", "-", "--json"], { input });
  expect([status, json[0].error.code, json[1].lists.length]).toEqual([3, "lot-needed", 2]);
});

test("a mistyped flag is reported once", () => {
  const { status, stdout, stderr } = kieswet(["power", "tk-19*", "--needed", "76"]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^kieswet: needed: [^\n]*2\/3 or 60%\.\n$/);
});

test("a name stays text, and very little power is not shown as none", () => {
  // The third list decides every vote between the first two, by its one vote but not by its seats.
  const lists = [
    { id: "1", name: "\u001b[31mred", votes: 500_000 },
    { id: "2", votes: 500_000 },
    { id: "__proto__", votes: 1 },
  ];
  const { stdout } = kieswet(["power", "-"], { input: JSON.stringify({ body: "gemeenteraad", seats: 2, lists }) });
  expect(stdout).toContain("\\u001b[31mred");
  expect(stdout).toMatch(/^__proto__ +<0\.01% +0 +33\.33% → +0 /m);
});

test("says that a water board has appointed seats too, in either language", () => {
  const args = ["power", "--body", "waterschap", ...RUNNING];
  expect(kieswet([...args, "--json"]).json[0].warnings.map(({ code }) => code)).toEqual(["elected-seats-only"]);
  expect(kieswet([...args, "--lang", "nl"]).stdout).toContain("Dit betreft alleen de gekozen zetels.");
});

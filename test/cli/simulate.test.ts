import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { folderWith, kieswet } from "../support/command.ts";
import { electionOf, golden, root } from "../support/data.ts";
import { expectToFit } from "../support/schemas.ts";
import { jsonLines } from "./support.ts";

const simulate = (args, options) => kieswet(["simulate", ...args], options);

test("one command gives a table and a chart", () => {
  const cwd = folderWith();
  const { status, stdout } = simulate(["tk-2021", "--threshold", "2%", "--chart", "chart.svg"], { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Tweede Kamer 2021 \(tk-2021\)\n═+\n\n│ Simulation/);
  expect(stdout).toMatch(/^BBB +104,319 +1\.0% +1 +0 −1$/m);
  expect(stdout).toContain("3 seats change hands. 50PLUS, BBB and BIJ1 leave.");
  expect(readFileSync(join(cwd, "chart.svg"), "utf8")).toContain("<title>Tweede Kamer 2021</title>");
});

test("reforms come from files and names, with flags and what-ifs over each", () => {
  const cwd = folderWith({ "mine.json": JSON.stringify({ name: "Mine", threshold: "5%" }) });
  const flags = "--rules mine.json --reform seats-200 --no-majority --merge pvda,GroenLinks --split VVD=3:1";
  const more = "--votes CDA=-601 --transfer D66,Volt=861 --combine SGP,id10 --coalition VVD,D66 --json";
  const [line] = simulate(["tk-2021", ...flags.split(" "), ...more.split(" ")], { cwd }).json;
  expectToFit("simulate", line);
  expect(line).toMatchObject({ id: "tk-2021", coalition: ["1", "2"], combined: [["13", "10"]] });
  expect(line.reforms.map(({ reform, rules }) => [reform.name, rules.seats, rules.majority])).toEqual([
    ["Mine", 150, false],
    ["seats-200", 200, false],
  ]);
  expect(line.lists[0].splitInto.map(({ votes }) => votes)).toEqual([1709348, 569782]);
  expect(line.lists.flatMap(({ whatIfVotes }) => whatIfVotes ?? [])).toEqual([1565000, 990000, 253341]);
  expect(line.law.seats["6+7"]).toBe(9 + 8);
});

test("the members who come and go are named", () => {
  const candidates = [80, 5, 15].map((votes, at) => ({
    id: `${at + 1}`,
    name: at === 2 ? "Jansen" : undefined,
    votes,
  }));
  const input = jsonLines({ body: "gemeenteraad", seats: 2, lists: [{ id: "A", candidates }] });
  expect(simulate(["-", "--preference-threshold", "25%"], { input }).stdout).toMatch(/^A +Jansen +#2$/m);
});

test("--seats that only supplies the seats is no reform", () => {
  const [{ law, reforms }] = simulate(["--seats", "10", "A=60", "B=40", "--reform", "seats-200", "--json"]).json;
  expect([law, ...reforms].map(({ seats }) => Object.values(seats))).toEqual([
    [6, 4],
    [120, 80],
  ]);
});

describe("a batch with a tie and a bad election", () => {
  const input = jsonLines(
    { id: "tied", election: electionOf(2, [60, 60]) },
    { id: "bad", election: electionOf(2, [-1]) },
    { id: "plain", election: electionOf(2, [80, 40]) },
  );

  test("gives a line for each, names the tie and exits 3", () => {
    const { status, json, stderr } = simulate(["-", "--seats", "3", "--json"], { input });
    expect(status).toBe(3);
    expect(json.map(({ id, error }) => [id, error?.code])).toEqual([
      ["tied", "lot-needed"],
      ["bad", "invalid-election"],
      ["plain", undefined],
    ]);
    expectToFit("simulate", json[0]);
    expect(json[0].reforms[0].outcomes.map(({ probability }) => probability)).toEqual(["1/2", "1/2"]);
    expect(stderr).toContain('tied, 3 seats: A lot is needed (P 8): list "1" and list "2" are tied.');
  });

  test("says in its summary how it treated them", () => {
    const { stdout } = simulate(["-", "--seats", "3"], { input });
    expect(stdout).toMatch(/^Elections counted +2 +1$/m);
    expect(stdout).toMatch(/^Left out: a lot is needed +0 +1$/m);
    expect(stdout).toContain("Not counted at all, for the errors shown: 1 election.");
    const seeded = simulate(["-", "--seats", "3", "--seed", "a"], { input });
    expect(seeded.status).toBe(2);
    expect(seeded.stdout).toMatch(/^ +with a simulated lot +0 +1$/m);
  });

  test("has a CSV row for each list in each outcome", () => {
    const rows = parse(simulate(["-", "--seats", "3", "--csv"], { input }).stdout, { bom: true, columns: true });
    const reformed = rows.filter(({ Rules }) => Rules === "3 seats");
    expect(reformed.map((row) => [row.Election, row.Status, row.Id, row.Seats, row.Change].join())).toEqual([
      "tied,tied,1,2,1",
      "tied,tied,2,1,0",
      "tied,tied,1,1,0",
      "tied,tied,2,2,1",
      "plain,counted,1,2,0",
      "plain,counted,2,1,1",
    ]);
  });
});

test("an election that is bundled twice counts once, also in the chart that the manual shows", () => {
  const elections = [...golden("national-1918-1933"), ...golden("national")].filter(({ id }) =>
    id.startsWith("tk-"),
  ).length;
  const chart = join(folderWith(), "history.svg");
  const { stdout } = simulate(["tk-*", "--threshold", "3%", "--chart", chart]);
  expect(stdout).toMatch(new RegExp(`^Elections counted +${elections} +\\d+$`, "m"));
  expect(readFileSync(chart, "utf8")).toBe(readFileSync(join(root, "docs/images/threshold-history.svg"), "utf8"));
});

test("a sweep goes on past a tie, and shows its outcomes", () => {
  const { status, stdout } = simulate(["--seats", "2", "A=60", "B=60", "--sweep", "seats=2..4"]);
  expect(status).toBe(3);
  expect(stdout).toMatch(/^A +60 +50\.0% +1 +1 +1–2 +2 \+1$/m);
  expect(stdout).toMatch(/^Probability +1\/2 +1\/2$/m);
});

test("draws are the same for 1, 2 and 3 workers", () => {
  const args = [
    "gr-2022-texel",
    "--method",
    "hare",
    "--draws",
    "9000",
    "--coalition",
    "id1,id2",
    "--json",
    "--workers",
  ];
  const [one, two, three] = ["1", "2", "3"].map((workers) => simulate([...args, workers]));
  expectToFit("simulate", one.json[0]);
  expect(one.json[0].draws.law.coalition.counts.length).toBeGreaterThan(1);
  expect([two.stdout, three.stdout]).toEqual([one.stdout, one.stdout]);
});

test("an error in a worker is that election's, and the next goes on", () => {
  const input = jsonLines(electionOf(3, [Number.MAX_SAFE_INTEGER]), electionOf(3, [70, 30]));
  const { status, json } = simulate(["-", "--draws", "9000", "--json"], { input });
  expect([status, json[0].error.code, json[1].draws.count]).toEqual([2, "invalid-votes", 9000]);
});

test("names are only text on a terminal and in CSV", () => {
  const lists = [
    ["__proto__", "\u001b[2J\u202e", 50],
    ["constructor", "=1+1", 31],
    ["10", "x".repeat(5000), 19],
  ].map(([id, name, votes]) => ({ id, name, votes }));
  const input = jsonLines({ name: "\u001b]0;x\u0007", body: "gemeenteraad", seats: 10, lists });
  const args = ["-", "--threshold", "20%", "--split", "constructor", "--coalition", "__proto__", "--draws", "9"];
  const [text, csv] = [[], ["--csv"]].map((more) => simulate([...args, ...more], { input }).stdout);
  expect(text).toContain("\\u001b[2J\\u202e");
  expect(Math.max(...text.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(100);
  expect(csv).toContain(",'=1+1,");
  expect(text + csv).not.toMatch(/[^\P{Cc}\r\n]|\u202e/u);
});

test.each([
  ["--coalition VVD,D67", 'Did you mean "D66"?'],
  ["--sweep threshold=1%,lots", '"lots" cannot be used here'],
  ["--draws 99999999", "the limit is 10,000,000"],
  ["--reform rules.json --out rules.json", "never overwritten"],
  ["--reform rules.svg --chart rules.svg", "never overwritten"],
])("%s is refused, and nothing is written", (flags, message) => {
  const cwd = folderWith({ "rules.json": "{}", "rules.svg": "{}" });
  const { status, stdout, stderr } = simulate(
    ["tk-2021", ...(flags.includes("--chart") ? [] : ["--chart", "chart.svg"]), ...flags.split(" ")],
    { cwd },
  );
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect([existsSync(join(cwd, "chart.svg")), readFileSync(join(cwd, "rules.json"), "utf8")]).toEqual([false, "{}"]);
});

test("a first divisor is swept under the method that is given, whose own divisors follow it", () => {
  const { status, stdout } = simulate(["tk-2023", "--sweep", "first-divisor=1,1.4", "--method", "dhondt"]);
  expect(status).toBe(0);
  // With 1 it is the law's own method, which gave D66 nine seats.
  expect(stdout).toMatch(/^D66 +656,292 +6\.3% +9 +9 /m);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { changeVotes, combineLists, mergeLists, splitList } from "../../src/analysis/simulate/what-if.ts";
import { folderWith, kieswet } from "../support/command.ts";
import { electionOf, root } from "../support/data.ts";

const REAL = { ...electionOf(9, [600, 350, 120]), date: "2022-03-16" };
const MARKED = [
  ["2 of 6", { ...REAL, provisional: { counted: ["A", "B"], missing: ["C", "D", "E", "F"] } }],
  ["as in a poll", { ...REAL, projection: { whole: 1070, precision: 1 } }],
  ["but a what-if", { ...REAL, hypothetical: "what-if" }],
  ["A calculation, not a result", { ...REAL, hypothetical: "senate-projection" }],
];

/** Runs a command on these elections, with a chart. */
function withChart(args, ...elections) {
  const cwd = folderWith({ "e.jsonl": elections.map((one) => JSON.stringify(one)).join("\n") });
  const { stdout, status } = kieswet([...args, "e.jsonl", "--chart", "c.svg"], { cwd });
  expect(status).toBe(0);
  return { lines: stdout.trimEnd().split("\r\n"), svg: readFileSync(join(cwd, "c.svg"), "utf8") };
}

function expectMarked({ lines, svg }, words) {
  expect(lines.length).toBeGreaterThan(1);
  for (const line of lines.slice(1)) expect(line).toContain(words);
  expect(/<desc>.*<\/desc>/s.exec(svg)[0]).toContain(words);
  expect(svg.slice(svg.indexOf("</desc>"))).toContain(words);
}

describe.each(MARKED)("the mark %s", (words, election) => {
  const input = JSON.stringify(election);

  test.each(["allocate", "margins", "simulate"])("is in the CSV and the chart of %s", (command) => {
    expectMarked(withChart([command, "--csv"], election), words);
  });

  test("survives convert --csv, and is refused as EML 520 and by verify", () => {
    const cwd = folderWith({ "e.csv": kieswet(["convert", "-", "--csv"], { input }).stdout });
    expect(kieswet(["allocate", "e.csv", "--csv"], { cwd }).stdout).toContain(words);
    expect(kieswet(["convert", "-", "--to", "eml-520"], { input }).stderr).toContain("Only a real election");
    const official = { seats: Object.fromEntries(REAL.lists.map(({ id }, at) => [id, [5, 3, 1][at]])) };
    const { stdout, stderr } = kieswet(["verify", "-"], { input: JSON.stringify({ election, official }) });
    expect(stdout).toBe("");
    expect(stderr).toContain("cannot confirm a result");
  });
});

test("the CSV of two municipalities out of six says so", () => {
  const folder = join(root, "test/fixtures/faults/counts/two-of-six");
  expect(kieswet(["allocate", folder, "--provisional", "--csv"]).stdout).toContain("Counted (2 of 6)");
});

test("a real count has no mark, and in a batch every row fits the one heading", () => {
  const csv = (...elections) =>
    kieswet(["allocate", "-", "--csv", "--lang", "nl"], {
      input: elections.map((one) => JSON.stringify(one)).join("\n"),
    })
      .stdout.trimEnd()
      .split("\r\n")
      .map((line) => line.split(";"));
  expect(csv(REAL)[0]).not.toContain("Opmerking");
  const [headings, ...rows] = csv(REAL, MARKED[0][1]);
  expect(headings.slice(-2)).toEqual(["Opmerking", "Id"]);
  expect(rows.map(({ length }) => length)).toEqual(Array(6).fill(headings.length));
  expect(rows.map((row) => row.at(-2).includes("2 van 6"))).toEqual([false, false, false, true, true, true]);
});

test("a simulated lot and a what-if are marked, also in the chart of a batch", () => {
  const tied = electionOf(3, [500, 500]);
  for (const command of ["margins", "simulate"])
    expectMarked(withChart([command, "--csv", "--seed", "1"], tied), "Simulated lot");
  expect(withChart(["allocate", "--seed", "1"], tied).svg).toMatch(/<title>[^<]*Simulated lot/);
  expectMarked(withChart(["simulate", "--csv", "--votes", `${REAL.lists[0].id}=+5%`], REAL), "but a what-if");
  expect(withChart(["simulate", "--threshold", "5%"], MARKED[0][1], REAL).svg).toMatch(/<title>[^<]*Provisional/);
});

test("every what-if marks its election", () => {
  const [one, other] = REAL.lists.map(({ id }) => id);
  const changed = [
    changeVotes(REAL, one, "+1"),
    mergeLists(REAL, [one, other]),
    splitList(REAL, one),
    combineLists(REAL, [one, other]),
  ];
  expect(changed.map(({ hypothetical }) => hypothetical)).toEqual(Array(4).fill("what-if"));
});

test.each([["margins", "--csv"], ["explain"], ["allocate"]])(
  "the Senate's projection stays marked through %s",
  (...args) => {
    const input = kieswet(["senate", "ps-2019-*", "--json"]).stdout;
    expect(kieswet([...args, "-"], { input }).stdout).toContain("A calculation, not a result");
  },
);

describe("a poll", () => {
  const POLL = ["--body", "tweede-kamer", "Alfa=50.1%", "Beta=19.1%", "Gamma=18.1%", "Delta=12.3%", "Eps=0.4%"];
  const TIED = ["--seats", "3", "Alfa=50%", "Beta=50%"];
  /** Any whole number from 10,000 up. Decimals, hashes and the addresses in an SVG are no such number. */
  const standIns = (text) =>
    text
      .replace(/SHA-256.*|[\da-f]{64}|Swings by.*?\n\n/gs, "")
      .match(/(?<![\d.])(\d{5,}|\d{2,3}(,\d{3})+(?![,\d]))/g) ?? [];

  test.each([
    "allocate",
    "allocate --csv",
    "explain",
    "explain --format html",
    "explain --seat 1",
    "explain --list Beta",
    ...["hamilton", "dhondt", "hill", "adams", "quota", "lowndes"].map((method) => `explain --method ${method}`),
    "explain --residual-seats remainders",
    "outcomes",
    "margins",
    "margins --csv",
    "simulate --threshold 5% --votes Alfa=+5% --split Beta --merge Gamma,Delta",
    "simulate --threshold 5% --csv",
    "simulate --threshold 5% --rows measures",
    "simulate --sweep threshold=1%,2%",
    "simulate --draws 20 --seed 1",
    "power",
    "paradoxes",
    "paradoxes --method hamilton",
  ])("shows no stand-in votes in %s", (line) => {
    const { stdout, stderr, status } = kieswet([...line.split(" "), ...POLL]);
    expect([status, stdout.includes("A projection, not a result")]).toEqual([0, true]);
    expect(standIns(stdout.replace(/<style>.*<\/style>/s, "") + stderr)).toEqual([]);
  });

  test.each(["allocate", "outcomes", "explain --seed 1"])("shows none in a tie under %s", (line) => {
    const { stdout, stderr } = kieswet([...line.split(" "), ...TIED]);
    expect(stdout).toContain("Alfa");
    expect(standIns(stdout + stderr)).toEqual([]);
  });

  test.each(["allocate", "margins", "simulate"])("shows none in the chart of %s", (command) => {
    const { svg } = withChart([command], kieswet(["convert", "--json", ...POLL]).json[0]);
    expect(standIns(svg.replace(/<[^>]*>/g, " "))).toEqual([]);
  });

  test("gives its quota as a share", () => {
    expect(kieswet(["allocate", ...POLL]).stdout).toContain("quota 0.66667%");
  });

  test("gives Hamilton's remainder as a part of a seat: 19.1% of 150 is 28.65", () => {
    expect(kieswet(["explain", "--method", "hamilton", ...POLL]).stdout).toMatch(/Beta +28 +0\.65000\*/);
  });

  test.each(["margins --within 5", "margins --surplus 5", "simulate --votes Alfa=+500"])("refuses %s", (line) => {
    const { status, stderr } = kieswet([...line.split(" "), ...POLL]);
    expect(status).not.toBe(0);
    expect(stderr).toMatch(/a poll has (only )?shares/);
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { allocate } from "../../src/law/count/allocate.ts";
import { explain } from "../../src/report.ts";
import { caseOf, ROERMOND } from "../report/support.ts";
import { folderWith, kieswet } from "../support/command.ts";
import { electionOf } from "../support/data.ts";
import { jsonLines } from "./support.ts";

const run = (args, ...values) => kieswet(["explain", ...args], { input: jsonLines(...values) });
const flat = (text) => text.replace(/[\s│]+/g, " ");

const tie = electionOf(33, ROERMOND);
const saved = () => structuredClone(allocate(electionOf(15, [2571, 977, 567, 536, 453])));

test("an election without a result gives what the library gives", () => {
  const { stdout, status } = kieswet(["explain", "-", "--lang", "nl", "--format", "html"], {
    input: JSON.stringify(caseOf("gr-2022-texel").election),
  });
  expect(stdout).toBe(explain(allocate(caseOf("gr-2022-texel").election).trace, { lang: "nl", format: "html" }));
  expect(status).toBe(0);
});

test("typed votes, a rule flag and one list", () => {
  const { stdout } = run(["--seats", "15", "A=2571", "B=977", "C=567", "--method", "dhondt", "--list", "B"]);
  expect(flat(stdout)).toMatch(/Changed rules: the Jefferson .* has 977 votes \(23.74%\) and gets 3 seats/);
});

test("a needed lot exits 3 and shows the outcomes; with a seed it is simulated", () => {
  const needed = run(["-"], tie);
  expect(needed).toMatchObject({ status: 3, stderr: expect.stringContaining("A lot is needed") });
  expect(needed.stdout).toContain("1/2");
  expect(flat(run(["-", "--seed", "a", "--seat", "6"], tie).stdout)).toContain("seat 6 goes by a simulated lot");
});

test("a seat that does not exist exits 2, in the language asked for", () => {
  expect(run(["gr-2022-texel", "--seat", "5", "--lang", "nl"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("Geef een getal van 1 tot en met 4."),
  });
});

test("several elections are one HTML file, also if some fail, and --out picks the format", () => {
  const out = join(folderWith(), "all.html");
  const { status } = run(["-", "--out", out], tie, electionOf(3, [20, 11]), electionOf(4, [20, 11]), {});
  const html = readFileSync(out, "utf8");
  expect(html.match(/<!doctype|<h1>|<\/html>/g)).toEqual(["<!doctype", "<h1>", "<h1>", "</html>"]);
  expect(html).toMatch(/^<!doctype.*No report could be made for 2 of the elections.*<\/html>\n$/s);
  expect(status).toBe(3);
});

describe("a saved result", () => {
  test("is shown with its audit, and so is a bare trace with its simulated lot", () => {
    const { stdout, status } = run(["-"], saved(), allocate(tie, { seed: "a" }).trace);
    expect(stdout.match(/Saved count, audited: Valid/g)).toHaveLength(2);
    expect(stdout).toContain('Seed: "a"');
    expect(status).toBe(0);
  });

  test("that was altered is shown as saved, marked as failed, and exits 1", () => {
    const altered = saved();
    altered.trace.steps.find(({ kind }) => kind === "residual-seat").lists = ["5"];
    const { stdout, stderr, status } = run(["-"], altered);
    expect(flat(stdout)).toMatch(/^FAILED AUDIT .*Do not rely on it.*Residual seat 1 goes to list "5"/);
    expect(stderr).toContain("Step 4");
    expect(status).toBe(1);
  });

  test("that is malformed gets the audit's finding and no report", () => {
    const broken = [null, 7, { kind: "quota" }].map((step) => ({ ...saved().trace, steps: [step] }));
    const { stdout, stderr, status } = run(["-"], ...broken);
    expect(stderr.match(/Invalid/g)).toHaveLength(3);
    expect({ stdout, status }).toEqual({ stdout: "", status: 2 });
  });

  test("cannot be given other rules", () => {
    expect(run(["-", "--threshold", "5%"], saved())).toMatchObject({ status: 2, stdout: "" });
  });
});

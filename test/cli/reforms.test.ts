import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, kieswet } from "../support/command.ts";

const run = (line, options) => kieswet(line.split(" "), options);
const unwrapped = (text) => text.replace(/<[^>]*>|│/g, " ").replace(/\s+/g, " ");

test.each([
  "simulate tk-2021 --method sainte-lague",
  "simulate tk-2021 --method sainte-lague --csv",
  "simulate tk-2021 --sweep method=kieswet,sainte-lague",
  "allocate tk-2021 --method sainte-lague",
])("%s names the rules that go with the formula", (line) => {
  expect(unwrapped(run(line).stdout)).toMatch(/no threshold[,;] no majority rule \(P 9\).{1,5}no limit by the number/i);
});

test("a batch and its chart say in how many elections a rule changes", () => {
  const cwd = folderWith();
  const { stdout } = run("simulate tk-1933 tk-2012 tk-2021 --method sainte-lague --chart c.svg", { cwd });
  for (const text of [stdout, readFileSync(join(cwd, "c.svg"), "utf8")].map(unwrapped)) {
    expect(text).toContain("no threshold (a change in 2 of 3 elections)");
    expect(text).toContain("no list combinations (a change in 1 of 3 elections)");
    expect(text).toContain("none of the stages of 1918 to 1933 (a change in 1 of 3 elections)");
  }
});

test("a sweep of the seats says from which size other rules hold", () => {
  const text = unwrapped(run("simulate gr-2022-texel --sweep seats=17,19").stdout);
  expect(text).toMatch(/With 19:? Residual seats by largest averages, no 75% rule and a preference threshold of 25%/);
});

test.each([
  ["simulate ps-2019-* --preference-threshold 10%", "no votes per candidate"],
  ["simulate tk-2021 --sweep preference-threshold=10%,25%", "no votes per candidate"],
  ["simulate tk-2017 tk-2021 --merge VVD,Nobody", "2 elections left out"],
  ["allocate tk-2021 --preference-threshold 10%", "no votes per candidate"],
  ["margins tk-2021 --rules list-vote", "no votes per candidate"],
  ["verify tk-2021 --preference-threshold 10%", "no votes per candidate"],
  ["power tk-2021 --preference-threshold 10%", "No candidates are counted here"],
])("%s is refused", (line, cause) => {
  const { status, stdout, stderr } = run(line);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(stdout).not.toMatch(/same seats|No list wins|with other seats +0/);
});

test("a batch goes on with the elections that can show the reform", () => {
  const { status, stdout } = run("simulate tk-2021 gr-2022-texel-candidates --preference-threshold 10%");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^no data +tk-2021$/m);
  expect(stdout).toMatch(/^Elections counted +2 +1$/m);
  expect(stdout).toMatch(/^Left out: the data cannot show it +0 +1$/m);
  expect(stdout).toMatch(/^Gallagher index +\S+ +(\S+) → \1$/m);
});

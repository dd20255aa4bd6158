import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { folderWith } from "../support/command.ts";
import { root } from "../support/data.ts";

const read = (path) => readFileSync(join(root, path), "utf8");
const [harness, right, manual] = ["examples/python/check.py", "examples/python/seats.py", "testing.md"].map((file) =>
  read(`docs/${file}`),
);

beforeEach(({ skip }) => skip(spawnSync("python3", ["--version"]).status !== 0, "python3 is not on the path"));

function check(implementation) {
  const cwd = folderWith({ "check.py": harness, "seats.py": implementation });
  const { status, stdout, stderr } = spawnSync("python3", ["check.py", root], { cwd, encoding: "utf8" });
  return { status, stderr, stdout: stdout.replaceAll("\r", "") };
}

test("the Python example passes, and prints what the manual shows", () => {
  const stdout = "vectors: 42 of 42 right\nverify: 500 of 500 right\n";
  expect(check(right)).toEqual({ status: 0, stderr: "", stdout });
  expect(manual).toContain(stdout);
});

test.for([
  ["has no 75% rule", ">= quota * Fraction(3, 4)", ">= 0"],
  ["has no majority rule", "2 * won[largest] <= size", "False"],
  ["uses remainders at every size", "size < 19", "True"],
])("an implementation that %s is caught by the vectors and by verify", ([, sound, faulty]) => {
  const { status, stdout } = check(right.replace(sound, faulty));
  expect(status).toBe(1);
  expect(stdout).toMatch(/^ {2}lists-\d+: .* is not among/m);
  expect(stdout).toMatch(/^ {2}random-\d+: mismatch\. .* and the votes give/m);
});

test("an answer that cannot be judged is no pass", () => {
  const { status, stderr } = check(right.replace("return won", 'return {**won, "nobody": 1}'));
  expect(status).toBe(1);
  expect(stderr).toContain("could not judge every case (exit code 2)");
});

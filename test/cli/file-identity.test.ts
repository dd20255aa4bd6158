import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { filesIn } from "../../src/cli/files.ts";
import { writeOutput } from "../../src/cli/output.ts";

// As on NTFS: neighbouring files have numbers past 2 ** 53, which are one double.
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const numbers = new Map();
  const statSync = (path, options) => {
    if (!numbers.has(path)) numbers.set(path, 2n ** 62n + BigInt(numbers.size));
    const ino = numbers.get(path);
    return Object.assign(fs.statSync(path, options), { ino: options?.bigint ? ino : Number(ino) });
  };
  return { ...fs, statSync };
});

const folder = mkdtempSync(join(tmpdir(), "kieswet-"));
const files = ["a", "b"].map((name) => join(folder, name, "votes.csv"));
for (const file of files) {
  mkdirSync(join(file, ".."));
  writeFileSync(file, "old");
}
afterAll(() => rmSync(folder, { recursive: true }));

test("two folders with neighbouring numbers are both read", () => {
  expect([...filesIn(folder)].map((file) => relative(folder, file))).toEqual(
    ["a", "b"].map((name) => join(name, "votes.csv")),
  );
});

test("an output is not taken for an input with a neighbouring number", async () => {
  await writeOutput(files[1], [files[0]], (write) => write("new"));
  expect(readFileSync(files[1], "utf8")).toBe("new");
  await expect(writeOutput(files[0], [files[0]], (write) => write("new"))).rejects.toThrow(/also an input/);
});

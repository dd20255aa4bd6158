import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/command.ts";
import { root } from "../support/data.ts";

test("no test is skipped in a way that cannot give a reason", () => {
  const files = readdirSync(join(root, "test"), { recursive: true }).filter((file) => file.endsWith(".ts"));
  const silent = /\b(test|it|describe)\.(skip|skipIf|runIf|todo)\b|\bskip\(\)|\bskip: /;
  expect(files.filter((file) => silent.test(readFileSync(join(root, "test", file), "utf8")))).toEqual([]);
});

test("a run ends with the reason for its skipped tests", () => {
  const empty = folderWith();
  const vitest = join(root, "node_modules/vitest/vitest.mjs");
  const { stdout } = spawnSync(process.execPath, [vitest, "run", "test/formats/eml-published.test.ts"], {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, KIESWET_PUBLISHED: empty },
  });
  expect(stdout).toContain(` skipped: no published files at ${empty}`);
});

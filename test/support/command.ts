import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { bin } from "./data.ts";

export { bin };

/** Runs the built command. `json` holds the lines of its output, parsed. */
export function kieswet(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--max-old-space-size=512", bin, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    timeout: 110_000,
    ...options,
  });
  return {
    status,
    stdout,
    stderr,
    get json() {
      return stdout
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line));
    },
  };
}

/** A folder holding the given files, removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "kieswet-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

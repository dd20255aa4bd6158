import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/data.ts";

const folder = join(root, "src/audit");

/** What a file loads when it runs, from src/ or by package name. Types are not loaded. */
function loadedBy(file) {
  const imports = readFileSync(file, "utf8").matchAll(
    /(?:^(?:import|export)(?! type)[^;]*?from |^import |import\()"(.+?)"/gm,
  );
  return [...imports].map(([, name]) => (name[0] === "." ? relative(join(root, "src"), join(file, "..", name)) : name));
}

test("the audit runs no code of the engine, the rules or the totals", () => {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const outside = files
    .flatMap((name) => loadedBy(join(folder, name)))
    .filter((name) => !/^(audit|model\/text)\//.test(name));
  expect([...new Set(outside)].sort()).toEqual([
    "#sha256",
    "canonicalize",
    "model/errors.ts",
    "model/generated/validators.js",
    "model/limits.ts",
  ]);
});

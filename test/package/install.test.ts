import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { publint } from "publint";
import { expect, test } from "vitest";
import { folderWith } from "../support/command.ts";
import { root } from "../support/data.ts";

const PROGRAM = `
import { type Allocation, allocate, audit } from "kieswet";
import { bundledCase } from "kieswet/elections";
import { readElections, sourceOf } from "kieswet/formats";
import { explain } from "kieswet/report";

const result: Allocation = allocate(bundledCase("tk-2023").election);
// @ts-expect-error: a house has no colour, so the types are really there.
result.colour;
console.log(Math.max(...Object.values(result.seats)), audit(result).verdict, explain(result.trace).includes("PVV"));
for await (const reading of readElections([sourceOf("votes.csv", "A;200\\nB;100")], { seats: 3 })) {
  if ("election" in reading) console.log(JSON.stringify(allocate(reading.election).seats));
}
`;

const IN_A_BROWSER = `
import { allocate, audit } from "kieswet";
import { readElections, sourceOf } from "kieswet/formats";
import { explain } from "kieswet/report";

for await (const { election } of readElections([sourceOf("votes.csv", "A;200\\nB;100")], { seats: 3 })) {
  const result = allocate(election);
  console.log(JSON.stringify(result.seats), audit(result).verdict, explain(result.trace).length > 0);
}
`;

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** Packs a copy without its scripts, since a rebuild would take dist/ away from the other tests. */
function pack() {
  const copy = folderWith();
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const entry of [...manifest.files, "README.md", "LICENSE"]) {
    cpSync(join(root, entry), join(copy, entry), { recursive: true });
  }
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  return join(copy, run(copy, "npm", "pack", "--silent").trim());
}

test("from the tarball, in an empty folder, the command and the library run the main job, with types", async () => {
  const tarball = pack();
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer }, strict: true });
  expect(messages).toEqual([]);

  const folder = folderWith({ "package.json": '{ "type": "module" }', "main.ts": PROGRAM });
  run(folder, "npm", "install", "--offline", "--no-audit", "--no-fund", tarball);
  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["kieswet"]);
  const command = join(folder, "node_modules/.bin/kieswet");
  expect(run(folder, command, "verify", "tk-2023")).toContain("All 150 seats follow");
  expect(run(folder, command, "verify", "node_modules/kieswet/docs/examples/kustland")).toMatch(/All 39 seats/);
  expect(run(folder, command, "simulate", "tk-2023", "--draws", "100", "--seed", "1", "--workers", "2")).toContain(
    "PVV",
  );
  run(folder, command, "web", "--out", "page.html");
  expect(readFileSync(join(folder, "page.html"), "utf8")).toContain("Content-Security-Policy");

  run(folder, join(root, "node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "main.ts");
  expect(run(folder, process.execPath, "main.js")).toBe('37 valid true\n{"1":2,"2":1}\n');

  // A bundler for the browser refuses any module of Node.
  const stdin = { contents: IN_A_BROWSER, resolveDir: folder };
  buildSync({
    stdin,
    logLevel: "error",
    bundle: true,
    platform: "browser",
    format: "esm",
    outfile: join(folder, "bundle.js"),
  });
  expect(run(folder, process.execPath, "bundle.js")).toBe('{"1":2,"2":1} valid true\n');
}, 300_000);

test("the published types name no package", () => {
  const files = readdirSync(join(root, "dist/types"), { recursive: true }).filter((file) => file.endsWith(".d.ts"));
  const namesOne = (file) => /(from |import\(|types=)"[^.]/.test(readFileSync(join(root, "dist/types", file), "utf8"));
  expect(files).toContain("index.d.ts");
  expect(files.filter(namesOne)).toEqual([]);
});

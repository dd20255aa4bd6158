import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { buildCommand } from "./build-command.ts";
import { buildValidators } from "./build-validators.ts";
import { noticesFor } from "./notices.ts";

const root: string = join(import.meta.dirname, "..");
const dist: string = join(root, "dist");

/** Every file lies directly in dist/, so that each finds golden/ and the workers by one relative path. */
const SHARED: BuildOptions = {
  absWorkingDir: root,
  outdir: dist,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

/** Writes a bundle, and gives the files whose code is in it. */
async function bundle(options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({ ...options, metafile: true });
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs).map((file) => join(root, file)));
}

function filesUnder(folder: string, ending: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));
}

/**
 * Nobody imports these entry points. They make the chunks part along the library's functions, so that a user's bundler
 * can drop a whole chunk: inside one it has to keep every table that is computed at load.
 */
const PARTS: readonly string[] = [
  "law/count/allocate",
  "law/index",
  "audit/audit",
  "analysis/margins/margins",
  "analysis/senate/senate",
  "analysis/simulate/simulate",
  "analysis/stations/stations",
  "analysis/theory/paradoxes",
  "analysis/theory/power",
  "analysis/verify/counts",
  "analysis/verify/verify",
];

/** The library holds its dependencies too, in their form for the browser, which runs in Node as well. */
async function buildLibrary(): Promise<string[]> {
  const bundled = await bundle({
    ...SHARED,
    entryPoints: {
      index: "src/index.ts",
      elections: "src/formats/bundled/index.ts",
      formats: "src/formats/index.ts",
      sha256: "src/model/sha256.ts",
      report: "src/report.ts",
      ...Object.fromEntries(PARTS.map((part) => [`lib-part-${part.replaceAll("/", "-")}`, `src/${part}.ts`])),
    },
    chunkNames: "lib-[name]-[hash]",
    platform: "browser",
    // Left to the platform that the library runs on.
    external: ["#sha256", "node:*"],
  });
  // No chunk has side effects, so a bare import of one does nothing but make a user's bundler warn.
  for (const file of filesUnder(dist, ".js").filter((path) => !/^(?:cli|draws)/.test(basename(path))))
    writeFileSync(file, readFileSync(file, "utf8").replace(/^import "\.\/lib-[\w-]+\.js";\n/gm, ""));
  return bundled;
}

function buildTypes(): void {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", join(root, "tsconfig.build.json")], { stdio: "inherit" });
  for (const file of filesUnder(join(dist, "types"), ".d.ts")) {
    const types = readFileSync(file, "utf8");
    // No public type leads to a component, and users do not have Preact's types.
    if (types.includes('"preact"')) rmSync(file);
    else writeFileSync(file, types.replace(/(["']\.[^"']*)\.ts(["'])/g, "$1.js$2"));
  }
}

rmSync(dist, { recursive: true, force: true });
buildValidators();
const bundled: string[] = (await Promise.all([buildCommand(SHARED, bundle), buildLibrary()])).flat();
if (!process.argv.includes("--code-only")) {
  buildTypes();
  bundled.push(...(await (await import("./build-page.ts")).buildPage()));
}
writeFileSync(join(dist, "NOTICES.txt"), noticesFor(bundled));

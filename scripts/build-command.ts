/* Builds dist/cli.js. A short run spends most of its time loading code, so the build decides what is loaded when. */
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  type BuildOptions,
  build,
  type Metafile,
  type OnResolveResult,
  type Plugin,
  type PluginBuild,
  transform,
} from "esbuild";

const root: string = join(import.meta.dirname, "..");
const { version }: { version: string } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** What `allocate` needs. Nearly every other command needs it too. */
const CORE: readonly string[] = ["src/cli/program.ts", "src/cli/commands/allocate.ts"];

/** The file that holds the packages behind the stand-ins. */
const LATER: string = "cli-later.cjs";

/**
 * Stand-ins that load a package when it is first called, as `real()`. Most runs print plain Latin text and draw no
 * lot. They need neither the patterns for emoji in string-width, nor Preact, which draws HTML and SVG, nor
 * seedrandom, which loads Node's cryptography.
 */
const STAND_INS: Readonly<Record<string, string>> = {
  "string-width": "export default (text) => real().default(text);",
  "preact-render-to-string": "export const renderToString = (node) => real().renderToString(node);",
  "preact/jsx-runtime": `export const jsx = (...parts) => real().jsx(...parts);
    export const jsxs = jsx;
    export const Fragment = ({ children }) => children;`,
  seedrandom: "export default Object.assign((seed) => real()(seed), { alea: (seed) => real().alea(seed) });",
};

function standIn(path: string, contents: string): OnResolveResult {
  return { path, namespace: "stand-in", pluginData: contents };
}

const ON_DEMAND: Plugin = {
  name: "on-demand",
  setup(bundler: PluginBuild): void {
    bundler.onResolve({ filter: new RegExp(`^(${Object.keys(STAND_INS).join("|")})$`) }, ({ path }) =>
      standIn(path, `let held; const real = () => (held ??= require("./${LATER}")["${path}"]()); ${STAND_INS[path]}`),
    );
    // Commander loads this for commands that are programs of their own, and we have none.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer, path }) =>
      importer.includes("commander") ? standIn(path, "module.exports = {};") : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "stand-in" }, ({ pluginData }) => ({ contents: pluginData }));
  },
};

/**
 * esbuild writes a file for each set of entry points that share code, and Node loads each file by itself. When every
 * entry point imports the whole core, the core is one file and not dozens.
 */
function coreInOneFile({ outputs }: Metafile): Plugin {
  const entries = Object.values(outputs).flatMap(({ entryPoint }) => (entryPoint ? [join(root, entryPoint)] : []));
  const imports = CORE.map((file) => `import ${JSON.stringify(join(root, file))};`).join("");
  return {
    name: "core-in-one-file",
    setup(bundler: PluginBuild): void {
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
        entries.includes(path) ? { contents: readFileSync(path, "utf8") + imports, loader: "ts" } : undefined,
      );
    },
  };
}

/** esbuild splits only modules into files, and Node 20 takes bytecode only for scripts. So each file is converted. */
async function toScript(file: string): Promise<void> {
  const { code } = await transform(readFileSync(file), {
    format: "cjs",
    minifyWhitespace: true,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "ownUrl" },
    banner: '"use strict";const ownUrl = require("node:url").pathToFileURL(__filename).href;',
  });
  writeFileSync(file, code);
}

/** After one count, the bytecode holds every function that a count needs. That saves a third of a short run. */
function saveBytecode(command: string): void {
  const warmUp = `import { writeFileSync } from "node:fs";
    const { bytecode, script } = await import(${JSON.stringify(pathToFileURL(command))});
    process.on("exit", () => writeFileSync(bytecode, script.createCachedData()));`;
  execFileSync(process.execPath, ["--input-type=module", "--eval", warmUp, "kieswet", "allocate", "tk-2023"]);
}

function namesIn(folder: string, ending: string): string[] {
  const files = readdirSync(join(root, folder)).filter((file) => file.endsWith(ending));
  return files.map((file) => basename(file, ".ts"));
}

/** The command holds its dependencies, since finding them one by one would double its start-up time. */
export async function buildCommand(
  shared: BuildOptions,
  bundle: (options: BuildOptions) => Promise<string[]>,
): Promise<string[]> {
  // Less text to parse at each start. The names stay, so that the report of a fault can be read.
  const compact: BuildOptions = { ...shared, minifyWhitespace: true, minifySyntax: true };
  const command: BuildOptions = {
    ...compact,
    entryPoints: { "cli-main": "src/cli/main.ts" },
    chunkNames: "cli-[name]-[hash]",
    // The main file of jsonc-parser loads its parts in a way that a bundler cannot follow.
    alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
    external: [`./${LATER}`],
    plugins: [ON_DEMAND],
    define: {
      VERSION: JSON.stringify(version),
      COMMANDS: JSON.stringify(namesIn("src/cli/commands", ".ts")),
    },
  };
  // A trial, to learn the entry points that the dynamic imports make.
  const { metafile } = await build({ ...command, write: false, metafile: true });
  const workers = namesIn("src/cli", ".worker.ts").map((name) => `src/cli/${name}.ts`);
  const later = Object.keys(STAND_INS).map((name) => `exports["${name}"] = () => require("${name}");`);
  const bundled = await Promise.all([
    bundle({
      ...command,
      outExtension: { ".js": ".cjs" },
      plugins: [ON_DEMAND, coreInOneFile(metafile)],
      logOverride: { "ignored-bare-import": "silent" },
    }),
    bundle({
      ...command,
      entryPoints: workers,
      splitting: false,
      banner: {
        js: 'import { createRequire as _require } from "node:module"; const require = _require(import.meta.url);',
      },
    }),
    bundle({
      ...compact,
      stdin: { contents: later.join("\n"), resolveDir: root },
      outdir: undefined,
      outfile: join(root, "dist", LATER),
      format: "cjs",
      splitting: false,
    }),
  ]);
  const dist = join(root, "dist");
  const parts = readdirSync(dist).filter((file) => file.endsWith(".cjs") && file !== LATER);
  await Promise.all(parts.map((file) => toScript(join(dist, file))));
  const core = parts.find((file) => readFileSync(join(dist, file), "utf8").includes("function buildProgram("));
  const define = { CORE: JSON.stringify(`./${core}`), MAIN: JSON.stringify("./cli-main.cjs") };
  await build({ ...shared, entryPoints: { cli: "scripts/start-command.ts" }, define });
  chmodSync(join(dist, "cli.js"), 0o755);
  saveBytecode(join(dist, "cli.js"));
  return bundled.flat();
}

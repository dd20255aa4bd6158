import { spawnSync } from "node:child_process";
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { bin, folderWith, kieswet } from "../support/command.ts";
import { root } from "../support/data.ts";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((file) => `docs/${file}`)].filter((file) =>
  file.endsWith(".md"),
);
const textOf = (page) => readFileSync(join(root, page), "utf8");

/** A scratch folder with the examples, in which `kieswet` is the built command and also a package. */
function scratch() {
  const cwd = folderWith();
  const tools = folderWith({ kieswet: `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n` });
  chmodSync(join(tools, "kieswet"), 0o755);
  cpSync(join(root, "docs/examples"), join(cwd, "docs/examples"), { recursive: true });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/kieswet"));
  return {
    cwd,
    encoding: "utf8",
    timeout: 100_000,
    env: { ...process.env, PATH: tools + delimiter + process.env.PATH },
  };
}

/** Set-up and the test command are run by .ci/run, and installing by test/package. */
function runLine(line, options) {
  const command = line.replace(/^npm ci && /, "").replace(/^npx kieswet/, "kieswet");
  if (/^(npm|npx|git|#)/.test(command)) return "";
  const { status, stdout } = spawnSync("bash", ["-c", `exec 2>&1; ${command}`], options);
  expect(status, `${line}\n${stdout}`).toBe(Number(line.match(/# exit (\d+)$/)?.[1] ?? 0));
  return stdout;
}

function runProgram(code, options) {
  writeFileSync(join(options.cwd, "example.mjs"), transformSync(code, { loader: "ts" }).code);
  return runLine("node example.mjs", options);
}

function expectInOrder(output, shown) {
  let rest = output;
  for (const line of shown.split("\n").map((text) => text.trim())) {
    if (line === "…" || line === "") continue;
    expect(rest).toContain(line);
    rest = rest.slice(rest.indexOf(line) + line.length);
  }
}

const BLOCK = /^```(sh|ts)\n(.*?)^```\n(?:\s*^```text\n(.*?)^```)?/gms;

test.for(pages.filter((page) => textOf(page).match(BLOCK)))(
  "every command in %s runs, and prints what is shown",
  (page) => {
    const options = scratch();
    for (const [, language, code, shown = ""] of textOf(page).matchAll(BLOCK)) {
      const lines = code.replaceAll("\\\n", "").split("\n").filter(Boolean);
      expectInOrder(
        language === "ts" ? runProgram(code, options) : lines.map((line) => runLine(line, options)).join(""),
        shown,
      );
    }
  },
);

test("every program in the manual passes strict tsc against the built types", () => {
  const options = scratch();
  const programs = pages.flatMap((page) => [...textOf(page).matchAll(/^```(?:js|ts)\n(.*?)^```/gms)]);
  const files = programs.map(([, code], index) => {
    writeFileSync(join(options.cwd, `${index}.mts`), code);
    return `${index}.mts`;
  });
  expect(files.length).toBeGreaterThan(3);
  const flags = `--strict --noEmit --module nodenext --target es2023 --types node --typeRoots "${root}/node_modules/@types"`;
  runLine(`node "${root}/node_modules/typescript/bin/tsc" ${flags} ${files.join(" ")}`, options);
});

test.each(pages)("every link in %s leads somewhere", (page) => {
  const links = [...textOf(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => path);
  expect(links.filter((path) => !existsSync(join(root, dirname(page), path)))).toEqual([]);
});

test("the help of every command has examples", () => {
  const commands = [...kieswet(["--help"]).stdout.matchAll(/^ {2}(?!kieswet|help)([a-z]+) {2}/gm)].map(
    ([, name]) => name,
  );
  expect(commands).toContain("allocate");
  for (const name of commands) expect(kieswet([name, "--help"]).stdout).toContain(`Examples:\n  kieswet ${name}`);
});

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/data.ts";

const RESULTS = ["law/index.ts", "audit/", "analysis/", "formats/"];
const SHELL = { code: ["answers/", "report/render/"] };

/** Where each folder may take its code from, beside itself, and where only its types. */
const MAY_IMPORT = {
  model: { code: [] },
  law: { code: ["model/"] },
  audit: { code: ["model/"] },
  analysis: { code: ["model/", "law/index.ts"] },
  formats: { code: ["model/"] },
  report: { code: ["model/"], types: RESULTS },
  answers: { code: ["model/", ...RESULTS, "report/"] },
  cli: SHELL,
  web: SHELL,
  "report.ts": { code: ["answers/"] },
  "index.ts": { code: ["model/", ...RESULTS] },
};

const src = join(root, "src");
const folderOf = (file) => file.split(sep)[0];
const sources = readdirSync(src, { recursive: true })
  .filter((file) => /\.tsx?$/.test(file) && !file.endsWith(".d.ts"))
  .map((file) => {
    const text = readFileSync(join(src, file), "utf8");
    const imports = [...text.matchAll(/^(?:import|export) (type )?[^;=]*?from "([^"]+)"|import\("([^"]+)"\)/gm)];
    const named = imports.map(([, typeOnly, path = "", later]) => ({ typeOnly, path: later ?? path }));
    const own = named.filter(({ path }) => path.startsWith("."));
    return { file, text, named, own: own.map((one) => ({ ...one, target: join(dirname(file), one.path) })) };
  });

test("imports point one way", () => {
  const strays = sources.flatMap(({ file, own }) => {
    const { code, types = [] } = MAY_IMPORT[folderOf(file)];
    const isStray = ({ typeOnly, target }) =>
      ![`${folderOf(file)}/`, ...code, ...(typeOnly ? types : [])].some((start) => target.startsWith(start));
    return own.filter(isStray).map(({ target }) => `${file} → ${target}`);
  });
  expect(sources.flatMap(({ own }) => own).length).toBeGreaterThan(sources.length);
  expect(strays).toEqual([]);
});

test("no file imports itself through others, not even for a type", () => {
  const runs = new Map(sources.map(({ file, own }) => [file, own]));
  const [done, circles] = [new Set(), []];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) {
      for (const { target } of runs.get(file) ?? []) visit(target, [...path, file]);
      done.add(file);
    }
  };
  for (const { file } of sources) visit(file, []);
  expect(circles).toEqual([]);
});

test("only the shells and the bundled data touch the file system, the clock or the process", () => {
  const impure = sources
    .filter(({ file }) => !/^(cli|web|formats\/bundled)\//.test(file))
    .filter(
      ({ text, named }) =>
        named.some(({ path }) => path.startsWith("node:")) ||
        /\bprocess\.\w|Date\.now|new Date\(\)|performance\.now|Math\.random/.test(text),
    );
  expect(impure.map(({ file }) => file)).toEqual([]);
});

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/data.ts";

const BASE = ["text", "exact", "generated", "election"];
const DATA = [...BASE, "rules", "trace"];
const ENGINE = [...DATA, "lots", "law", "games", "methods", "engine"];
const LIBRARY = [...ENGINE, "audit", "verify", "succession", "analysis", "formats", "report"];

/** The folders whose code each folder may run. Types alone may come from anywhere but the shells. */
const MAY_IMPORT = {
  exact: [],
  text: [],
  election: ["text", "exact", "generated"],
  rules: BASE,
  trace: DATA,
  lots: DATA,
  law: [...DATA, "lots"],
  games: BASE,
  methods: [...DATA, "lots", "law", "games"],
  engine: ENGINE,
  audit: DATA,
  formats: ENGINE,
  bundled: BASE,
  verify: ENGINE,
  succession: ENGINE,
  analysis: ENGINE,
  report: [...ENGINE, "audit", "verify", "succession", "analysis"],
  cli: [...LIBRARY, "bundled"],
  web: LIBRARY,
  "index.ts": LIBRARY,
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
    const allowed = [folderOf(file), ...MAY_IMPORT[folderOf(file)]];
    const isStray = ({ typeOnly, target }) => ![...allowed, ...(typeOnly ? LIBRARY : [])].includes(folderOf(target));
    return own.filter(isStray).map(({ target }) => `${file} → ${target}`);
  });
  expect(sources.flatMap(({ own }) => own).length).toBeGreaterThan(sources.length);
  expect(strays).toEqual([]);
});

test("no file imports itself through others", () => {
  const runs = new Map(sources.map(({ file, own }) => [file, own.filter(({ typeOnly }) => !typeOnly)]));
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
    .filter(({ file }) => !["cli", "web", "bundled"].includes(folderOf(file)))
    .filter(
      ({ text, named }) =>
        named.some(({ path }) => path.startsWith("node:")) ||
        /\bprocess\.\w|Date\.now|new Date\(\)|performance\.now|Math\.random/.test(text),
    );
  expect(impure.map(({ file }) => file)).toEqual([]);
});

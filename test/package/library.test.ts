import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { folderWith } from "../support/command.ts";
import { root } from "../support/data.ts";

const PROGRAM = `
import * as k from "kieswet";
import rulesFile from "./rules.json" with { type: "json" };

const election = {
  body: "gemeenteraad",
  seats: 3,
  lists: [{ id: "A", candidates: [{ id: "1", votes: 9 }] }, { id: "B", votes: 4 }],
  combinations: [["A", "B"]],
  lots: [{ article: "P8", list: "A" }],
} as const;
const stored = { election, official: { seats: { A: 1 }, elected: { A: ["1"] } } } as const;
declare const typed: string;

const seats: Record<string, number> = k.allocate(election).seats;
k.verify(stored, { known: stored });
k.verifyCounts(stored);
k.stations(stored);
k.senate([stored] as const, { lots: election.lots });
k.paradoxes(election, { earlier: election });
k.succession(election, [{ event: "leaves", list: "A", candidate: "1" }] as const);
k.simulate(election, ["regional", { method: "hill" }, { method: "hare" }], { whatIf: { merges: [["A", "B"]] } } as const);
k.simulate(election, [rulesFile, { method: typed }]);

const options: k.Options = { method: "dhondt", seed: "1" };
const reform: k.Reform = rulesFile;
for (const given of [options, reform, rulesFile]) k.allocate(election, given);
for (const method of ["webster", "hill"]) k.apportion(method, [1, 2], 3);
k.allocate(election, { method: "D'Hondt", thresholdExcept: ["waterschap"] } as const);
k.apportion("Sainte-Laguë", [1, 2], 3);
${["allocate", "outcomes", "prepare", "margins", "power", "paradoxes", "simulate"]
  .map(
    (name) => `
k.${name}(election, { method: "sainte-lague" });
k.${name}(election, { method: typed });
// @ts-expect-error
k.${name}(election, { method: "dhont" });`,
  )
  .join("")}
// @ts-expect-error
k.verify(stored, { method: "dhont" });
// @ts-expect-error
k.senate([stored], { method: "dhont" });
// @ts-expect-error
k.succession(election, [], { method: "dhont" });
// @ts-expect-error
k.simulate(election, [{ method: "hill" }, { districtMethod: "dhont" }]);
// @ts-expect-error
k.apportion("dhont", [1, 2], 3);
// @ts-expect-error
const misspelt: k.Options = { method: "dhont" };
// @ts-expect-error
k.allocate(election, { treshold: "2%" });
// @ts-expect-error
k.allocate({ ...election, body: "gemeente" });
`;

/** A project that depends on the built package. */
function project(files) {
  const folder = folderWith(files);
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/kieswet"));
  return folder;
}

test("the types catch a misspelt method, and take aliases, rules files and constant elections", () => {
  const cwd = project({ "main.mts": PROGRAM, "rules.json": '{ "method": "webster", "threshold": "2%" }' });
  const flags = "--strict --noEmit --skipLibCheck --module nodenext --target es2023 --resolveJsonModule".split(" ");
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags, "main.mts"], { cwd, encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

async function bundle(names) {
  const { outputFiles, warnings } = await build({
    stdin: { contents: `export ${names} from "kieswet";`, resolveDir: project({}) },
    bundle: true,
    format: "esm",
    minify: true,
    write: false,
    logLevel: "silent",
  });
  expect(warnings).toEqual([]);
  return outputFiles[0];
}

test("a bundle of allocate alone counts, and leaves the analyses, the audit and the other validators out", async () => {
  const [whole, { text, contents }] = [await bundle("*"), await bundle("{ allocate }")];
  const words = ["match-by-lot", "alabama", "superseded-result", "leave-begins", "seatsFromOfficial"];
  expect(words.filter((word) => whole.text.includes(word))).toEqual(words);
  expect(words.filter((word) => text.includes(word))).toEqual([]);
  expect(contents.length).toBeLessThan(160_000);

  const { allocate } = await import(`data:text/javascript;base64,${Buffer.from(contents).toString("base64")}`);
  const lists = [200, 100].map((votes, place) => ({ id: `${place + 1}`, votes }));
  expect(allocate({ body: "gemeenteraad", seats: 3, lists }).seats).toEqual({ 1: 2, 2: 1 });
});

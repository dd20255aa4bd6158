import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { KieswetError, verify } from "../../src/index.ts";
import { root } from "../support/data.ts";
import { inFolder, read } from "./reading.ts";
import { SOUND_BODIES, soundSet } from "./sound-sets.ts";

const SEED = 2027;

/** The rows of the manual's table: the kinds of file and the bodies (none for any), and the elements and attributes in them. */
const UNCHECKABLE = (readFileSync(join(root, "docs/verifying.md"), "utf8").split("## What cannot be checked")[1] ?? "")
  .split("\n## ")[0]
  .split("\n")
  .filter((line) => line.startsWith("|"))
  .flatMap((line) => {
    const [, files, names] = line.split("|");
    return [...names.matchAll(/`(.+?)`/g)].map(([, name]) => ({
      files: files.match(/\d{3}[a-d]?/g) ?? [""],
      bodies: SOUND_BODIES.filter((body) => files.includes(body)),
      name,
    }));
  });
const covers = ({ files, bodies, name }, kind) =>
  kind.name === name &&
  (bodies.length === 0 || bodies.includes(kind.body)) &&
  files.some((file) => kind.type.startsWith(file));

/** Every text and attribute in the files, by its kind: the file, the element, and what tells such elements apart. */
function kindsIn(files) {
  const kinds = new Map();
  for (const [file, xml] of Object.entries(files)) {
    const type = file.match(/^\d+[a-d]?/)[0];
    let [area, owner, fate] = ["", "", ""];
    for (const { 1: element, 2: attributes, 3: text, indices } of xml.matchAll(/<(?:\w+:)?(\w+)([^>]*)>([^<]*)/dg)) {
      if (/^(TotalVotes|ReportingUnitVotes)$/.test(element)) area = element;
      if (/^(Affiliation|Candidate)Identifier$/.test(element)) owner = element;
      if (element === "Region") owner = attributes.match(/RegionCategory="(\w+)"/)[1];
      if (type === "230b" && element === "Candidate") {
        const [surname] = xml.slice(indices[0][0]).match(/LastName>\w+</);
        fate = files["520.xml"].includes(surname) ? "elected" : "not elected";
      } else if (element === "Affiliation") fate = "";
      const sort =
        attributes.match(/ReasonCode="(.*?)"/)?.[1] ?? (/Votes$|Elected|Region/.test(element) ? owner : fate);
      const add = (name, start, value) => {
        const label = [type, area, name, sort].filter(Boolean).join(" ");
        if (!kinds.has(label)) kinds.set(label, { label, type, name, spots: [] });
        kinds.get(label).spots.push({ file, start, value });
      };
      if (text) add(element, indices[3][0], text);
      for (const found of attributes.matchAll(/(\w+)="(.*?)"/dg)) {
        add(`${element}@${found[1]}`, indices[2][0] + found.indices[2][0], found[2]);
      }
    }
  }
  return [...kinds.values()];
}

/** Where a schema lists the words, a change is to another of them: a word that it does not know is easy to refuse. */
const OTHER_WORD = new Map(
  [
    ["yes", "no"],
    ["true", "false"],
    ["female", "male"],
    ["blanco", "ongeldig"],
    ["alle", "geen"],
    ["GR", "PS", "AB"],
    ["GR1", "GR2"],
    ["PS1", "PS2"],
    ["AB1", "AB2"],
    ["110a", "230b", "520", "510a", "510b", "510c", "510d"],
    ["GEMEENTE", "KIESKRING", "PROVINCIE", "WATERSCHAP"],
    ["eerste zitting", "corrigendum"],
    ["centrale stemopneming", "decentrale stemopneming"],
    ["stel gelijkluidende lijsten", "op zichzelf staande lijst"],
    ["stembiljetten deels herteld", "onderzocht vanwege andere reden"],
  ].flatMap((words) => words.map((word, index) => [word, words[(index + 1) % words.length]])),
);

function changed(name, value) {
  if (name === "Ranking") return String(3 - value);
  if (name === "UncountedVotes@ReasonCode") return "kwijtgeraakte stembiljetten";
  if (/^\d{4}-\d\d-\d\d/.test(value)) return value.replace(/-0(\d)/, (_, month) => `-0${Number(month) + 1}`);
  // An id is changed to one that is not in use, since one that stands twice is easy to refuse.
  const step = name.includes("@") ? 30 : 1;
  return (
    OTHER_WORD.get(value) ?? (/\d$/.test(value) ? value.replace(/\d+$/, (number) => Number(number) + step) : "Quux")
  );
}

/** What keeps `verify` from exiting 0. */
async function objections(files) {
  return (await read(inFolder(files))).flatMap((reading) => {
    if ("error" in reading) return reading.error.message;
    try {
      const { verdict, checks } = verify(reading);
      const failed = checks.filter(({ status }) => status === "failed");
      return verdict === "match" && failed.length === 0 ? [] : JSON.stringify([verdict, failed]);
    } catch (error) {
      if (error instanceof KieswetError) return error.message;
      throw error;
    }
  });
}

test("a changed value fails a check, or the manual says that it cannot be checked", { timeout: 180_000 }, async () => {
  const unnoticed = [];
  for (const body of SOUND_BODIES) {
    const files = soundSet(body);
    expect(await objections(files), body).toEqual([]);
    const kinds = kindsIn(files);
    expect(kinds.length).toBeGreaterThan(200);
    const picks = fc.sample(fc.noBias(fc.nat()), { seed: SEED, numRuns: kinds.length });
    for (const [index, kind] of kinds.entries()) {
      const { file, start, value } = kind.spots[picks[index] % kind.spots.length];
      const xml = files[file].slice(0, start) + changed(kind.name, value) + files[file].slice(start + value.length);
      if ((await objections({ ...files, [file]: xml })).length === 0) unnoticed.push({ ...kind, body });
    }
  }
  const unlisted = unnoticed.filter((kind) => !UNCHECKABLE.some((row) => covers(row, kind)));
  expect(unlisted.map(({ body, label }) => `${body}: ${label}`)).toEqual([]);
  expect(unnoticed.filter(({ label }) => /(?<!Type|not) elected$/.test(label))).toEqual([]);
  // Nor does the table list what is checked.
  expect(UNCHECKABLE.filter((row) => !unnoticed.some((kind) => covers(row, kind)))).toEqual([]);
});

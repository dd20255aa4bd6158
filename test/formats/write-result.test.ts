import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { folderWith, kieswet } from "../support/command.ts";
import { needsPublished, published, root } from "../support/data.ts";

const KUSTLAND = join(root, "docs/examples/kustland");
const write = (args, input) => kieswet(["convert", ...args, "--to", "eml-520"], { input });
const identityIn = (xml) => /<ElectionIdentifier.*?<\/kr:ElectionDate>/s.exec(xml)[0];
const membersIn = (xml) => xml.match(/(Affiliation|Candidate)Identifier Id="\d+"( ShortCode="[^"]+)?|<Ranking>\d/g);

// The board's own count states an electorate that is not the sum of its parts.
test.each([
  ["abroad", []],
  ["saba", []],
  ["board", ["sums"]],
])("the 520 of %s names its election as its count does, and joins it", (name, failed) => {
  const folder = join(root, "test/fixtures/faults/counts/write-520", name);
  const { stdout } = write([folder]);
  expect(identityIn(stdout)).toBe(identityIn(readFileSync(join(folder, "510d.eml.xml"), "utf8")));
  const { json } = kieswet(["verify", folder, folderWith({ "520.xml": stdout }), "--json"]);
  expect(json).toMatchObject([{ verdict: failed.length > 0 ? "inconsistent" : "match" }]);
  expect(json[0].checks.filter(({ status }) => status === "failed").map(({ check }) => check)).toEqual(failed);
});

test("a province gets the members that were worked out by hand, and keeps its name when stored as JSON", () => {
  const byHand = readFileSync(join(KUSTLAND, "Resultaat_PS2027_Kustland.eml.xml"), "utf8");
  const { stdout } = write(["-"], kieswet(["convert", KUSTLAND]).stdout);
  expect([identityIn(stdout), membersIn(stdout)]).toEqual([identityIn(byHand), membersIn(byHand)]);
});

test.for(["tk2021.zip", "tk2023.zip"])(
  "the members of %s are numbered as in the Kiesraad's own 520",
  (zip, context) => {
    needsPublished(context);
    const path = join(published, zip);
    const [own] = Object.values(unzipSync(readFileSync(path), { filter: ({ name }) => name.includes("Resultaat") }));
    expect(membersIn(write([path]).stdout)).toEqual(membersIn(new TextDecoder().decode(own)));
  },
);

describe("nothing is guessed", () => {
  const lists = [
    { id: "a", number: 7, votes: 600 },
    { id: "b", number: 3, votes: 350 },
    { id: "c", votes: 1 },
  ];
  const council = { body: "gemeenteraad", date: "2026-03-18", seats: 11, lists };

  test("a known number on the ballot stays, also beside a list without one", () => {
    const { stdout } = write(["-", "--seats", "11", "--body", "gemeenteraad"], JSON.stringify(council));
    expect(stdout.match(/(?<=AffiliationIdentifier Id=")\d+/g)).toEqual(["7", "3"]);
  });

  test.each([
    ["You asked for 13 seats. The input has 11.", ["--seats", "13"], {}],
    ['The input says "gemeenteraad"', ["--body", "waterschap"], {}],
    ['The input says "2026-03-18"', ["--date", "2022-03-16"], {}],
    ["EML names the body", [], { possibleBodies: ["gemeenteraad"] }],
    ['gives none for list "2"', [], { lists: [lists[0], { id: "2", votes: 350 }] }],
  ])("refused: %s", (words, flags, change) => {
    const { status, stdout, stderr } = write(["-", ...flags], JSON.stringify({ ...council, ...change }));
    expect([status, stdout, stderr.replace(/\s+/g, " ")]).toEqual([2, "", expect.stringContaining(words)]);
  });
});

test.for(["duinwijk", "kustland", "veenhoek"])("the example %s follows the Kiesraad's schemas", (name, context) => {
  needsPublished(context);
  const [folder, schemas] = [join(root, "docs/examples", name), join(published, "xsd")];
  for (const path of readdirSync(folder).map((file) => join(folder, file))) {
    const [, type] = /<EML [^>]* Id="(\d+)/.exec(readFileSync(path, "utf8"));
    const schema = readdirSync(schemas).find((file) => file.startsWith(type));
    const found = spawnSync("xmllint", ["--nonet", "--noout", "--schema", join(schemas, schema), path]);
    context.skip(found.error !== undefined, "xmllint is not installed");
    expect(found.status, String(found.stderr)).toBe(0);
  }
});

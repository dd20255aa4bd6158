import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { UNCHANGED } from "../../src/answers/page/input.ts";
import { count, countsVerdict, download, read, recount } from "../../src/answers/page/jobs.ts";
import { folderWith, kieswet } from "../support/command.ts";
import { drop, shows, textOf, visit, withBrowser } from "./visit.ts";

withBrowser();

const EXAMPLES = join(import.meta.dirname, "../../docs/examples");
const filesOf = (folder, pattern) =>
  readdirSync(join(EXAMPLES, folder))
    .filter((name) => pattern.test(name))
    .map((name) => join(EXAMPLES, folder, name));
const kustland = (pattern) => filesOf("kustland", pattern);
/** Veenhoek's first count, which the province's total does not follow. */
const [miscount] = filesOf("veenhoek", /^Telling/);
const [corrigendum] = filesOf("veenhoek", /^Corrigendum/);

async function open(paths) {
  const files = paths.map((path) => ({ key: path, name: path, content: new Blob([readFileSync(path)]) }));
  const [{ items }] = await read({ files, known: [] }, () => {});
  const asked = { subject: items[0].subject, recorded: {}, whatIf: UNCHANGED, language: "en" };
  return { item: items[0], asked, verdict: items[0].kind === "counts" ? countsVerdict(asked) : count(asked).verdict };
}

test("as the files arrive, the page says what the command says, and gives seats only where the command does", async () => {
  const arriving = [/gemeente_Veenhoek/, /^Verkiezingsdef/, /gemeente_[DHM]/, /gemeente_Z/, /kieskring/, /^Totaal/];
  const [paths, kinds] = [[], new Set()];
  for (const pattern of arriving) {
    paths.push(...kustland(pattern));
    const { item, asked, verdict } = await open(paths);
    const [line] = (await kieswet(["verify", "--counts-only", ...paths])).stdout.split("\n");
    expect([verdict.headline, ...verdict.details].join(" ")).toContain(line.replace(/^\S+\s+/, ""));
    expect(verdict.tone).not.toBe("good");
    expect(item.kind).toBe((await kieswet(["allocate", ...paths])).status === 0 ? "election" : "counts");
    const areas = await kieswet(["verify", "--counts-only", "--csv", ...paths]);
    expect((await download({ ...asked, kind: "areas" }).text()).trim()).toBe(areas.stdout.trim());
    expect(verdict.files.used.map(({ name }) => name).sort()).toEqual(paths.toSorted());
    kinds.add(item.kind);
  }
  expect([...kinds]).toEqual(["counts", "election"]);
});

test("a total without a number of seats is checked, and no address carries its stand-in", async () => {
  const { item, asked, verdict } = await open(kustland(/gemeente|^Totaal/));
  expect([item.kind, item.data]).toEqual(["counts", undefined]);
  expect(verdict.warnings[0]).toMatch(/does not state the number of seats.*Seats to fill/);
  expect(JSON.stringify(recount(asked))).toContain("The number of seats is not known");
});

test.for([/^(?!.*Veenhoek|Resultaat)/, /^(?!.*Veenhoek)/])(
  "files that differ about the seats give none",
  async (rest) => {
    const paths = [...kustland(rest), miscount];
    expect((await kieswet(["allocate", ...paths])).stderr).toContain("The files contradict each other");
    const { item, asked, verdict } = await open(paths);
    expect([item.kind, item.tone]).toEqual(["counts", "bad"]);
    expect(verdict.warnings[0]).toContain("the result depends on which is right");
    expect(() => count(asked)).toThrow(/contradict/);
  },
);

test("a corrigendum settles it, and the count that it replaces is named among the files used", async () => {
  const { item, verdict } = await open([...kustland(/^(?!.*Veenhoek)/), miscount, corrigendum]);
  expect([item.kind, verdict.tone]).toEqual(["election", "good"]);
  expect(verdict.files.used.map(({ name }) => name)).toContain(miscount);
  expect(verdict.files.unused).toEqual([]);
});

test("missing candidate lists are named with the verdict", async () => {
  const warned = async (pattern) => (await open(filesOf("duinwijk", pattern))).verdict.warnings.join();
  expect(await warned(/^(Telling|Resultaat|Verkiezingsdef).*xml/)).toMatch(/Kandidatenlijsten.* are missing/);
  expect(await warned(/xml$/)).not.toMatch(/Kandidatenlijsten/);
});

test("the table of municipalities fills up in the browser", async () => {
  const page = await visit();
  await drop(page, ...kustland(/^Verkiezingsdef|gemeente_Veenhoek/));
  await shows(page, "#areas", /Duinwijk no file.*Veenhoek agrees/);
  await drop(page, ...kustland(/gemeente_Duinwijk/));
  await shows(page, "#areas", /Duinwijk agrees.*Meerdorp no file/);
  await shows(page, ".grounds", basename(kustland(/gemeente_Duinwijk/)[0]));
  expect(await textOf(page, "h2")).not.toMatch(/seats/i);
  expect(await textOf(page, ".downloads button")).toBe("Download the findings Download the areas");
});

const WATER_BOARD = "../../test/fixtures/faults/counts/corrigendum";

test("one municipality of a water board gives a table and no seats", async () => {
  const { item } = await open(filesOf(WATER_BOARD, /^(110a|510b-oost)/));
  expect(item.kind).toBe("counts");
  expect(item.subject.evidence.areas.map(({ status }) => status).sort()).toEqual(["agrees", "no-file"]);
});

test("the count before a corrigendum is used where the total is worked out again from it", async () => {
  const { verdict } = await open(filesOf(WATER_BOARD, /xml$/));
  expect(verdict.files.used.map(({ name }) => basename(name))).toContain("510b-testdorp.eml.xml");
});

test("a table that fails the check is among the files that the verdict rests on", async () => {
  const table = [
    "Verkiezing;;Gemeenteraad Duinwijk 2026\nDatum;;2026-03-18\nGebied;;Gemeente Duinwijk\nNummer;;9999\n",
    "Lijstnummer;Aanduiding;Volgnummer;Naam kandidaat;Totaal\n1;Duinwijk Vooruit;;;1\n;;1;Akker;1",
  ].join("\n");
  const path = join(folderWith({ "osv4-3.csv": table }), "osv4-3.csv");
  const { verdict } = await open([...filesOf("duinwijk", /xml$/), path]);
  expect(verdict.tone).toBe("bad");
  expect(verdict.files.used.map(({ name }) => name)).toContain(path);
});

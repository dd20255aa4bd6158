import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { verify } from "../../src/analysis/verify/verify.ts";
import { answerAllocate } from "../../src/answers/allocate.ts";
import { JSON_VOICE } from "../../src/answers/answer.ts";
import { convertSeries } from "../../src/answers/convert.ts";
import { listVotes } from "../../src/model/election/slates.ts";
import { notice, onDisk, read, readOne, warnings, without } from "./reading.ts";
import { council, province, provinceFiles, town, votesOf } from "./samples.ts";
import { count, definition } from "./write-eml.ts";

const FOLDER = new URL("../fixtures/faults/counts/", import.meta.url).pathname;
const filesOf = (name) =>
  Object.fromEntries(onDisk(FOLDER + name).map(({ name }) => [name.split("/").at(-1), readFileSync(name, "utf8")]));
const fault = (name, options) => readOne(filesOf(name), options);
const failures = ({ evidence }) => evidence.findings.filter(({ status }) => status === "failed");
const differing = ({ evidence }) => evidence.areas.filter(({ status }) => status === "differs").map(({ name }) => name);
const seatsOf = (item) => Object.values(answerAllocate(item).found.seats);
const readings = (item) =>
  failures(item).flatMap(({ otherReading }) => (otherReading ? [listVotes(otherReading)] : []));
const named = (files, pattern) => Object.keys(files).find((name) => pattern.test(name));
const edit = (files, pattern, from, to) => {
  const name = named(files, pattern);
  expect(files[name]).toMatch(from);
  return { ...files, [name]: files[name].replace(from, to) };
};
const made = (text, day, phase = "eerste zitting") =>
  text.replace(
    "<Election>",
    `<kr:CreationDateTime>2027-03-${day}T10:00:00</kr:CreationDateTime><kr:Phase PhaseCode="${phase}"/>$&`,
  );

describe("the tree", () => {
  test("of a sound province goes down to its stations, and all eight areas agree", async () => {
    const found = await fault("province");
    expect([failures(found), found.evidence.depth]).toEqual([[], "station"]);
    expect(found.evidence.areas.map(({ status }) => status)).toEqual(Array(8).fill("agrees"));
    const beek = found.tree.parts[0].parts.find(({ name }) => name === "Beek");
    expect(beek.stations.map(({ id }) => id)).toEqual([1, 2, 3, 4].map((number) => `0888::SB${number}`));
  });

  test("of totals alone goes down to the districts", async () => {
    const { depth, areas } = (await fault("totals-only")).evidence;
    const absent = areas.filter(({ level, status }) => level === "municipality" && status === "no-file");
    expect([depth, absent.length]).toEqual(["district", 6]);
  });

  test("of a partial count says how many municipalities are in, also in the CSV", async () => {
    const found = await fault("two-of-six", { provisional: true });
    expect(found.election.provisional.counted).toEqual(["Beek", "Gennep"]);
    expect(JSON.stringify(answerAllocate(found).csv(JSON_VOICE))).toContain("2 of 6");
  });

  test("of a partial count gives its share of the electorate only where the whole is stated", async () => {
    const example = (name) => readFileSync(new URL(`../../docs/examples/kustland/${name}`, import.meta.url), "utf8");
    const definition = example("Verkiezingsdefinitie_PS2027_Kustland.eml.xml");
    const told = async (count) =>
      (await readOne({ "definition.xml": definition, "count.xml": count }, { provisional: true })).notices.find(
        ({ code }) => code === "provisional",
      ).text.en;
    const town = example("Telling_PS2027_Kustland_gemeente_Duinwijk.eml.xml");
    expect(await told(town)).toContain("an electorate of 3,200. Its share is not known");
    const lastDistrict = /<ReportingUnitVotes><ReportingUnitIdentifier Id="HSB2">.*<\/ReportingUnitVotes>/s;
    const total = example("Totaaltelling_PS2027_Kustland.eml.xml").replace(lastDistrict, "");
    expect(await told(total)).toContain("60.0% of the electorate: 9,600 of 16,000");
  });

  test("needs no seats and no whole count for countsOnly", async () => {
    const found = await readOne(without(filesOf("two-of-six"), /definitie/), { countsOnly: true });
    expect([found.seatsUnknown, failures(found)]).toEqual([true, []]);
  });

  test("takes the Eerste Kamer's regions as a whole count", async () => {
    const { election } = await fault("senate-tree");
    expect([election.districts.length, election.provisional]).toEqual([15, undefined]);
  });

  test.each([
    ["saba", "caribbean"],
    ["abroad", "abroad"],
  ])("knows the college of %s", async (name, college) => {
    expect((await fault(`write-520/${name}`)).election).toMatchObject({ body: "kiescollege", college });
  });

  test("gives a municipality in two water boards two ids", async () => {
    const ids = (await read(filesOf("two-boards"), { countsOnly: true, region: "Testdorp" })).map(({ id }) => id);
    expect(ids).toEqual(["ws-2027-testdorp-rivierland", "ws-2027-testdorp-testmeer"]);
  });
});

describe("the two rules", () => {
  test.each(["no-510c", "station-left-out", "station-twice", "two-versions", "other-body"])(
    "%s has no one result",
    async (name) => {
      const found = await fault(name);
      expect(verify(found).verdict).toBe("mismatch");
      expect(() => answerAllocate(found)).toThrow(/The files contradict each other/);
    },
  );

  test("a contradiction survives convert, also without an official result", async () => {
    const converted = convertSeries().answer(await readOne(without(filesOf("no-510c"), /Resultaat/)));
    const again = await readOne({ "case.json": converted.text() });
    expect(() => answerAllocate(again)).toThrow(/The files contradict each other/);
    expect(() => converted.csv(JSON_VOICE)).toThrow(/The files contradict each other/);
  });

  test("blank votes that differ name the municipality, and change no seat", async () => {
    const found = await fault("blank-votes");
    expect(failures(found)).toMatchObject([{ check: "sums", noVoteDiffers: true }]);
    expect(differing(found)).toEqual(["Beek"]);
    expect(seatsOf(found)).toEqual(seatsOf(await fault("province")));
  });

  test("where municipalities are missing, those present may fall short but not exceed", async () => {
    const files = without(provinceFiles(), /510[bc]/);
    const withOwn = (total) =>
      readOne({ ...files, own: count("510b", province, { authority: "0011", contest: "I", total }) });
    expect(failures(await withOwn({ 2: [["Dee", 1]] }))).toEqual([]);
    const found = await withOwn({ 2: [["Dee", 500]] });
    expect(warnings(found)[0]).toMatch(/list 2: 53 votes, but some of its parts .* already have 500/);
    expect(readings(found)).toContainEqual([201, 547]);
  });

  test("two versions that give the same result are answered, and both are named", async () => {
    const files = council();
    const again = count("510b", town, { authority: "0123", total: votesOf("Aa 131, Bé 10, Cee 60", "Dee 85, Eek 15") });
    for (const given of [
      { ...files, again },
      { again, ...files },
    ]) {
      const found = await readOne(given);
      expect(seatsOf(found)).toEqual([2, 1]);
      expect([listVotes(found.election), ...readings(found)].map(([votes]) => votes).sort()).toEqual([200, 201]);
      expect(notice(found, "conflicting-files")).toContain("again");
    }
  });

  test("every difference is weighed, also past those that are named", async () => {
    const many = (votes) => ({ 1: Array.from({ length: 1200 }, (_, index) => [`N${index}`, votes]), 2: [["Dee", 5]] });
    const [one, other] = [1, 2].map((votes) => count("510b", town, { authority: "0123", total: many(votes) }));
    expect(readings(await readOne({ one, other }, { seats: 3 }))).toEqual([[2400, 5]]);
  });
});

describe("identity", () => {
  const files = filesOf("province");
  test.each([
    ["subcategory", /Beek/, />PS2</, ">PS1<"],
    ["date", /Beek/, /2027-03-17/, "2027-03-18"],
    ["domain", /Beek/, /(ElectionDomain>)Limburg/, "$1Zeeland"],
    ["district", /Beek/, /ContestIdentifier Id="I"/, 'ContestIdentifier Id="II"'],
    ["name of an area", /Beek/, /(Id="0888">)Beek/, "$1Stein"],
    ["station's municipality", /Beek/, /0888::SB1/, "0889::SB1"],
    ["place in the 110a", /definitie/, /(RegionNumber="888"[^>]*SuperiorRegionNumber=")1/, "$12"],
  ])("another %s fails a check", async (_, file, from, to) => {
    expect(failures(await readOne(edit(files, file, from, to))).length).toBeGreaterThan(0);
  });

  test("the names of lists are checked at every station", async () => {
    expect(failures(await fault("station-list-names"))[0]).toMatchObject({ check: "names", contradicts: true });
  });
});

describe("corrigenda", () => {
  test("replace the figures above them, and the higher file is named as outdated", async () => {
    const found = await fault("corrigendum");
    expect(seatsOf(found)).toEqual([8, 5, 2]);
    expect(notice(found, "outdated-file")).toMatch(/^510d.eml.xml is outdated/);
  });

  test("the later of two counts, in whichever order they come", async () => {
    const files = filesOf("second-corrigendum");
    const { lists } = (await readOne(without(files, /first|-1/))).election;
    for (const given of [files, Object.fromEntries(Object.entries(files).reverse())]) {
      const found = await readOne(given);
      expect([found.election.lists, failures(found)]).toEqual([lists, []]);
    }
  });

  const fixed = (files) => files["510b-0021.xml"].replace(/>(47|40|128)</g, (_, votes) => `>${Number(votes) + 10}<`);
  test.each([
    ["every level", /none/, 2],
    ["no district's count", /510c/, 1],
    ["no district's count and not the first version", /510c|510b-0021/, 1],
  ])("work up through %s", async (_, absent, stale) => {
    const files = provinceFiles();
    const first = Object.entries(without(files, absent)).map(([name, text]) => [name, made(text, 18)]);
    const found = await readOne({ ...Object.fromEntries(first), fix: made(fixed(files), 24, "corrigendum") });
    expect(listVotes(found.election)).toEqual([201, 110]);
    expect(failures(found).map(({ reason }) => reason.en)).toEqual(
      Array(stale).fill(expect.stringContaining("outdated")),
    );
  });

  test("do not outdate a later total that has them, and are weighed against one that has other figures", async () => {
    const board = { id: "AB2027_Dijk", domain: "Dijk", date: "2027-03-17" };
    const [own, other] = [votesOf("Aa 60", "Cee 50"), votesOf("Aa 70", "Cee 50")];
    const withTotal = (votes) =>
      readOne({
        tree: definition(board, 3, { 1: [11] }),
        fix: made(count("510b", board, { authority: "0011", total: own }), 20, "corrigendum"),
        total: made(count("510d", board, { units: { "0011": votes } }), 25),
      });
    expect(failures(await withTotal(own))).toEqual([]);
    const found = await withTotal(other);
    expect([listVotes(found.election), ...readings(found)].sort()).toEqual([
      [60, 50],
      [70, 50],
    ]);
  });
});

test("a count under another date than its files state is a what-if", async () => {
  const [{ election }] = await read(filesOf("province"), { date: "2019-03-20" });
  expect(election.hypothetical).toBe("what-if");
});

test("the counts alone can be asked for by the name of the province or of one municipality", async () => {
  const idsFor = async (region) => (await read(filesOf("province"), { countsOnly: true, region })).map(({ id }) => id);
  expect([await idsFor("Limburg"), await idsFor("Beek")]).toEqual([
    ["ps-2027-limburg"],
    [expect.stringContaining("beek")],
  ]);
});

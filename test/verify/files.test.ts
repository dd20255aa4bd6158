/* From the files in test/fixtures/faults/counts to the verdict, its words and its status. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { verify } from "../../src/analysis/verify/verify.ts";
import { answerVerify, answerVerifyCounts } from "../../src/answers/verify.ts";
import { csvLine } from "../../src/formats/csv-out.ts";
import { readElections } from "../../src/formats/read.ts";
import { sourceOf } from "../../src/formats/source.ts";
import { caseCsvHeadings, caseCsvRows } from "../../src/formats/tables/records/write.ts";
import { renderText } from "../../src/report/render/text.ts";
import { verdictStamp } from "../../src/report/results/verdict.ts";
import { Voice } from "../../src/report/voice.ts";
import { kieswet } from "../support/command.ts";
import { root } from "../support/data.ts";
import { checkOf, statuses } from "./support.ts";

function filesIn(folder) {
  const path = join(root, folder.includes("/") ? folder : `test/fixtures/faults/counts/${folder}`);
  return Object.fromEntries(readdirSync(path).map((name) => [name, readFileSync(join(path, name), "utf8")]));
}

async function read(files, options = {}) {
  const sources = Object.entries(typeof files === "string" ? filesIn(files) : files).map(([name, text]) =>
    sourceOf(name, text),
  );
  const found = [];
  for await (const reading of readElections(sources, options)) found.push(reading);
  expect(found).toHaveLength(1);
  if (found[0].error) throw found[0].error;
  return found[0];
}

const shown = (answer, language = "en") => renderText(answer.blocks(new Voice(language)));
const firstLine = (answer, language) => shown(answer, language).split("\n")[0];

describe("the members", () => {
  test.each([
    ["members-swapped", { members: "failed", names: "failed" }],
    ["four-candidates", { members: "failed" }],
    ["strangers", { members: "failed", names: "failed" }],
    ["ranking-absent", { members: "passed", preference: "failed" }],
    ["elected-no", { seats: "failed", members: "failed" }],
  ])("%s is a mismatch", async (folder, checks) => {
    const { status, found } = answerVerify(await read(folder));
    expect([status, found.verdict, statuses(found)]).toMatchObject(["mismatch", "mismatch", checks]);
  });

  test("a corrected name is inconsistent, fails, and stamps the report", async () => {
    const answer = answerVerify(await read("test/fixtures/faults/verdict/renamed-member"));
    expect([answer.status, answer.found.verdict]).toEqual(["mismatch", "inconsistent"]);
    expect(firstLine(answer)).toMatch(/^inconsistent .* but the files contradict each other\. Failed: names\./);
    expect(verdictStamp(answer.found)).toEqual({ en: "INCONSISTENT", nl: "TEGENSTRIJDIG" });
    expect(answer.csv(new Voice("en"))[1]).toContain("inconsistent");
  });

  test("the terminal counts what it leaves out, and leaves the hashes to the JSON", async () => {
    const answer = answerVerify(await read("strangers"));
    expect(
      shown(answer)
        .replace(/\s+/g, " ")
        .match(/no candidate of list/g).length,
    ).toBeLessThan(11);
    expect(shown(answer)).not.toMatch(/[0-9a-f]{64}/);
    expect(answer.json().files).toHaveLength(4);
    expect(answer.json().notices.filter(({ code }) => code === "unknown-member")).toHaveLength(11);
  });
});

describe("preference votes", () => {
  const sound = filesIn("docs/examples/duinwijk");
  const [result, lists] = [/Resultaat/, /Kandidaten/].map((name) => Object.keys(sound).find((one) => name.test(one)));
  const { [lists]: _, ...unnamed } = sound;
  const edited = (files, from, to) => read({ ...files, [result]: files[result].replace(from, to) });

  test("are counted per list without a 230b", async () => {
    expect(statuses(verify(await read(unnamed)))).toMatchObject({ members: "not-checked", preference: "passed" });
    const found = verify(await edited(unnamed, "<Ranking>2", "<Ranking>1"));
    expect([found.verdict, checkOf(found, "preference").status]).toEqual(["mismatch", "failed"]);
    expect(found.differences).toMatchObject([{ kind: "preference-count", list: "1", official: 3, computed: 2 }]);
  });

  test.each([
    ["with a 230b", sound],
    ["without a 230b", unnamed],
  ])("are not checked where a Ranking is absent, %s", async (_, files) => {
    for (const absent of [/<Ranking>1<\/Ranking>/, /<Ranking>.<\/Ranking>/g]) {
      const found = verify(await edited(files, absent, ""));
      expect([found.verdict, checkOf(found, "preference").status]).toEqual(["match", "not-checked"]);
    }
  });

  test("stay with a case that is stored as JSON or CSV", async () => {
    const item = await edited(unnamed, /<Ranking>1<\/Ranking>/, "");
    const csv = [caseCsvHeadings("en"), ...caseCsvRows(item)].map((row) => csvLine(row, "en")).join("");
    const json = JSON.stringify({ election: item.election, official: item.official });
    expect(Object.keys(item.official)).toEqual(expect.arrayContaining(["preferredCount", "unranked"]));
    for (const files of [{ "a.csv": csv }, { "a.json": json }])
      expect((await read(files)).official).toEqual(item.official);
  });
});

const areasWith = ({ areas }, status) => areas.filter((area) => area.status === status).map(({ name }) => name);

describe("a count of several levels", () => {
  test("that is sound matches, all its areas agree, and a seat is at stake", async () => {
    const answer = answerVerify(await read("province"), { strict: true });
    expect([answer.status, answer.found.verdict]).toEqual(["done", "match"]);
    expect(answer.found.areas.map(({ status }) => status)).toEqual(Array(8).fill("agrees"));
    expect(answer.json().recount).toMatchObject({ atStake: true, missing: 6 });
    expect(firstLine(answer)).toContain("down to the polling stations");
  });

  test("without lower counts is checked down to the districts", async () => {
    const answer = answerVerify(await read("totals-only"));
    expect([answer.status, answer.found.verdict]).toEqual(["done", "match"]);
    expect(firstLine(answer)).toContain("down to the districts");
    expect(firstLine(answer, "nl")).toContain("tot op de kieskringen");
    expect(
      answer.found.areas.filter(({ level, status }) => level === "municipality" && status === "no-file"),
    ).toHaveLength(6);
  });

  test.each([
    ["no-510c", /^mismatch$/],
    ["blank-votes", /^inconsistent$/],
    ["station-left-out", /^(mismatch|inconsistent)$/],
    ["station-twice", /^mismatch$/],
    ["two-versions", /^mismatch$/],
    ["other-body", /^(mismatch|inconsistent)$/],
    ["station-list-names", /^(mismatch|inconsistent)$/],
  ])("%s fails", async (folder, verdict) => {
    const { status, found } = answerVerify(await read(folder));
    expect([status, found.verdict]).toEqual(["mismatch", expect.stringMatching(verdict)]);
  });

  test("names the area that differs first, and says that no vote differs", async () => {
    const answer = answerVerify(await read("blank-votes"), { rows: "areas" });
    expect(areasWith(answer.found, "differs")).toContain("Beek");
    expect(answer.found.areas[0].status).toBe("differs");
    expect(firstLine(answer)).toContain("No vote differs.");
    const [, ...rows] = answer.csv(new Voice("en"));
    expect(rows).toHaveLength(8);
    expect(rows.find((row) => row.includes("Beek"))).toEqual(expect.arrayContaining(["inconsistent", "differs"]));
  });

  test("does not say so where votes differ", async () => {
    const answer = answerVerify(await read("no-510c"));
    expect(firstLine(answer)).not.toContain("No vote differs");
    expect(shown(answer)).toMatch(/differs/);
  });

  test("more ballots than voters put a seat at stake, also without stations", async () => {
    expect(answerVerify(await read("more-than-admitted")).json().recount.atStake).toBe(true);
  });

  test("of very many areas shows only those that differ", async () => {
    const item = await read("province");
    const areas = Array.from({ length: 300 }, (_, at) => ({
      id: `${at}`,
      name: `Plaats ${at}`,
      level: "municipality",
      status: at === 200 ? "differs" : "agrees",
    }));
    const text = shown(answerVerify({ ...item, evidence: { ...item.evidence, areas } }));
    expect(text).toContain("300 municipalities: 1 differs (Plaats 200), 299 agree.");
    expect(text).not.toContain("Plaats 1");
  });
});

describe("the counts alone", () => {
  const counts = async (files, asked) => answerVerifyCounts(await read(files, { countsOnly: true }), asked);
  const withoutResult = (folder) =>
    Object.fromEntries(Object.entries(filesIn(folder)).filter(([, text]) => !text.includes('Id="520"')));

  test("agree before there is a result, and give the recount question", async () => {
    const answer = await counts(withoutResult("province"), { strict: true });
    expect([answer.status, answer.found.verdict, answer.json().recount.atStake]).toEqual([
      "done",
      "counts-agree",
      true,
    ]);
    const item = await read(withoutResult("province"));
    expect(() => answerVerify(item)).toThrow(/no official result/);
  });

  test("agree while municipalities are missing, unless strictly asked", async () => {
    const answer = await counts("two-of-six");
    expect([answer.status, answer.json().recount]).toEqual(["done", undefined]);
    expect(firstLine(answer)).toMatch(/The counts that are in agree\..* only within the areas that have a file/);
    expect((await counts("two-of-six", { strict: true })).status).toBe("mismatch");
  });

  test("are inconsistent where they differ, and tell whether that bears on the seats", async () => {
    const { status, found } = await counts(withoutResult("no-510c"));
    expect([status, found.verdict]).toEqual(["mismatch", "inconsistent"]);
    expect(checkOf(found, "sums").reason).toContain("other seats");
  });

  test("are refused where nothing can be compared", async () => {
    await expect(counts({ "a.csv": "list,votes,seats\nA,2571,9\nB,977,4\nC,567,2\n" })).rejects.toThrow(
      /no counts to hold/,
    );
  });

  test("have a flag, whose CSV has a row for each area", () => {
    const folder = join(root, "test/fixtures/faults/counts/blank-votes");
    const { status, stdout } = kieswet(["verify", folder, "--counts-only", "--csv"]);
    expect([status, stdout.trim().split("\n").length]).toEqual([1, 9]);
  });
});

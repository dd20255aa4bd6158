/* From the files in test/fixtures/faults/counts to the verdict, its words and its status. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { verify } from "../../src/analysis/verify/verify.ts";
import { answerVerify } from "../../src/answers/verify.ts";
import { csvLine } from "../../src/formats/csv-out.ts";
import { readElections } from "../../src/formats/read.ts";
import { sourceOf } from "../../src/formats/source.ts";
import { caseCsvHeadings, caseCsvRows } from "../../src/formats/tables/records/write.ts";
import { renderText } from "../../src/report/render/text.ts";
import { verdictStamp } from "../../src/report/results/verdict.ts";
import { Voice } from "../../src/report/voice.ts";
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
    expect(firstLine(answer)).toMatch(/^inconsistent .* but the files contradict each other\..* Failed: names\./);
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

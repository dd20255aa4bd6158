/* Each input of test/fixtures/faults stands for a kind of fault. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, kieswet } from "../support/command.ts";
import { needsPublished, published, root } from "../support/data.ts";

const run = (line) => kieswet(line.split(" "), { cwd: join(root, "test/fixtures/faults") });
const statuses = ({ checks }) => Object.fromEntries(checks.map(({ check, status }) => [check, status]));

describe("verify", () => {
  test.each([
    ["520-list-names", "mismatch", { names: "failed" }],
    ["520-two-short", "mismatch", { "house-size": "failed" }],
    ["table-cut", "mismatch", { "house-size": "failed" }],
    ["total-row", "mismatch", { "house-size": "failed" }],
    ["520-ranking", "mismatch", { preference: "failed" }],
    ["count-list-total", "mismatch", { sums: "failed" }],
    ["520-first-name", "inconsistent", { names: "failed", members: "passed" }],
    ["renamed-member", "inconsistent", { names: "failed", seats: "passed" }],
    ["members-partial", "match", { members: "not-checked" }],
    ["official-typo", "match", { members: "not-checked" }],
  ])("%s is a %s", (input, verdict, checks) => {
    const { status, json } = run(`verify verdict/${input} --json`);
    expect([status, json[0].verdict, statuses(json[0])]).toMatchObject([Number(verdict !== "match"), verdict, checks]);
    const strict = run(`verify verdict/${input} --strict`);
    expect([strict.status, strict.stdout.split("\n")[0]]).toEqual([1, expect.stringContaining(Object.keys(checks)[0])]);
  });

  test("a mistyped field is named by every command", () => {
    expect(run("allocate verdict/official-typo").stdout).toContain("official.Elected");
  });

  test("a candidate who was passed over may have died", () => {
    const [{ hints }] = run("verify verdict/deceased --json").json;
    const [{ list, candidate }] = hints.find(({ code }) => code === "deceased-candidate").candidates;
    expect(run(`verify verdict/deceased --deceased ${list}:${candidate}`).status).toBe(0);
  });

  test("the step is the one after which the result is out of reach", () => {
    expect(run("verify verdict/wrong-step.json --json").json[0].step.article).toBe("P10");
  });

  test.each([
    ["sheet-skipped", ["[Een]", "[Twee]"]],
    ["folder-skips", ["a.csv", "b-transposed.csv", "c.ods", "d-empty.csv", "e-empty.json"]],
    ["twin-unreadable", ["osv4-3.csv"]],
    ["tie-mismatch", ["c14", "c18"]],
  ])("%s names everything, and does not exit 0", (input, names) => {
    const { status, stdout, stderr } = run(`verify verdict/${input}`);
    expect(status).toBeGreaterThan(0);
    for (const name of names) expect(stdout + stderr).toContain(name);
  });

  test("what a folder holds beside an election is named", () => {
    const others = {
      "notes.txt": "hello",
      "pv.pdf": "%PDF",
      "package.json": "{}",
      ".hidden": "",
      "map.xml": "<kml a='1'/>",
    };
    const { status, stdout } = kieswet([
      "verify",
      folderWith({ "a.csv": "Partij;Stemmen;Zetels\nA;900;9", ...others }),
    ]);
    expect(status).toBe(0);
    for (const name of Object.keys(others)) expect(stdout.replaceAll("\n│ ", "")).toContain(name);
  });

  test("a station that disagrees with the total is a mismatch only if the result could be another", () => {
    const folder = join(root, "docs/examples/duinwijk");
    const verdictWith = (votes) => {
      const files = ["Verkiezingsdefinitie", "Kandidatenlijsten", "Telling", "Resultaat"].map((name) => {
        const text = readFileSync(join(folder, `${name}_GR2026_Duinwijk.eml.xml`), "utf8");
        return [
          `${name}.xml`,
          text.replace('Id="5"/></Candidate><ValidVotes>9<', `Id="5"/></Candidate><ValidVotes>${votes}<`),
        ];
      });
      const [line] = kieswet(["verify", folderWith(Object.fromEntries(files)), "--json"]).json;
      return [line.verdict, statuses(line).sums];
    };
    expect([9, 19, 209].map(verdictWith)).toEqual([
      ["match", "passed"],
      ["inconsistent", "failed"],
      ["mismatch", "failed"],
    ]);
  });

  test.for(["tk2023.zip", "databank/TK2025_CSV.zip"])(
    "%s is confirmed with no flag",
    { timeout: 120_000 },
    (input, context) => {
      needsPublished(context);
      const { status, json } = kieswet(["verify", join(published, input), "--json"]);
      expect([status, json]).toMatchObject([0, [{ verdict: "match", checked: { seats: 150, members: 150 } }]]);
    },
  );
});

describe("audit", () => {
  test("names every file of a folder", () => {
    const { status, stdout, stderr } = run("audit audit/folder");
    expect(status).toBeGreaterThan(0);
    for (const name of ["a.json", "b.json", "c.ndjson"]) expect(stdout + stderr).toContain(name);
  });
});

describe("tables", () => {
  const votesIn = (input) => {
    const [line] = run(`convert tables/${input} --seats 15`).json;
    return Object.fromEntries((line.election ?? line).lists.map(({ name, votes }) => [name, votes]));
  };

  test.each([
    "two-years-a.csv",
    "two-years-b.csv",
    "candidates-as-rows.csv",
    "transposed.csv",
    "colour-cell.tsv",
    "seats-with-change.tsv",
    "total-first.tsv",
    "electorate-row.csv",
    "no-cell-references.xlsx",
    "old-seats.csv",
  ])("%s has A, B and C", (input) => {
    expect(votesIn(input)).toEqual({ A: 2571, B: 977, C: 567 });
  });

  test("polling stations are added up", () => {
    expect(votesIn("stations-as-rows.csv")).toEqual({ VVD: 451, D66: 180, CDA: 120 });
  });

  test.each(["no-votes-a.csv", "no-votes-b.csv"])("%s is refused", (input) => {
    expect(run(`allocate tables/${input} --seats 15`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("No column holds votes"),
    });
  });

  test.each(["headline.csv", "old-seats.csv"])("%s leaves the size to the flag, under the law", (input) => {
    expect(run(`allocate tables/${input} --seats 15 --json`).json[0].trace).toMatchObject({
      changes: [],
      rules: { seats: 15 },
    });
    expect(run(`verify tables/${input}`).status).toBe(2);
  });

  test("the weighted column counts", () => {
    expect(run("verify tables/weighted-and-cast.csv --body eerste-kamer").status).toBe(0);
  });
});

describe("EML", () => {
  test.each(["postal", "postal-510d.eml.xml"])("%s counts the postal votes once", (input) => {
    expect(run(`allocate eml/${input} --seats 31 --json`).json[0].seats).toEqual({ 1: 15, 2: 16 });
  });

  test("votes for the Eerste Kamer take the published values, or those given", () => {
    const values = (flags) =>
      run(`convert eml/senate-unweighted${flags}`).json[0].districts.map(({ voteValue }) => voteValue);
    const file = join(folderWith({ "values.csv": "Groningen;2\nZuid-Holland;3" }), "values.csv");
    expect([values(""), values(` --vote-values ${file}`)]).toEqual([
      [136, 668],
      [2, 3],
    ]);
  });

  test("the kind of college is honoured, and a threshold against the law is reported", () => {
    expect(run("allocate eml/college --json").json[0].trace.rules.preference.share).toEqual({
      numerator: 1,
      denominator: 2,
    });
    expect(run("allocate eml/college --body gemeenteraad").stdout).toContain("50%");
  });

  test("a code may be an element, and a name in a zip in code page 437", () => {
    expect(run("allocate eml/shortcode-element.eml.xml --seats 9 --json").json[0].elected).toBeDefined();
    expect(run("allocate eml/cp437.zip --json").json[0].files[0].name).toContain("Fryslân");
  });
});

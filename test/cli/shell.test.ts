import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, folderWith, kieswet } from "../support/command.ts";
import { needsPublished, published, root } from "../support/data.ts";
import { expectToFit } from "../support/schemas.ts";

const run = (line, options) => kieswet(line.split(" "), { cwd: root, ...options });
const EXAMPLE = "docs/examples/duinwijk";

test.each([
  ["allocate gr-2022-texel --region Ameland", "Ameland"],
  ["allocate docs/examples/council.json --region Ameland", "Ameland"],
  ["allocate tk-2023 --rules threshold-2 --rules seats-200", "cannot both hold"],
  ["simulate tk-2023 --sweep seats --sweep threshold", "cannot both hold"],
  ["simulate tk-2023 --sweep threshold --threshold 2%", "--threshold"],
  ["simulate tk-2023 --sweep seats --seats 200", "--seats"],
  ["allocate tk-2023 --method webster --residual-seats averages", "--residual-seats"],
  ["allocate tk-2023 --rules regional", "regional"],
  ["allocate tk-2023 --rows members", "--csv"],
  ["simulate tk-2023 --sample 1000", "--draws"],
  ["verify --seats 9 A=60% B=40%", "shares"],
])("a flag is honoured or refused: %s", (line, message) => {
  expect(run(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

describe("lots", () => {
  test("are recorded by name", () => {
    expect(run("allocate --seats 3 A=100 B=100 --lot P8:b --json").json[0].seats).toEqual({ A: 1, B: 2 });
  });

  test("among candidates do not withhold the seats", () => {
    const { status, json } = run("allocate gr-2022-altena-candidates --json");
    expect([status, json[0].seats]).toEqual([
      3,
      run("allocate gr-2022-altena-candidates --seed 1 --json").json[0].seats,
    ]);
    expect(run("allocate gr-2022-altena-candidates").stdout).toContain("The seats of the lists are settled");
  });
});

describe("an ending", () => {
  test.each(["verify", "audit"])("of %s by a closed pipe exits 141", async (command) => {
    const child = spawn(process.execPath, [bin, command, "gr-*"]);
    child.stdout.once("data", () => child.stdout.destroy());
    expect((await once(child, "exit"))[0]).toBe(141);
  });

  test("by Ctrl-C leaves the old file, and no draft", async () => {
    const cwd = folderWith({ "out.json": "old" });
    const child = spawn(process.execPath, [bin, "allocate", "-", "--json", "--out", "out.json"], { cwd });
    child.stdin.write("{}\n".repeat(20));
    await once(child.stderr, "data");
    child.kill("SIGINT");
    await once(child, "exit");
    expect([readdirSync(cwd), readFileSync(join(cwd, "out.json"), "utf8")]).toEqual([["out.json"], "old"]);
  });

  test("with an empty answer replaces the old file", () => {
    const cwd = folderWith({ "out.json": "old" });
    run("margins tk-2023 --within 0 --json --out out.json", { cwd });
    expect(readFileSync(join(cwd, "out.json"), "utf8")).toBe("");
  });
});

describe("a pattern", () => {
  test("counts each election once in a summary and in CSV, and keeps both lines of JSON", () => {
    expect(run("margins gr-2022-t* --within 3").stdout).toMatch(
      new RegExp(
        `of ${run("list gr-2022-t* --json").json.filter(({ id }) => !id.endsWith("-candidates")).length} elections`,
      ),
    );
    expect(run("margins gr-2022-texel* --csv").stdout.trim().split("\r\n")).toHaveLength(8);
    expect(run("margins gr-2022-texel* --json").json).toHaveLength(2);
  });

  test("leaves an election as it is if it lacks a list of the what-if", () => {
    const { status, stdout } = run("simulate gr-2022-a* --merge PvdA,GroenLinks");
    expect([status, stdout]).toEqual([0, expect.stringMatching(/lack a list that the what-if names: \d+ elections/)]);
  });
});

test("allocate and explain say so where the input's own result is another", () => {
  for (const command of ["allocate", "explain"])
    expect(run(`${command} tk-2012-totals`).stdout).toMatch(/official result (that differs|does not follow)/);
  expect(run("explain tk-2012-totals").stdout).toMatch(/^MISMATCH/);
});

test("the record opens with the verdict, and has the figures of model P 22-2 in its order", () => {
  const { stdout } = run(`explain ${EXAMPLE}`);
  const parts = [
    "Match:",
    "No seat is at stake",
    "Electorate",
    "Admitted voters",
    "Votes cast",
    "(article P 20)",
    "Residence",
    "Annex",
  ];
  const places = parts.map((part) => stdout.indexOf(part));
  expect([places.includes(-1), places]).toEqual([false, places.toSorted((a, b) => a - b)]);
  expect(stdout.match(/^SHA-256 {2}([0-9a-f]{4} ){15}[0-9a-f]{4}$/gm)).toHaveLength(4);
});

describe("EML 520", () => {
  const written = () => {
    const file = join(folderWith(), "result.xml");
    run(`convert ${EXAMPLE} --to eml-520 --out ${file}`);
    return file;
  };

  test("is read back as a match, and as an independent calculation", () => {
    const counts = readdirSync(join(root, EXAMPLE))
      .filter((name) => !name.startsWith("Resultaat"))
      .map((name) => `${EXAMPLE}/${name}`);
    const { status, json } = run(`verify ${counts.join(" ")} ${written()} --strict --json`);
    expect([status, json]).toMatchObject([0, [{ checked: { members: 11 }, warnings: [{ code: "own-calculation" }] }]]);
  });

  test("is valid against the Kiesraad's schema", (context) => {
    needsPublished(context);
    const found = spawnSync("xmllint", [
      "--noout",
      "--schema",
      join(published, "xsd/520-result-kiesraad-strict.xsd"),
      written(),
    ]);
    context.skip(found.error !== undefined, "xmllint is not installed");
    expect(found.status, String(found.stderr)).toBe(0);
  });

  test("is not written for a poll", () => {
    expect(run("convert --seats 9 --date 2026-03-18 A=60% B=40% --to eml-520").status).toBe(2);
  });
});

test("the Senate that follows from the provinces is an election that other commands take", () => {
  const { stdout, json } = run("senate ps-2019-* --json");
  expectToFit("senate", json[0]);
  const [found] = run("margins - --json", { input: stdout }).json;
  expect([found.seats, found.electors.fewest.electors > 0]).toEqual([json[0].seats, true]);
  expect(run("senate ps-2019-utrecht").status).toBe(2);
  expect(run("senate ps-2019-utrecht --provisional").stdout).toContain("Provisional");
});

test("events come from a table, by name", () => {
  const [found] = run(`succession ${EXAMPLE} --events docs/examples/events.csv --json`).json;
  expectToFit("succession", found);
  expect(found.appointments).toMatchObject([
    { list: "1", candidate: "5" },
    { list: "3", candidate: "3", temporary: true },
  ]);
});

test("a sample varies a share by its standard error", () => {
  // 1,000 seats show the share. For 50% among 2,500 voters the error is 1%, so 95% lie within 20 seats.
  const [{ draws }] = run(
    "simulate --body gemeenteraad --seats 1000 A=50% B=50% --draws 4000 --sample 2500 --seed 1 --json",
  ).json;
  expect(Math.abs(draws.law.lists.A.high - draws.law.lists.A.low - 39)).toBeLessThan(4);
});

test.each(["allocate tk-2023", "margins tk-2023", "senate ps-2019-*"])("%s draws a chart", (line) => {
  const file = join(folderWith(), "chart.svg");
  expect(run(`${line} --chart ${file}`).status).toBe(0);
  expect(existsSync(file) && readFileSync(file, "utf8")).toMatch(/^<svg.*<title>.*VVD/s);
});

test("a title above the events is passed over, and named", () => {
  const table = `Mutaties 2026;;;\n;;;\n${readFileSync(join(root, "docs/examples/events.csv"), "utf8")}`;
  const file = join(folderWith({ "events.csv": table }), "events.csv");
  const [{ appointments, notices }] = run(`succession ${EXAMPLE} --events ${file} --json`).json;
  expect([appointments.length, JSON.stringify(notices)]).toEqual([2, expect.stringContaining("Mutaties 2026")]);
});

test.each([";", ",", "\t"])("events need no figure to show their separator %j", (separator) => {
  const rows = ["gebeurtenis;lijst;kandidaat;datum", "weigering;Duinwijk Vooruit;Berg;30 maart 2026"];
  const file = join(folderWith({ "events.csv": rows.join("\n").replaceAll(";", separator) }), "events.csv");
  expect(run(`succession ${EXAMPLE} --events ${file} --json`).json[0].appointments).toMatchObject([
    { candidate: "5", date: "2026-03-30" },
  ]);
});

test("a count that cannot be right gets a warning, and no comfort about a recount", () => {
  const count = readFileSync(join(root, EXAMPLE, "Telling_GR2026_Duinwijk.eml.xml"), "utf8");
  const stationsOf = (text) => run(`stations ${folderWith({ "t.xml": text })} --seats 11 --json`).json[0];
  const warnings = (text) =>
    stationsOf(text)
      .notices.filter(({ code }) => ["unlikely-turnout", "units-differ", "counted-twice"].includes(code))
      .map(({ message }) => message);
  expect(warnings(count)).toEqual([]);
  expect(warnings(count.replace(">2860<", ">3860<"))).toContainEqual(expect.stringMatching(/3,860 .* add up to 2,860/));
  expect(warnings(count.replace(/<Cast>\d+/, "<Cast>1000"))).toContainEqual(
    expect.stringContaining("than were entitled"),
  );
  expect(warnings(count.replace("SB2", "SB1"))).toEqual([expect.stringContaining("this id occurs twice")]);
  expect(stationsOf(count.replace(/<ReportingUnitVotes>.*?<\/ReportingUnitVotes>/s, ""))).toMatchObject({
    undecided: "stations-differ",
  });
});

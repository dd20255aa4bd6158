import { describe, expect, test } from "vitest";
import { notice, read, readOne, refusal } from "../formats/reading.ts";
import { folderWith, kieswet } from "../support/command.ts";

const VOTES = "Partij;Stemmen;Kleur\nA;2571;rood\nB;977;groen\nC;567;blauw\nTotaal;4115;\nBlanco;21;";
const RECOUNT = "Partij;Telling;Hertelling\nA;2571;2570\nB;977;979\nC;567;566";
const COUNCIL = { seats: 15, body: "gemeenteraad" };
const run = (line, files) => kieswet([...line.split(" "), "--seats", "15"], { cwd: folderWith(files) });
const seatsOf = ({ json }) => Object.values(json[0].seats);

describe("the options for a table", () => {
  test("reach the reader", () => {
    const files = { "a.csv": RECOUNT };
    const { json } = run("convert a.csv --votes-column hertelling --ignore C", files);
    expect(json[0].lists.map(({ votes }) => votes)).toEqual([2570, 979]);
    const polls = { "b.csv": "Bureau;Partij;Stemmen\nX;A;50\nX;B;31\nY;A;43\nY;B;40" };
    expect(run("convert b.csv --by Bureau", polls).json).toHaveLength(2);
  });

  test("apply to NAME=VOTES, which loses nothing without them", () => {
    const pairs = "allocate --json Lokaal=2571 VVD=1003 CDA=801 PvdA=767";
    expect(seatsOf(run(pairs))).toEqual([8, 3, 2, 2]);
    expect(seatsOf(run(`${pairs} --ignore Lokaal`))).toEqual([6, 5, 4]);
    expect(run("allocate A=2571 B=977 Totaal=3548").stdout).toContain('Not counted: the row "Totaal".');
  });

  test("are refused where no input is a table", async () => {
    const { status, stderr } = run("allocate gr-2022-texel --ignore VVD");
    expect([status, stderr]).toEqual([2, expect.stringContaining("not a table")]);
    const json = JSON.stringify({ ...COUNCIL, lists: [{ id: "A", votes: 5 }] });
    expect((await refusal({ "a.json": json }, { keep: ["A"] })).code).toBe("invalid-options");
    const both = await read({ "a.json": json, "b.csv": VOTES }, { ...COUNCIL, ignore: ["C", "Totaal"] });
    expect(both.map(({ election }) => election.lists.length)).toEqual([1, 2]);
  });
});

describe("how a table was read", () => {
  test.each([
    [
      VOTES,
      'Read as 3 lists, with the votes in the column "Stemmen". Not counted: the rows "Totaal", "Blanco"; the column "Kleur".',
    ],
    ["A;2571\nB;977", "Read as 2 lists, with the votes in column 2."],
    ["Stembureau;A;B\nKerk;50;31\nSchool;43;70", "Read as 2 lists, a column for each. Added up: 2 rows."],
    ["Partij;Bureau 1;Bureau 2\nA;50;31\nB;43;70", "Read as 2 lists, a row for each. Added up: 2 columns."],
  ])("is said of %j", async (table, said) => {
    expect(notice(await readOne({ "a.csv": table }, COUNCIL), "table-read")).toBe(said);
  });

  test.each(["allocate", "allocate --csv", "margins --csv", "explain", "convert", "simulate --method hare"])(
    "is said once by %s",
    (command) => {
      const { stdout, stderr } = run(`${command} a.csv`, { "a.csv": VOTES });
      expect((stdout + stderr).match(/Read as 3 lists/g)).toHaveLength(1);
      if (command.endsWith("--csv")) expect(stdout).not.toContain("Read as");
    },
  );

  test("does not flood a batch, and is said in Dutch too", () => {
    const table = (at) => `Partij;Stemmen;Kleur${"en".repeat(at >> 1)}\nA;2571;rood\nB;977;groen`;
    const files = Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`${100 + at}.csv`, table(at)]));
    const { stderr } = run("allocate . --csv --lang nl", files);
    expect(stderr.match(/Gelezen als 2 lijsten/g)).toHaveLength(5);
    expect(stderr.match(/Er volgen meer tabellen/g)).toHaveLength(1);
  });
});

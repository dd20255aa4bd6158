import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { allocate, simulate, succession } from "../../src/index.ts";
import { findList } from "../../src/model/election/names.ts";
import { folderWith, kieswet } from "../support/command.ts";

/** Four lists without names, with ballot numbers 1 to 4. */
function council(ids, more = {}) {
  const lists = [5210, 3120, 1450, 930].map((votes, at) => ({
    id: ids[at],
    number: at + 1,
    candidates: [votes - 60, 30, 20, 10, 0, 0].map((own, place) => ({ id: `${place + 1}`, votes: own })),
  }));
  return { body: "gemeenteraad", date: "2014-03-19", seats: 9, lists, ...more };
}

const run = (line, files) => kieswet(line.split(" "), { cwd: folderWith(files) });
const rowsOf = (csv) => parse(csv, { bom: true, columns: true });

describe("no id is shown as a number", () => {
  // No figure of this election holds these digits.
  const IDS = ["77771", "77772", "77773", "77774"];
  const election = council(IDS, {
    combinations: [[IDS[1], IDS[2]]],
    lots: [{ article: "P7", list: IDS[3] }],
  });
  const official = { seats: { [IDS[0]]: 3, [IDS[1]]: 3, [IDS[2]]: 2, [IDS[3]]: 1 } };
  const tied = { seats: 3, lists: IDS.map((id, at) => ({ id, number: at + 1, votes: 100 })) };
  const files = {
    "e.json": JSON.stringify({ election, official }),
    "tie.json": JSON.stringify({ ...tied, body: "gemeenteraad" }),
    "old.json": JSON.stringify({ ...tied, body: "tweede-kamer", date: "1922-07-05" }),
    "events.csv": "event,list,candidate\nleaves,1,1\n",
    "twice.csv": "event,list,candidate\nleaves,1,1\nleaves,1,1\n",
  };

  test.each([
    "allocate e.json --deceased 1:2",
    "allocate e.json --lang nl --chart out.svg",
    "allocate tie.json",
    "allocate old.json",
    "allocate e.json --lot P7:9",
    "outcomes tie.json",
    "explain e.json",
    "explain e.json --list 2 --format html",
    "explain e.json --seat 1",
    "verify e.json",
    "margins e.json --chart out.svg",
    "power e.json",
    "paradoxes e.json",
    "succession e.json --events events.csv",
    "succession e.json --events twice.csv",
    "simulate e.json --merge 3,4 --split 1 --coalition 2,3 --chart out.svg",
    "simulate e.json --votes 4=-5000",
    "simulate e.json --threshold 10% --draws 20 --seed 1",
  ])("%s", (line) => {
    const cwd = folderWith(files);
    const { stdout, stderr } = kieswet(line.split(" "), { cwd });
    const all = stdout + stderr + (line.includes("--chart") ? readFileSync(join(cwd, "out.svg"), "utf8") : "");
    expect(all).toMatch(/(list|lijst) [1-4]\b/i);
    expect(all).not.toMatch(/.*7777\d.*/);
  });

  test.each([
    "allocate e.json --csv --seed 1",
    "allocate e.json --csv --rows members",
    "verify e.json --csv",
    "margins e.json --csv",
    "simulate e.json --threshold 10% --csv",
    "simulate e.json --threshold 10% --draws 20 --seed 1 --csv",
    "convert e.json --csv",
  ])("%s has the id last, and only there", (line) => {
    const { stdout, stderr } = run(line, files);
    const [headings, ...rows] = parse(stdout, { bom: true });
    expect(headings.at(-1)).toBe(line.startsWith("convert") ? "List id" : "Id");
    const pairs = new Set(rows.map((row) => `${row[headings.indexOf("List")]} ${row.at(-1)}`));
    expect([...pairs]).toEqual(expect.arrayContaining(["1 77771", "2 77772", "3 77773"]));
    expect(stderr + rows.map((row) => row.slice(0, -1)).join()).not.toMatch(/7777\d/);
  });
});

describe("where ids and ballot numbers cross", () => {
  const election = council(["2", "1", "3", "9"]);
  const events = [{ event: "leaves", list: "2", candidate: "1" }];
  const files = {
    "e.json": JSON.stringify(election),
    "case.json": JSON.stringify({ election, events }),
    "events.json": JSON.stringify(events),
    "events.csv": "event,list,candidate\nleaves,2,1\n",
  };

  test.each([
    "explain e.json --list 2",
    "allocate e.json --lot P7:2",
    "allocate e.json --deceased 2:1",
    "simulate e.json --coalition 2,3",
    "simulate e.json --merge 2,3",
    "simulate e.json --votes 2=+5",
    "succession e.json --events events.csv",
  ])("%s is refused", (line) => {
    const { status, stderr } = run(line, files);
    expect(status).toBe(2);
    expect(stderr.replace(/\s+/g, " ")).toContain("Write nr2 for list 2 and id2 for list 1.");
  });

  test("the refusal names both lists", () => {
    const { status, stderr } = run("explain tk-2023 --list 2");
    expect(status).toBe(2);
    expect(stderr.replace(/\s+/g, " ")).toMatch(/ballot number of D66, and the id of GROENLINKS/i);
  });

  test.each([
    ["nr2", "1"],
    ["list 2", "1"],
    ["id2", "2"],
    ["3", "3"],
    ["4", "9"],
    ["9", "9"],
  ])("%s finds the list with id %s", (typed, id) => {
    expect(findList(election, typed).id).toBe(id);
  });

  test("a stored id keeps its list", () => {
    for (const line of ["succession case.json --json", "succession e.json --events events.json --json"])
      expect(run(line, files).json[0].appointments).toMatchObject([{ list: "2" }]);
    expect(succession(election, events).appointments).toMatchObject([{ list: "2" }]);
    expect(simulate(election, {}, { coalition: ["2"] }).coalition).toEqual(["2"]);
    expect(allocate({ ...election, lots: [{ article: "P7", list: "2" }] }).warnings[0].message).toContain(
      "for list 1.",
    );
  });

  test("CSV reads back with its ids and numbers", () => {
    const back = (line, edit = (csv) => csv) => run("convert back.csv", { "back.csv": edit(run(line, files).stdout) });
    expect(back("convert e.json --csv").json).toEqual(run("convert e.json", files).json);
    const [{ election: read }] = back("allocate e.json --csv").json;
    expect(read.lists.map(({ id, number }) => `${id}:${number}`)).toEqual(["2:1", "1:2", "3:3", "9:4"]);
    const edited = back("convert e.json --csv", (csv) => csv.replace("candidate,1,", "candidate,2,"));
    expect([edited.status, edited.stdout + edited.stderr]).toEqual([2, expect.stringContaining("List id")]);
  });

  test("the CSV of Texel does not call the PvdA list 2", () => {
    const row = rowsOf(run("allocate gr-2022-texel --csv").stdout).find(({ Name }) => /P\.?v\.?d\.?A/i.test(Name));
    expect(row.Id).toBe("2");
    expect(row.List).not.toBe("2");
  });
});

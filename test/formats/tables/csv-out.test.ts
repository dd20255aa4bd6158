import { expect, test } from "vitest";
import { toCsv } from "../../../src/formats/csv-out.ts";
import { caseCsvHeadings, caseCsvRows } from "../../../src/formats/tables/records/write.ts";
import { allocate } from "../../../src/law/count/allocate.ts";
import { seatsCsv } from "../../../src/report/results/allocation.ts";
import { Voice } from "../../../src/report/voice.ts";
import { electionOf, golden, vectors } from "../../support/data.ts";
import { read, readAll } from "./support.ts";

const LANGUAGES = ["en", "nl"];
const NAMES = ["=1+1", "+31", "-x", "@SUM(A1)", "'=own", "1/3", 'say "a;b,c"', "two\nlines", "Fryslân", "__proto__"];

const ODD = {
  id: "odd",
  election: {
    ...electionOf(9, [], { body: "eerste-kamer" }),
    districts: [{ id: "1", name: "North", voteValue: 138 }],
    lists: NAMES.map((name) => ({
      id: name,
      name,
      districts: [
        { district: "1", set: "a", candidates: [{ id: "c", name, votes: 7, deceased: true, residence: "Ee" }] },
      ],
      number: 3,
    })),
    lots: [{ article: "P12", list: "=1+1", district: "1" }],
    blankVotes: 4,
    electorate: 90,
    admittedVoters: 75,
    regionCode: "0448",
    projection: { whole: 1000, precision: 1 },
    provisional: { counted: ["Ee", "=1+1"], missing: ["Epe"] },
  },
  official: { seats: { ["__proto__"]: 9 }, electedNames: { ["__proto__"]: ["Vos, A."], "-x": [] } },
  evidence: {
    seatsFromOfficial: true,
    findings: [{ check: "sums", status: "failed", reason: { en: "long ".repeat(25_000), nl: "=lang" } }],
  },
  events: [{ event: "dies", list: "-x", candidate: "c", date: "2024-01-02" }],
  note: "One; 2,\nthree.",
};

const POOLED = {
  election: {
    ...electionOf(1, []),
    lists: [
      { id: "1", candidates: [{ id: "1", votes: 7 }] },
      { id: "2", pooled: true, votes: 1 },
    ],
  },
  official: { seats: { 1: 1 }, elected: { 1: ["1"] }, preferred: { 1: ["1"] } },
};

test("a Dutch Excel gets semicolons and decimal commas, an English one commas and points", () => {
  expect(toCsv([["a,b", 1.5, "é"]], "nl")).toBe('\ufeff"a,b";1,5;é\r\n');
  expect(toCsv([["a,b", 1.5, "é"]], "en")).toBe('\ufeff"a,b",1.5,é\r\n');
});

test("text that Excel would run, or a terminal obey, stays text", () => {
  expect(toCsv([["=1+1", " @A1", "\t=1", "\u001b[2J", -1]], "en")).toBe(`\ufeff'=1+1,' @A1,"'\t=1",\\u001b[2J,-1\r\n`);
});

test.each(LANGUAGES)("a table of seats reads back with its result (%s)", async (language) => {
  const lists = NAMES.map((name, index) => ({ id: String(index + 1), name, votes: 1000 + index }));
  const election = { ...electionOf(10, []), body: "waterschap", lists };
  const seats = Object.fromEntries(lists.map(({ id }) => [id, 1]));
  expect(await read(toCsv(seatsCsv(new Voice(language), allocate(election).trace), language), {})).toMatchObject({
    election,
    official: { seats },
  });
});

test.each(LANGUAGES)("whole cases read back the same (%s)", async (language) => {
  const generated = ["combinations", "groups", "group-candidates"].flatMap((name) => vectors(name).slice(0, 15));
  const real = [...golden("national"), ...golden("councils-candidates").slice(0, 2)];
  const cases = [ODD, POOLED, ...real, ...generated.map(({ election }) => ({ election }))];
  const readings = await readAll(toCsv([caseCsvHeadings(language), ...cases.flatMap(caseCsvRows)], language));
  expect(readings.map(({ origin, files, notices, ...rest }) => rest)).toEqual(cases);
});

test.each([
  [",candidate,9,,1,,5,,", /line 3: This row belongs to a list/],
  [",party,1,,,,5,,", /line 3: "party" is not a type of row/],
])("the stray record %s is refused", async (row, message) => {
  await expect(read(`${caseCsvHeadings("en").slice(0, -1)}\n,election,,,,,,5,\n${row}`)).rejects.toThrow(message);
});

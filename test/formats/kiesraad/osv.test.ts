import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { verify } from "../../../src/analysis/verify/verify.ts";
import { read as readFiles, readOne, refusal, without } from "../reading.ts";
import { workbook } from "../tables/support.ts";
import { read, warningsOf } from "./support.ts";

const COUNT = `"Verkiezing";;"Gemeenteraad Ee 2022"
"Datum";;"2022-03-16"
"Gebied";;"Gemeente Ee"

"Lijstnummer";"Aanduiding";"Volgnummer";"Naam kandidaat";"Totaal";"School";"Kerk"
"Gebiednummer";;;;;"1";"2"
;"opgeroepenen";;;"200";"0";"0"
;"geldige stembiljetten";;;"100";"60";"40"
;"blanco stembiljetten";;;"3";"2";"1"
"1";"A";;;"70";"40";"30"
;;"1";"Vos, A.";"50";"30";"20"
;;"2";"Kok, B.";"20";"10";"10"
"2";;;;"30";"20";"10"
;;"1";"Bos, C.";"30";"20";"10"
`;

test("a count gives the lists with their candidates", async () => {
  const reading = await read(COUNT, { seats: 3 });
  expect(reading).toMatchObject({
    id: "gr-2022-ee",
    election: { body: "gemeenteraad", date: "2022-03-16", seats: 3, blankVotes: 3 },
  });
  expect(reading.election.lists.map(({ candidates }) => candidates.map(({ votes }) => votes))).toEqual([
    [50, 20],
    [30],
  ]);
  expect(warningsOf(reading)).toEqual([]);
});

test("a column of remarks and a row of totals change nothing", async () => {
  const edited = await read(`${COUNT.replaceAll('"10"\n', '"10";"checked"\n')}Totaal;;4;;500`);
  expect({ ...edited, files: [] }).toEqual({ ...(await read(COUNT)), files: [] });
});

test("a wrong figure shows in every sum that it is part of", async () => {
  const reading = await read(COUNT.replace('B.";"20"', 'B.";"21"'));
  expect(warningsOf(reading).map(({ text }) => text.en)).toEqual([
    expect.stringContaining("list 1: 70 votes, but its candidates add up to 71"),
    expect.stringContaining("list 1, candidate 2: 21 votes, but the parts in this file add up to 20"),
  ]);
});

test.each(["16-3-2022", "16/03/2022", "3/16/2022"])("the date as Excel saves it: %s", async (date) => {
  expect((await read(COUNT.replace("2022-03-16", date))).election.date).toBe("2022-03-16");
});

test.each([
  ["2022-03-16", "03/04/2022", "ambiguous-date"],
  ["Gemeenteraad Ee", "Tweede Kamer der Staten-Generaal", "partial-count"],
  ["Gemeenteraad Ee", "Provinciale Staten Fryslân", "partial-count"],
  ["Gemeenteraad Ee", "Algemeen bestuur van het hoogheemraadschap van Delfland", "partial-count"],
  ['"2";;;;"30";"20";"10"\n', "", "bad-table"],
])("refused with %j changed to %j", async (before, after, code) => {
  await expect(read(COUNT.replace(before, after))).rejects.toMatchObject({ code });
});

test("a gap in the numbers of candidates is allowed, and the numbers stay the ids", async () => {
  const { election } = await read(COUNT.replace(';;"2";"Kok', ';;"3";"Kok'));
  expect(election.lists[0].candidates.map(({ id }) => id)).toEqual(["1", "3"]);
});

test("each polling station keeps its figures, and its votes only on request", async () => {
  const count = COUNT.replace("\n\n", '\n"Nummer";;"58"\n').replace(
    '"1";"A"',
    ';"geen verklaring";;;"1";"0";"1"\n"1";"A"',
  );
  const church = { id: "0058::SB2", name: "Kerk", valid: 40, blank: 1, invalid: 0, reasons: { "geen verklaring": 1 } };
  expect((await read(count)).stations[1]).toEqual(church);
  const { lists } = (await read(count, { seats: 3, stationVotes: true })).stations[1];
  expect(lists.map((list) => ({ ...list, candidates: [...list.candidates] }))).toEqual([
    { id: "1", votes: 30, candidates: [20, 10] },
    { id: "2", votes: 10, candidates: [10] },
  ]);
});

test("a part of a larger count is read on request, as provisional", async () => {
  const { election } = await read(COUNT.replace("Gemeenteraad Ee", "Tweede Kamer"), { provisional: true });
  expect(election).toMatchObject({ seats: 150, provisional: { counted: ["Ee"] } });
});

test("a list that is there twice is refused", async () => {
  await expect(read(COUNT.replace('"2";;;;', '"1";;;;'))).rejects.toThrow(/line 13: The list "1" is also on line 10/);
});

test("a cell of a station that is no number is refused, and never counts as 0", async () => {
  await expect(read(COUNT.replace('"50";"30"', '"50";"3o"'))).rejects.toThrow(/line 11: "3o" is not a number/);
});

test("a date that a spreadsheet made ambiguous is settled by the user's", async () => {
  const { election } = await read(COUNT.replace("2022-03-16", "03/04/2022"), { seats: 3, date: "2022-03-04" });
  expect(election.date).toBe("2022-03-04");
});

test("the counts of two councils are two elections", async () => {
  const readings = await readFiles({ "a.csv": COUNT, "b.csv": COUNT.replaceAll(" Ee", " Epe") }, { seats: 3 });
  expect(readings.map(({ id }) => id)).toEqual(["gr-2022-ee", "gr-2022-epe"]);
});

describe("the counts of a province as tables", () => {
  const folder = "test/fixtures/faults/counts/province";
  const eml = Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, "utf8")]));
  const all = (pattern, text) => [...text.matchAll(pattern)].map((match) => match.slice(1));

  /** The rows that OSV would write for the EML count with this name. */
  function rowsOf(name, area) {
    const xml = eml[Object.keys(eml).find((file) => file.includes(name))];
    const columns = xml.split("<ReportingUnitVotes>");
    const units = all(/<ReportingUnitIdentifier Id="(?:\w+::)?(?:SB)?(\w+)">([^<]*)/g, xml);
    const across = (pattern, index = 0) => columns.map((column) => Number(all(pattern, column)[index][0]));
    const selections = all(
      /<(Affiliation|Candidate)Identifier (?:Id="(\d+)")?[^>]*>(?:<RegisteredName>([^<]*))?/g,
      columns[1],
    );
    return [
      ["Verkiezing", null, "Provinciale Staten Limburg 2027"],
      ["Datum", null, "2027-03-17"],
      ["Gebied", null, area],
      ["Nummer", null, /<AuthorityIdentifier Id="(\w+)"/.exec(xml)[1]],
      ["Lijstnummer", "Aanduiding", "Volgnummer", "Naam kandidaat", "Totaal", ...units.map(([, unit]) => unit)],
      ["Gebiednummer", null, null, null, null, ...units.map(([id]) => id)],
      [null, "blanco stembiljetten", null, null, ...across(/"blanco">(\d+)/g)],
      ...selections.map(([kind, id, list], index) => [
        ...(kind === "Affiliation" ? [id, list, null, null] : [null, null, id, null]),
        ...across(/<ValidVotes>(\d+)/g, index),
      ]),
    ];
  }
  const csv = (rows) => rows.map((row) => row.join(";")).join("\n");
  const [maastricht, venlo] = ["Maastricht", "Venlo"].map((name) => rowsOf(`kieskring_${name}`, `Kieskring ${name}`));
  const districts = { "a.csv": csv(maastricht), "b.xlsx": workbook({ Telling: venlo }) };
  const uncounted = without(eml, /telling/i);
  const confirmed = { verdict: "match", checked: { seats: 47, members: 47 } };

  test("join each other, the definition, the candidate lists and the result, in any order", async () => {
    for (const files of [
      { ...districts, ...uncounted },
      { ...uncounted, ...districts },
    ]) {
      expect(verify(await readOne(files))).toMatchObject(confirmed);
    }
  });

  test("stand in for the EML of one district", async () => {
    const files = { ...without(eml, /Totaaltelling|kieskring_Venlo|gemeente/), "b.csv": csv(venlo) };
    expect(verify(await readOne(files))).toMatchObject(confirmed);
  });

  test("are partial while a district is missing", async () => {
    expect((await refusal({ "a.csv": csv(maastricht), ...uncounted })).code).toBe("partial-count");
  });

  test("agree with the EML of the same areas", async () => {
    const files = { ...districts, "c.csv": csv(rowsOf("gemeente_Beek", "Gemeente Beek")), ...eml };
    const found = await readOne(files);
    expect(verify(found)).toMatchObject(confirmed);
    expect(found.files).toHaveLength(Object.keys(files).length);
  });

  test("fail beside the EML if one figure differs, and are named", async () => {
    const rows = venlo.with(6, venlo[6].with(4, venlo[6][4] + 5).with(5, venlo[6][5] + 5));
    const found = await readOne({ ...eml, "b.csv": csv(rows) });
    expect(verify(found).verdict).toBe("inconsistent");
    expect(warningsOf(found)[0].text.en).toContain("b.csv");
  });
});

test("municipalities with other candidates are not added up place by place", async () => {
  const part = (name, code) =>
    COUNT.replace("Gemeenteraad Ee", "Tweede Kamer").replace('Ee"\n\n', `${name}"\n"Nummer";;"${code}"\n`);
  const files = { "a.csv": part("Ee", 58), "b.csv": part("Epe", 232).replace("Kok, B.", "Mol, D.") };
  const { election } = await readOne(files, { provisional: true });
  expect(election.lists[0].districts.map(({ candidates }) => candidates[1])).toMatchObject([
    { name: "Kok, B.", votes: 20 },
    { name: "Mol, D.", votes: 20 },
  ]);
});

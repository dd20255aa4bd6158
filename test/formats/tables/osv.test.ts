import { expect, test } from "vitest";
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
  expect(edited).toEqual(await read(COUNT));
});

test("a wrong figure shows in every sum that it is part of", async () => {
  const reading = await read(COUNT.replace('B.";"20"', 'B.";"21"'));
  expect(warningsOf(reading).map(({ text }) => text.en)).toEqual([
    expect.stringContaining("line 10 is 70, but the candidates add up to 71"),
    expect.stringContaining("line 8 is 100, but the lists add up to 101"),
    expect.stringContaining("line 12 is 21, but its parts add up to 20"),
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
  expect((await read(count, { seats: 3, stationVotes: true })).stations[1].lists).toEqual([
    { id: "1", votes: 30, candidates: [20, 10] },
    { id: "2", votes: 10, candidates: [10] },
  ]);
});

test("a part of a larger count is read on request, as provisional", async () => {
  const { election } = await read(COUNT.replace("Gemeenteraad Ee", "Tweede Kamer"), { provisional: true });
  expect(election).toMatchObject({ seats: 150, provisional: { counted: ["Ee"] } });
});

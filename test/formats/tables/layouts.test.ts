import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readPairs } from "../../../src/formats/tables/pairs.ts";
import { readTable } from "../../../src/formats/tables/read.ts";
import { outcomes } from "../../../src/index.ts";
import { listVotes } from "../../../src/model/election/slates.ts";
import { electionOf, needsPublished, published, thrownBy } from "../../support/data.ts";
import { read as readFiles } from "../reading.ts";

const readAll = (text, options = {}) =>
  readTable({ name: "t.csv", sha256: "" }, new TextEncoder().encode(text), { seats: 15, ...options });
const read = async (text, options) => (await readAll(text, options))[0];
const votes = ({ election }) =>
  Object.fromEntries(election.lists.map(({ name }, at) => [name, listVotes(election)[at]]));
const codes = ({ notices }) => notices.map(({ code }) => code);

describe("a column for each list", () => {
  const TOWNS = "Gemeente;A;B\nAa;11;21\nBee;12;22\n";

  test("a row or a column that is a sum is refused, until the user leaves it out", async () => {
    const text =
      "Stembureau;A;B;C;Alles\nKerk;11;21;5;37\nHal;12;22;6;40\nNoord;23;43;11;77\nSchool;1;2;4;7\nDorp;24;45;15;84";
    for (const ignore of [[], ["Alles"], ["Alles", "Dorp"]])
      expect((await read(text, { ignore })).error.code).toBe("ambiguous-total");
    expect(votes(await read(text, { ignore: ["Alles", "Noord", "Dorp"] }))).toEqual({ A: 24, B: 45, C: 15 });
  });

  test("a total that disagrees is said", async () => {
    expect(codes(await read(`${TOWNS}Totaal;23;50`))).toContain("sum-differs");
  });

  test.each([{ body: "tweede-kamer" }, { seats: 150 }])(
    "a few municipalities are not the country: %j",
    async (options) => {
      expect((await read(TOWNS, options)).error.code).toBe("partial-count");
      expect(votes(await read(TOWNS, { ...options, provisional: true }))).toEqual({ A: 23, B: 43 });
      const all = Array.from({ length: 342 }, (_, at) => `Plaats ${at};${11 + at};20`).join("\n");
      expect(votes(await read(`Gemeente;A;B\n${all}`, options))).toEqual({ A: 342 * 11 + 341 * 171, B: 6840 });
    },
  );

  test("councils are not added up, and one municipality is not the country", async () => {
    expect((await read(TOWNS, { body: "gemeenteraad" })).error.message).toMatch(/own council/);
    expect(votes(await read(TOWNS, { body: "gemeenteraad", region: "Bee" }))).toEqual({ A: 12, B: 22 });
    expect((await read(TOWNS, { body: "tweede-kamer", region: "Bee" })).error.code).toBe("partial-count");
  });
});

test("a table of municipalities is added up only on request, and says what it covers", async () => {
  const text = "Gemeente;Partij;Stemmen\nAa;A;10\nAa;B;20\nBee;B;2\nBee;A;1";
  expect((await read(text, { body: "tweede-kamer" })).error.code).toBe("partial-count");
  const reading = await read(text, { body: "tweede-kamer", provisional: true });
  expect([votes(reading), reading.election.provisional]).toEqual([{ A: 11, B: 22 }, { counted: ["Aa", "Bee"] }]);
});

test("candidates with their places are kept, with gaps", async () => {
  const { election } = await read(
    "Lijst;Partij;Nr;Kandidaat;Stemmen\n1;A;1;Een;9\n;;3;Drie;4\n;;;Totaal;13\n2;B;1;Twee;5",
  );
  expect(election.lists.map(({ id, candidates }) => [id, candidates.map(({ id }) => id)])).toEqual([
    ["1", ["1", "3"]],
    ["2", ["1"]],
  ]);
});

test("a second table of lists is an election of its own", async () => {
  const readings = await readAll("Partij;Stemmen\nA;9\nB;4\n\nUitslag 2018\nPartij;Stemmen\nA;2\nC;7");
  expect(readings.map(votes)).toEqual([
    { A: 9, B: 4 },
    { A: 2, C: 7 },
  ]);
});

describe("typed rows get the checks of a table", () => {
  const pairs = (line) => readPairs(line.split(" "), { seats: 15 });

  test("a list that is the sum of the others stays a list", () => {
    expect(votes(pairs("A=2571 B=977 C=567 Dorp=4115"))).toEqual({ A: 2571, B: 977, C: 567, Dorp: 4115 });
    expect(votes(pairs("A=500 B=300 C=150 D=50"))).toHaveProperty("A", 500);
  });

  test("Overige wins nothing, with a warning", () => {
    const reading = pairs("A=40 Overige=50");
    expect([outcomes(reading.election)[0].seats, codes(reading)]).toEqual([
      { A: 15, Overige: 0 },
      expect.arrayContaining(["pooled-list"]),
    ]);
  });

  test("shares are read exactly, in any notation", async () => {
    const { election } = pairs("A=16.7% B=83,3%");
    expect([listVotes(election), election.projection]).toEqual([
      [1_670_000, 8_330_000],
      { whole: 10_000_000, precision: 10_000 },
    ]);
    for (const text of ["Partij;%\nA;16,7\nB;83,3", "A\t16.7%\nB\t83.3%"])
      expect(listVotes((await read(text)).election)).toEqual(listVotes(election));
  });

  test("what the shares leave counts in the total, and too much is refused", () => {
    expect(pairs("A=50% B=30%").election.lists.at(-1)).toMatchObject({ votes: 2_000_000, pooled: true });
    expect(thrownBy(() => pairs("A=70% B=40%")).message).toMatch(/add up to 110%/);
    expect(thrownBy(() => pairs("A=70% B=40")).message).toMatch(/Some figures are shares/);
  });

  test("shares give the seats of the votes that they stand for", () => {
    const seatsOf = (election) =>
      outcomes(election)
        .map(({ seats }) => Object.values(seats).join())
        .sort();
    fc.assert(
      fc.property(fc.array(fc.nat(250), { minLength: 1, maxLength: 4 }), (some) => {
        const all = [...some, 1000 - some.reduce((a, b) => a + b)];
        const { election } = pairs(all.map((count, at) => `${"ABCDE"[at]}=${(count / 10).toFixed(1)}%`).join(" "));
        expect(seatsOf(election)).toEqual(seatsOf(electionOf(15, all)));
      }),
    );
  });
});

test("the published tables give the national totals, or a municipality's votes that add up", async (context) => {
  needsPublished(context);
  const folder = join(published, "tables");
  const open = async (name, ignore) =>
    (await readFiles({ [name]: readFileSync(join(folder, name)) }, { seats: 150, provisional: true, ignore }))[0];
  const total = ({ election }) => listVotes(election).reduce((a, b) => a + b);
  expect(total(await open("TK2010.csv"))).toBe(9_416_001);
  expect(total(await open("TK2012_per_gemeente.csv"))).toBe(9_424_235);
  expect((await open("Zetelverdeling_alle_gemeenten_GR20180321.csv")).error.message).toMatch(/No column holds votes/);
  for (const name of readdirSync(join(folder, "tk2017"))) {
    // Bergheze repeats its total in a row without a name.
    const reading = await open(join("tk2017", name), name.startsWith("Bergheze") ? ["row 35"] : []);
    // The VVD was list 1 and won 21% nationally, and no district had more than 28 lists.
    const [first] = listVotes(reading.election);
    expect(
      [first / total(reading) > 0.1, first / total(reading) < 0.4, reading.election.lists.length <= 28],
      name,
    ).toEqual([true, true, true]);
    expect(reading.evidence?.findings.filter(({ status }) => status === "failed") ?? [], name).toEqual([]);
  }
}, 60_000);

test("a row without a name is refused, until the user leaves it out", async () => {
  const text = "Partij;Stemmen\nA;2571\nB;977\nC;567\n;4115\n;21";
  expect((await read(text)).error.problem.choices.map(({ options }) => options)).toEqual([
    { ignore: ["row 5", "row 6"] },
    { keep: ["row 5", "row 6"] },
    { ignore: ["row 5"] },
    { ignore: ["row 6"] },
  ]);
  const { election } = await read(text, { ignore: ["row 5", "rij 6"] });
  expect(election.lists.map(({ name }) => name)).toEqual(["A", "B", "C"]);
});

test("named subtotals, and the undecided of a poll, are no lists", async () => {
  const table = "A;2571\nB;977\nSubtotaal coalitie;3548\nC;567\nD;400\nSubtotaal oppositie;967";
  expect(votes(await read(table))).toEqual({ A: 2571, B: 977, C: 567, D: 400 });
  const { election } = await read("A;40%\nB;30%\nWeet niet;28%\nZou niet stemmen;2%");
  expect(election.lists.filter(({ pooled }) => !pooled).map(({ name }) => name)).toEqual(["A", "B"]);
});

test.each(["Peiling", "Stemmen"])(
  "shares under %s are a projection, also beside the poll's own seats",
  async (heading) => {
    const { election, official } = await read(`Partij;${heading};Zetels\nA;60,5%;9\nB;39,5%;6`);
    expect([election.lists.map((list) => (1000 * list.votes) / election.projection.whole), official]).toEqual([
      [605, 395],
      undefined,
    ]);
  },
);

test("a total may include the blank and invalid votes, and a title may say that the count is not final", async () => {
  const { notices } = await read(
    "Tussenstand\nStembureau;A;B;C;Blanco;Ongeldig;Totaal\nEen;100;200;300;2;1;603\nTwee;110;210;90;0;4;414",
  );
  expect(notices.filter(({ level }) => level === "warning").map(({ code }) => code)).toEqual(["unfinished-count"]);
});

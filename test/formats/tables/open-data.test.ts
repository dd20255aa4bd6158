import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listVotes } from "../../../src/model/election/slates.ts";
import { needsPublished, published } from "../../support/data.ts";
import { onDisk, read } from "../reading.ts";

/**
 * The number of lists, their votes, and the sum of each list's votes times its place, which shows votes that went to
 * the wrong list. A separate script added these up from the cells. They agree with the totals that the files state.
 */
const TABLES = [
  ["open-data/EP20190523.csv", 16, 5_497_813, 25_208_188],
  ["open-data/PS2015_Assen.csv", 12, 25_858, 122_539],
  ["open-data/PS2019_per_stembureau.csv", 37, 7_277_068, 57_317_421],
  ["open-data/TK2017_kieskring_Dordrecht.xlsx", 26, 786_278, 4_048_708],
  ["tables/TK2010.csv", 18, 9_416_001, 34_437_436],
  ["tables/TK2012_per_gemeente.csv", 21, 9_424_235, 32_826_725],
  ["tables/Uitslag_alle_gemeenten_TK20210317.csv", 37, 10_422_851, 55_219_731],
  ["tables/tk2017/Aalsmeer Uitslag Aalsmeer per kandidaat per partij.csv", 23, 19_443, 85_640],
  ["tables/tk2017/Achtkarspelen Totaaluitslag__Stemmen per stembureau.csv", 22, 17_054, 84_308],
  ["tables/tk2017/Alblasserdam uitslag-alblasserdam-per-stembureau---aantallen.csv", 26, 12_349, 69_854],
  ["tables/tk2017/Alblasserdam uitslagen----alblasserdam-per-kandidaat.csv", 26, 12_347, 69_839],
  ["tables/tk2017/Alkmaar Totaaluitslag gemeente Alkmaar TK17.csv", 24, 67_720, 354_164],
  ["tables/tk2017/Almere osv4-3_Telling_TK2017_gemeente_Almere.xlsx", 25, 109_866, 617_051],
  ["tables/tk2017/Alphen-Chaam Totaaluitslag__Stemmen-ALC.csv", 26, 6_745, 29_304],
  ["tables/tk2017/Amsterdam 2017_verkiezing_tk_stembureaus.xlsx", 24, 458_025, 2_972_318],
  ["tables/tk2017/Asten osv4-3_Telling_TK2017_gemeente_Asten.csv", 25, 10_706, 46_447],
  ["tables/tk2017/Baarle-Nassau Totaaluitslag__Stemmen-BLN.csv", 26, 4_187, 18_472],
  ["tables/tk2017/Bergheze Definitieve uitslag Tweede Kamerverkiezingen.xlsx", 25, 18_991, 81_929],
  ["tables/tk2017/Berkelland Telling_TK2017_gemeente Berkelland.csv", 27, 29_701, 132_999],
  ["tables/tk2017/Bodegraven-Reeuwijk Totaaluitslag__Stemmen (3).csv", 25, 22_035, 108_286],
  ["tables/tk2017/Borger-Odoorn Totaaluitslag__Stemmen.csv", 22, 16_963, 78_913],
  ["tables/tk2017/Borsele Totaaluitslag__Stemmen.csv", 24, 14_471, 77_938],
  ["tables/tk2017/Breda TK-17.csv", 26, 110_521, 527_749],
  ["tables/tk2017/Brunssum osv4-3_Telling_TK2017_gemeente_Brunssum.csv", 23, 17_432, 84_100],
  ["tables/tk2017/Bunschoten Stemmen.csv", 26, 13_483, 74_387],
  ["tables/tk2017/Capelle aan den IJssel Uitslagen TK 2017 per stembureau.xlsx", 25, 38_799, 205_089],
  ["tables/tk2017/Coevorden Totaaluitslag__Stemmen.csv", 22, 22_959, 101_497],
  ["tables/tk2017/Cranendonck Telling TK2017 gemeente Cranendonck.csv", 25, 13_091, 58_115],
  ["tables/tk2017/Culemborg Uitslag TK17 (16-05-17, 10.27).txt", 26, 17_698, 94_344],
  ["tables/tk2017/Dalfsen Stemmen Dalfsen.csv", 23, 18_766, 90_786],
  ["tables/tk2017/De Wolden Totaaluitslag__Stemmen.csv", 22, 16_063, 71_624],
  ["tables/tk2017/Den Bosch osv4-3_Telling_TK2017_gemeente_sHertogenbosch.csv", 25, 95_033, 465_382],
  ["tables/tk2017/Den Haag TK2017 definitief versie 1.0 waarden.csv", 25, 262_776, 1_474_313],
  ["tables/tk2017/Den Helder osv4-3_Telling_TK2017_gemeente_DenHelder.csv", 24, 33_586, 166_160],
  ["tables/tk2017/Dordrecht uitslagen---dordrecht-per-kandidaat.csv", 26, 69_535, 380_442],
  ["tables/tk2017/Dordrecht-uitslag-per-stembureau--in-aantallen.csv", 26, 69_535, 380_442],
  ["tables/tk2017/Dronten Totaaluitslag__Stemmen TK17 Dronten.csv", 25, 25_382, 122_378],
];
const BAARN = "open-data/Baarn_twelve_elections.csv";
const SEATS_ONLY = "tables/Zetelverdeling_alle_gemeenten_GR20180321.csv";

/** The files that leave something open: what their refusal must name, and the options that settle it. */
const SETTLED = {
  // Each municipality, and their sum in the last column, is headed "Stemmen".
  "open-data/TK2017_kieskring_Dordrecht.xlsx": [
    /more than one column could hold the votes/,
    { votesColumn: "column 38" },
  ],
  // The total stands twice, the second time without a label.
  "tables/tk2017/Bergheze Definitieve uitslag Tweede Kamerverkiezingen.xlsx": [
    /adds up only without "row 35"/,
    { ignore: ["row 35"] },
  ],
};

const sum = (figures) => figures.reduce((a, b) => a + b, 0);
const open = (path, options) =>
  read(onDisk(join(published, path)), { body: "tweede-kamer", provisional: true, ...options });

test("every published table has its figures here", (context) => {
  needsPublished(context);
  const files = ["open-data", "tables", "tables/tk2017"].flatMap((folder) =>
    readdirSync(join(published, folder)).flatMap((name) => (name.includes(".") ? `${folder}/${name}` : [])),
  );
  expect(files.sort()).toEqual([...TABLES.map(([path]) => path), BAARN, SEATS_ONLY].sort());
});

test.for(TABLES)("%s has %i lists and %i votes", async ([path, ...figures], context) => {
  needsPublished(context);
  const [cause, options] = SETTLED[path] ?? [];
  if (cause) expect((await open(path))[0].error?.message).toMatch(cause);
  const readings = await open(path, options);
  expect(readings.length).toBeGreaterThan(0);
  for (const { error, election } of readings) {
    if (error) throw error;
    const votes = listVotes(election);
    expect([votes.length, sum(votes), sum(votes.map((count, at) => count * (at + 1)))]).toEqual(figures);
  }
});

test("twelve elections in one table stay twelve", async (context) => {
  needsPublished(context);
  const readings = await open(BAARN, { body: "gemeenteraad", seats: 19 });
  expect(readings.map(({ error, election }) => error?.message ?? sum(listVotes(election)))).toEqual([
    11_673, 10_227, 15_869, 11_922, 11_784, 11_963, 15_506, 14_782, 14_575, 15_785, 12_362, 15_860,
  ]);
  expect(readings[1].election.lists.map(({ name }) => name)).toContain("Provincie@Inwonersbelangen");
});

test("seats without votes are refused", async (context) => {
  needsPublished(context);
  const readings = await open(SEATS_ONLY);
  expect(readings.map(({ error }) => error?.message)).toEqual([expect.stringMatching(/No column holds votes/)]);
});

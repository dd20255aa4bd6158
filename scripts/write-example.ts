/*
 * Writes the EML files in docs/examples: a council election and a provincial one that never took place.
 * Run it with: npx esbuild scripts/write-example.ts --bundle --platform=node | node
 */
import { mkdirSync, writeFileSync } from "node:fs";
import {
  candidateLists,
  type District,
  definition,
  districtCount,
  type Example,
  type Member,
  type Municipality,
  municipalCount,
  result,
  type Station,
  total,
  wholeCount,
} from "./example-eml.ts";

/** Those elected by preference votes, most votes first, and then the highest others on the list (P 15, P 17). */
function members(seats: number, preferred: readonly number[]): Member[] {
  const others = Array.from({ length: seats }, (_, at) => at + 1).filter((place) => !preferred.includes(place));
  return [...preferred.map((place): Member => [place, 1]), ...others.map((place): Member => [place, 2])].slice(
    0,
    seats,
  );
}

/** Its members were worked out by hand. */
const COUNCIL: Example = {
  id: "GR2026_Duinwijk",
  title: "Gemeenteraad Duinwijk 2026",
  subcategory: "GR1",
  domain: "Duinwijk",
  domainId: "9999",
  date: "2026-03-18",
  nominationDate: "2026-02-02",
  seats: 11,
  threshold: 50,
  districts: [],
  lists: [
    { name: "Duinwijk Vooruit", candidates: 8, members: members(5, [1, 6]) },
    { name: "Samen Sterk", candidates: 6, members: members(3, [1]) },
    { name: "Groene Kust", candidates: 5, members: members(2, [1]) },
    { name: "Ouderenbelang", candidates: 3, members: members(1, [1]) },
  ],
  residences: ["Duinwijk"],
};

const DUINWIJK: Municipality = {
  code: "9999",
  name: "Duinwijk",
  stations: [
    {
      name: "Dorpshuis",
      votes: [
        [310, 40, 22, 12, 9, 60, 5, 3],
        [200, 45, 3, 10, 6, 2],
        [110, 20, 10, 4, 2],
        [70, 10, 4],
      ],
      blank: 3,
      invalid: 2,
      surplus: 0,
    },
    {
      name: "De Vuurtoren",
      votes: [
        [280, 35, 20, 10, 8, 70, 4, 2],
        [215, 3, 48, 12, 5, 3],
        [120, 25, 8, 3, 2],
        [62, 9, 5],
      ],
      blank: 2,
      invalid: 4,
      surplus: 3,
    },
    {
      name: "Sporthal Zuid",
      votes: [
        [300, 45, 18, 14, 7, 55, 6, 2],
        [190, 50, 4, 9, 7, 1],
        [105, 18, 12, 5, 1],
        [75, 12, 3],
      ],
      blank: 4,
      invalid: 1,
      surplus: -2,
    },
  ],
};

/*
 * Worked out by hand. The lists have 3,910, 2,900, 2,100 and 1,224 votes, so the quota is 10,134 / 39 = 259 33/39, and
 * they get 15, 11, 8 and 4 full seats. For the last seat their averages are 244 6/16, 241 8/12, 233 3/9 and 244 4/5, so
 * list 4 wins it, and with three votes fewer would not. A quarter of the quota is just under 65 votes. Every list's
 * first candidate passes that, as does the second with 125, and the last of list 1 with 95. No other has over 55.
 */
const PROVINCIAL_LISTS: Example["lists"] = [
  { name: "Kustland Vooruit", candidates: 17, members: members(15, [1, 2, 17]) },
  { name: "Samen Sterk", candidates: 13, members: members(11, [1, 2]) },
  { name: "Groene Kust", candidates: 10, members: members(8, [1, 2]) },
  { name: "Boer en Buiten", candidates: 6, members: members(5, [1, 2]) },
];

/** By place on the list, from the second. Any lower place has one vote. */
const VOTES_AT_A_STATION: Readonly<Record<number, number>> = { 2: 12, 3: 5, 4: 4, 5: 3, 6: 2, 17: 9 };

/** Every other place has one vote more, in turn at a municipality's two stations. The first candidate has the rest. */
function station(turn: 0 | 1, name: string, listVotes: readonly number[], surplus: number = 0): Station {
  const votes = PROVINCIAL_LISTS.map(({ candidates }, list) => {
    const lower = Array.from(
      { length: candidates - 1 },
      (_, at) => (VOTES_AT_A_STATION[at + 2] ?? 1) + ((at + turn) % 2),
    );
    return [(listVotes[list] ?? 0) - total(lower), ...lower];
  });
  return { name, votes, blank: 3 + turn, invalid: 2 - turn, surplus };
}

function veenhoek(atTheSchool: readonly number[]): Municipality {
  const stations = [station(0, "De Turfschuur", [400, 305, 210, 136]), station(1, "Veenschool", atTheSchool, -2)];
  return { code: "9996", name: "Veenhoek", method: "centrale", stations };
}

const VEENHOEK: Municipality = veenhoek([390, 295, 225, 123]);

/** Ten votes for list 4 were entered for list 1, which would move the last seat. */
const VEENHOEK_MISTYPED: Municipality = veenhoek([400, 295, 225, 113]);

const NORTH: District = {
  number: 1,
  name: "Havenstede",
  municipalities: [
    {
      code: "9999",
      name: "Duinwijk",
      method: "decentrale",
      stations: [station(0, "Dorpshuis", [420, 300, 215, 122]), station(1, "De Vuurtoren", [385, 290, 200, 131])],
    },
    {
      code: "9998",
      name: "Havenstede",
      method: "centrale",
      stations: [station(0, "Stadhuis", [440, 335, 240, 141], -2), station(1, "De Visafslag", [420, 310, 230, 118])],
    },
    {
      code: "9997",
      name: "Meerdorp",
      method: "centrale",
      stations: [station(0, "Het Gemaal", [360, 280, 190, 113], 3), station(1, "Bibliotheek", [375, 265, 205, 127])],
    },
  ],
};

const SOUTH: District = {
  number: 2,
  name: "Zilverzand",
  municipalities: [
    VEENHOEK,
    {
      code: "9995",
      name: "Zilverzand",
      method: "decentrale",
      stations: [station(0, "Raadhuis", [370, 270, 195, 109]), station(1, "Het Strandhuis", [350, 250, 190, 104])],
    },
  ],
};

const PROVINCE: Example = {
  id: "PS2027_Kustland",
  title: "Provinciale Staten Kustland 2027",
  subcategory: "PS2",
  domain: "Kustland",
  date: "2027-03-17",
  nominationDate: "2027-02-01",
  seats: 39,
  threshold: 25,
  districts: [NORTH, SOUTH],
  lists: PROVINCIAL_LISTS,
  residences: [NORTH, SOUTH].flatMap(({ municipalities }) => municipalities.map(({ name }) => name)),
};

function write(folder: string, name: string, text: string): void {
  mkdirSync(`docs/examples/${folder}`, { recursive: true });
  writeFileSync(`docs/examples/${folder}/${name}.eml.xml`, text);
}

write("duinwijk", `Verkiezingsdefinitie_${COUNCIL.id}`, definition(COUNCIL));
write("duinwijk", `Kandidatenlijsten_${COUNCIL.id}`, candidateLists(COUNCIL));
write("duinwijk", `Telling_${COUNCIL.id}`, municipalCount(COUNCIL, DUINWIJK));
write("duinwijk", `Resultaat_${COUNCIL.id}`, result(COUNCIL));

write("kustland", `Verkiezingsdefinitie_${PROVINCE.id}`, definition(PROVINCE));
for (const district of PROVINCE.districts) {
  write("kustland", `Kandidatenlijsten_${PROVINCE.id}_${district.name}`, candidateLists(PROVINCE, district));
  write("kustland", `Telling_${PROVINCE.id}_kieskring_${district.name}`, districtCount(PROVINCE, district));
  for (const one of district.municipalities) {
    write("kustland", `Telling_${PROVINCE.id}_gemeente_${one.name}`, municipalCount(PROVINCE, one, district));
  }
}
write("kustland", `Totaaltelling_${PROVINCE.id}`, wholeCount(PROVINCE));
write("kustland", `Resultaat_${PROVINCE.id}`, result(PROVINCE));

// The Dutch manual uses these two in place of Veenhoek's sound count.
write("veenhoek", `Telling_${PROVINCE.id}_gemeente_Veenhoek`, municipalCount(PROVINCE, VEENHOEK_MISTYPED, SOUTH));
write("veenhoek", `Corrigendum_${PROVINCE.id}_gemeente_Veenhoek`, municipalCount(PROVINCE, VEENHOEK, SOUTH, true));

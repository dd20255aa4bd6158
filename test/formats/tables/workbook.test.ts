import { expect, test } from "vitest";
import { TABLE_LIMITS } from "../../../src/formats/tables/rows.ts";
import { namesAndVotes, read, readAll, workbook } from "./support.ts";

const LISTS = [
  ["A & B", 12345],
  ["C", 977],
];

test.each(
  Object.entries({
    numbers: [
      ["Uitslag"],
      [],
      [null, "Partij", "Stemmen", "%"],
      [null, "A & B", 12345, 0.927],
      [null, "C", 977, 0.073],
    ],
    "numbers stored as text": [
      ["A & B", "12.345"],
      ["C", " 977 "],
    ],
    "the rounding error of a formula": [
      ["A & B", 12345.000000000002],
      ["C", 977],
    ],
    "CSV in one column": [["A & B;12345"], ["C;977"]],
  }),
)("a sheet with %s", async (_, rows) => {
  expect(namesAndVotes(await read(workbook({ Notes: [["Read me first"]], Votes: rows })))).toEqual(LISTS);
});

test("the number 12.345 is not twelve thousand", async () => {
  await expect(
    read(
      workbook({
        Votes: [
          ["A", 12.345],
          ["B", 977],
        ],
      }),
    ),
  ).rejects.toThrow(/line 1: .* ambiguous/);
});

test("each sheet with a table is an election, and a region picks one", async () => {
  const bytes = workbook({ Texel: LISTS, Ee: [["D", 5]] });
  const readings = await readAll(bytes, { seats: 5 }, "in.xlsx");
  expect(readings.map(({ origin }) => origin)).toEqual(["in.xlsx [Texel]", "in.xlsx [Ee]"]);
  expect(namesAndVotes(await read(bytes, { seats: 5, region: "ee" }))).toEqual([["D", 5]]);
});

test.each([
  ["cut short", () => workbook({ Votes: LISTS }).subarray(0, 200), "damaged-zip"],
  ["with broken XML", () => workbook({ Votes: "<row><c" }), "bad-workbook"],
  ["in the old format", () => Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0), "bad-workbook"],
  [
    "with a cell far away",
    () => workbook({ Votes: '<row r="9999"><c r="XFD9999"><v>1</v></c></row>' }),
    "limit-exceeded",
  ],
  ["that unpacks too far", () => workbook({ Votes: " ".repeat(TABLE_LIMITS.unpackedBytes) }), "limit-exceeded"],
])("a workbook %s is refused", async (_, make, code) => {
  await expect(read(make())).rejects.toMatchObject({ code });
});

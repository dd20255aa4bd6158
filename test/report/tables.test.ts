import { expect, test } from "vitest";
import { csvOf, figureField, summed, tableOf, textField } from "../../src/report/tables.ts";
import { Voice } from "../../src/report/voice.ts";
import { LIST, NOTE, SEATS, VOTES } from "../../src/report/words.ts";

const v = new Voice("nl");
const rows = [
  { name: "A", votes: 12345, seats: 3 },
  { name: "B", votes: 678, seats: 0 },
];
const fields = [
  textField(LIST, ({ name }) => name),
  textField(NOTE, () => undefined),
  figureField(VOTES, ({ votes }) => votes),
];

test("a table writes its numbers out, leaves out an empty column, and gives its totals", () => {
  expect(tableOf(v, rows, [...fields, summed(v, SEATS, rows, ({ seats }) => seats)])).toMatchObject({
    columns: [{ heading: "Lijst" }, { heading: "Stemmen" }, { heading: "Zetels" }],
    rows: [
      ["A", "12.345", "3"],
      ["B", "678", "0"],
    ],
    footer: ["Totaal", "", "3"],
  });
});

test("a CSV of the same fields keeps its numbers and all its columns", () => {
  expect(csvOf(v, rows, fields)).toEqual([
    ["Lijst", "Opmerking", "Stemmen"],
    ["A", "", 12345],
    ["B", "", 678],
  ]);
});

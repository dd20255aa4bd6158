/* The one way to make a table, for people or as CSV: a row for each item, and a field for each column. */

import type { CsvRow } from "../formats/csv-out.ts";
import type { Id } from "../model/election/types.ts";
import { bigSum, type Figure } from "../model/exact.ts";
import { capitalised, type Phrase } from "../model/text/language.ts";
import type { Scope } from "../model/trace/seat-steps.ts";
import type { Cell, Column, Table } from "./document.ts";
import type { Name, Narrator } from "./narrator.ts";
import type { Sentence, Voice } from "./voice.ts";
import { LIST, LIST_TOTAL, NAME, SHARE, TOTAL } from "./words.ts";

/** Stands where a party has no figure. */
export const NO_FIGURE: string = "–";

/** A number is written out for people, and stays a number in a CSV. */
type Value = Cell | Phrase | number | undefined;

/** A column, with how to fill it. */
export interface Field<Row> extends Pick<Column, "align"> {
  heading: Phrase | string;
  cell: (row: Row, index: number) => Value;
  /** What stands below the column. Below the first that is the word "Total", unless it says otherwise. */
  total?: Value;
  /** It names the row, as the first column does, and so is repeated where the table is split. */
  isKey?: boolean;
}

export function textField<Row>(heading: Phrase | string, cell: Field<Row>["cell"]): Field<Row> {
  return { heading, cell, align: "left" };
}

export function figureField<Row>(heading: Phrase | string, cell: Field<Row>["cell"]): Field<Row> {
  return { heading, cell };
}

export function fractionField<Row>(heading: Phrase | string, cell: Field<Row>["cell"]): Field<Row> {
  return { heading, cell, align: "fraction" };
}

/** Whole numbers, with their sum below. */
export function summed<Row>(v: Voice, heading: Phrase, rows: readonly Row[], value: (row: Row) => Figure): Field<Row> {
  return { heading, cell: (row) => v.whole(value(row)), total: v.whole(bigSum(rows.map(value))) };
}

function written(v: Voice, value: Value = ""): Cell {
  if (typeof value === "number") return v.whole(value);
  return typeof value === "object" && "marked" in value ? value : v.say(value);
}

/** A column that stays empty is left out. The legend says what the table's marks mean. */
export function tableOf<Row>(v: Voice, rows: readonly Row[], fields: readonly Field<Row>[], legend?: Sentence): Table {
  const filled = fields
    .map((field, at) => ({
      ...field,
      isKey: at === 0 || field.isKey,
      cells: rows.map((row, index) => written(v, field.cell(row, index))),
    }))
    .filter(({ cells }) => rows.length === 0 || cells.some(Boolean));
  const footer = filled.map(({ total }, at) => written(v, total ?? (at === 0 ? TOTAL : "")));
  return {
    kind: "table",
    columns: filled.map(({ heading, align }) => ({ heading: v.say(heading), align })),
    rows: rows.map((_, index) => filled.map(({ cells }) => cells[index] ?? "")),
    keys: filled.filter(({ isKey }) => isKey).length,
    ...(fields.some(({ total }) => total) && { footer }),
    ...(legend && { legend: v.say(legend) }),
  };
}

/** Sets a row of its own apart below the others, such as that of all lists together. */
export function withFooter<Row>(fields: readonly Field<Row>[], row: NoInfer<Row> | undefined): Field<Row>[] {
  return fields.map((field) => ({ ...field, total: row && field.cell(row, 0) }));
}

/** The headings, and then the rows. Scripts rely on the columns, so an empty one stays. */
export function csvOf<Row>(v: Voice, rows: readonly Row[], fields: readonly Field<Row>[]): CsvRow[] {
  const plain = (value: Value = ""): string | number => {
    if (typeof value !== "object") return value;
    return "marked" in value ? value.text : v.say(value);
  };
  return [
    fields.map(({ heading }) => v.say(heading)),
    ...rows.map((row, index) => fields.map(({ cell }) => plain(cell(row, index)))),
  ];
}

export function nameFields<Row>(number: Phrase | string, name: Phrase, nameOf: (row: Row) => Name): Field<Row>[] {
  return [
    { ...textField(number, (row: Row) => nameOf(row).number), isKey: true },
    { ...textField(name, (row: Row) => nameOf(row).name), isKey: true },
  ];
}

/** A row for each party of a division, opening with its number and its name. */
export function partyTable<Row extends { id: Id }>(
  n: Narrator,
  within: Scope | undefined,
  rows: readonly Row[],
  fields: Field<Row>[],
  legend?: Sentence,
): Table {
  const nameOf = ({ id }: Row): Name => n.names.party(id, within);
  const isNumbered = rows.some((row) => nameOf(row).number);
  const keys =
    within && "group" in within
      ? nameFields(capitalised(n.names.districtWord(1)), NAME, nameOf)
      : nameFields(LIST, isNumbered ? { en: "Name", nl: "Aanduiding" } : LIST, nameOf);
  return tableOf(n, rows, [...keys, ...fields], legend);
}

export function votesField<Row extends { votes: Figure }>(
  v: Voice,
  rows: readonly Row[],
  heading: Phrase = LIST_TOTAL,
): Field<Row> {
  const total = v.votes(bigSum(rows.map(({ votes }) => votes)));
  return { heading: v.poll ? SHARE : heading, cell: ({ votes }) => v.votes(votes), total };
}

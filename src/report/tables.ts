import type { Id } from "../model/election/types.ts";
import { bigSum, type Figure } from "../model/exact.ts";
import { capitalised, type Phrase } from "../model/text/language.ts";
import type { Scope } from "../model/trace/seat-steps.ts";
import { type Cell, type Column, type Table, table } from "./document.ts";
import type { Name, Narrator } from "./narrator.ts";
import type { Voice } from "./voice.ts";

/** Stands where a party has no figure. */
export const NO_FIGURE: string = "–";

/** A column, with how to fill it. One that stays empty is left out. */
export interface Field<Row> extends Column {
  cell: (row: Row, index: number) => Cell;
  total?: string;
}

/** The fields in `keys` come first, and name a row. */
export function tableOf<Row>(n: Voice, rows: readonly Row[], keys: Field<Row>[], fields: Field<Row>[]): Table {
  const filled = [...keys, ...fields]
    .map((field) => ({ field, cells: rows.map(field.cell) }))
    .filter(({ cells }) => rows.length === 0 || cells.some(Boolean));
  const footer = filled.map(({ field }, index) => (index ? (field.total ?? "") : n.say({ en: "Total", nl: "Totaal" })));
  return table({
    columns: filled.map(({ field: { heading, align } }) => ({ heading, align })),
    rows: rows.map((_, row) => filled.map(({ cells }) => cells[row] ?? "")),
    keys: filled.filter(({ field }) => keys.includes(field)).length,
    ...(fields.some(({ total }) => total) && { footer }),
  });
}

export function nameFields<Row>(number: string, name: string, nameOf: (row: Row) => Name): Field<Row>[] {
  return [
    { heading: number, align: "left", cell: (row) => nameOf(row).number },
    { heading: name, align: "left", cell: (row) => nameOf(row).name },
  ];
}

/** A row for each party of a division, opening with its number and its name. */
export function partyTable<Row extends { id: Id }>(
  n: Narrator,
  within: Scope | undefined,
  rows: readonly Row[],
  fields: Field<Row>[],
): Table {
  const nameOf = ({ id }: Row): Name => n.names.party(id, within);
  const list = n.say({ en: "List", nl: "Lijst" });
  const [number, name] =
    within && "group" in within
      ? [capitalised(n.names.districtWord(1)), n.say({ en: "Name", nl: "Naam" })]
      : [list, rows.some((row) => nameOf(row).number) ? n.say({ en: "Name", nl: "Aanduiding" }) : list];
  return tableOf(n, rows, nameFields(number, name, nameOf), fields);
}

/** Whole numbers, with their sum below. */
export function summed<Row>(n: Voice, heading: string, rows: readonly Row[], value: (row: Row) => Figure): Field<Row> {
  const total = bigSum(rows.map(value));
  return { heading, cell: (row) => n.whole(value(row)), total: n.whole(total) };
}

export function votesField<Row extends { votes: Figure }>(
  n: Narrator,
  rows: readonly Row[],
  heading: Phrase = { en: "Votes", nl: "Stemcijfer" },
): Field<Row> {
  const total = n.votes(bigSum(rows.map(({ votes }) => votes)));
  return { heading: n.say(n.poll ? SHARE : heading), cell: ({ votes }) => n.votes(votes), total };
}

export const LIST: Phrase = { en: "List", nl: "Lijst" };
/** Heads the last column of a CSV with a row for each list. Under `LIST` stands the number on the ballot. */
export const ID: Phrase = { en: "Id", nl: "Id" };
export const VOTES: Phrase = { en: "Votes", nl: "Stemmen" };
export const SHARE: Phrase = { en: "Share", nl: "Aandeel" };
export const SEATS: Phrase = { en: "Seats", nl: "Zetels" };

/** The first column names the rows, and the others hold figures. */
export function figuresTable(
  v: Voice,
  headings: readonly (Phrase | string)[],
  rows: Table["rows"],
  below: Pick<Table, "footer" | "legend"> = {},
): Table {
  const columns = headings.map((text, at) => ({ heading: v.say(text), ...(at === 0 && { align: "left" as const }) }));
  return table({ columns, rows, ...below });
}

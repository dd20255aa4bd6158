import type { Phrase } from "../model/text/language.ts";
import { type Table, table } from "./document.ts";
import type { Voice } from "./voice.ts";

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

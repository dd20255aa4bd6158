import { keyOf } from "../../model/text/names.ts";
import { HEAD_ROWS, type Row } from "./rows.ts";

export type NamedColumns<Key extends string> = Record<Key, number>;

interface HeadedRows<Key extends string> {
  above: Row[];
  header: Row;
  body: Row[];
  columns: NamedColumns<Key>;
}

/** For a format with fixed headings: the row that has them all, in any order and any case. */
export function findHeader<Key extends string>(
  rows: readonly Row[],
  keys: readonly Key[],
): HeadedRows<Key> | undefined {
  for (const [index, header] of rows.slice(0, HEAD_ROWS).entries()) {
    const headings = header.cells.map(keyOf);
    if (!keys.every((key) => headings.includes(key))) continue;
    const columns = Object.fromEntries(keys.map((key) => [key, headings.indexOf(key)])) as NamedColumns<Key>;
    return { above: rows.slice(0, index), header, body: rows.slice(index + 1), columns };
  }
  return undefined;
}

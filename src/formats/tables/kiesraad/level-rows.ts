import { groupBy } from "../../../model/collections.ts";
import { countAt } from "../count.ts";
import type { NamedColumns } from "../named-columns.ts";
import { listedTwice } from "../problems.ts";
import { cellAt, type Row } from "../rows.ts";

type LevelHeading =
  | "regio"
  | "regiocode"
  | "ouderregiocode"
  | "lijstnummer"
  | "lijstnaam"
  | "kandidaatnummer"
  | "kandidaatinitialen"
  | "kandidaatvoornaam"
  | "kandidaattussenvoegsel"
  | "kandidaatachternaam"
  | "kandidaatwoonplaats"
  | "veldtype"
  | "waarde";

/** The databank's full export has one figure a row, and `VeldType` says which. */
export const LEVEL_HEADINGS: readonly LevelHeading[] = [
  "regio",
  "regiocode",
  "ouderregiocode",
  "lijstnummer",
  "lijstnaam",
  "kandidaatnummer",
  "kandidaatinitialen",
  "kandidaatvoornaam",
  "kandidaattussenvoegsel",
  "kandidaatachternaam",
  "kandidaatwoonplaats",
  "veldtype",
  "waarde",
];

export type LevelColumns = NamedColumns<LevelHeading>;

type FieldType =
  | `Lijst${"AantalStemmen" | "AantalZetels"}`
  | `Kandidaat${"AantalStemmen" | "Gekozen"}`
  | `Aantal${"Geldige" | "Blanco" | "Ongeldige"}Stemmen`
  | "Kiesgerechtigden";

export interface Field {
  row: Row;
  value: number;
  list: string;
  listName: string;
  /** Surname, initials, first name and residence: the same in every district, unlike the place on the list. */
  person: string[];
  name: string;
}

/** A region's figures of one type, for one list or for all. */
export type Fields = (type: FieldType, list?: string) => Field[];

export function fieldsOf(rows: readonly Row[], columns: LevelColumns): Fields {
  const typeOf = (row: Row): string => cellAt(row, columns.veldtype).toLowerCase();
  const byType = groupBy(rows, typeOf);
  const byList = groupBy(rows, (row) => `${typeOf(row)} ${cellAt(row, columns.lijstnummer)}`);
  for (const [key, [first, second]] of byList) {
    const list = cellAt(first, columns.lijstnummer);
    if (second && list !== "" && key.startsWith("lijst")) throw listedTwice(list, first, second);
  }
  return (type, list) => {
    const found = list === undefined ? byType.get(type.toLowerCase()) : byList.get(`${type.toLowerCase()} ${list}`);
    return (found ?? []).map((row) => fieldOf(row, columns));
  };
}

function fieldOf(row: Row, columns: LevelColumns): Field {
  const cell = (key: keyof LevelColumns): string => cellAt(row, columns[key]);
  const surname = `${cell("kandidaattussenvoegsel")} ${cell("kandidaatachternaam")}`.trim();
  const name = [surname, cell("kandidaatinitialen")].filter(Boolean).join(", ");
  return {
    row,
    value: countAt(row, columns.waarde),
    list: cell("lijstnummer"),
    listName: cell("lijstnaam"),
    person: [surname, cell("kandidaatinitialen"), cell("kandidaatvoornaam"), cell("kandidaatwoonplaats")],
    name,
  };
}

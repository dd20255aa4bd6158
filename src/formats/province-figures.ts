/* A vote value or a population for each province and college: JSON, or a table with a row for each. */

import { InputError, within } from "../model/errors.ts";
import { LIMITS, pastLimit } from "../model/limits.ts";
import type { Notice } from "../model/notices.ts";
import { constituencyKey, constituencyNamed } from "../model/rules/published-vote-values.ts";
import { type Phrase, quoted } from "../model/text/language.ts";
import { decodeText } from "./decode.ts";
import { parseJson } from "./json/parse.ts";
import { placeIn } from "./problems.ts";
import type { Source } from "./source.ts";
import { countAt, isFaulty, isFigure } from "./tables/count.ts";
import { type NamedTable, readNamedColumns, tableBytes, unusedNotices } from "./tables/named-columns.ts";
import { cellAt, filledCells, placeOf, type Row } from "./tables/rows.ts";
import { type Field, isHeadingOf, labelOf, mayBeTotal } from "./tables/vocabulary.ts";
import { kindOf } from "./walk.ts";

type Kind = "voteValues" | "populations";

export interface ProvinceFigures {
  figures: Record<string, number>;
  notices: Notice[];
}

interface Entries {
  entries: [name: string, value: unknown][];
  unused: string[];
}

const KINDS: Readonly<Record<Kind, { name: Phrase; example: number }>> = {
  voteValues: { name: { en: "vote value", nl: "stemwaarde" }, example: 139 },
  populations: { name: { en: "population", nl: "inwonertal" }, example: 596163 },
};

const FIGURE_FIELDS: readonly Field[] = ["voteValues", "populations", "members"];

export async function readProvinceFigures(source: Source, kind: Kind = "voteValues"): Promise<ProvinceFigures> {
  const [name, bytes] = [source.name, await tableBytes(source)];
  const table =
    kindOf(name, bytes) !== "json" &&
    (await readNamedColumns(name, bytes, {
      needed: ["province", kind],
      sole: [kind],
      refusal: (cause) => badFigures(cause, kind),
    }));
  const { entries, unused } = table ? within(name, () => fromTable(table, kind)) : fromJson(name, bytes);
  within(name, () => checkEntries(entries, kind));
  return {
    figures: Object.fromEntries(entries) as Record<string, number>,
    notices: unusedNotices("figures-passed-over", name, unused),
  };
}

function fromJson(file: string, bytes: Uint8Array): Entries {
  const text = within(file, () => decodeText(bytes));
  const parsed = parseJson(text, { line: 1, column: 1 });
  if ("error" in parsed) throw parsed.error.within(placeIn(file, parsed.position));
  return { entries: Array.isArray(parsed.value) ? [] : Object.entries(parsed.value ?? {}), unused: [] };
}

/** Without known headings, each row below the title has just a name and a figure. */
function fromTable({ header, body, columns, unused }: NamedTable, kind: Kind): Entries {
  const isHeadedAs = ({ cells }: Row, fields: readonly Field[]): boolean =>
    cells.some((cell) => fields.some((field) => isHeadingOf(field, cell)));
  const isData = (row: Row): boolean => {
    const [name = ""] = filledCells(row);
    const isHeading = isHeadedAs(row, FIGURE_FIELDS) || constituencyKey(name) === "provincie";
    return (
      !isHeading &&
      (constituencyNamed(name) !== undefined || row.cells.some((cell) => isFigure(cell) || isFaulty(cell)))
    );
  };
  const start = header ? 0 : Math.max(body.findIndex(isData), 0);
  const heading = body[start - 1];
  if (heading && isHeadedAs(heading, FIGURE_FIELDS) && !isHeadedAs(heading, [kind])) {
    const cause = {
      en: "By its headings the table holds other figures.",
      nl: "Volgens de koppen staan er andere cijfers in de tabel.",
    };
    throw badFigures(cause, kind).within(placeOf(heading));
  }
  const passed = body.slice(0, start);
  const entries = checkNumber(body.slice(start)).flatMap((row): Entries["entries"] => {
    const cells = header ? [cellAt(row, columns.province), cellAt(row, columns[kind])] : filledCells(row);
    const [name = ""] = cells;
    if (labelOf(name) === "total" || mayBeTotal(name)) passed.push(row);
    else if (name !== "" && cells.length === 2) return [[name.replace(/ \(PV\)$/, ""), countAt({ ...row, cells }, 1)]];
    else {
      const text = quoted(filledCells(row).join(" "));
      const cause = {
        en: `${text} is not a name with one whole number.`,
        nl: `${text} is geen naam met één geheel getal.`,
      };
      throw badFigures(cause, kind).within(placeOf(row));
    }
    return [];
  });
  return { entries, unused: [...passed.map((row) => filledCells(row).join(" ")), ...unused] };
}

function checkNumber<Entry>(entries: Entry[]): Entry[] {
  if (entries.length <= LIMITS.districts) return entries;
  throw pastLimit({ en: "provinces and colleges", nl: "provincies en kiescolleges" }, LIMITS.districts);
}

function checkEntries(entries: Entries["entries"], kind: Kind): void {
  if (entries.length === 0) throw badFigures({ en: "It holds no figures.", nl: "Er staan geen cijfers in." }, kind);
  const seen = new Set<string>();
  for (const [name, value] of checkNumber(entries)) {
    const [key, shown] = [constituencyKey(name), quoted(name)];
    if (seen.has(key)) throw badFigures({ en: `${shown} occurs twice.`, nl: `${shown} staat er twee keer in.` }, kind);
    seen.add(key);
    if (Number.isSafeInteger(value) && Number(value) > 0) continue;
    const cause = {
      en: `The value of ${shown} is not a whole number of 1 or more.`,
      nl: `De waarde van ${shown} is geen geheel getal van 1 of meer.`,
    };
    throw badFigures(cause, kind);
  }
}

function badFigures(cause: Phrase, kind: Kind): InputError {
  const { name, example } = KINDS[kind];
  return new InputError("invalid-vote-value", {
    cause,
    remedy: {
      en: `Give each province or college with its ${name.en}: a line such as Groningen;${example}, or JSON such as { "Groningen": ${example} }.`,
      nl: `Geef elke provincie of elk kiescollege met zijn ${name.nl}: een regel als Groningen;${example}, of JSON als { "Groningen": ${example} }.`,
    },
  });
}

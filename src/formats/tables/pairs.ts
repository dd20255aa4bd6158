import { groupBy } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { InputError, within } from "../../model/errors.ts";
import { inBoth, type Phrase, quoted } from "../../model/text/language.ts";
import type { ReadCase, ReadOptions } from "../source.ts";
import { Wishes } from "./choices.ts";
import type { Unplaced } from "./draft.ts";
import { complete } from "./draft.ts";
import { type Line, rolesOf, withRole } from "./lines.ts";
import { readLists } from "./lists.ts";
import { applyLabel } from "./roles.ts";
import { cellAt, type Row } from "./rows.ts";
import { badShares, isShare } from "./shares.ts";
import { labelOf } from "./vocabulary.ts";

const ORIGIN: Phrase = { en: "the command line", nl: "de opdrachtregel" };

/** Whether an argument is meant as `NAME=VOTES`, however badly the figure is typed. */
export function isPair(argument: string): boolean {
  return /=[^=/\\]*$/.test(argument) && !/\.[a-z]{3,6}$/i.test(argument);
}

/** An election from arguments such as `A=2571 B=977` or `A=16.7%`. The names are the ids. */
export function readPairs(pairs: readonly string[], options: ReadOptions): ReadCase {
  const rows = pairs.map(
    (pair, index): Row => ({
      line: index + 1,
      cells: within(quoted(pair), () => parsePair(pair)),
      place: inBoth(() => quoted(pair)),
    }),
  );
  for (const [name, [, second]] of groupBy(rows, nameIn)) if (second) throw givenTwice(name);
  return { ...readTypedRows(rows, options, nameIn), origin: ORIGIN };
}

function nameIn({ cells: [name = ""] }: Row): string {
  return name;
}

/** Rows of a name and a figure. A label such as "Totaal" makes no list, but no sum takes a list away. */
export function readTypedRows(rows: readonly Row[], options: ReadOptions, idOf: (row: Row) => Id): Unplaced {
  const wishes = new Wishes(options);
  const entries = rows.map((row): Line => {
    const entry: Line = { row, index: row.line, name: nameIn(row), role: "list", by: "format" };
    if (!wishes.settles(entry, "list")) applyLabel(entry, labelOf(entry.name));
    return entry;
  });
  wishes.checkAllMet([]);
  const figures = withRole(entries, "list").map(({ row }) => cellAt(row as Row, 1));
  const inShares = figures.some(isShare);
  if (inShares && !figures.every(isShare)) {
    throw badShares({
      en: "Some figures are shares, and others are not.",
      nl: "Sommige getallen zijn percentages, en andere niet.",
    });
  }
  const names: Line = { index: 0, name: "", term: "name", role: "name", by: "format" };
  const votes: Line = { index: 1, name: "", role: inShares ? "share" : "votes", by: "format" };
  const draft = readLists({ entries, fields: [names, votes], counted: [votes] }, idOf);
  const isPlain = entries.every(({ role }) => role === "list");
  return { ...complete(draft, options), ...(!isPlain && { table: rolesOf(entries) }) };
}

/** The last "=" counts, so that a name may hold one. */
function parsePair(pair: string): [name: string, figure: string] {
  const end = pair.lastIndexOf("=");
  const name = pair.slice(0, Math.max(end, 0)).trim();
  if (name !== "" && !/= ?\d[\d.,]*%?[,; ]+\D/.test(name)) return [name, pair.slice(end + 1).replace(/[,;]$/, "")];
  throw new InputError("bad-pair", {
    cause: { en: "This is not a name with votes.", nl: "Dit is geen naam met stemmen." },
    remedy: {
      en: "Give each list apart, as in CDA=2571 VVD=977.",
      nl: "Geef elke lijst apart op, zoals CDA=2571 VVD=977.",
    },
  });
}

function givenTwice(name: string): InputError {
  return new InputError("duplicate-id", {
    cause: { en: `The list ${quoted(name)} is given twice.`, nl: `De lijst ${quoted(name)} is twee keer opgegeven.` },
    remedy: { en: "Give each list once, with all its votes.", nl: "Geef elke lijst één keer op, met al haar stemmen." },
  });
}

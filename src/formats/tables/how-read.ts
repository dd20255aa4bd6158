/* The line or two with which every answer from a table says how it was read. */
import { info } from "../../model/notices.ts";
import { inBoth, type Phrase, quoted } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { formatWhole } from "../../model/text/numbers.ts";
import type { ColumnRole, ReadCase, Role, RowRole, TableRoles } from "../source.ts";

/** Of the rows that are left out, and of the columns. */
const MOST_NAMED: number = 20;

/** In this order, so that what the reader did not understand is never among those that go unnamed. */
const LEFT_OUT: readonly Role[] = ["ignored", "unused", "total", "blank", "invalid", "other-figure", "title"];

export function withHowRead(item: ReadCase): ReadCase {
  const { table, election, notices } = item;
  if (!table) return item;
  const sentences = [listsRead(election.lists.length, table), addedUp(election.lists.length, table), leftOut(table)];
  const text = inBoth((language) => sentences.flatMap((sentence) => sentence?.[language] ?? []).join(" "));
  return { ...item, notices: [info("table-read", text), ...notices] };
}

function counted(count: number, one: Phrase, many: Phrase): Phrase {
  return inBoth((language) => `${formatWhole(count, language)} ${(count === 1 ? one : many)[language]}`);
}

function rows(count: number): Phrase {
  return counted(count, { en: "row", nl: "rij" }, { en: "rows", nl: "rijen" });
}

function columns(count: number): Phrase {
  return counted(count, { en: "column", nl: "kolom" }, { en: "columns", nl: "kolommen" });
}

/** As an option would name it. */
function nameOf(part: RowRole | ColumnRole): Phrase {
  if (part.name) return inBoth(() => quoted(clipped(part.name)));
  return "line" in part
    ? { en: `row ${part.line}`, nl: `rij ${part.line}` }
    : { en: `column ${part.index + 1}`, nl: `kolom ${part.index + 1}` };
}

function listsRead(count: number, table: TableRoles): Phrase {
  const lists = counted(count, { en: "list", nl: "lijst" }, { en: "lists", nl: "lijsten" });
  const withRole = (wanted: ColumnRole["role"]): ColumnRole | undefined =>
    table.columns.find(({ role }) => role === wanted);
  const [votes, shares] = [withRole("votes"), withRole("share")];
  const source = votes ?? shares;
  if (withRole("list") || !source) {
    const each = withRole("list") ? { en: "column", nl: "kolom" } : { en: "row", nl: "rij" };
    return { en: `Read as ${lists.en}, a ${each.en} for each.`, nl: `Gelezen als ${lists.nl}, elk in een ${each.nl}.` };
  }
  const figures = votes ? { en: "votes", nl: "stemmen" } : { en: "shares", nl: "percentages" };
  const { en, nl } = nameOf(source);
  return {
    en: `Read as ${lists.en}, with the ${figures.en} in ${source.name && "the column "}${en}.`,
    nl: `Gelezen als ${lists.nl}, met de ${figures.nl} in ${source.name && "de kolom "}${nl}.`,
  };
}

function addedUp(lists: number, table: TableRoles): Phrase | undefined {
  const count = (parts: readonly (RowRole | ColumnRole)[], wanted: string): number =>
    parts.filter(({ role }) => role === wanted).length;
  const repeated = count(table.rows, "list") > lists ? count(table.rows, "list") : 0;
  const added = count(table.rows, "area") + count(table.rows, "candidate") || repeated;
  // Beside a column of votes, or where the areas are rows, a column for an area is not added to anything.
  const isAcross = count(table.rows, "area") + count(table.columns, "votes") + count(table.columns, "list") === 0;
  const across = isAcross ? count(table.columns, "area") : 0;
  const parts = [...(added > 1 ? [rows(added)] : []), ...(across > 1 ? [columns(across)] : [])];
  if (parts.length === 0) return undefined;
  return {
    en: `Added up: ${parts.map(({ en }) => en).join(" and ")}.`,
    nl: `Opgeteld: ${parts.map(({ nl }) => nl).join(" en ")}.`,
  };
}

function leftOut(table: TableRoles): Phrase | undefined {
  // A title above the table is no part of it. Text further down might have been meant as a list.
  const start = table.rows.findIndex(({ role }) => role !== "title");
  // A column that names areas, yet stands among the lists, may have been meant as one.
  const first = table.columns.find(({ role }) => role === "list")?.index ?? Infinity;
  const across = table.columns.map(
    (one): ColumnRole => (one.role === "name" && one.index > first ? { ...one, role: "unused" } : one),
  );
  const parts = [
    ...named(table.rows.slice(start), { en: "the row", nl: "de rij" }, { en: "the rows", nl: "de rijen" }),
    ...named(across, { en: "the column", nl: "de kolom" }, { en: "the columns", nl: "de kolommen" }),
  ];
  if (parts.length === 0) return undefined;
  return {
    en: `Not counted: ${parts.map(({ en }) => en).join("; ")}.`,
    nl: `Niet meegeteld: ${parts.map(({ nl }) => nl).join("; ")}.`,
  };
}

function named(parts: readonly (RowRole | ColumnRole)[], one: Phrase, many: Phrase): Phrase[] {
  const left = LEFT_OUT.flatMap((wanted) => parts.filter(({ role }) => role === wanted));
  if (left.length === 0) return [];
  const phrases = left.map(nameOf);
  const text = inBoth((language) => {
    const names = [...new Set(phrases.map((phrase) => phrase[language]))];
    const rest = formatWhole(Math.max(names.length - MOST_NAMED, 0), language);
    const more = names.length > MOST_NAMED ? { en: ` and ${rest} more`, nl: ` en nog ${rest}` }[language] : "";
    const lead = left.some(({ name }) => name) ? `${(left.length === 1 ? one : many)[language]} ` : "";
    return lead + names.slice(0, MOST_NAMED).join(", ") + more;
  });
  return [text];
}

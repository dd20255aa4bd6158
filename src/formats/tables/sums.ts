/* Labelled totals. They confirm the roles, fail a check or refuse the table, and never change a role. */
import type { Election, List, ReaderFinding } from "../../model/election/types.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { formatWhole } from "../../model/text/numbers.ts";
import { eachWay, keepOrIgnore, undecided, way } from "./choices.ts";
import { isCount, isFaulty } from "./count.ts";
import { cellOf, countOf, figureOf, type Grid, isOpen, type Line, sizeOf, whereIs } from "./lines.ts";

type Parts = "lists" | "seats" | "candidates" | "areas";

const PARTS: Readonly<Record<Parts, Phrase>> = {
  lists: { en: "the lists", nl: "de lijsten" },
  seats: { en: "the seats of the lists", nl: "de zetels van de lijsten" },
  candidates: { en: "the candidates", nl: "de kandidaten" },
  areas: { en: "its parts", nl: "de delen ervan" },
};

/** One wrong column spoils the sum of every row, and a few of those tell enough. */
const MOST_WARNINGS: number = 8;

/** A total as the table states it, and as its parts add up. */
export interface Sum {
  line: Line;
  stated: number;
  found: number;
}

/** Something that was checked in a table. It passed if there is no warning. */
export interface TableCheck {
  warnings: Notice[];
  /** The lists as the disagreeing figures have them. */
  otherLists?: List[];
}

/** No check at all where there is nothing to add up. */
export function checkSums(parts: Parts, sums: readonly Sum[], otherLists: () => List[] | undefined): TableCheck[] {
  if (sums.length === 0) return [];
  const wrong = sums.filter(differs).slice(0, MOST_WARNINGS);
  return [{ warnings: wrong.map((one) => sumDiffers(parts, one)), otherLists: wrong[0] && otherLists() }];
}

function differs({ stated, found }: Sum): boolean {
  return stated !== found;
}

export function sumDiffers(parts: Parts, { line, stated, found }: Sum): Notice {
  const place = whereIs(line);
  return warning("sum-differs", {
    en: `The total in ${place.en} is ${formatWhole(stated, "en")}, but ${PARTS[parts].en} add up to ${formatWhole(found, "en")}. A figure is wrong, or a row is missing.`,
    nl: `Het totaal in ${place.nl} is ${formatWhole(stated, "nl")}, maar ${PARTS[parts].nl} tellen op tot ${formatWhole(found, "nl")}. Er is een getal fout of er ontbreekt een rij.`,
  });
}

/** The same list with only a total, as another figure of the table gives it. */
export function withTotal({ id, name, pooled, candidates, candidateCount }: List, votes: number): List {
  const count = candidates?.length ?? candidateCount;
  return { id, ...(name && { name }), ...(pooled && { pooled }), votes, ...(count && { candidateCount: count }) };
}

/** A finding for each check that failed, or one that says that none did. */
export function findingsOf(checks: readonly TableCheck[], election: Election): ReaderFinding[] {
  const failed = checks.flatMap(({ warnings: [first], otherLists: lists }): ReaderFinding[] => {
    const other = lists && { otherReading: { ...election, lists } };
    return first ? [{ check: "sums", status: "failed", reason: first.text, ...other }] : [];
  });
  return checks.length > 0 && failed.length === 0 ? [{ check: "sums", status: "passed" }] : failed;
}

/**
 * Each labelled total in one line across, beside what it should be: the sum of all `parts`, perhaps with blank and
 * invalid votes, or where there are several totals that of the parts between it and the next.
 */
function totalsIn(lines: readonly Line[], parts: ReadonlySet<Line>, across: Line): Sum[] {
  const runs = [0];
  const totals: Line[] = [];
  const extra = { blank: 0, invalid: 0 };
  for (const line of lines) {
    if (line.role === "total") runs[totals.push(line)] = 0;
    else if (parts.has(line)) runs[totals.length] = (runs.at(-1) as number) + figureOf(line, across);
    else if (line.role === "blank" || line.role === "invalid") extra[line.role] += figureOf(line, across);
  }
  const all = sum(runs);
  return totals.flatMap((line, at) => {
    const cell = cellOf(line, across);
    if (!isCount(cell) && !isFaulty(cell)) return [];
    const stated = countOf(line, across);
    const beside = totals.length > 1 ? runs.slice(at, at + 2) : [];
    const fits = [all, all + extra.blank, all + extra.blank + extra.invalid, ...beside].includes(stated);
    return { line, stated, found: fits ? stated : all };
  });
}

/** The labelled totals of the lists. `parts` are the entries whose figures make up the lists' votes. */
export function checkListTotals(
  { entries, counted }: Grid,
  parts: readonly Line[],
  lists: readonly List[],
): TableCheck[] {
  const own = new Set(parts);
  const byField = counted.map((field) => totalsIn(entries, own, field).map((one) => ({ ...one, field })));
  const wrong = byField.flat().filter(differs);
  const [first] = wrong;
  keepOrIgnore(first && !first.line.term ? [first.line] : [], {
    en: "@ reads as a total, but the lists do not add up to it. It may be a wrong total, or a list.",
    nl: "@ lijkt een totaal, maar de lijsten tellen er niet toe op. Het kan een fout totaal zijn, of een lijst.",
  });
  const isFirstTotal = ({ line }: Sum): boolean => line === first?.line;
  const excess = sumOf(wrong.filter(isFirstTotal), ({ stated, found }) => found - stated);
  if (first) refuseStrays(first.line, parts, counted, excess);
  const sums = byField.flat().map(({ field, ...one }) => (field.row || field.place ? { ...one, line: field } : one));
  // Votes that the total has and the lists lack may be those of a list whose row was lost.
  let id = "?";
  while (lists.some((list) => list.id === id)) id += "?";
  return checkSums("lists", sums, () => (excess < 0 ? [...lists, { id, votes: -excess }] : undefined));
}

/** Parts that exceed their total by just what some of them hold, or by far, are not all parts of it. */
function refuseStrays(total: Line, parts: readonly Line[], across: readonly Line[], excess: number): void {
  if (excess <= 0) return;
  const size = (part: Line): number => sizeOf(part, across);
  const open = parts.filter((part) => isOpen(part) && part.role !== "candidate");
  const stated = sumOf(parts, size) - excess;
  const isOutside = (part: Line): boolean => size(part) >= stated || part.index > total.index;
  const groups = [open.filter(isOutside), ...open.map((part) => [part])];
  keepOrIgnore(groups.find((group) => sumOf(group, size) === excess) ?? [], {
    en: "The total adds up only without @. That may be another kind of figure, or be missing from the total.",
    nl: "Het totaal klopt alleen zonder @. Dat kan een ander soort getal zijn, of in het totaal ontbreken.",
  });
  if ((total.row && parts[0]?.role !== "area") || 10 * excess <= stated) return;
  const name = quoted(total.name);
  const cause = {
    en: `The figures add up to far more than their total ${name}. Some may be sums or no votes, or the total is wrong.`,
    nl: `De getallen tellen op tot veel meer dan hun totaal ${name}. Sommige kunnen sommen of geen stemmen zijn, of het totaal is fout.`,
  };
  const largest = open.toSorted((a, b) => size(b) - size(a)).slice(0, 1);
  throw undecided("ambiguous-total", whereIs(total), cause, [
    way("keep", [total]),
    ...eachWay("ignore", [total, ...largest]),
  ]);
}

/** The labelled totals of the areas, for each list. */
export function checkAreaTotals(
  { fields, counted }: Grid,
  parts: readonly Line[],
  lists: readonly List[],
): TableCheck[] {
  if (counted[0]?.role !== "area") return [];
  const areas = new Set(counted);
  const byList = parts.map((part) => totalsIn(fields, areas, part));
  const total = byList.flat().find(differs)?.line;
  const own = byList.map((sums) => sums.find(({ line }) => line === total));
  const excess = sumOf(own, (one) => (one ? one.found - one.stated : 0));
  if (total) refuseStrays(total, counted, parts, excess);
  return checkSums("areas", byList.flat(), () =>
    parts.length === lists.length ? lists.map((list, at) => withTotal(list, own[at]?.stated ?? 0)) : undefined,
  );
}

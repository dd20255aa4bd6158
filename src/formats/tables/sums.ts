/* The fourth step: arithmetic. It confirms the roles or refuses the table, and never changes a role. */
import { groupBy } from "../../model/collections.ts";
import type { Election, List, ReaderFinding } from "../../model/election/types.ts";
import type { InputError } from "../../model/errors.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import { formatWhole } from "../../model/text/numbers.ts";
import { isCount, isFaulty } from "./count.ts";
import {
  cellOf,
  countOf,
  figureOf,
  type Grid,
  type Line,
  optionFor,
  undecided,
  WAYS,
  whereIs,
  withRole,
  withTerm,
} from "./lines.ts";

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

/** A line that nothing calls a total, yet is the sum of all the others or of those beside it, may be either. */
export function refuseHiddenTotals(
  parts: readonly Line[],
  across: readonly Line[],
  extras: readonly Line[] = [],
): void {
  const sizes = parts.map((part) => sumOf(across, (other) => figureOf(part, other)));
  const before = [0];
  for (const size of sizes) before.push((before.at(-1) as number) + size);
  const ends = new Map(before.map((total, at) => [total, at]));
  const all = before.at(-1) as number;
  const gap = (part: Line, run: readonly Line[]): number =>
    sumOf(across, (other) => Math.abs(figureOf(part, other) - sumOf(run, (line) => figureOf(line, other))));
  const isSumOf = (part: Line, run: readonly Line[], slack = 0): boolean =>
    gap(part, run) <= slack && run.filter((line) => across.some((other) => figureOf(line, other) > 0)).length > 1;
  const extra = sumOf(extras, (line) => sumOf(across, (other) => figureOf(line, other)));
  const [sure, above]: [Line[], Line[]] = [[], []];
  parts.forEach((part, at) => {
    const [size, start] = [sizes[at] as number, before[at] as number];
    if (size === 0 || part.by === "user" || part.role === "candidate") return;
    const others = (): Line[] => parts.filter((line) => line !== part);
    const [from, to] = [ends.get(start - size), ends.get(start + 2 * size)];
    // Over several lists or stations, a total is not even nearly met by chance.
    const isGrid = part.role === "area" || (across[0]?.role === "area" && at === parts.length - 1);
    const slack = isGrid && across.length > 1 ? size / 50 : 0;
    const isOfAll =
      (Math.abs(2 * size - all) <= slack && isSumOf(part, others(), slack)) ||
      (2 * size === all + extra && parts.length > 2 && isSumOf(part, [...others(), ...extras]));
    if (isOfAll || (from !== undefined && isSumOf(part, parts.slice(from, at)))) sure.push(part);
    // Where there are subtotals, that of a single area repeats it.
    else if (sure[0] && across.length > 1 && gap(part, parts.slice(at - 1, at)) === 0) sure.push(part);
    else if (to !== undefined && isSumOf(part, parts.slice(at + 1, to))) above.push(part);
  });
  // In a table that is sorted by size, one figure is often the sum of the next few.
  const suspects = across.length > 1 || above.length > 1 ? [...sure, ...above] : sure;
  const [first] = suspects;
  if (!first) return;
  const name = quoted(optionFor(first));
  const what = first.role === "area" ? { en: "an area", nl: "een gebied" } : { en: "a list", nl: "een lijst" };
  throw totalOrPart(suspects, {
    en: `${name} is exactly the sum of others, or very nearly. It may be their total, or ${what.en} of its own.`,
    nl: `${name} is precies de som van andere, of vrijwel. Het kan hun totaal zijn, of ${what.nl}.`,
  });
}

export function totalOrPart(lines: readonly Line[], cause: Phrase): InputError {
  const [first, ...more] = lines as [Line, ...Line[]];
  // Of several, one may be a total and another a list.
  const singly = more.length === 1 ? lines.map((line) => WAYS.ignore(line)) : [];
  const together = [WAYS.ignore(first, ...more), WAYS.keep(first, ...more)];
  return undecided("ambiguous-total", whereIs(first), cause, [...together, ...singly]);
}

/** The same station twice would count twice. What tells stations apart is in the columns that name them. */
export function refuseTwice(areas: readonly Line[], columns: readonly Line[]): void {
  const names = withRole(columns, "name");
  const keyFor = (area: Line): string =>
    keyOf(area.row ? names.map((name) => cellOf(area, name)).join("x") : area.name).replace(
      /hertelling|herteld|recount/,
      "",
    );
  for (const [first, second] of groupBy(
    areas.filter(({ by, name }) => by !== "user" && name !== ""),
    keyFor,
  ).values()) {
    if (second) throw listedTwice(second.name, first, second, columns);
  }
}

/** A list, a candidate or an area. An unused column may say that the two rows are of different elections. */
export function listedTwice(name: string, first: Line, second: Line, fields: readonly Line[]): InputError {
  const [other, isList, isArea] = [whereIs(first), first.role === "list", first.role === "area"];
  const cause = {
    en: `The ${isList ? "list" : isArea ? "area" : "name"} ${quoted(name)} is also on ${other.en}.`,
    nl: `${isList ? "De lijst" : isArea ? "Het gebied" : "De naam"} ${quoted(name)} staat ook op ${other.nl}.`,
  };
  const apart = withRole(fields, "unused").filter(
    (field) => first.row && cellOf(first, field) !== cellOf(second, field),
  );
  const ways = [
    ...apart.map((column) => WAYS.by(column)),
    WAYS.ignore(second),
    ...(isList ? [] : [WAYS.keep(second)]),
    ...(isArea && keyOf(first.name) !== keyOf(second.name) ? [WAYS.ignore(first)] : []),
  ];
  return undecided(isArea ? "duplicate-area" : "duplicate-id", whereIs(second), cause, ways);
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
  if (first && !first.line.term) {
    const name = quoted(first.line.name);
    throw totalOrPart([first.line], {
      en: `${name} reads as a total, but the lists do not add up to it. It may be a wrong total, or a list.`,
      nl: `${name} lijkt een totaal, maar de lijsten tellen er niet toe op. Het kan een fout totaal zijn, of een lijst.`,
    });
  }
  const isFirstTotal = ({ line }: Sum): boolean => line === first?.line;
  const excess = sumOf(wrong.filter(isFirstTotal), ({ stated, found }) => found - stated);
  if (first) refuseStrays(first.line, parts, (part) => sumOf(counted, (field) => figureOf(part, field)), excess);
  const sums = byField.flat().map(({ field, ...one }) => (field.row ? { ...one, line: field } : one));
  // Votes that the total has and the lists lack may be those of a list whose row was lost.
  let id = "?";
  while (lists.some((list) => list.id === id)) id += "?";
  return checkSums("lists", sums, () => (excess < 0 ? [...lists, { id, votes: -excess }] : undefined));
}

/** Parts that exceed their total by just what some of them hold, or by far, are not all parts of it. */
function refuseStrays(total: Line, parts: readonly Line[], sizeOf: (part: Line) => number, excess: number): void {
  if (excess <= 0) return;
  const open = parts.filter(({ by, role }) => by !== "user" && role !== "candidate");
  const stated = sumOf(parts, sizeOf) - excess;
  const isOutside = (part: Line): boolean => sizeOf(part) >= stated || part.index > total.index;
  const groups = [open.filter(isOutside), ...open.map((part) => [part])];
  const strays = groups.find((group) => sumOf(group, sizeOf) === excess);
  const name = quoted(total.name);
  if (strays?.[0]) {
    const stray = quoted(optionFor(strays[0]));
    throw totalOrPart(strays, {
      en: `The total ${name} adds up only without ${stray}. That may be another kind of figure, or be missing from the total.`,
      nl: `Het totaal ${name} klopt alleen zonder ${stray}. Dat kan een ander soort getal zijn, of in het totaal ontbreken.`,
    });
  }
  const isWide = total.row === undefined || parts[0]?.role === "area";
  if (!isWide || 10 * excess <= stated) return;
  const cause = {
    en: `The figures add up to far more than their total ${name}. Some may be sums or no votes, or the total is wrong.`,
    nl: `De getallen tellen op tot veel meer dan hun totaal ${name}. Sommige kunnen sommen of geen stemmen zijn, of het totaal is fout.`,
  };
  const largest = open.toSorted((a, b) => sizeOf(b) - sizeOf(a)).slice(0, 1);
  throw undecided(
    "ambiguous-total",
    whereIs(total),
    cause,
    [...largest, total].map((line) => WAYS.ignore(line)),
  );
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
  if (total) refuseStrays(total, counted, (area) => sumOf(parts, (part) => figureOf(area, part)), excess);
  return checkSums("areas", byList.flat(), () =>
    parts.length === lists.length ? lists.map((list, at) => withTotal(list, own[at]?.stated ?? 0)) : undefined,
  );
}

/** Whether the table itself shows that the line is a list: by its number, or by a format that has only lists. */
export function isVouchedFor(entry: Line, fields: readonly Line[]): boolean {
  return (
    cellOf(entry, withTerm(fields, "number")) !== "" || Boolean(withTerm(fields, "type") ?? withTerm(fields, "code"))
  );
}

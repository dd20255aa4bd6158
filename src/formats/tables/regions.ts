/* The elections in one table: one for each region, and for each value of a column that tells elections apart. */
import { groupBy } from "../../model/collections.ts";
import type { Body } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { sumOf } from "../../model/exact.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { keyOf, suggest } from "../../model/text/names.ts";
import { areaLetterOf, isRegion } from "../bodies.ts";
import { undecided, way } from "./choices.ts";
import { cellOf, isOpen, type Line, type RowLine, withRole, withTerm } from "./lines.ts";
import { checkLimit, firstFew } from "./rows.ts";
import { labelOf } from "./vocabulary.ts";

/** The rows of one region in one election. */
export interface Region {
  name: string;
  /** Such as "G0448"; empty if the table has none. */
  code: string;
  /** What the columns that tell elections apart say. */
  election: string[];
  rows: RowLine[];
}

/** A row that names no region or election belongs to the one above it, as under a merged cell. */
export function regionsOf(rows: readonly RowLine[], elections: readonly Line[], names?: Line, codes?: Line): Region[] {
  const regions = new Map<string, Region>();
  let current: Region | undefined;
  for (const row of rows) {
    const [name, code] = [cellOf(row, names), cellOf(row, codes).toUpperCase()];
    const values = elections.map((column) => cellOf(row, column));
    const first = name || (values.find(Boolean) ?? "");
    const isLabel = code === "" && row.role !== "list" && labelOf(first) !== undefined;
    if (regions.size > 1 && isLabel && row === rows.at(-1)) break;
    if (!current || (first !== "" && !isLabel && row.role !== "title" && row.role !== "header")) {
      const above = current;
      const election = values.map((value, at) => value || (above?.election[at] ?? ""));
      const place = name || !above ? { name, code } : above;
      const key = [keyOf(place.name), place.code, ...election].join("\n");
      current = regions.get(key) ?? { name: place.name, code: place.code, election, rows: [] };
      checkLimit("elections", regions.set(key, current).size);
    }
    current.rows.push(row);
  }
  return [...regions.values()].filter(
    (region) => region.rows.some(({ role }) => role !== "ignored") || regions.size === 1,
  );
}

/** A column may only describe each list or candidate, as a home town does. Then no name is in two of its regions. */
export function refuseDescriptions(regions: readonly Region[], columns: readonly Line[]): void {
  const [column, another] = columns;
  const parts = regions.map(({ rows }) => withRole(rows, "list", "candidate"));
  if (!column || another || !isOpen(column) || parts.length < 2) return;
  const isInterleaved = parts.some((own, at) => (own[0]?.index ?? Infinity) < (parts[at - 1]?.at(-1)?.index ?? 0));
  const nameCount = (lines: readonly Line[]): number => new Set(lines.map(({ name }) => keyOf(name))).size;
  if (nameCount(parts.flat()) < sumOf(parts, nameCount)) return;
  const hasLoneRow = parts.some((own) => own.length === 1);
  const placesLists = column.term === "region" && withRole(parts.flat(), "list").length > 0;
  if (!isInterleaved && !hasLoneRow && !placesLists) return;
  const cause = {
    en: `No name stands under two values of ${quoted(column.name)}. That column may tell elections apart, or only describe each row.`,
    nl: `Geen naam staat bij twee waarden van ${quoted(column.name)}. Die kolom kan verkiezingen scheiden, of alleen elke rij beschrijven.`,
  };
  throw undecided("ambiguous-columns", undefined, cause, [way("by", [column]), way("ignore", [column])]);
}

/** Two or three days in a row may be those of one election, or of several polls. */
export function refusePollingDays(rows: readonly Line[], columns: readonly Line[]): void {
  const column = withRole(columns, "election").find((line) => line.term === "date" && isOpen(line));
  const cells = [...new Set(rows.map((row) => cellOf(row, column)))].filter((cell) => /^\d+-\d\d?-\d+$/.test(cell));
  const days = cells.map((cell) => Date.parse(cell.replace(/^(\d\d?)-(\d+)-(\d{4})$/, "$3-$2-$1")) / 86_400_000);
  if (!column || !days[1] || days[3] || !(Math.max(...days) - Math.min(...days) < 2.5)) return;
  const cause = {
    en: `The dates under ${quoted(column.name)} follow each other. They may be the polling days of one election.`,
    nl: `De datums onder ${quoted(column.name)} volgen elkaar op. Het kunnen de stemdagen van één verkiezing zijn.`,
  };
  throw undecided("ambiguous-columns", undefined, cause, [way("by", [column]), way("ignore", [column])]);
}

function levelOf({ code }: Pick<Region, "code">): string | undefined {
  return /^([GKLOPW])\d+$/.exec(code)?.[1];
}

export function isNational(body: Body | undefined): boolean {
  return body !== undefined && areaLetterOf(body) === "L";
}

/** A code for a province, a water board or an island says which body that area elects itself. */
export function bodyOfRegion(region: Pick<Region, "code">): Body | undefined {
  return (["provinciale-staten", "waterschap", "eilandsraad"] as const).find(
    (body) => areaLetterOf(body) === levelOf(region),
  );
}

/** Leaves out the regions that are only a part of the area that elects the body, or a sum of such areas. */
export function wholeRegions(regions: readonly Region[], body: Body | undefined, heading: string = ""): Region[] {
  if (!body) return [...regions];
  const headed = /^(?:gemeente|municipality)/i.test(heading)
    ? "G"
    : /^kieskring/i.test(heading) && regions[1]
      ? "K"
      : undefined;
  return regions.filter((region) => {
    const level = (levelOf(region) ?? (isNational(body) ? undefined : headed))?.replace(
      "G",
      /eilandsraad|kiescollege/.test(body) ? "O" : "G",
    );
    if (level) return level === areaLetterOf(body) || body === "kiescollege";
    return !isNational(body) || regions.every(({ name }) => name === region.name) || keyOf(region.name) === "nederland";
  });
}

/** Of several levels only the one with most regions is added up, so that no vote counts twice. */
export function lowestLevel(regions: readonly Region[]): RowLine[] {
  const [lowest = [], ...higher] = [...groupBy(regions, levelOf).values()].sort((a, b) => b.length - a.length);
  for (const region of higher.flat())
    for (const row of region.rows) Object.assign(row, { role: "ignored", by: "format" });
  return [...lowest, ...higher.flat()].flatMap(({ rows }) => rows);
}

/** In a table with a column for each list, each name by which a region could pick a row. An empty cell repeats the one above. */
export function placesOf(
  rows: readonly RowLine[],
  columns: readonly Line[],
): { name: string; code: string; row: RowLine }[] {
  const codes = withTerm(columns, "code");
  const regions = columns.filter((line) =>
    line.role === "election" ? !isOpen(line) : line.role === "name" && line.term === "region",
  );
  const above = new Map<Line, string>();
  return (withRole(rows, "area") as RowLine[]).flatMap((row) => {
    for (const column of regions) if (cellOf(row, column)) above.set(column, cellOf(row, column));
    const names = regions.length > 0 ? [...above.values()] : [row.name];
    return names.map((name) => ({ name, row, code: cellOf(row, codes) }));
  });
}

/** The region with that name or code, as often as it occurs. A code may lack its letter and its zeros. */
export function pickRegions<Named extends Pick<Region, "name" | "code">>(
  regions: readonly Named[],
  wanted: string,
): Named[] {
  const found = regions.filter(({ name, code }) =>
    isRegion(wanted, [name, code], /^\d+$/.test(wanted) && code ? code : undefined),
  );
  const all = new Set(found.map(({ code }) => code).filter(Boolean));
  if (found.length === 0) throw unknownRegion(wanted, new Set(regions.map(({ name }) => name)));
  if (all.size < 2) return found;
  const codes = firstFew([...all]);
  throw new InputError("ambiguous-region", {
    cause: {
      en: `More than one region is called ${quoted(wanted)}.`,
      nl: `Er is meer dan één regio die ${quoted(wanted)} heet.`,
    },
    remedy: { en: `Give its code: ${codes}.`, nl: `Geef de code op: ${codes}.` },
  });
}

function unknownRegion(wanted: string, names: ReadonlySet<string>): InputError {
  const [likely, all] = [firstFew(suggest(wanted, names).map(quoted)), firstFew([...names])];
  const remedy: Phrase = likely
    ? { en: `Did you mean ${likely}?`, nl: `Bedoelt u ${likely}?` }
    : { en: `It has ${all}.`, nl: `De tabel heeft ${all}.` };
  return new InputError("unknown-region", {
    cause: { en: `The table has no region ${quoted(wanted)}.`, nl: `De tabel heeft geen regio ${quoted(wanted)}.` },
    remedy: all ? remedy : { en: "It names no region: leave that out.", nl: "Zij noemt geen regio: laat die weg." },
  });
}

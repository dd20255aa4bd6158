import type { Body, Coverage } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { sumOf } from "../../model/exact.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { keyOf, suggest } from "../../model/text/names.ts";
import { areaLetterOf } from "../bodies.ts";
import { electorateShare } from "../supplied.ts";
import { cellOf, type Line, type RowLine } from "./lines.ts";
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

export function levelOf({ code }: Pick<Region, "code">): string | undefined {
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
export function wholeRegions(regions: readonly Region[], body: Body | undefined): Region[] {
  if (!body) return [...regions];
  return regions.filter((region) => {
    const level = levelOf(region)?.replace("G", /eilandsraad|kiescollege/.test(body) ? "O" : "G");
    if (level) return level === areaLetterOf(body) || body === "kiescollege";
    return !isNational(body) || regions.every(({ name }) => name === region.name) || keyOf(region.name) === "nederland";
  });
}

export function partialCount(area: string, body: Body): InputError {
  return new InputError("partial-count", {
    cause: {
      en: `This is a partial count: ${area} is not the whole area that elects this body (${body}).`,
      nl: `Dit is een deeltelling: ${area} is niet het hele gebied dat dit orgaan kiest (${body}).`,
    },
    remedy: {
      en: "Seats follow only from all the votes: give the count of the whole election, or ask for a provisional result.",
      nl: "Zetels volgen alleen uit alle stemmen: geef de telling van de hele verkiezing, of vraag om een voorlopige uitkomst.",
    },
    settings: ["provisional"],
  });
}

/** An area of a partial count. Its electorate is 0 where the table does not give it. */
export interface CountedArea {
  name: string;
  votes: number;
  electorate: number;
}

/** An area without a single vote is not in yet. `whole` is the electorate that the table's total states. */
export function coverageOf(
  areas: readonly CountedArea[],
  whole?: number,
): { provisional: Coverage; notices: Notice[] } {
  const counted = areas.filter(({ votes }) => votes > 0);
  const missing = areas.filter(({ votes }) => votes === 0).map(({ name }) => name);
  const part = counted.every(({ electorate }) => electorate > 0) ? sumOf(counted, ({ electorate }) => electorate) : 0;
  const share = electorateShare(part, whole);
  const text = { en: `This is a partial count. ${share.en}`, nl: `Dit is een deeltelling. ${share.nl}` };
  return {
    provisional: { counted: counted.map(({ name }) => name), ...(missing.length > 0 && { missing }) },
    notices: areas.some(({ electorate }) => electorate > 0) ? [warning("provisional", text)] : [],
  };
}

/** The one row or column that holds the electorate. */
export function electorateAmong(lines: readonly Line[]): Line | undefined {
  const [line, another] = lines.filter(
    ({ name, by }) => by !== "user" && /^(?:aantal|totaal)?(?:(?:kies|stem)gerechtigden|electorate)$/.test(keyOf(name)),
  );
  return another ? undefined : line;
}

/** The region with that name or code, as often as it occurs. A code may lack its letter and its zeros. */
export function pickRegions<Named extends Pick<Region, "name" | "code">>(
  regions: readonly Named[],
  wanted: string,
): Named[] {
  const key = keyOf(wanted);
  const matches = ({ name, code }: Named): boolean =>
    keyOf(name) === key || (code !== "" && (keyOf(code) === key || Number(code.replace(/^\D/, "")) === Number(wanted)));
  const found = regions.filter(matches);
  const all = new Set(found.map(({ code }) => code).filter(Boolean));
  if (found.length === 0)
    throw unknownRegion(
      wanted,
      regions.map(({ name }) => name),
    );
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

function unknownRegion(wanted: string, names: readonly string[]): InputError {
  const [likely, all] = [firstFew(suggest(wanted, new Set(names)).map(quoted)), firstFew([...new Set(names)])];
  const remedy: Phrase = likely
    ? { en: `Did you mean ${likely}?`, nl: `Bedoelt u ${likely}?` }
    : { en: `It has ${all}.`, nl: `De tabel heeft ${all}.` };
  return new InputError("unknown-region", {
    cause: { en: `The table has no region ${quoted(wanted)}.`, nl: `De tabel heeft geen regio ${quoted(wanted)}.` },
    remedy: all ? remedy : { en: "It names no region: leave that out.", nl: "Zij noemt geen regio: laat die weg." },
  });
}

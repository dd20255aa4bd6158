import type { Body } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { keyOf, suggest } from "../../model/text/names.ts";
import { areaLetterOf } from "../bodies.ts";
import { cellAt, checkLimit, filledCells, firstFew, type Row } from "./rows.ts";
import type { Columns } from "./vocabulary.ts";
import { labelOf, startsNote } from "./vocabulary.ts";

export interface Region {
  name: string;
  /** Such as "G0448"; empty if the table has none. */
  code: string;
  rows: Row[];
}

/** A row that names no region belongs to the one above it, as under a merged cell. */
export function regionsOf(rows: readonly Row[], columns: Columns): Region[] {
  const regions = new Map<string, Region>();
  let current: Region | undefined;
  for (const row of rows) {
    const [name, code] = [cellAt(row, columns.region ?? columns.election), cellAt(row, columns.code).toUpperCase()];
    const isRemark = code === "" && (filledCells(row).length === 1 || startsNote(name) || labelOf(name));
    const sumsAll = regions.size > 1 && row === rows.at(-1) && labelOf(name) === "total";
    if (sumsAll) break;
    if (!current || (name !== "" && !isRemark)) {
      const key = [keyOf(name), code, cellAt(row, columns.election)].join("\n");
      current = regions.get(key) ?? { name, code, rows: [] };
      checkLimit("elections", regions.set(key, current).size);
    }
    current.rows.push(row);
  }
  return [...regions.values()];
}

export function levelOf({ code }: Pick<Region, "code">): string | undefined {
  return /^([GKLOPW])\d+$/.exec(code)?.[1];
}

export function isNational(body: Body | undefined): boolean {
  return body !== undefined && areaLetterOf(body) === "L";
}

/** A code for a province, a water board or an island says which body that area elects itself. */
export function bodyOfRegion(region: Region): Body | undefined {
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
    return !isNational(body) || regions.length === 1 || keyOf(region.name) === "nederland";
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

/** The one region with that name or code. A code may lack its letter and its zeros. */
export function pickRegion<Named extends Pick<Region, "name" | "code">>(
  regions: readonly Named[],
  wanted: string,
): Named {
  const key = keyOf(wanted);
  const matches = ({ name, code }: Named): boolean =>
    keyOf(name) === key || (code !== "" && (keyOf(code) === key || Number(code.replace(/^\D/, "")) === Number(wanted)));
  const found = regions.filter(matches);
  const [region, other] = found;
  if (!region)
    throw unknownRegion(
      wanted,
      regions.map(({ name }) => name),
    );
  if (!other) return region;
  const codes = firstFew(found.map(({ code }) => code));
  throw new InputError("ambiguous-region", {
    cause: {
      en: `More than one region is called ${quoted(wanted)}.`,
      nl: `Er is meer dan één regio die ${quoted(wanted)} heet.`,
    },
    remedy: { en: `Give its code: ${codes}.`, nl: `Geef de code op: ${codes}.` },
  });
}

function unknownRegion(wanted: string, names: readonly string[]): InputError {
  if (names.every((name) => name === "")) return noRegions(wanted);
  const likely = firstFew(suggest(wanted, new Set(names)).map(quoted));
  const remedy: Phrase = likely
    ? { en: `Did you mean ${likely}?`, nl: `Bedoelt u ${likely}?` }
    : { en: `It has ${firstFew(names)}.`, nl: `De tabel heeft ${firstFew(names)}.` };
  return new InputError("unknown-region", {
    cause: { en: `The table has no region ${quoted(wanted)}.`, nl: `De tabel heeft geen regio ${quoted(wanted)}.` },
    remedy,
  });
}

function noRegions(wanted: string): InputError {
  return new InputError("unknown-region", {
    cause: {
      en: `The input names no region, so ${quoted(wanted)} cannot be picked from it.`,
      nl: `De invoer noemt geen regio, dus ${quoted(wanted)} kan er niet uit worden gekozen.`,
    },
    remedy: { en: "Leave the region out.", nl: "Laat de regio weg." },
  });
}

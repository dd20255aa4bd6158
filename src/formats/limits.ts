import type { LimitError } from "../model/errors.ts";
import { pastLimit } from "../model/limits.ts";

const MIB: number = 2 ** 20;

type Limit =
  | "jsonCharacters"
  | "jsonParts"
  | "jsonMembers"
  | "depth"
  | "tableBytes"
  | "xmlBytes"
  | "xmlTextCharacters"
  | "emlFigures"
  | "reportingUnits"
  | "differences"
  | "zipBytes"
  | "zipEntries"
  | "unpackedBytes"
  | "smallUnpackedBytes"
  | "unpackedRatio"
  | "zipDepth";

/** Far above any published file; docs/limits.md gives the reasons. */
export const FILE_LIMITS: Readonly<Record<Limit, number>> = {
  /** In one JSON value: a line of JSON Lines, an item of an array, or a whole file. */
  jsonCharacters: 64 * MIB,
  /** Objects, arrays, texts and numbers within such a value. */
  jsonParts: 4_000_000,
  /** In one object or inner array. */
  jsonMembers: 500_000,
  /** Levels of JSON or XML. */
  depth: 64,
  tableBytes: 64 * MIB,
  xmlBytes: 512 * MIB,
  /** Between one closing tag of XML and the next. */
  xmlTextCharacters: MIB,
  /** Figures kept from all the EML files that are read together. A name or a list counts for what it takes in memory. */
  emlFigures: 50_000_000,
  /** Polling stations or other parts, in one count. */
  reportingUnits: 50_000,
  /** Differences between sums that are named, for one election. */
  differences: 1_000,
  zipBytes: 512 * MIB,
  /** In one zip and the zips inside it, as are the next three. */
  zipEntries: 100_000,
  unpackedBytes: 8192 * MIB,
  /** A zip may unpack to `smallUnpackedBytes` plus `unpackedRatio` times its own size. */
  smallUnpackedBytes: 64 * MIB,
  unpackedRatio: 250,
  /** Zips inside one another. */
  zipDepth: 4,
};

export function tooDeep(): LimitError {
  return pastLimit({ en: "levels of nesting", nl: "niveaus" }, FILE_LIMITS.depth);
}

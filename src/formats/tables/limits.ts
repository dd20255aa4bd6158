import { pastLimit } from "../../model/limits.ts";
import type { Phrase } from "../../model/text/language.ts";

type Limit = "characters" | "unpackedBytes" | "rows" | "cells" | "lineLength" | "elections";

/** The largest real table, the Tweede Kamer at every level, has 4 MB, 45,000 rows and 725,000 cells. */
export const TABLE_LIMITS: Readonly<Record<Limit, number>> = {
  characters: 32_000_000,
  unpackedBytes: 64_000_000,
  rows: 250_000,
  cells: 5_000_000,
  lineLength: 100_000,
  elections: 10_000,
};

const UNITS: Record<Limit, Phrase> = {
  characters: { en: "characters in a table", nl: "tekens in een tabel" },
  unpackedBytes: { en: "bytes in an unpacked workbook", nl: "bytes in een uitgepakte werkmap" },
  rows: { en: "rows in a table", nl: "rijen in een tabel" },
  cells: { en: "cells in a table", nl: "cellen in een tabel" },
  lineLength: { en: "characters on a line", nl: "tekens op een regel" },
  elections: { en: "elections in a table", nl: "verkiezingen in een tabel" },
};

export function checkLimit(limit: Limit, found: number): void {
  if (found > TABLE_LIMITS[limit]) throw pastLimit(UNITS[limit], TABLE_LIMITS[limit]);
}

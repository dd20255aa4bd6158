import { sumOf } from "../../model/exact.ts";
import { pastLimit } from "../../model/limits.ts";
import type { Chunks } from "../bytes.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { Source } from "../source.ts";
import { readDirectory, requireFewEntries } from "./directory.ts";
import { unpack } from "./unpack.ts";

/** What a zip and the zips inside it have used of the limits that they share. */
interface Usage {
  entries: number;
  unpackedBytes: number;
  readonly allowedBytes: number;
}

/** Where in the archives a file lies. */
export interface Nesting {
  depth: number;
  usage: Usage;
}

interface Archive {
  files: Source[];
  isWorkbook: boolean;
  nesting: Nesting;
}

/** Lists a zip. One that is past a limit is refused by the sizes that it states, before anything is unpacked. */
export function openArchive(name: string, zip: Uint8Array, outer: Nesting | undefined): Archive {
  const { zipDepth, unpackedBytes, smallUnpackedBytes, unpackedRatio } = FILE_LIMITS;
  const depth = (outer?.depth ?? 0) + 1;
  if (depth > zipDepth) throw pastLimit({ en: "zips inside one another", nl: "zipbestanden in elkaar" }, zipDepth);

  const entries = readDirectory(zip).filter((entry) => !entry.name.endsWith("/"));
  const allowedBytes = Math.min(unpackedBytes, smallUnpackedBytes + unpackedRatio * zip.length);
  const usage = outer?.usage ?? { entries: 0, unpackedBytes: 0, allowedBytes };
  usage.entries += entries.length;
  usage.unpackedBytes += sumOf(entries, ({ size }) => size);
  requireFewEntries(usage.entries);
  if (usage.unpackedBytes > usage.allowedBytes) {
    const what = {
      en: "unpacked bytes for a zip of this size",
      nl: "uitgepakte bytes voor een zipbestand van deze omvang",
    };
    throw pastLimit(what, usage.allowedBytes);
  }
  return {
    files: entries.map((entry) => ({
      name: `${name}/${entry.name}`,
      size: entry.size,
      incidental: true,
      open: (): Chunks => unpack(entry),
    })),
    isWorkbook: entries.some((entry) => entry.name.startsWith("xl/workbook.") || entry.name === "content.xml"),
    nesting: { depth, usage },
  };
}

/* The files in a zip, within the limits. */
import {
  type FileEntry,
  Uint8ArrayReader,
  ZipReader,
  type ZipReaderConstructorOptions,
} from "@zip.js/zip.js/lib/zip-core-custom.js";
import { InputError, LimitError } from "../model/errors.ts";
import { sumOf } from "../model/exact.ts";
import { pastLimit } from "../model/limits.ts";
import { type Chunks, inPieces } from "./bytes.ts";
import { FILE_LIMITS } from "./limits.ts";
import { DOWNLOAD_AGAIN } from "./problems.ts";
import type { Source } from "./source.ts";

const OPTIONS: ZipReaderConstructorOptions = {
  useWebWorkers: false,
  // A zip that is cut off after a zip inside it, or joined to another, would otherwise pass for that other zip.
  strictness: "strict",
  // Nothing is written to disk, so no name can do harm.
  filenameValidation: "tolerant",
  normalizeFilename: (name: string): string => name.replaceAll("\\", "/"),
};

/** Stored and deflated, which every platform can unpack. */
const METHODS: readonly number[] = [0, 8];

/** How deep in the archives a file lies, and what they have used of the limits that they share. */
export interface Nesting {
  depth: number;
  usage: { entries: number; unpackedBytes: number; readonly allowedBytes: number };
}

interface Archive {
  files: Source[];
  isWorkbook: boolean;
  nesting: Nesting;
}

/** Lists a zip. One that is past a limit is refused by the sizes that it states, before anything is unpacked. */
export async function openArchive(name: string, zip: Uint8Array, outer: Nesting | undefined): Promise<Archive> {
  const { zipDepth, unpackedBytes, smallUnpackedBytes, unpackedRatio } = FILE_LIMITS;
  const depth = (outer?.depth ?? 0) + 1;
  if (depth > zipDepth) throw pastLimit({ en: "zips inside one another", nl: "zipbestanden in elkaar" }, zipDepth);

  const allowedBytes = Math.min(unpackedBytes, smallUnpackedBytes + unpackedRatio * zip.length);
  const usage = outer?.usage ?? { entries: 0, unpackedBytes: 0, allowedBytes };
  const entries = await filesIn(zip, usage);
  usage.unpackedBytes += sumOf(entries, ({ uncompressedSize }) => uncompressedSize);
  if (usage.unpackedBytes > usage.allowedBytes) {
    const what = {
      en: "unpacked bytes for a zip of this size",
      nl: "uitgepakte bytes voor een zipbestand van deze omvang",
    };
    throw pastLimit(what, usage.allowedBytes);
  }
  return {
    files: entries.map((entry) => ({
      name: `${name}/${entry.filename}`,
      size: entry.uncompressedSize,
      incidental: true,
      open: (): Chunks => unpack(entry),
    })),
    isWorkbook: entries.some((entry) => entry.filename.startsWith("xl/workbook.") || entry.filename === "content.xml"),
    nesting: { depth, usage },
  };
}

async function filesIn(zip: Uint8Array, usage: Nesting["usage"]): Promise<FileEntry[]> {
  const files: FileEntry[] = [];
  try {
    for await (const entry of new ZipReader(new Uint8ArrayReader(zip), OPTIONS).getEntriesGenerator()) {
      if (++usage.entries > FILE_LIMITS.zipEntries)
        throw pastLimit({ en: "files in one zip", nl: "bestanden in één zipbestand" }, FILE_LIMITS.zipEntries);
      if (!entry.directory) files.push(entry);
      else if (entry.uncompressedSize > 0) throw damaged();
    }
  } catch (error) {
    throw error instanceof LimitError ? error : damaged();
  }
  return files;
}

/** The content of an entry. Throws if it is not of the size and checksum that the directory gives. */
async function* unpack(entry: FileEntry): Chunks {
  if (entry.encrypted || !METHODS.includes(entry.compressionMethod)) throw unsupported();
  let isStarted = false;
  try {
    for await (const chunk of contentOf(entry, true)) {
      isStarted = true;
      yield* inPieces(chunk);
    }
  } catch (error) {
    // The start of a damaged EML file names the election that is to be refused, and a small file fails before it is seen.
    if (!isStarted) yield* contentOf(entry, false);
    throw error;
  }
}

async function* contentOf(entry: FileEntry, checkCrc32: boolean): Chunks {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const reader = readable.getReader();
  // The library leaves the stream open, so that it ends only after the last check, whatever the outcome.
  const isSound = entry.getData(writable, { checkCrc32, preventClose: true }).then(
    () => true,
    () => false,
  );
  isSound.then(() => writable.close()).catch(() => undefined);
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
  if (!(await isSound)) throw damaged();
}

function damaged(): InputError {
  return new InputError("damaged-zip", {
    cause: { en: "The zip is cut off or damaged.", nl: "Het zipbestand is afgebroken of beschadigd." },
    remedy: DOWNLOAD_AGAIN,
  });
}

function unsupported(): InputError {
  return new InputError("unsupported-zip", {
    cause: {
      en: "This file has a password, or is packed in a way that kieswet cannot unpack.",
      nl: "Dit bestand heeft een wachtwoord, of is ingepakt op een manier die kieswet niet kan uitpakken.",
    },
    remedy: {
      en: "Unpack the zip yourself and give the folder.",
      nl: "Pak het zipbestand zelf uit en geef de map op.",
    },
  });
}

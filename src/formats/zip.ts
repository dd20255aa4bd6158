import crc32 from "crc-32";
import { Inflate } from "fflate";
import { InputError } from "../model/errors.ts";
import { sumOf } from "../model/exact.ts";
import { pastLimit } from "../model/limits.ts";
import { type Chunks, inPieces } from "./bytes.ts";
import { FILE_LIMITS } from "./limits.ts";
import { DOWNLOAD_AGAIN } from "./problems.ts";
import type { Source } from "./source.ts";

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

/** A file in a zip, as the central directory describes it (PKWARE's APPNOTE, section 4.3). */
export interface Entry {
  name: string;
  encrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packed: Uint8Array;
}

const END_RECORD: number = 0x06054b50;
const ZIP64_LOCATOR: number = 0x07064b50;
const CENTRAL_HEADER: number = 0x02014b50;
const IN_ZIP64_FIELD: number = 0xffffffff;

export function damagedZip(): InputError {
  return new InputError("damaged-zip", {
    cause: { en: "The zip is cut off or damaged.", nl: "Het zipbestand is afgebroken of beschadigd." },
    remedy: DOWNLOAD_AGAIN,
  });
}

/** fflate reads this too, but keeps the checksums to itself, and without them a damaged figure would pass. */
export function readDirectory(zip: Uint8Array): Entry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  try {
    let { count, offset } = locateDirectory(view);
    requireFewEntries(count);
    return Array.from({ length: count }, (): Entry => {
      const entry = readEntry(zip, view, offset);
      offset += 46 + uint16(view, offset + 28) + uint16(view, offset + 30) + uint16(view, offset + 32);
      return entry;
    });
  } catch (error) {
    // An offset that points outside the file.
    throw error instanceof RangeError ? damagedZip() : error;
  }
}

export function requireFewEntries(count: number): void {
  if (count <= FILE_LIMITS.zipEntries) return;
  throw pastLimit({ en: "files in one zip", nl: "bestanden in één zipbestand" }, FILE_LIMITS.zipEntries, count);
}

function uint16(view: DataView, offset: number): number {
  return view.getUint16(offset, true);
}

function uint32(view: DataView, offset: number): number {
  return view.getUint32(offset, true);
}

function uint64(view: DataView, offset: number): number {
  return Number(view.getBigUint64(offset, true));
}

function locateDirectory(view: DataView): { count: number; offset: number } {
  let end = view.byteLength - 22;
  while (uint32(view, end) !== END_RECORD) {
    if (--end < view.byteLength - 22 - 0xffff) throw damagedZip();
  }
  if (end < 20 || uint32(view, end - 20) !== ZIP64_LOCATOR) {
    return { count: uint16(view, end + 10), offset: uint32(view, end + 16) };
  }
  const record = uint64(view, end - 12);
  return { count: uint64(view, record + 32), offset: uint64(view, record + 48) };
}

function readEntry(zip: Uint8Array, view: DataView, header: number): Entry {
  if (uint32(view, header) !== CENTRAL_HEADER) throw damagedZip();
  const nameEnd = header + 46 + uint16(view, header + 28);
  const [size = 0, packedSize = 0, local = 0] = widened(view, nameEnd, [
    uint32(view, header + 24),
    uint32(view, header + 20),
    uint32(view, header + 42),
  ]);
  const start = local + 30 + uint16(view, local + 26) + uint16(view, local + 28);
  return {
    name: nameFrom(zip.subarray(header + 46, nameEnd)).replaceAll("\\", "/"),
    encrypted: (uint16(view, header + 8) & 1) === 1,
    method: uint16(view, header + 10),
    crc: uint32(view, header + 16),
    size,
    packed: zip.subarray(start, start + packedSize),
  };
}

/** Zip64 moves each figure that does not fit into the extra field with id 1, in this order. */
function widened(view: DataView, extraFields: number, figures: number[]): number[] {
  if (!figures.includes(IN_ZIP64_FIELD)) return figures;
  let field = extraFields;
  while (uint16(view, field) !== 1) field += 4 + uint16(view, field + 2);
  let moved = 0;
  return figures.map((figure) => (figure === IN_ZIP64_FIELD ? uint64(view, field + 4 + 8 * moved++) : figure));
}

/** Code page 437 from 128 on, as far as it has letters. */
const CP437: string = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿";

/** A name is UTF-8, or else in the code page that the format started with (APPNOTE, appendix D). */
function nameFrom(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  if (!text.includes("\ufffd")) return text;
  return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : (CP437[byte - 128] ?? "_"))).join("");
}

const STORED: number = 0;
const DEFLATED: number = 8;
/** Deflate packs about 1,000 to 1 at most, so one step never unpacks to more than 4 MB. */
const STEP_BYTES: number = 2 ** 12;

/** The content of an entry. Throws if it is not of the size and checksum that the directory gives. */
export async function* unpack(entry: Entry): Chunks {
  if (entry.encrypted || (entry.method !== STORED && entry.method !== DEFLATED)) throw unsupported();
  let [size, crc] = [0, 0];
  for (const chunk of entry.method === STORED ? inPieces(entry.packed) : inflate(entry.packed)) {
    size += chunk.length;
    if (size > entry.size) throw damagedZip();
    crc = crc32.buf(chunk, crc);
    yield chunk;
  }
  if (size !== entry.size || crc >>> 0 !== entry.crc) throw damagedZip();
}

function* inflate(packed: Uint8Array): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflater = new Inflate((chunk) => ready.push(chunk));
  for (let start = 0; start < packed.length; start += STEP_BYTES) {
    try {
      inflater.push(packed.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= packed.length);
    } catch {
      throw damagedZip();
    }
    for (const chunk of ready.splice(0)) yield* inPieces(chunk);
  }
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

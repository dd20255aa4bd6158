import crc32 from "crc-32";
import { Inflate } from "fflate";
import { InputError } from "../../model/errors.ts";
import { type Chunks, inPieces } from "../bytes.ts";
import { damagedZip, type Entry } from "./directory.ts";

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

/* Bytes to text. A library names the encoding, and what does not fit that encoding is refused. */
import { analyse } from "chardet";
import { InputError } from "../model/errors.ts";
import { type Chunks, joinBytes } from "./bytes.ts";

/** chardet reads only a few megabytes a second, so it is shown this much, from where the encodings start to differ. */
const SAMPLE_BYTES: number = 256;
/** A code page takes any bytes, also those of UTF-8. This is what they look like there, whole or cut off. */
const MISREAD_UTF8: RegExp = /[Â-Å][^\0-\x7fÀ-ÿ]|[ÂÃ]$|â€|ï»¿/;

/** The start of a file, to tell what it holds. Nothing is refused yet. */
export function decodeStart(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

export function decodeText(bytes: Uint8Array): string {
  const decode = decoderFor(encodingOf(bytes));
  let text = "";
  try {
    for (const chunk of [bytes, undefined]) for (const part of decode(chunk)) text += part;
    return text;
  } catch (error) {
    const line = text.split(/\r\n?|\n/).length;
    throw (error as InputError).within({ en: `line ${line}`, nl: `regel ${line}` });
  }
}

/** The text as it comes in. Unless it is declared, the encoding stays open for as long as the text is ASCII. */
export async function* decodeStream(chunks: Chunks, declared?: string): AsyncGenerator<string> {
  let decode = declared ? decoderFor(declared) : undefined;
  let held: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    held = held.length > 0 ? joinBytes([held, chunk]) : chunk;
    if (!decode) {
      const start = firstBeyondAscii(held);
      // A pipe may wait for the answer to its line, so the end of a line is as good as a full sample.
      if (held.length - start < SAMPLE_BYTES && held.at(-1) !== 0x0a) continue;
      if (start >= 0) decode = decoderFor(encodingOf(held));
    }
    yield* decode?.(held) ?? [new TextDecoder().decode(held)];
    held = new Uint8Array();
  }
  decode ??= decoderFor(encodingOf(held));
  yield* decode(held);
  yield* decode();
}

function firstBeyondAscii(bytes: Uint8Array): number {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes).search(/[\0\x80-\uffff]/);
}

/** chardet cannot tell code pages apart by a few names, so only its verdict on Unicode counts; 10 is "no evidence". */
function encodingOf(bytes: Uint8Array): string {
  // An even start keeps the byte pairs of UTF-16 together.
  const start = Math.max(firstBeyondAscii(bytes), 0) & ~1;
  const matches = analyse(bytes.subarray(start, start + SAMPLE_BYTES));
  return matches.find(({ name, confidence }) => /^UTF-(8|16)/.test(name) && confidence > 10)?.name ?? "windows-1252";
}

/** Takes each chunk, and at the end none. The text before a fault is given first, so that its reader has the place. */
function decoderFor(encoding: string): (bytes?: Uint8Array) => Generator<string> {
  let decoder: TextDecoder | undefined;
  let previous: Uint8Array | undefined;
  return function* (bytes) {
    try {
      decoder ??= new TextDecoder(encoding, { fatal: true });
      // Decoding is several times faster where no character can run on into the next chunk.
      const isWhole = !bytes || (encoding === "UTF-8" && (bytes.at(-1) ?? 0x80) < 0x80);
      const text = decoder.decode(bytes, { stream: !isWhole });
      previous = bytes;
      if (encoding.startsWith("UTF") || !MISREAD_UTF8.test(text)) return yield text;
      yield text.slice(0, text.search(MISREAD_UTF8));
    } catch {
      const lenient = decoder && new TextDecoder(encoding);
      lenient?.decode(previous, { stream: true });
      yield lenient?.decode(bytes).split("\ufffd")[0] ?? "";
    }
    throw notIn(encoding);
  };
}

function notIn(encoding: string): InputError {
  return new InputError("invalid-encoding", {
    cause: {
      en: `The text cannot be read as ${encoding}. It may be cut off, joined from files in different encodings, or saved in another encoding than it declares.`,
      nl: `De tekst is niet te lezen als ${encoding}. Misschien is hij afgebroken, samengevoegd uit bestanden met verschillende coderingen, of opgeslagen in een andere codering dan hij opgeeft.`,
    },
    remedy: {
      en: 'Use the file as it was published, or save all of it as UTF-8 (in XML, with encoding="UTF-8").',
      nl: 'Gebruik het bestand zoals het is gepubliceerd, of sla alles op als UTF-8 (in XML met encoding="UTF-8").',
    },
  });
}

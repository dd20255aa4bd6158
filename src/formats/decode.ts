/* Bytes to text. A library names the encoding, and what does not fit that encoding is refused. */
import { analyse } from "chardet";
import { InputError } from "../model/errors.ts";
import { type Chunks, peekStart } from "./bytes.ts";

/** chardet reads only a few megabytes a second, so it is shown this much, from where the encodings start to differ. */
const SAMPLE_BYTES: number = 256;
/** What chardet gives UTF-8 where no whole character speaks for it or against it. */
const NO_EVIDENCE: number = 10;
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

/** JSON or XML as it comes in. Its start decides the encoding, and a start in plain ASCII is that of UTF-8. */
export async function* decodeStream(chunks: Chunks, declared?: (start: Uint8Array) => string): AsyncGenerator<string> {
  const { start, all } = await peekStart(chunks);
  const decode = decoderFor(declared?.(start) ?? encodingOf(start, NO_EVIDENCE));
  for await (const chunk of all) yield* decode(chunk);
  yield* decode();
}

/** chardet cannot tell code pages apart by a few names, so only its verdict on Unicode counts. */
function encodingOf(bytes: Uint8Array, least: number = NO_EVIDENCE + 1): string {
  const beyondAscii = bytes.findIndex((byte) => byte === 0 || byte > 0x7f);
  // An even start keeps the byte pairs of UTF-16 together.
  const start = Math.max(beyondAscii, 0) & ~1;
  const unicode = analyse(bytes.subarray(start, start + SAMPLE_BYTES)).find(({ name }) => /^UTF-(8|16)/.test(name));
  return unicode && unicode.confidence >= least ? unicode.name : "windows-1252";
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

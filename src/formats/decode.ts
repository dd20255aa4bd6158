/* Bytes to text. A file is in UTF-8, UTF-16 or Windows-1252, with or without a byte order mark. */
import { analyse } from "chardet";
import { InputError } from "../model/errors.ts";
import { type Chunks, joinBytes } from "./bytes.ts";

/** chardet reads only a few megabytes a second, so it is shown this much, from where the encodings start to differ. */
const SAMPLE_BYTES: number = 256;
/** What chardet gives to an encoding that nothing speaks for or against. */
const NO_EVIDENCE: number = 10;
const NEWLINE: number = 0x0a;
const AS_UTF8: TextDecoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** The text of a file, or of its first part. */
export function decodeText(bytes: Uint8Array): string {
  return decoderFor(encodingOf(bytes))(bytes);
}

/** The text of a file as it comes in. Its encoding is the declared one, or is settled where it first matters. */
export async function* decodeStream(chunks: Chunks, declared?: string): AsyncGenerator<string> {
  let decode = declared ? decoderFor(declared) : undefined;
  let held: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    if (decode) {
      yield decode(chunk);
      continue;
    }
    held = held.length > 0 ? joinBytes([held, chunk]) : chunk;
    const plain = asciiStart(held);
    const sampled = held.length - (plain.length < held.length ? plain.length : 0);
    // A pipe may wait for the answer to its line, so the end of a line is as good as a full sample.
    if (sampled < SAMPLE_BYTES && held.at(-1) !== NEWLINE) continue;
    if (plain.length < held.length) decode = decoderFor(encodingOf(held));
    yield decode ? decode(held) : plain;
    held = new Uint8Array();
  }
  yield decodeText(held);
}

/** The text as far as it is ASCII, which is the same in UTF-8 and Windows-1252. UTF-16 has zeros from the start. */
function asciiStart(bytes: Uint8Array): string {
  const text = AS_UTF8.decode(bytes);
  const isAscii = text.length === bytes.length && !text.includes("\ufffd") && !text.includes("\0");
  return isAscii ? text : text.slice(0, text.search(/[\0\x80-\uffff]/));
}

/** chardet's first choice may be any code page, even for valid UTF-8, so only its verdict on Unicode is used. */
function encodingOf(bytes: Uint8Array): string {
  const { length } = asciiStart(bytes);
  if (length === bytes.length) return "UTF-8";
  // An even start keeps the byte pairs of UTF-16 together.
  const start = length - (length % 2);
  const matches = analyse(bytes.subarray(start, start + SAMPLE_BYTES));
  return (
    matches.find(({ name, confidence }) => /^UTF-(8|16)/.test(name) && confidence > NO_EVIDENCE)?.name ?? "windows-1252"
  );
}

function decoderFor(encoding: string): (bytes: Uint8Array) => string {
  let decoder: TextDecoder | undefined;
  return (bytes) => {
    try {
      decoder ??= new TextDecoder(encoding, { fatal: true });
      return decoder.decode(bytes, { stream: true });
    } catch {
      throw notIn(encoding);
    }
  };
}

function notIn(encoding: string): InputError {
  return new InputError("invalid-encoding", {
    cause: {
      en: `The text starts as ${encoding}, but not all of it can be read that way. It may be damaged, or joined from files in different encodings.`,
      nl: `De tekst begint als ${encoding}, maar is zo niet helemaal te lezen. Misschien is hij beschadigd, of samengevoegd uit bestanden met verschillende coderingen.`,
    },
    remedy: { en: "Save all of it as UTF-8.", nl: "Sla alles op als UTF-8." },
  });
}

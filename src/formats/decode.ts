import { type Chunks, joinBytes, peek } from "./bytes.ts";

/** Turns the next chunk of a file into text. */
type Decoder = (chunk: Uint8Array, isLast: boolean) => string;

/** Enough to tell UTF-16 without a byte order mark. */
const SAMPLE_BYTES: number = 16;

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte order mark. */
export function decodeText(bytes: Uint8Array): string {
  return decoderFor(bytes)(bytes, true);
}

/** As `decodeText`, for a file that comes in chunks. */
export async function* decodeStream(chunks: Chunks): AsyncGenerator<string> {
  let size = 0;
  const { head, all } = await peek(chunks, (chunk) => {
    size += chunk.length;
    return size >= SAMPLE_BYTES;
  });
  const decode = decoderFor(joinBytes(head));
  for await (const chunk of all) yield decode(chunk, false);
  yield decode(new Uint8Array(), true);
}

function decoderFor(start: Uint8Array): Decoder {
  const encoding = utf16Encoding(start.subarray(0, SAMPLE_BYTES));
  if (!encoding) return eightBitDecoder();
  const decoder = new TextDecoder(encoding);
  return (chunk, isLast) => decoder.decode(chunk, { stream: !isLast });
}

/** Without a mark, UTF-16 shows in the zero that each Latin letter has for its high byte. */
function utf16Encoding(sample: Uint8Array): string | undefined {
  if (sample[0] === 0xff && sample[1] === 0xfe) return "utf-16le";
  if (sample[0] === 0xfe && sample[1] === 0xff) return "utf-16be";
  const mostlyZero = (parity: number): boolean =>
    4 * sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length;
  if (mostlyZero(0) === mostlyZero(1)) return undefined;
  return mostlyZero(1) ? "utf-16le" : "utf-16be";
}

function eightBitDecoder(): Decoder {
  let held: Uint8Array = new Uint8Array();
  let atStart = true;
  return (chunk, isLast) => {
    const bytes = held.length > 0 ? joinBytes([held, chunk]) : chunk;
    const end = isLast ? bytes.length : endOfWholeCharacters(bytes);
    const hasMark = atStart && end >= 3 && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    held = Uint8Array.from(bytes.subarray(end));
    atStart &&= end === 0;
    return decodeEightBit(bytes.subarray(hasMark ? 3 : 0, end));
  };
}

/** A character of UTF-8 that starts in the last three bytes may go on in the next chunk. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  const tail = bytes.subarray(-3);
  const start = tail.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
  return (tail[start] ?? 0) >= 0xc0 ? bytes.length - tail.length + start : bytes.length;
}

/** Each line that is not valid UTF-8 is Windows-1252, so that files joined together read well too. */
function decodeEightBit(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    // Without `stream`, some versions of Node read Windows-1252 as Latin-1, which lacks € and curly quotes.
    const legacy = new TextDecoder("windows-1252").decode(bytes, { stream: true }).split("\n");
    const lines = new TextDecoder().decode(bytes).split("\n");
    return lines.map((line, index) => (line.includes("\ufffd") ? legacy[index] : line)).join("\n");
  }
}

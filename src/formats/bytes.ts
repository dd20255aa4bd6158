/* Files as streams of bytes. */
import type { KieswetError } from "../model/errors.ts";
import { sumOf } from "../model/exact.ts";

export type Chunks = AsyncIterable<Uint8Array>;

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(sumOf(chunks, ({ length }) => length));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Small enough that no reader holds much text at once. */
export function* inPieces(bytes: Uint8Array, size: number = 2 ** 16): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

/** A stream whose first items have been looked at. `all` still yields every item; `close` gives the stream up. */
interface Peeked<Item> {
  head: Item[];
  all: AsyncIterable<Item>;
  close(): Promise<unknown>;
}

/** Reads up to the item for which `isEnough` holds. The stream is opened once, so it may be a pipe. */
export async function peek<Item>(
  stream: AsyncIterable<Item>,
  isEnough: (item: Item) => boolean,
): Promise<Peeked<Item>> {
  const iterator = stream[Symbol.asyncIterator]();
  const head: Item[] = [];
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    head.push(next.value);
    if (isEnough(next.value)) break;
  }
  const close = async (): Promise<unknown> => iterator.return?.();
  async function* all(): AsyncGenerator<Item> {
    try {
      yield* head;
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
    } finally {
      await close();
    }
  }
  return { head, all: all(), close };
}

/** How much of a file shows what it holds. */
export const START_BYTES: number = 1024;

/** Looks at the start of a file. A pipe of JSON Lines may wait for the answer to its first line, so that is enough. */
export async function peekStart(chunks: Chunks): Promise<Peeked<Uint8Array> & { start: Uint8Array }> {
  let size = 0;
  const peeked = await peek(chunks, (chunk) => {
    size += chunk.length;
    return size >= START_BYTES || (size === chunk.length && chunk[0] === "{".charCodeAt(0));
  });
  return { ...peeked, start: joinBytes(peeked.head).subarray(0, START_BYTES) };
}

/** Passes the chunks on, after showing each to `watch` with the number of bytes so far. */
export async function* watched(chunks: Chunks, watch: (chunk: Uint8Array, size: number) => void): Chunks {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    watch(chunk, size);
    yield chunk;
  }
}

/** Passes the chunks on, and throws as soon as they are more than `limit` bytes. */
export function upTo(limit: number, chunks: Chunks, tooLarge: () => KieswetError): Chunks {
  return watched(chunks, (_, size) => {
    if (size > limit) throw tooLarge();
  });
}

export async function collect(chunks: Chunks): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return joinBytes(all);
}

import { type Chunks, joinBytes } from "./bytes.ts";

interface Hasher {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

/** Web Crypto is many times faster than a hash in JavaScript, but needs the whole file at once. */
const WHOLE_FILE_BYTES: number = 2 ** 23;

/** The SHA-256 of the chunks that pass through it. */
export class Digest {
  #held: Uint8Array[] = [];
  #size: number = 0;
  #hasher: Hasher | undefined;

  async *through(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      this.#held.push(chunk);
      this.#size += chunk.length;
      if (this.#size > WHOLE_FILE_BYTES) await this.#drain();
      yield chunk;
    }
  }

  async hex(): Promise<string> {
    // A page on a plain http address has no Web Crypto.
    const bytes =
      this.#hasher || !globalThis.crypto?.subtle
        ? (await this.#drain()).digest()
        : new Uint8Array(await crypto.subtle.digest("SHA-256", joinBytes(this.#held)));
    return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  }

  async #drain(): Promise<Hasher> {
    this.#hasher ??= (await import("@noble/hashes/sha2")).sha256.create();
    for (const chunk of this.#held.splice(0)) this.#hasher.update(chunk);
    return this.#hasher;
  }
}

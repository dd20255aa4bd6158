/* What `#sha256` is outside Node. A browser's own SHA-256 neither streams nor answers at once, and needs https. */
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

interface Hash {
  update(data: Uint8Array | string): Hash;
  digest(encoding: "hex"): string;
}

/** As much of Node's `createHash` as kieswet uses. */
export function createHash(_algorithm: "sha256"): Hash {
  const state = sha256.create();
  const hash: Hash = {
    update(data: Uint8Array | string): Hash {
      state.update(data);
      return hash;
    },
    digest: (): string => bytesToHex(state.digest()),
  };
  return hash;
}

import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import canonicalize from "canonicalize";

/** SHA-256 of the canonical form (RFC 8785). A number such as 1e999, or endless nesting, has no such form. */
export function digestOf(trace: object): string | null {
  try {
    return bytesToHex(sha256(canonicalize(trace) as string));
  } catch {
    return null;
  }
}

/** Six groups of four: 96 bits, which two people can read to each other. */
export function inGroups(digest: string): string {
  return digest.slice(0, 24).replace(/.{4}(?!$)/g, "$& ");
}

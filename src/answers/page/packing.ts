import { gunzipSync, gzipSync, strFromU8, strToU8 } from "fflate";

/** Text, compressed, in characters that an address can hold. */
export function pack(text: string): string {
  const binary = strFromU8(gzipSync(strToU8(text), { level: 9, mtime: 0 }), true);
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Also reads plain base64. The text is cut off after `limit` bytes, whatever size the packed data claims. */
export function unpack(packed: string, limit?: number): string {
  const bytes = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
  if (limit === undefined) return strFromU8(gunzipSync(bytes));
  return strFromU8(gunzipSync(bytes, { out: new Uint8Array(limit) }));
}

/** A short name for a text: FNV-1a from two starting values. It tells sets of files apart, and proves nothing. */
export function fingerprint(text: string): string {
  const hashFrom = (start: number): string => {
    let hash = start;
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    return (hash >>> 0).toString(36);
  };
  return hashFrom(0x811c9dc5) + hashFrom(text.length);
}

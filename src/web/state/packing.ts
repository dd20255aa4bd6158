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

import { decodeText } from "./decode.ts";

export type Kind = "zip" | "xml" | "json" | "osv-count" | "other";

/** How much of a file `kindOf` wants to see, unless it is clear sooner. */
export const START_BYTES: number = 1024;

/** What a file holds, by how it starts. Only where that leaves doubt does the name count. */
export function kindOf(name: string, start: Uint8Array): Kind {
  const text = decodeText(start.subarray(0, START_BYTES)).trimStart();
  if (["PK\x03\x04", "PK\x05\x06"].some((signature) => text.startsWith(signature))) return "zip";
  if (/^<(\?xml|!|[\w:.-]+\s+[\w:.-]+\s*=)/.test(text)) return "xml";
  // A typed table may start with a name such as "[Lokaal]".
  if (/^(\{|\[\s*([{["\]]|$))|^.*\r?\n\{"/.test(text)) return "json";
  if (/^"?Verkiezing"?[;,\t]/i.test(text)) return "osv-count";
  if (/\.(jsonl?|ndjson)$/i.test(name) && !/^[^"/]*[;\t]/.test(text)) return "json";
  return /\.xml$/i.test(name) ? "xml" : /\.zip$/i.test(name) ? "zip" : "other";
}

import canonicalize from "canonicalize";
import { createHash } from "#sha256";
import { accessor } from "./compare.ts";
import { finding, NO_DIGEST } from "./faults.ts";
import type { Audit, Finding } from "./types.ts";

/** Levels of nesting that are written out for the digest. A real trace has about ten. */
const MAX_DEPTH: number = 100;

/** SHA-256 of the canonical form (RFC 8785), or the reason that there is none. */
export function digestOf(trace: object): Pick<Audit, "digest" | "shortDigest"> & { whyNone: Finding[] } {
  const path = withoutForm(trace, 0);
  if (path !== undefined) {
    return { digest: null, shortDigest: null, whyNone: [finding(NO_DIGEST, { path: `trace${path.slice(0, 100)}` })] };
  }
  const digest = createHash("sha256")
    .update(canonicalize(trace) as string)
    .digest("hex");
  return { digest, shortDigest: digest.slice(0, 24).replace(/.{4}(?!$)/g, "$& "), whyNone: [] };
}

/** The path to the first value that has no canonical form. */
function withoutForm(value: unknown, depth: number): string | undefined {
  if (depth > MAX_DEPTH || typeof value === "bigint") return "";
  if (typeof value === "number") return Number.isFinite(value) ? undefined : "";
  if (typeof value !== "object" || value === null) return undefined;
  for (const [key, part] of Object.entries(value)) {
    const path = withoutForm(part, depth + 1);
    if (path !== undefined) return (Array.isArray(value) ? `[${key}]` : accessor(key)) + path;
  }
  return undefined;
}

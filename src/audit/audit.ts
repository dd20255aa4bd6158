import { digestOf } from "./digest.ts";
import { finding, SIMULATED_LOT } from "./faults.ts";
import { CURRENT, prove } from "./proof.ts";
import { allowForRelease } from "./released.ts";
import { unpack } from "./shape.ts";
import type { Audit } from "./types.ts";

/**
 * Proves or refutes a saved result, or a bare trace, from its votes alone.
 * Throws an InputError for what is no saved result at all, and a LimitError past a limit.
 */
export function audit(value: unknown): Audit {
  const saved = unpack(value);
  const { steps, draws, unproved, changes, failure } = allowForRelease(saved, prove(saved, CURRENT));
  const { digest, shortDigest, whyNone } = digestOf(saved.trace);
  const simulated = draws.filter(({ lot }) => lot.source === "simulated");
  return {
    verdict: failure ? "invalid" : unproved.length > 0 ? "partial" : "valid",
    digest,
    shortDigest,
    steps: steps.checked,
    changes,
    lots: draws.length,
    unproved: [...simulated.map(({ place }) => finding(SIMULATED_LOT, place)), ...unproved, ...whyNone],
    ...(failure && { failure }),
  };
}

import type { Election } from "../model/election/types.ts";
import { digestOf } from "./digest.ts";
import { finding, SIMULATED_LOT } from "./faults.ts";
import { CURRENT, prove } from "./proof.ts";
import { allowForReleases } from "./released.ts";
import { uncheckedFields, unpack } from "./saved.ts";
import type { Audit, Mark } from "./types.ts";

/**
 * Proves or refutes a saved result, or a bare trace, from its votes alone.
 * Throws an InputError for what is no saved result at all, and a LimitError past a limit.
 */
export function audit(value: unknown): Audit {
  const saved = unpack(value);
  const { steps, draws, unproved, changes, failure } = allowForReleases(saved, prove(saved, CURRENT));
  const { digest, shortDigest, whyNone } = digestOf(saved.trace);
  const simulated = draws.filter(({ lot }) => lot.source === "simulated");
  const marks = failure ? [] : marksOf(saved.trace.election as Election, changes.length > 0, simulated.length > 0);
  const unchecked = failure ? [] : uncheckedFields(saved);
  return {
    verdict: failure ? "invalid" : unproved.length > 0 ? "partial" : "valid",
    digest,
    shortDigest,
    steps: steps.checked,
    changes,
    lots: draws.length,
    unproved: [...simulated.map(({ place }) => finding(SIMULATED_LOT, place)), ...unproved, ...whyNone],
    ...(marks.length > 0 && { marks }),
    ...(unchecked.length > 0 && { unchecked }),
    ...(failure && { failure }),
  };
}

function marksOf({ projection, provisional, hypothetical }: Election, changed: boolean, simulated: boolean): Mark[] {
  const marks: (Mark | false | undefined)[] = [
    projection && "poll",
    provisional && "provisional",
    hypothetical,
    changed && "changed-rules",
    simulated && "simulated-lot",
  ];
  return marks.filter((mark) => !!mark);
}

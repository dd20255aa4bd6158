import { audit } from "../../src/audit/audit.ts";
import { allocate } from "../../src/engine/allocate.ts";

/** What `allocate --json` would save. */
export const saved = (election, options = {}) => JSON.parse(JSON.stringify(allocate(election, options)));

/** The audit of a result after `change` has had its way with a copy of it. */
export function auditAltered(result, change) {
  const copy = structuredClone(result);
  change(copy, copy.trace.steps);
  return audit(copy);
}

export const stepOf = (steps, kind) => steps.find((step) => step.kind === kind);

import { InputError } from "../model/errors.ts";
import type { Allocation, Trace } from "../model/trace/types.ts";
import { accessor, asArray, asClaim, type Claim, isClaim, isCount } from "./compare.ts";
import { NOT_A_RESULT, Refutation, STRAY_FIELD, UNKNOWN_VERSION } from "./faults.ts";

/** What is audited: a trace, and the result around it unless it is bare. */
export interface Saved {
  trace: Claim;
  result?: Claim;
}

const TRACE_FIELDS: readonly (keyof Trace)[] = [
  "formatVersion",
  "election",
  "rules",
  "changes",
  "seed",
  "lots",
  "steps",
  "caveats",
];

const RESULT_FIELDS: readonly (keyof Allocation)[] = [
  "seats",
  "vacant",
  "groupSeats",
  "elected",
  "electedIn",
  "ranking",
  "setRanking",
  "outOfOrder",
  "displaced",
  "warnings",
  "trace",
];

/** What commands save beside the count. No trace proves these, though `seatRanges` can be refuted. */
const UNCHECKED: readonly string[] = ["id", "files", "notices", "seatRanges", "parties", "gifts"];

export function unpack(value: unknown): Saved {
  const whole = asClaim(value);
  const saved = isClaim(whole.trace) ? { trace: whole.trace, result: whole } : { trace: whole };
  const { steps, formatVersion } = saved.trace;
  if (!saved.result && !Array.isArray(steps)) throw new InputError("not-a-result", NOT_A_RESULT);
  if (isCount(formatVersion) && formatVersion > 1) throw new InputError("unknown-version", UNKNOWN_VERSION);
  return saved;
}

/** A field that the audit passed over could say anything under a verdict of "valid". */
export function checkShape({ trace, result }: Saved): void {
  checkKnown(trace, result ? TRACE_FIELDS : [...TRACE_FIELDS, ...UNCHECKED], "trace");
  if (result) checkKnown(result, [...RESULT_FIELDS, "election", ...UNCHECKED], "");
}

export function uncheckedFields({ trace, result = trace }: Saved): string[] {
  const wording = asArray(result.warnings).length > 0 ? ["warnings[].message"] : [];
  return [...UNCHECKED.filter((field) => result[field] !== undefined && result[field] !== null), ...wording];
}

function checkKnown(claim: Claim, known: readonly string[], path: string): void {
  const stray = Object.keys(claim).find((field) => !known.includes(field));
  if (stray !== undefined) throw new Refutation(STRAY_FIELD, { path: (path + accessor(stray)).replace(/^\./, "") });
}

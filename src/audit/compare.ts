import { quoted } from "../text/language.ts";

/** A part of the saved result that has not been checked yet. */
export type Claim = Readonly<Record<string, unknown>>;

export interface Difference {
  /** From the value compared down to the difference, such as ".figures[2].id". */
  path: string;
  claimed: unknown;
  due: unknown;
}

export function isClaim(value: unknown): value is Claim {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whatever is no object claims nothing, and whatever is no array holds nothing. */
export function asClaim(value: unknown): Claim {
  return isClaim(value) ? value : {};
}

export function asArray(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/**
 * Where a claim first parts from what is due. A field too many is a difference too.
 * A BigInt is due as JSON writes a figure: a number while that is exact, a string of digits beyond.
 */
export function firstDifference(claimed: unknown, due: unknown): Difference | undefined {
  if (claimed === (typeof due === "bigint" ? asFigure(due) : due)) return undefined;
  if (Array.isArray(due) && Array.isArray(claimed)) {
    for (let index = 0; index < Math.max(due.length, claimed.length); index++) {
      const difference = firstDifference(claimed[index], due[index]);
      if (difference) return { ...difference, path: `[${index}]${difference.path}` };
    }
    return undefined;
  }
  if (isClaim(due) && isClaim(claimed)) {
    for (const key of new Set([...Object.keys(due), ...Object.keys(claimed)])) {
      const difference = firstDifference(field(claimed, key), field(due, key));
      if (difference) return { ...difference, path: accessor(key) + difference.path };
    }
    return undefined;
  }
  return { path: "", claimed, due };
}

function asFigure(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** An id such as "constructor" is only text. */
function field(claim: Claim, key: string): unknown {
  return Object.hasOwn(claim, key) ? claim[key] : undefined;
}

function accessor(key: string): string {
  return /^[a-z]{1,60}$/i.test(key) ? `.${key}` : `[${quoted(key)}]`;
}

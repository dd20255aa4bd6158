import { quoted } from "../model/text/language.ts";

/** A part of the saved result that has not been checked yet. */
export type Claim = Readonly<Record<string, unknown>>;

export interface Difference {
  /** From the value compared down to the difference, such as ".figures[2].id". */
  path: string;
  claimed: unknown;
  expected: unknown;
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
export function firstDifference(claimed: unknown, expected: unknown): Difference | undefined {
  if (claimed === (typeof expected === "bigint" ? asFigure(expected) : expected)) return undefined;
  if (Array.isArray(expected) && Array.isArray(claimed)) {
    for (let index = 0; index < Math.max(expected.length, claimed.length); index++) {
      const difference = firstDifference(claimed[index], expected[index]);
      if (difference) return { ...difference, path: `[${index}]${difference.path}` };
    }
    return undefined;
  }
  if (isClaim(expected) && isClaim(claimed)) {
    for (const key of new Set([...Object.keys(expected), ...Object.keys(claimed)])) {
      const difference = firstDifference(field(claimed, key), field(expected, key));
      if (difference) return { ...difference, path: accessor(key) + difference.path };
    }
    return undefined;
  }
  return { path: "", claimed, expected };
}

function asFigure(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** An id such as "constructor" is only text. */
function field(claim: Claim, key: string): unknown {
  return Object.hasOwn(claim, key) ? claim[key] : undefined;
}

export function accessor(key: string): string {
  return /^[a-z]{1,60}$/i.test(key) ? `.${key}` : `[${quoted(key)}]`;
}

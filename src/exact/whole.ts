/** A whole number: a plain number while it is a safe integer, a BigInt beyond. */
export type Whole = number | bigint;

function narrow(value: bigint): Whole {
  return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}

export function add(a: Whole, b: Whole): Whole {
  return typeof a === "number" && typeof b === "number" && a + b <= Number.MAX_SAFE_INTEGER
    ? a + b
    : BigInt(a) + BigInt(b);
}

export function multiply(a: Whole, b: Whole): Whole {
  return typeof a === "number" && typeof b === "number" && a * b <= Number.MAX_SAFE_INTEGER
    ? a * b
    : narrow(BigInt(a) * BigInt(b));
}

/** Negative, zero or positive as a × b is less than, equal to or more than c × d. */
export function compareProducts(a: Whole, b: Whole, c: Whole, d: Whole): number {
  if (typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") {
    const left = a * b;
    const right = c * d;
    if (left <= Number.MAX_SAFE_INTEGER && right <= Number.MAX_SAFE_INTEGER) return left - right;
  }
  return Number(BigInt(a) * BigInt(b) - BigInt(c) * BigInt(d));
}

/** How many whole times the divisor goes into the dividend. */
export function quotient(dividend: Whole, divisor: Whole): number {
  // The floor of a floating-point division of safe integers is exact.
  if (typeof dividend === "number" && typeof divisor === "number") return Math.floor(dividend / divisor);
  return Number(BigInt(dividend) / BigInt(divisor));
}

export function remainder(dividend: Whole, divisor: Whole): Whole {
  if (typeof dividend === "number" && typeof divisor === "number") {
    return dividend - quotient(dividend, divisor) * divisor;
  }
  return narrow(BigInt(dividend) % BigInt(divisor));
}

/** a − b × c, where that is not negative. */
export function subtractProduct(a: Whole, b: number, c: Whole): Whole {
  return typeof a === "number" && typeof c === "number" ? a - b * c : narrow(BigInt(a) - BigInt(b) * BigInt(c));
}

export function compareWholes(a: Whole, b: Whole): number {
  return a > b ? 1 : a < b ? -1 : 0;
}

export function isMoreThanHalf(part: Whole, whole: Whole): boolean {
  return compareProducts(part, 2, whole, 1) > 0;
}

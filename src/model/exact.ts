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

export function majorityOf(houseSeats: number): number {
  return Math.floor(houseSeats / 2) + 1;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function sumOf<Item>(items: readonly Item[], value: (item: Item) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

/** For a sum that may be past the safe integers. */
export function bigSum(values: readonly (Figure | bigint)[]): bigint {
  return values.reduce((total: bigint, value) => total + BigInt(value), 0n);
}

/** The votes of all lists together, which may be past the safe integers. */
export function totalVotes(lists: readonly { votes?: Whole }[]): Whole {
  return lists.reduce((total: Whole, { votes = 0 }) => add(total, votes), 0);
}

/**
 * @asType integer
 * @minimum 0
 * @maximum 9007199254740991
 */
export type Count = number;

/** @pattern ^[1-9][0-9]{15,199}$ */
export type Digits = string;

/** A whole number in JSON: a number up to 2^53 − 1, a string of digits beyond. `BigInt` reads both. */
export type Figure = Count | Digits;

/** Unreduced, as the official record prints it. */
export interface Fraction {
  numerator: Figure;
  denominator: Figure;
}

export function figure(value: Whole): Figure {
  if (typeof value === "number") return value;
  return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value.toString();
}

export function fraction(numerator: Whole, denominator: Whole): Fraction {
  return { numerator: figure(numerator), denominator: figure(denominator) };
}

export function compareFractions(a: Fraction, b: Fraction): number {
  return Number(BigInt(a.numerator) * BigInt(b.denominator) - BigInt(b.numerator) * BigInt(a.denominator));
}

export function reduced(above: Whole, below: Whole): Fraction {
  const { numerator, denominator } = ratio(BigInt(above), BigInt(below));
  return fraction(numerator, denominator);
}

/** A reduced fraction of any size, for probabilities and other exact shares. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function ratio(numerator: bigint, denominator: bigint = 1n): Ratio {
  let [a, b] = [numerator < 0n ? -numerator : numerator, denominator];
  while (b > 0n) [a, b] = [b, a % b];
  return { numerator: numerator / a, denominator: denominator / a };
}

export function addRatios(a: Ratio, b: Ratio): Ratio {
  return ratio(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

/** "1/3", or "1". */
export function formatRatio({ numerator, denominator }: Ratio): string {
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

/** The number of ways to pick `size` out of `total`. */
export function binomial(total: number, size: number): bigint {
  let ways = 1n;
  for (let picked = 0; picked < size; picked++) ways = (ways * BigInt(total - picked)) / BigInt(picked + 1);
  return ways;
}

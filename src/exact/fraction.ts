import { ratio } from "./ratio.ts";
import type { Whole } from "./whole.ts";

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

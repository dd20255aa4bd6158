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

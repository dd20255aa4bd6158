/** From values to places on the page, in a straight line. */
export function scale(low: number, high: number, from: number, to: number): (value: number) => number {
  return (value: number): number =>
    high === low ? (from + to) / 2 : from + ((value - low) * (to - from)) / (high - low);
}

/** 1, 2 or 5 times a power of ten, that cuts `span` into at most `most` steps. */
export function tickStep(span: number, most: number, least: number = 0): number {
  const rough = Math.max(span / most, least) || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

/** The multiples of `step` from `low` to `high`. */
export function ticks(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

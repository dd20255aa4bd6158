import type { Count } from "../model/exact.ts";

/** Seats at worst and at best. */
export interface SeatRange {
  least: Count;
  most: Count;
}

export function rangeOf(seats: readonly number[]): SeatRange {
  return { least: seats.reduce((a, b) => Math.min(a, b)), most: seats.reduce((a, b) => Math.max(a, b)) };
}

import type { Decided } from "./counter.ts";
import { sameDecisions } from "./decisions.ts";

/** The elections that arise as one more vote is added, taken or transferred, again and again. */
export interface Line {
  /** The count with no vote moved, which is not what is sought. */
  start: Decided;
  at(moved: number): Decided;
  /** The most votes that can be moved. */
  end: number;
  /** How far to look first. It affects only the speed. */
  stride: number;
}

interface Point {
  moved: number;
  count: Decided;
}

/**
 * The fewest votes moved that give what is sought however the lots fall, or null. Seats are not monotone in votes, so a
 * stretch is passed over only if the decisions at both its ends are the same: then they are the same all along it.
 */
export function fewestMoved(line: Line, sought: (seats: number[]) => boolean): number | null {
  const pointAt = (moved: number): Point => ({ moved, count: line.at(moved) });
  const isFound = ({ outcomes }: Decided): boolean => outcomes.length > 0 && outcomes.every(sought);

  const firstAfter = (low: Point, high: Point): number | null => {
    if (sameDecisions(low.count.decisions, high.count.decisions)) return null;
    if (high.moved === low.moved + 1) return isFound(high.count) ? high.moved : null;
    const middle = pointAt(low.moved + Math.floor((high.moved - low.moved) / 2));
    return firstAfter(low, middle) ?? firstAfter(middle, high);
  };

  let low: Point = { moved: 0, count: line.start };
  while (low.moved < line.end) {
    const high = pointAt(Math.min(line.end, 2 * low.moved + line.stride));
    const found = firstAfter(low, high);
    if (found !== null) return found;
    low = high;
  }
  return null;
}

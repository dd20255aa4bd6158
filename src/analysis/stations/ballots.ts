import type { Station } from "../../model/election/types.ts";
import { compareProducts, sumOf } from "../../model/exact.ts";
import type { Unexplained } from "../margins/types.ts";
import { NO_EXPLANATION, PROTOCOL } from "./protocol.ts";
import type { Observation } from "./types.ts";

function countedAt({ valid, blank, invalid }: Station): number {
  return valid + blank + invalid;
}

/** Counted against admitted, and how much of it the stated reasons explain. */
function differenceAt(station: Station): { direction: keyof Unexplained; size: number; reasons: number } {
  const counted = countedAt(station);
  const difference = counted - (station.admitted ?? counted);
  const direction = difference > 0 ? "surplus" : "missing";
  const reasons = sumOf(PROTOCOL.reasons[direction], (reason) => station.reasons[reason] ?? 0);
  return { direction, size: Math.abs(difference), reasons };
}

/** One station's surplus does not make up for what another misses. */
export function unexplainedAt(stations: readonly Station[]): Unexplained {
  const total = { surplus: 0, missing: 0 };
  for (const { direction, size, reasons } of stations.map(differenceAt))
    total[direction] += Math.max(0, size - reasons);
  return total;
}

/** The checks that need only a station's own totals. */
export function checkBallots(station: Station): Observation[] {
  const counted = countedAt(station);
  const { blank, invalid, admitted = counted } = station;
  const { size, reasons } = differenceAt(station);
  const withoutReason = station.reasons[NO_EXPLANATION] ?? 0;
  const explained = reasons + withoutReason;
  const reaches = (part: number, percent: number): boolean =>
    counted > 0 && compareProducts(part, 100, counted, percent) >= 0;

  const found: Observation[] = [];
  if (withoutReason > 0) found.push({ code: "unexplained-difference", ballots: withoutReason });
  if (size > 0 && explained !== size) found.push({ code: "explanations-do-not-add-up", counted, admitted, explained });
  if (size >= PROTOCOL.difference || reaches(size, PROTOCOL.differencePercent)) {
    found.push({ code: "large-difference", counted, admitted });
  }
  if (counted === 0) found.push({ code: "no-votes" });
  if (reaches(invalid, PROTOCOL.invalidPercent)) found.push({ code: "many-invalid", ballots: invalid, counted });
  if (reaches(blank, PROTOCOL.blankPercent)) found.push({ code: "many-blank", ballots: blank, counted });
  return found;
}

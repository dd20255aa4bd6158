import type { Phrase } from "../../model/text/language.ts";

export type SeatKind = "seat" | "full" | "residual" | "open" | "vacant";

export const SEAT_KINDS: Readonly<Record<SeatKind, Phrase>> = {
  seat: { en: "Seat", nl: "Zetel" },
  full: { en: "Full seat", nl: "Volle zetel" },
  residual: { en: "Residual seat", nl: "Restzetel" },
  open: { en: "Awaits the lot", nl: "Wacht op de loting" },
  vacant: { en: "Vacant", nl: "Onbezet" },
};

/** The seats that a list is sure of. */
export interface Held {
  seats: number;
  /** Absent where the method has no full seats. */
  residualSeats?: number | undefined;
}

export interface Dot<Row> {
  kind: SeatKind;
  row?: Row;
}

/** One for each seat of the house, from left to right: the lists in turn, then the open seats and the vacant. */
export function seatDots<Row extends Held>(rows: readonly Row[], open: number, vacant: number): Dot<Row>[] {
  const repeat = (count: number, dot: Dot<Row>): Dot<Row>[] => Array.from({ length: count }, () => dot);
  const taken = rows.flatMap((row) => [
    ...repeat(row.seats - (row.residualSeats ?? 0), { kind: row.residualSeats === undefined ? "seat" : "full", row }),
    ...repeat(row.residualSeats ?? 0, { kind: "residual", row }),
  ]);
  return [...taken, ...repeat(open, { kind: "open" }), ...repeat(vacant, { kind: "vacant" })];
}

/** A, B, … Z, AA, AB, and so on. */
export function letters(rank: number): string {
  return (rank < 26 ? "" : letters(Math.floor(rank / 26) - 1)) + String.fromCharCode(65 + (rank % 26));
}

/* The seats of a house in a half circle, for the page and for the chart. */

import type { VNode } from "preact";
import { inRowsOf } from "../../model/collections.ts";
import { sum } from "../../model/exact.ts";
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

interface Dot<Row> {
  kind: SeatKind;
  row?: Row;
}

/** One for each seat of the house, from left to right: the lists in turn, then the open seats and the vacant. */
function seatDots<Row extends Held>(rows: readonly Row[], open: number, vacant: number): Dot<Row>[] {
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

/** The places of a hemicycle with radius 1, centred on (0, 0), with y pointing down. */
interface SeatLayout {
  /** Of one seat. */
  radius: number;
  /** From left to right. */
  places: { x: number; y: number }[];
}

/** The open middle, which holds the number of seats. */
const INNER_RADIUS: number = 0.38;

/** Between the centres of two seats in a small council. */
const WIDEST_SPACING: number = 0.26;

/** The widest spacing at which the seats fit, and the radii of the fewest rows that hold them, from the outside in. */
function rowsFor(seats: number): { spacing: number; radii: number[] } {
  for (let spacing = WIDEST_SPACING; ; spacing *= 0.99) {
    const radii: number[] = [];
    let room = 0;
    for (let distance = 1 - spacing / 2; distance - spacing / 2 >= INNER_RADIUS; distance -= spacing) {
      radii.push(distance);
      room += Math.floor((Math.PI * distance) / spacing) + 1;
      if (room < seats) continue;
      if (radii.length > 1) return { spacing, radii };
      // A handful of seats stay together, in one small row.
      return { spacing, radii: [Math.max(INNER_RADIUS + spacing / 2, (spacing * (seats - 1)) / Math.PI)] };
    }
  }
}

export function layOutSeats(seats: number): SeatLayout {
  const { spacing, radii } = rowsFor(seats);
  const seatsBefore = (row: number): number => Math.round((seats * sum(radii.slice(0, row))) / sum(radii));
  const rows = radii.map((distance, row) => ({ distance, count: seatsBefore(row + 1) - seatsBefore(row) }));
  const places = rows.flatMap(({ distance, count }) =>
    Array.from({ length: count }, (_, place) => ({ distance, turn: count > 1 ? place / (count - 1) : 0.5 })),
  );
  places.sort((a, b) => a.turn - b.turn || b.distance - a.distance);
  // Inwards along one spoke and outwards along the next, so that the seats of a small list lie together.
  const winding = inRowsOf(radii.length, places).flatMap((spoke, at) =>
    spoke.sort((a, b) => (at % 2 ? 1 : -1) * (a.distance - b.distance)),
  );
  return {
    radius: 0.44 * spacing,
    places: winding.map(({ distance, turn }) => ({
      x: -distance * Math.cos(Math.PI * turn),
      y: -distance * Math.sin(Math.PI * turn),
    })),
  };
}

/** Of a hemicycle as it is drawn. */
export const RADIUS: number = 300;

interface Hemicycle<Row> {
  seats: (Dot<Row> & { x: number; y: number })[];
  /** The radius of one seat. */
  size: number;
  /** From the centre to the top. */
  height: number;
  /** Those that occur, for a legend. */
  kinds: SeatKind[];
}

export function hemicycleOf<Row extends Held>(rows: readonly Row[], open: number, vacant: number): Hemicycle<Row> {
  const dots = seatDots(rows, open, vacant);
  const { places, radius } = layOutSeats(dots.length);
  const seats = places.map(({ x, y }, at) => ({ ...(dots[at] as Dot<Row>), x: x * RADIUS, y: y * RADIUS }));
  const size = radius * RADIUS;
  const kinds = (Object.keys(SEAT_KINDS) as SeatKind[]).filter((kind) => dots.some((dot) => dot.kind === kind));
  return { seats, size, kinds, height: Math.max(...seats.map(({ x, y }) => Math.hypot(x, y))) + size };
}

/** Lengths of dash and gap, in 24ths of the ring. */
const DASHES: Partial<Record<SeatKind, number[]>> = { open: [2, 1], vacant: [0.6, 1.4] };

interface SeatProps {
  kind: SeatKind;
  size: number;
  mark?: string | undefined;
  colour: string;
  /** For the mark, where `colour` is too light to carry or to be its text. */
  ink?: string | undefined;
  /** The colour of what lies behind it. */
  paper: string;
}

/** A full seat is a disc and a residual seat a ring. Both carry the mark of their list, so colour is never alone. */
export function Seat({ kind, size, mark, colour, ink, paper }: SeatProps): VNode {
  const [fill, contrast] = kind === "full" || kind === "seat" ? [colour, paper] : [paper, colour];
  const [stroke, font] = [size / 5.5, Math.min(size, 9 + size / 2.5)];
  const ring = size - stroke / 2;
  const dashes = DASHES[kind]?.map((share) => ((share * Math.PI * ring) / 12).toFixed(2)).join(" ");
  const label = kind === "open" ? "?" : mark;
  return (
    <>
      <circle
        r={ring.toFixed(2)}
        fill={fill}
        stroke={colour}
        stroke-width={stroke.toFixed(2)}
        stroke-dasharray={dashes}
      />
      {label && (
        <text
          y={(0.36 * font).toFixed(2)}
          font-size={font.toFixed(2)}
          font-weight={700}
          text-anchor="middle"
          fill={ink ?? contrast}
        >
          {label}
        </text>
      )}
    </>
  );
}

/** What stands under the number in the middle. */
export function seatsUnit(seats: number): Phrase {
  return seats === 1 ? { en: "seat", nl: "zetel" } : { en: "seats", nl: "zetels" };
}

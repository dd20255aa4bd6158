import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { CountView, ListRow } from "../../../answers/page/views.ts";
import type { Id } from "../../../model/election/types.ts";
import { sumOf } from "../../../model/exact.ts";
import { layOutSeats, type Dot as Placed, SEAT_KINDS, type SeatKind, seatDots } from "../../../report/render/seats.tsx";
import { useWords } from "../../state/words.ts";
import { colourOf } from "../parts.tsx";

type Seat = Placed<ListRow>;

/** The drawing is twice this wide. */
const SIZE: number = 300;

function seatsOf({ rows, seats, vacant }: CountView): Seat[] {
  const certain = rows.map((row) => ({ row, seats: row.seats.least, residualSeats: row.residual }));
  const open = seats - vacant - sumOf(certain, (held) => held.seats);
  return seatDots(certain, open, vacant).map(({ kind, row }) => ({ kind, row: row?.row }));
}

interface Props {
  view: CountView;
  /** The list whose seats stand out. */
  pointed: Id | undefined;
  onPoint(list: Id | undefined): void;
}

export function Hemicycle({ view, pointed, onPoint }: Props): VNode {
  const { say, whole } = useWords();
  const { places, radius } = useMemo(() => layOutSeats(view.seats), [view.seats]);
  const seats = seatsOf(view);
  const size = radius * SIZE;
  const height = SIZE * Math.max(...places.map(({ x, y }) => Math.hypot(x, y))) + size + 2;
  const standsOut = seats.some(({ row }) => row && row.id === pointed);
  const label = say({
    en: "The seats in a half circle, largest list first. The table gives the figures.",
    nl: "De zetels in een halve cirkel, de grootste lijst eerst. De cijfers staan in de tabel.",
  });
  return (
    <figure class="hemicycle">
      <svg
        viewBox={`${-SIZE} ${-height} ${2 * SIZE} ${height + size + 2}`}
        role="img"
        aria-label={label}
        onPointerLeave={() => onPoint(undefined)}
      >
        {seats.map((seat, index) => (
          <g
            key={index}
            transform={`translate(${(places[index]?.x ?? 0) * SIZE} ${(places[index]?.y ?? 0) * SIZE})`}
            class={standsOut && seat.row?.id !== pointed ? "dimmed" : undefined}
            onPointerEnter={() => onPoint(seat.row?.id)}
          >
            <title>{[seat.row?.name ?? [], SEAT_KINDS[seat.kind]].flat().map(say).join(": ")}</title>
            <Dot seat={seat} size={size} />
          </g>
        ))}
        <text class="total" y={size - 38}>
          {whole(view.seats)}
        </text>
        <text class="unit" y={size - 12}>
          {say(view.seats === 1 ? { en: "seat", nl: "zetel" } : { en: "seats", nl: "zetels" })}
        </text>
      </svg>
      <Legend seats={seats} />
    </figure>
  );
}

/** A full seat is a disc and a residual seat a ring. Both carry the mark of their list. */
function Dot({ seat: { kind, row }, size }: { seat: Seat; size: number }): VNode {
  const stroke = size / 5.5;
  return (
    <g class={`dot ${kind} ${row ? colourOf(row) : ""}`}>
      <circle r={size - stroke / 2} stroke-width={stroke} pathLength={24} />
      <text font-size={Math.min(size, 9 + size / 2.5)} dy="0.36em">
        {kind === "open" ? "?" : row?.mark}
      </text>
    </g>
  );
}

function Legend({ seats }: { seats: Seat[] }): VNode {
  const { say } = useWords();
  const kinds = (Object.keys(SEAT_KINDS) as SeatKind[]).filter((kind) => seats.some((seat) => seat.kind === kind));
  return (
    <figcaption class="legend">
      {kinds.map((kind) => (
        <span key={kind}>
          <svg viewBox="-10 -10 20 20" aria-hidden="true">
            <Dot seat={{ kind }} size={10} />
          </svg>
          {say(SEAT_KINDS[kind])}
        </span>
      ))}
    </figcaption>
  );
}

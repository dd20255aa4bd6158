import type { VNode } from "preact";
import type { CountView } from "../../../answers/page/views.ts";
import type { Id } from "../../../answers/terms.ts";
import { hemicycleOf, RADIUS, SEAT_KINDS, Seat, type SeatKind, seatsUnit } from "../../../report/render/seats.tsx";
import { useWords } from "../../state/words.ts";
import { colourOf } from "../parts.tsx";

/** They follow light and dark. The mark in a ring stands on the paper. */
function coloursOf(kind: SeatKind): { colour: string; paper: string; ink: string } {
  const ink = kind === "full" || kind === "seat" ? "var(--on-list)" : "var(--ink)";
  return { colour: "var(--list, var(--soft))", paper: "var(--paper)", ink };
}

interface Props {
  view: CountView;
  /** The list whose seats stand out. */
  pointed: Id | undefined;
  onPoint(list: Id | undefined): void;
}

export function Hemicycle({ view, pointed, onPoint }: Props): VNode {
  const { say, whole } = useWords();
  const certain = view.rows.map((row) => ({ list: row, seats: row.seats.least, residualSeats: row.residual }));
  const open = certain.reduce((left, { seats }) => left - seats, view.seats - view.vacant);
  const { seats, size, height, kinds } = hemicycleOf(certain, open, view.vacant);
  const standsOut = seats.some(({ row }) => row && row.list.id === pointed);
  const label = say({
    en: "The seats in a half circle, largest list first. The table gives the figures.",
    nl: "De zetels in een halve cirkel, de grootste lijst eerst. De cijfers staan in de tabel.",
  });
  return (
    <figure class="hemicycle">
      <svg
        viewBox={`${-RADIUS} ${-height - 2} ${2 * RADIUS} ${height + size + 4}`}
        role="img"
        aria-label={label}
        onPointerLeave={() => onPoint(undefined)}
      >
        {seats.map(({ kind, row: { list } = {}, x, y }, index) => (
          <g
            key={index}
            transform={`translate(${x} ${y})`}
            class={`dot ${kind} ${standsOut && list?.id !== pointed ? "dimmed" : ""}`}
            style={colourOf(list)}
            onPointerEnter={() => onPoint(list?.id)}
          >
            <title>{[list?.name ?? [], SEAT_KINDS[kind]].flat().map(say).join(": ")}</title>
            <Seat kind={kind} size={size} mark={list?.mark} {...coloursOf(kind)} />
          </g>
        ))}
        <text class="total" y={size - 38}>
          {whole(view.seats)}
        </text>
        <text class="unit" y={size - 12}>
          {say(seatsUnit(view.seats))}
        </text>
      </svg>
      <figcaption class="legend small">
        {kinds.map((kind) => (
          <span key={kind}>
            <svg viewBox="-10 -10 20 20" aria-hidden="true" class={`dot ${kind}`}>
              <Seat kind={kind} size={10} {...coloursOf(kind)} />
            </svg>
            {say(SEAT_KINDS[kind])}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}

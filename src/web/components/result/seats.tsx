/* The seats of the lists, as a table and as a half circle. */
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { CountView, ListRow } from "../../../answers/page/views.ts";
import { formatPercent, fraction, type Id, type Phrase, SEATS, SHARE, sumOf, VOTES } from "../../../answers/terms.ts";
import { hemicycleOf, RADIUS, SEAT_KINDS, Seat, type SeatKind, seatsUnit } from "../../../report/render/seats.tsx";
import { language, say, whole } from "../../state/words.ts";
import { type Column, colourOf, type KeyFigure, KeyFigures, Paragraphs, Table } from "../parts.tsx";
import { CHANGES, LIST_NAMES, Mixed, Range, useFold } from "./figures.tsx";

/** A larger house gets only the table. */
const MOST_DRAWN: number = 1_000;

export function Seats({ view }: { view: CountView }): VNode {
  const [pointed, setPointed] = useState<Id | undefined>(undefined);
  return (
    <section id="seats" class="seats" aria-labelledby="seats-title">
      <h2 id="seats-title" class="spoken">
        {say(SEATS)}
      </h2>
      <div class="chart">
        {view.seats <= MOST_DRAWN && <Hemicycle view={view} pointed={pointed} onPoint={setPointed} />}
        {!view.election.projection && <KeyFigures figures={keyFigures(view)} />}
      </div>
      <ListTable view={view} pointed={pointed} onPoint={setPointed} />
    </section>
  );
}

function keyFigures({ votes, quota, rows, election, areSeatsSettled }: CountView): KeyFigure[] {
  const isWeighted = election.body === "eerste-kamer";
  const seated = rows.filter(({ seats }) => seats.least > 0).length;
  const figures: KeyFigure[] = [
    [
      isWeighted ? { en: "Weighted votes", nl: "Gewogen stemmen" } : { en: "Valid votes", nl: "Geldige stemmen" },
      whole(votes),
    ],
    [{ en: "Quota (votes ÷ seats)", nl: "Kiesdeler (stemmen ÷ zetels)" }, <Mixed key="quota" fraction={quota} />],
  ];
  const share = say({ en: `${seated} of ${rows.length}`, nl: `${seated} van ${rows.length}` });
  if (areSeatsSettled) figures.push([{ en: "Lists with seats", nl: "Lijsten met zetels" }, share]);
  return figures;
}

/** "minor" columns are left out on a phone. */
function columnsOf({ rows, votes, seats, vacant, election }: CountView): Column<ListRow>[] {
  const counted = (heading: Phrase, count: (row: ListRow) => number): Column<ListRow> => ({
    heading,
    cell: (row) => (count(row) > 0 ? whole(count(row)) : "–"),
    total: whole(sumOf(rows, count)),
  });
  const has = (field: keyof ListRow): boolean => rows.some((row) => row[field] !== undefined);
  const isPoll = !!election.projection;
  const compares = has("official") || has("byLaw");
  const columns: (Column<ListRow> | false)[] = [
    { ...LIST_NAMES, total: say({ en: "All lists", nl: "Alle lijsten" }) },
    !isPoll && { heading: VOTES, cell: (row) => whole(row.votes), total: whole(votes) },
    {
      heading: SHARE,
      look: isPoll ? undefined : "minor",
      cell: (row) => formatPercent(fraction(row.votes, votes), 1, language),
    },
    has("residual") && {
      ...counted({ en: "Full", nl: "Vol" }, ({ seats, residual = 0 }) => seats.least - residual),
      look: "minor",
    },
    has("residual") && {
      ...counted({ en: "Residual", nl: "Rest" }, ({ residual = 0 }) => residual),
      look: compares ? "minor" : undefined,
    },
    { heading: SEATS, look: "strong", cell: (row) => <Range seats={row.seats} />, total: whole(seats - vacant) },
    has("official") && {
      ...counted({ en: "Official", nl: "Officieel" }, ({ official = 0 }) => official),
      cell: ({ official = 0, seats }) =>
        official < seats.least || official > seats.most ? <mark>≠ {whole(official)}</mark> : whole(official),
    },
    has("byLaw") && CHANGES,
  ];
  return columns.filter((column) => column !== false);
}

interface Props {
  view: CountView;
  /** The list whose seats stand out. */
  pointed: Id | undefined;
  onPoint(list: Id | undefined): void;
}

function ListTable({ view, pointed, onPoint }: Props): VNode {
  const { shown, toggle } = useFold(view.rows);
  return (
    <div class="wide">
      <Table
        class="lists"
        aria-labelledby="seats-title"
        rows={shown}
        columns={columnsOf(view)}
        rowAttributes={({ id }) => ({
          class: id === pointed ? "pointed" : undefined,
          onPointerEnter: () => onPoint(id),
          onPointerLeave: () => onPoint(undefined),
        })}
      />
      {toggle}
      <Paragraphs texts={view.combinations} look="small" />
    </div>
  );
}

/** They follow light and dark. The mark in a ring stands on the paper. */
function coloursOf(kind: SeatKind): { colour: string; paper: string; ink: string } {
  const ink = kind === "full" || kind === "seat" ? "var(--on-list)" : "var(--ink)";
  return { colour: "var(--list, var(--soft))", paper: "var(--paper)", ink };
}

function Hemicycle({ view, pointed, onPoint }: Props): VNode {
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

import { bigSum, sumOf } from "../../model/exact.ts";
import { formatPercent } from "../../model/text/numbers.ts";
import type { Note } from "../document.ts";
import { type Dot, type Held, layOutSeats, letters, SEAT_KINDS, type SeatKind, seatDots } from "../render/seats.tsx";
import type { Voice } from "../voice.ts";
import { framed, type Key, WIDTH } from "./frame.tsx";
import { type Drawing, element, INK, line, rectangle, SMALL, shortName, stack, text, textWidth } from "./svg.tsx";

export interface ChartList extends Held {
  name: string;
  votes: number;
  /** Its number on the ballot. Unless every list with seats has one, letters mark the seats. */
  number?: number | undefined;
}

export interface SeatsChart {
  title: string;
  subtitle: string;
  marks?: readonly Note[];
  notes: string[];
  /** In any order. Those without a seat count in the shares, and get one row together. */
  lists: readonly ChartList[];
  /** Seats that await a lot. */
  open?: number;
  vacant?: number;
  /** For a poll, whose votes only stand for its shares. */
  sharesOnly?: boolean;
}

interface Row extends ChartList {
  mark: string;
  colour: string;
}

/** The page's colours, by rank and not by party. White text is legible on each. */
const COLOURS: readonly string[] =
  "#1f4468 #b4472f #2b7568 #946a12 #6b4a7d #3f74a3 #8c3550 #5d722b #7c5a41 #566070 #a8540a #0b7489 #a83a8c #2c7a35 #4a4fb5 #33302c".split(
    " ",
  );

/** Past these, a seat or a row would be too small or the picture too long to print. */
const MOST_DOTS: number = 1000;
const MOST_ROWS: number = 40;

const RADIUS: number = 300;
const ROW_HEIGHT: number = 22;
const WIDEST_NAME: number = 280;
const DASHES: Partial<Record<SeatKind, string>> = { open: "4 2", vacant: "1.5 3" };

/** A full seat is a disc and a residual seat a ring. Both carry the mark of their list, so colour is never alone. */
function drawDot({ kind, row }: Dot<Row>, x: number, y: number, size: number): string {
  const [colour, stroke] = [row?.colour ?? INK.quiet, size / 5.5];
  const [fill, ink] = kind === "full" || kind === "seat" ? [colour, "#fff"] : ["#fff", colour];
  const outline = { stroke: colour, "stroke-width": stroke, "stroke-dasharray": DASHES[kind] };
  const mark = kind === "open" ? "?" : row?.mark;
  const font = Math.min(1.1 * size, 9 + size / 2.5);
  const letters = { "font-size": font, "font-weight": 700, "text-anchor": "middle", fill: ink };
  const circle = element("circle", { cx: x, cy: y, r: size - stroke / 2, fill, ...outline });
  return circle + (mark ? text(x, y + 0.36 * font, mark, letters) : "");
}

function drawHemicycle(v: Voice, dots: readonly Dot<Row>[]): Drawing {
  const { places, radius } = layOutSeats(dots.length);
  const size = radius * RADIUS;
  const floor = RADIUS * Math.max(...places.map(({ x, y }) => Math.hypot(x, y))) + size;
  const drawn = places.map(({ x, y }, at) =>
    drawDot(dots[at] as Dot<Row>, WIDTH / 2 + x * RADIUS, floor + y * RADIUS, size),
  );
  const unit = v.say(dots.length === 1 ? { en: "seat", nl: "zetel" } : { en: "seats", nl: "zetels" });
  const middle = { "text-anchor": "middle" };
  const total = [
    text(WIDTH / 2, floor + size - 32, v.whole(dots.length), { ...middle, "font-size": 48, "font-weight": 700 }),
    text(WIDTH / 2, floor + size - 10, unit, { ...middle, "font-size": 15, fill: INK.quiet }),
  ];
  return { markup: [...drawn, ...total].join("\n"), height: floor + size };
}

function drawBars(v: Voice, rows: readonly Row[], total: string, sharesOnly: boolean): Drawing {
  const names = rows.map(({ name }) => shortName(name, WIDEST_NAME));
  const left = 28 + Math.max(...names.map((name) => textWidth(name))) + 14;
  const votesEnd = WIDTH - 64;
  const most = Math.max(1, ...rows.map(({ seats }) => seats));
  const room = votesEnd - left - textWidth(v.whole(total)) - textWidth(v.whole(most)) - 28;
  const end = { "text-anchor": "end" };
  const head = [
    text(left, 10, v.say({ en: "Seats", nl: "Zetels" }), SMALL),
    sharesOnly ? "" : text(votesEnd, 10, v.say({ en: "Votes", nl: "Stemmen" }), { ...SMALL, ...end }),
    text(WIDTH, 10, v.say({ en: "Share", nl: "Aandeel" }), { ...SMALL, ...end }),
    line(0, 16, WIDTH, 16, { stroke: INK.text }),
  ];
  const drawn = rows.map((row, at) => {
    const y = 18 + (at + 0.5) * ROW_HEIGHT;
    const width = (room * row.seats) / most;
    return [
      row.mark && drawDot({ kind: "seat", row }, 9.5, y, 9.5),
      text(28, y + 4.5, names[at] ?? ""),
      rectangle({ x: left, y: y - 7, width, height: 14 }, { fill: row.colour }),
      text(left + (width && width + 6), y + 4.5, v.whole(row.seats), { "font-weight": 700 }),
      sharesOnly ? "" : text(votesEnd, y + 4.5, v.whole(row.votes), end),
      text(WIDTH, y + 4.5, formatPercent({ numerator: row.votes, denominator: total }, 1, v.language), end),
    ].join("");
  });
  return { markup: [...head, ...drawn].join("\n"), height: 18 + rows.length * ROW_HEIGHT };
}

function together(v: Voice, lists: readonly ChartList[]): Row[] {
  if (lists.length === 0) return [];
  const name = lists.length === 1 ? (lists[0]?.name ?? "") : v.say({ en: "Other lists", nl: "Overige lijsten" });
  const [seats, votes] = [sumOf(lists, (list) => list.seats), sumOf(lists, (list) => list.votes)];
  return [{ name, seats, votes, mark: "", colour: INK.law }];
}

/** The seats as a hemicycle, above a bar for each list: a whole SVG file. */
export function seatsChart(
  v: Voice,
  { lists, open = 0, vacant = 0, sharesOnly = false, marks = [], ...words }: SeatsChart,
): string {
  const ranked = lists.toSorted((a, b) => b.seats - a.seats || b.votes - a.votes);
  const seated = ranked.filter(({ seats }) => seats > 0).slice(0, MOST_ROWS);
  const numbered = seated.every(({ number }) => number !== undefined && number < 100);
  const rows = [
    ...seated.map((list, rank) => {
      return {
        ...list,
        mark: numbered ? String(list.number) : letters(rank),
        colour: COLOURS[rank % COLOURS.length] as string,
      };
    }),
    ...together(v, ranked.slice(seated.length)),
  ];
  const dots = sumOf(rows, ({ seats }) => seats) + open + vacant <= MOST_DOTS ? seatDots(rows, open, vacant) : [];
  const keys = (["full", "residual", "open", "vacant"] as const)
    .filter((kind) => dots.some((dot) => dot.kind === kind))
    .map((kind): Key => ({ swatch: drawDot({ kind }, 14, 6, 8), label: v.say(SEAT_KINDS[kind]) }));
  const bars = drawBars(v, rows, String(bigSum(lists.map(({ votes }) => votes)) || 1n), sharesOnly);
  const body = stack([...(dots.length ? [drawHemicycle(v, dots)] : []), bars], 24);
  const description = rows.map(({ name, seats }) => `${name}: ${v.count(seats, "seat")}.`).join(" ");
  return framed({ ...words, description, keys, body }, v, marks);
}

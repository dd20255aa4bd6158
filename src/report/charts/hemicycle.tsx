import { bigSum, sumOf } from "../../model/exact.ts";
import { formatPercent } from "../../model/text/numbers.ts";
import type { Note } from "../document.ts";
import { type Held, hemicycleOf, letters, SEAT_KINDS, Seat, seatsUnit } from "../render/seats.tsx";
import type { Voice } from "../voice.ts";
import { SEATS, SHARE, VOTES } from "../words.ts";
import { type ListColour, listColours } from "./colours.ts";
import { LIST_BAR, listChart, MOST_LISTS } from "./panels.tsx";
import {
  Bar,
  Caption,
  type Chart,
  type Drawing,
  framed,
  INK,
  type Key,
  Moved,
  shortName,
  stack,
  Text,
  textWidth,
  WIDTH,
} from "./svg.tsx";

interface ChartList extends Held {
  name: string;
  votes: number;
  /** In seats, since the election that it is compared with. */
  change?: number | undefined;
  /** Its number on the ballot. Unless every list with seats has one, letters mark the seats. */
  number?: number | undefined;
  /** The usual colour of its party. */
  colour?: string | undefined;
}

interface SeatsChart extends Pick<Chart, "subtitle" | "notes"> {
  title: string;
  marks?: readonly Note[];
  /** In any order. Those without a seat count in the shares, and get one row together. */
  lists: readonly ChartList[];
  /** Seats that a tie leaves open. */
  open?: number;
  vacant?: number;
  /** For a poll, whose votes only stand for its shares. */
  sharesOnly?: boolean;
}

interface Row extends ChartList {
  mark: string;
  colour: string;
  ink?: string | undefined;
}

/** Past this, a seat would be too small to print. */
const MOST_DOTS: number = 1000;
const WIDEST_NAME: number = 280;

function drawHemicycle(v: Voice, rows: readonly Row[], open: number, vacant: number): Drawing & { keys: Key[] } {
  const { seats, size, height, kinds } = hemicycleOf(rows, open, vacant);
  const content = (
    <Moved x={WIDTH / 2} y={height}>
      {seats.map(({ kind, row, x, y }) => (
        <Moved x={x} y={y}>
          <Seat colour={INK.quiet} {...row} kind={kind} size={size} paper="#fff" />
        </Moved>
      ))}
      <Text y={size - 32} size={48} anchor="middle" bold>
        {v.whole(seats.length)}
      </Text>
      <Text y={size - 10} size={15} anchor="middle" fill={INK.quiet}>
        {v.say(seatsUnit(seats.length))}
      </Text>
    </Moved>
  );
  const keys = kinds
    .filter((kind) => kind !== "seat")
    .map((kind) => ({
      label: v.say(SEAT_KINDS[kind]),
      swatch: (
        <Moved x={14} y={6}>
          <Seat kind={kind} size={8} colour={INK.quiet} paper="#fff" />
        </Moved>
      ),
    }));
  return { content, height: height + size, keys };
}

/** What follows the seats of a list, as in " (+17)". */
function changeLabel(v: Voice, { change }: ChartList): string {
  return change === undefined ? "" : ` (${v.signed(change) || "0"})`;
}

function drawBars(v: Voice, rows: readonly Row[], total: string, sharesOnly: boolean): Drawing {
  const names = rows.map(({ name }) => shortName(name, WIDEST_NAME));
  const left = 28 + Math.max(...names.map((name) => textWidth(name))) + 14;
  const votesEnd = WIDTH - 64;
  const most = Math.max(1, ...rows.map(({ seats }) => seats));
  const labels = rows.map((row) => v.whole(row.seats) + changeLabel(v, row));
  const room = votesEnd - left - textWidth(v.whole(total)) - Math.max(...labels.map((label) => textWidth(label))) - 28;
  const share = (votes: number): string => formatPercent({ numerator: votes, denominator: total }, 1, v.language);
  const figures = [
    ...(sharesOnly ? [] : [{ heading: VOTES, x: votesEnd, of: (votes: number): string => v.whole(votes) }]),
    { heading: SHARE, x: WIDTH, of: share },
  ];
  return listChart(
    [
      <Caption x={left}>{v.say(SEATS)}</Caption>,
      figures.map(({ heading, x }) => (
        <Caption x={x} anchor="end">
          {v.say(heading)}
        </Caption>
      )),
    ],
    rows.map(({ seats, votes, mark, colour, ink }, at) => {
      const width = (room * seats) / most;
      return (
        <>
          {mark && (
            <Moved x={9.5} y={-4.5}>
              <Seat kind="seat" size={9.5} mark={mark} colour={colour} ink={ink} paper="#fff" />
            </Moved>
          )}
          <Text x={28}>{names[at]}</Text>
          <Bar x={left} width={width} fill={colour} {...LIST_BAR} />
          <Text x={left + (width && width + 6)} bold>
            {labels[at]}
          </Text>
          {figures.map(({ x, of }) => (
            <Text x={x} anchor="end">
              {of(votes)}
            </Text>
          ))}
        </>
      );
    }),
  );
}

function together(v: Voice, lists: readonly ChartList[]): Row[] {
  if (lists.length === 0) return [];
  const name = lists.length === 1 ? (lists[0]?.name ?? "") : v.say({ en: "Other lists", nl: "Overige lijsten" });
  const [seats, votes] = [sumOf(lists, (list) => list.seats), sumOf(lists, (list) => list.votes)];
  return [{ name, seats, votes, mark: "", colour: INK.law }];
}

/** The seats as a hemicycle, above a bar for each list: a whole SVG file. */
export function seatsChart(v: Voice, chart: SeatsChart): string {
  const { title, lists, open = 0, vacant = 0, sharesOnly = false, marks = [] } = chart;
  const ranked = lists.toSorted((a, b) => b.seats - a.seats || b.votes - a.votes);
  const seated = ranked.filter(({ seats }) => seats > 0).slice(0, MOST_LISTS);
  const numbered = seated.every(({ number }) => number !== undefined && number < 100);
  const colours = listColours(seated.map(({ colour }) => colour));
  const rows = [
    ...seated.map((list, rank) => ({
      ...list,
      mark: numbered ? String(list.number) : letters(rank),
      ...(colours[rank] as ListColour),
    })),
    ...together(v, ranked.slice(seated.length)),
  ];
  const dots = sumOf(rows, ({ seats }) => seats) + open + vacant;
  const house = dots > 0 && dots <= MOST_DOTS ? drawHemicycle(v, rows, open, vacant) : undefined;
  const bars = drawBars(v, rows, String(bigSum(lists.map(({ votes }) => votes)) || 1n), sharesOnly);
  const body = house ? stack([house, bars], 24) : bars;
  const description = rows.map((row) => `${row.name}: ${v.count(row.seats, "seat")}${changeLabel(v, row)}.`).join(" ");
  return framed(v, title, { ...chart, description, keys: house?.keys ?? [], body }, marks);
}

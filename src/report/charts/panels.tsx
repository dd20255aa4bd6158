/* How charts are laid out: a row for each name, or small line charts side by side. */

import type { ComponentChildren, VNode } from "preact";
import { inRowsOf } from "../../model/collections.ts";
import { shortDecimal } from "../simulation/labels.ts";
import type { Voice } from "../voice.ts";
import { LAW, SIMULATION } from "../words.ts";
import {
  type Box,
  Caption,
  type Drawing,
  INK,
  type Key,
  Line,
  Moved,
  type Paint,
  scale,
  shortName,
  stack,
  Text,
  tenths,
  textWidth,
  tickStep,
  ticks,
  WIDTH,
  wrapped,
} from "./svg.tsx";

/** One column of a grid. */
export interface GridPanel {
  heading: string;
  cell(row: number, box: Box): ComponentChildren;
  /** Drawn first, over the height of all rows. */
  backdrop?(box: Box): ComponentChildren;
}

interface Grid {
  names: readonly string[];
  panels: readonly GridPanel[];
  /** The most panels side by side. */
  across: number;
  rowHeight: number;
  /** The row that a line sets apart from those above it. */
  ruleBefore?: number;
  /** Room under the rows, for an axis. */
  below?: number;
}

const WIDEST_NAME: number = 210;
const GUTTER: number = 18;
const RULE_GAP: number = 10;
const LIST_HEIGHT: number = 22;

/** Past this, a picture would be too long to print. */
export const MOST_LISTS: number = 40;

/** A row for each list, under a line of captions. A row's text stands on y = 0, and its bars span `LIST_BAR`. */
export function listChart(captions: ComponentChildren, rows: readonly ComponentChildren[]): Drawing {
  const content = (
    <>
      <Moved y={10}>{captions}</Moved>
      <Line from={[0, 16]} to={[WIDTH, 16]} stroke={INK.text} />
      {rows.map((row, at) => (
        <Moved y={22.5 + (at + 0.5) * LIST_HEIGHT}>{row}</Moved>
      ))}
    </>
  );
  return { content, height: 18 + rows.length * LIST_HEIGHT };
}

export const LIST_BAR: Pick<Box, "y" | "height"> = { y: -11.5, height: 14 };

/** The text of a cell, after a bar of this length if there is one. */
export function CellText({
  box,
  after = 0,
  ...rest
}: {
  box: Box;
  after?: number;
  children: ComponentChildren;
}): VNode {
  return <Text x={box.x + (after && after + 5)} y={box.y + box.height / 2 + 4.5} {...rest} />;
}

/** Names down, panels across, in as many bands as the panels need. */
export function rowGrid({ names, panels, across, rowHeight, ruleBefore, below = 0 }: Grid): Drawing {
  const labels = names.map((name) => shortName(name, WIDEST_NAME));
  const left = Math.max(...labels.map((label) => textWidth(label))) + GUTTER;
  const columns = Math.ceil(panels.length / Math.ceil(panels.length / across));
  const width = (WIDTH - left + GUTTER) / columns - GUTTER;
  const bands = inRowsOf(columns, panels).map((band) => {
    const headings = band.map(({ heading }) => wrapped(heading, width, 14, 3));
    const top = 16 * Math.max(...headings.map(({ length }) => length)) + 10;
    const gapBefore = (row: number): number => (ruleBefore !== undefined && row >= ruleBefore ? RULE_GAP : 0);
    const height = names.length * rowHeight + gapBefore(names.length);
    const rowAt = (row: number, x: number): Box => ({
      x,
      y: top + row * rowHeight + gapBefore(row),
      width,
      height: rowHeight,
    });
    const drawn = band.map((panel, column) => {
      const x = left + column * (width + GUTTER);
      return (
        <>
          {headings[column]?.map((line, index, { length }) => (
            <Text x={x} y={top + 4 - 16 * (length - index)} bold>
              {line}
            </Text>
          ))}
          <Line from={[x, top - 5]} to={[x + width, top - 5]} stroke={INK.text} />
          {panel.backdrop?.({ x, y: top, width, height })}
          {names.map((_, row) => panel.cell(row, rowAt(row, x)))}
        </>
      );
    });
    const rule = ruleBefore === undefined ? undefined : rowAt(ruleBefore, 0).y - RULE_GAP / 2;
    const content = (
      <>
        {labels.map((label, row) => (
          <CellText box={rowAt(row, 0)}>{label}</CellText>
        ))}
        {rule && <Line from={[0, rule]} to={[WIDTH, rule]} />}
        {drawn}
      </>
    );
    return { content, height: top + height + below };
  });
  return stack(bands, 24);
}

/* Small line charts side by side, each with the law and a reform. */

export interface Axis {
  xs: readonly number[];
  xLabel(x: number): string;
}

/** The law and a reform over the same axis. A missing figure leaves a gap. */
interface LinePanel extends Axis {
  title: string;
  law: readonly (number | undefined)[];
  reform: readonly (number | undefined)[];
  /** Follows each figure on the upright axis, such as "%". */
  unit?: string;
  /** Where the upright axis ends, so that panels can share it. Absent means the next round number. */
  top?: number;
  /** Whether the law's figures are results of their own, with a mark each, or one level to compare with. */
  marksLaw?: boolean;
}

interface Look {
  line: Paint;
  mark: Paint;
}

const LAW_LOOK: Look = {
  line: { stroke: INK.quiet, "stroke-width": 1.5, "stroke-dasharray": "4 3" },
  mark: { r: 3.5, fill: "#fff", stroke: INK.quiet, "stroke-width": 1.2 },
};
const REFORM_LOOK: Look = {
  line: { stroke: INK.reform, "stroke-width": 2, "stroke-linejoin": "round" },
  mark: { r: 2.5, fill: INK.reform },
};
const PANEL_GAP: number = 24;

function keyOf(label: string, { line, mark }: Look, marked: boolean): Key {
  return { label, swatch: [<path d="M0 6h22" {...line} />, marked && <circle cx={11} cy={6} {...mark} />] };
}

export function lineKeys(marksLaw: boolean, voice: Voice): [law: Key, reform: Key] {
  return [keyOf(voice.say(LAW), LAW_LOOK, marksLaw), keyOf(voice.say(SIMULATION), REFORM_LOOK, true)];
}

export function linePanels(panels: readonly LinePanel[], across: number, height: number, voice: Voice): Drawing {
  const width = (WIDTH + PANEL_GAP) / across - PANEL_GAP;
  const rows = inRowsOf(across, panels).map((row) => ({
    content: row.map((panel, at) => (
      <Moved x={at * (width + PANEL_GAP)}>{drawPanel(panel, width, height, voice)}</Moved>
    )),
    height,
  }));
  return stack(rows, 18);
}

/** The upright axis always starts at zero. */
function drawPanel(panel: LinePanel, width: number, height: number, voice: Voice): VNode {
  const { xs, law, reform, unit = "" } = panel;
  const figures = [...law, ...reform].flatMap((value) => value ?? []);
  const highest = Math.max(panel.top ?? 0, ...figures) || 1;
  const step = tickStep(highest, height / 36, wholeStep(figures));
  const top = panel.top ? highest : Math.ceil(highest / step) * step;
  const [first, last, floor] = [Math.min(...xs), Math.max(...xs), height - 18];
  const x = scale(first, last, 38, width - 12);
  const y = scale(0, top, floor, 28);
  const xTicks =
    new Set(xs).size <= 3 ? [...new Set(xs)] : ticks(first, last, tickStep(last - first, width / 55, wholeStep(xs)));
  const series = (values: LinePanel["law"], { line, mark }: Look, marked: boolean): ComponentChildren => {
    const points = values.map(
      (value, at) => value !== undefined && { cx: tenths(x(xs[at] ?? 0)), cy: tenths(y(value)) },
    );
    const path = points
      .map((point, at) => (point ? `${points[at - 1] ? "L" : "M"}${point.cx} ${point.cy}` : ""))
      .join("");
    // A point with no neighbour is always marked, or it would not show.
    const shown = points.filter((point, at) => point && (marked || !(points[at - 1] || points[at + 1])));
    return [path && <path d={path} fill="none" {...line} />, shown.map((point) => <circle {...point} {...mark} />)];
  };
  const roomForMarks = xs.length <= width / 9;
  return (
    <>
      <Text y={13} bold>
        {shortName(panel.title, width * 0.94)}
      </Text>
      {ticks(0, top, step).map((value) => (
        <Moved y={y(value)}>
          <Line from={[30, 0]} to={[width, 0]} stroke={value === 0 ? INK.quiet : INK.rule} />
          <Caption x={26} y={4} anchor="end">
            {shortDecimal(value, voice) + unit}
          </Caption>
        </Moved>
      ))}
      {xTicks.map((value) => (
        <Moved x={x(value)} y={floor}>
          <Line from={[0, 0]} to={[0, 4]} stroke={INK.quiet} />
          <Caption y={16} anchor="middle">
            {panel.xLabel(value)}
          </Caption>
        </Moved>
      ))}
      {series(law, LAW_LOOK, roomForMarks && panel.marksLaw === true)}
      {series(reform, REFORM_LOOK, roomForMarks)}
    </>
  );
}

/** Whole numbers get no ticks between them. */
function wholeStep(values: readonly number[]): number {
  return values.every(Number.isInteger) ? 1 : 0;
}

/* Small line charts side by side, each with the law and a reform. */

import type { VNode } from "preact";
import { inRowsOf } from "../../model/collections.ts";
import { lawLabel, shortDecimal } from "../simulation/labels.ts";
import type { Voice } from "../voice.ts";
import { type Key, WIDTH } from "./frame.tsx";
import {
  Caption,
  type Drawing,
  INK,
  Line,
  Moved,
  type Paint,
  scale,
  shortName,
  stack,
  Text,
  tenths,
  tickStep,
  ticks,
} from "./svg.tsx";

export interface Axis {
  xs: readonly number[];
  xLabel(x: number): string;
}

/** The law and a reform over the same axis. A missing figure leaves a gap. */
export interface LinePanel extends Axis {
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

const LAW: Look = {
  line: { stroke: INK.quiet, "stroke-width": 1.5, "stroke-dasharray": "4 3" },
  mark: { r: 3.5, fill: "#fff", stroke: INK.quiet, "stroke-width": 1.2 },
};
const REFORM: Look = {
  line: { stroke: INK.reform, "stroke-width": 2, "stroke-linejoin": "round" },
  mark: { r: 2.5, fill: INK.reform },
};
const GUTTER: number = 24;

function keyOf(label: string, { line, mark }: Look, marked: boolean): Key {
  return { label, swatch: [<path d="M0 6h22" {...line} />, marked && <circle cx={11} cy={6} {...mark} />] };
}

export function lineKeys(marksLaw: boolean, voice: Voice): [law: Key, reform: Key] {
  return [keyOf(lawLabel(voice), LAW, marksLaw), keyOf(voice.say({ en: "Simulation", nl: "Simulatie" }), REFORM, true)];
}

export function linePanels(panels: readonly LinePanel[], across: number, height: number, voice: Voice): Drawing {
  const width = (WIDTH + GUTTER) / across - GUTTER;
  const rows = inRowsOf(across, panels).map((row) => ({
    content: row.map((panel, at) => <Moved x={at * (width + GUTTER)}>{drawPanel(panel, width, height, voice)}</Moved>),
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
  const points = (values: LinePanel["law"]): (Point | undefined)[] =>
    values.map((value, index) =>
      value === undefined ? undefined : { cx: tenths(x(xs[index] ?? 0)), cy: tenths(y(value)) },
    );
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
      {series(points(law), LAW, roomForMarks && panel.marksLaw === true)}
      {series(points(reform), REFORM, roomForMarks)}
    </>
  );
}

/** Whole numbers get no ticks between them. */
function wholeStep(values: readonly number[]): number {
  return values.every(Number.isInteger) ? 1 : 0;
}

interface Point {
  cx: number;
  cy: number;
}

/** A point with no neighbour is always marked, or it would not show. */
function series(points: (Point | undefined)[], { line, mark }: Look, marked: boolean): VNode {
  const path = points
    .map((point, at) => (point ? `${points[at - 1] ? "L" : "M"}${point.cx} ${point.cy}` : ""))
    .join("");
  const shown = points.filter((point, at) => point && (marked || !(points[at - 1] || points[at + 1])));
  return (
    <>
      {path && <path d={path} fill="none" {...line} />}
      {shown.map((point) => (
        <circle {...point} {...mark} />
      ))}
    </>
  );
}

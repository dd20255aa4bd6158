import { inRowsOf } from "../../model/collections.ts";
import { shortDecimal } from "../simulation/labels.ts";
import type { Voice } from "../voice.ts";
import { type Key, WIDTH } from "./frame.tsx";
import {
  type Attributes,
  type Box,
  type Drawing,
  element,
  INK,
  line,
  SMALL,
  scale,
  shortName,
  stack,
  tenths,
  text,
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

const LAW: Attributes = { stroke: INK.quiet, "stroke-width": 1.5, "stroke-dasharray": "4 3" };
const REFORM: Attributes = { stroke: INK.reform, "stroke-width": 2, "stroke-linejoin": "round" };
const LAW_MARK: Attributes = { r: 3.5, fill: "#fff", stroke: INK.quiet, "stroke-width": 1.2 };
const REFORM_MARK: Attributes = { r: 2.5, fill: INK.reform };
const GUTTER: number = 24;

export function lawKey(label: string, marked: boolean): Key {
  return { swatch: line(0, 6, 22, 6, LAW) + (marked ? element("circle", { cx: 11, cy: 6, ...LAW_MARK }) : ""), label };
}

export function reformKey(voice: Voice): Key {
  const label = voice.say({ en: "Simulation", nl: "Simulatie" });
  return { swatch: line(0, 6, 22, 6, REFORM) + element("circle", { cx: 11, cy: 6, ...REFORM_MARK }), label };
}

export function linePanels(panels: readonly LinePanel[], across: number, height: number, voice: Voice): Drawing {
  const width = (WIDTH + GUTTER) / across - GUTTER;
  const rows = inRowsOf(across, panels).map((row) => ({
    markup: row
      .map((panel, at) => drawPanel(panel, { x: at * (width + GUTTER), y: 0, width, height }, voice))
      .join("\n"),
    height,
  }));
  return stack(rows, 18);
}

/** The upright axis always starts at zero. */
function drawPanel(panel: LinePanel, box: Box, voice: Voice): string {
  const { xs, law, reform, unit = "" } = panel;
  const figures = [...law, ...reform].flatMap((value) => value ?? []);
  const highest = Math.max(panel.top ?? 0, ...figures) || 1;
  const step = tickStep(highest, box.height / 36, wholeStep(figures));
  const top = panel.top ? highest : Math.ceil(highest / step) * step;
  const [first, last, right, floor] = [Math.min(...xs), Math.max(...xs), box.x + box.width, box.height - 18];
  const x = scale(first, last, box.x + 38, right - 12);
  const y = scale(0, top, floor, 28);
  const xTicks =
    new Set(xs).size <= 3
      ? [...new Set(xs)]
      : ticks(first, last, tickStep(last - first, box.width / 55, wholeStep(xs)));
  const points = (values: LinePanel["law"]): (Point | undefined)[] =>
    values.map((value, index) => (value === undefined ? undefined : { cx: x(xs[index] ?? 0), cy: y(value) }));
  const roomForMarks = xs.length <= box.width / 9;
  return [
    text(box.x, 13, shortName(panel.title, box.width * 0.94), { "font-weight": 700 }),
    ...ticks(0, top, step).flatMap((value) => [
      line(box.x + 30, y(value), right, y(value), value === 0 ? { stroke: INK.quiet } : {}),
      text(box.x + 26, y(value) + 4, shortDecimal(value, voice) + unit, { ...SMALL, "text-anchor": "end" }),
    ]),
    ...xTicks.flatMap((value) => [
      line(x(value), floor, x(value), floor + 4, { stroke: INK.quiet }),
      text(x(value), floor + 16, panel.xLabel(value), { ...SMALL, "text-anchor": "middle" }),
    ]),
    series(points(law), LAW, LAW_MARK, roomForMarks && panel.marksLaw === true),
    series(points(reform), REFORM, REFORM_MARK, roomForMarks),
  ].join("\n");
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
function series(points: (Point | undefined)[], stroke: Attributes, mark: Attributes, marked: boolean): string {
  const path = points.map((point, at) =>
    point ? `${points[at - 1] ? "L" : "M"}${tenths(point.cx)} ${tenths(point.cy)}` : "",
  );
  const marks = points.map((point, at) =>
    point && (marked || !(points[at - 1] || points[at + 1])) ? element("circle", { ...point, ...mark }) : "",
  );
  return (points.some(Boolean) ? element("path", { d: path.join(""), fill: "none", ...stroke }) : "") + marks.join("");
}

import { inRowsOf } from "../../model/collections.ts";
import { WIDTH } from "./frame.tsx";
import { type Box, type Drawing, INK, line, shortName, stack, text, textWidth, wrapped } from "./svg.tsx";

/** One column of a grid. */
export interface GridPanel {
  heading: string;
  cell(row: number, box: Box): string;
  /** Drawn first, over the height of all rows. */
  backdrop?(box: Box): string;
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

/** Where text sits in a row. */
export function baseline({ y, height }: Box): number {
  return y + height / 2 + 4.5;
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
    const drawn = band.flatMap((panel, column) => {
      const x = left + column * (width + GUTTER);
      const heading = (headings[column] ?? []).toReversed();
      return [
        ...heading.map((each, index) => text(x, top - 12 - 16 * index, each, { "font-weight": 700 })).toReversed(),
        line(x, top - 5, x + width, top - 5, { stroke: INK.text }),
        panel.backdrop?.({ x, y: top, width, height }) ?? "",
        ...names.map((_, row) => panel.cell(row, rowAt(row, x))),
      ];
    });
    const rule =
      ruleBefore === undefined ? [] : [top + ruleBefore * rowHeight + RULE_GAP / 2].map((y) => line(0, y, WIDTH, y));
    const markup = [...labels.map((label, row) => text(0, baseline(rowAt(row, 0)), label)), ...rule, ...drawn];
    return { markup: markup.filter(Boolean).join("\n"), height: top + height + below };
  });
  return stack(bands, 24);
}

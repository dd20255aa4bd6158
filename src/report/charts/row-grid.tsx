/* Charts that have a row for each name. */

import type { ComponentChildren, VNode } from "preact";
import { inRowsOf } from "../../model/collections.ts";
import { WIDTH } from "./frame.tsx";
import { type Box, type Drawing, INK, Line, Moved, shortName, stack, Text, textWidth, wrapped } from "./svg.tsx";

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
export function listRows(captions: ComponentChildren, rows: readonly ComponentChildren[]): Drawing {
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
  children,
}: {
  box: Box;
  after?: number;
  children: ComponentChildren;
}): VNode {
  return (
    <Text x={box.x + (after && after + 5)} y={box.y + box.height / 2 + 4.5}>
      {children}
    </Text>
  );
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

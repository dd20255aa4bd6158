/* What every chart is made of: shapes, text that fits its room, and scales. */

import type { ComponentChildren, VNode } from "preact";
import { escapeControls } from "../../model/text/language.ts";
import { nameHalves } from "../../model/text/names.ts";
import { displayWidth } from "../render/width.ts";

type Ink = "text" | "quiet" | "rule" | "law" | "reform" | "lost";

/** Each has a contrast of 3:1 or more on white, but for `rule`. None carries a meaning that shape or text does not. */
export const INK: Readonly<Record<Ink, string>> = {
  text: "#1c2126",
  quiet: "#5b656e",
  rule: "#dde1e5",
  law: "#8a949d",
  reform: "#0b559f",
  lost: "#b8420a",
};

/** SVG attributes, such as `fill`. */
export type Paint = Readonly<Record<string, string | number>>;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Drawn from y = 0 down. */
export interface Drawing {
  content: ComponentChildren;
  height: number;
}

export const TEXT_SIZE: number = 13;

export function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}

interface TextProps {
  x?: number;
  y?: number;
  size?: number;
  fill?: string;
  bold?: boolean;
  anchor?: "middle" | "end";
  children: ComponentChildren;
}

export function Text({ x = 0, y = 0, size, fill, bold, anchor, children }: TextProps): VNode {
  return (
    <text
      x={tenths(x)}
      y={tenths(y)}
      font-size={size}
      font-weight={bold ? 700 : undefined}
      text-anchor={anchor}
      fill={fill}
    >
      {children}
    </text>
  );
}

/** A figure on an axis, or the heading of a column. */
export function Caption(props: TextProps): VNode {
  return <Text size={11} fill={INK.quiet} {...props} />;
}

type Point = readonly [x: number, y: number];

export function Line({ from, to, ...paint }: { from: Point; to: Point; stroke?: string }): VNode {
  const [x1, y1, x2, y2] = [...from, ...to].map(tenths);
  return <line x1={x1} y1={y1} x2={x2} y2={y2} stroke={INK.rule} {...paint} />;
}

export function Bar({ x, y, width, height, ...paint }: Box & { fill?: string }): VNode | null {
  return width > 0 ? (
    <rect x={tenths(x)} y={tenths(y)} width={tenths(width)} height={tenths(height)} {...paint} />
  ) : null;
}

export function Moved({ x = 0, y = 0, children }: { x?: number; y?: number; children: ComponentChildren }): VNode {
  return <g transform={`translate(${tenths(x)} ${tenths(y)})`}>{children}</g>;
}

/** One below the other. */
export function stack(drawings: readonly Drawing[], gap: number): Drawing {
  let top = 0;
  const groups = drawings.map(({ content, height }) => {
    const group = <Moved y={top}>{content}</Moved>;
    top += height + gap;
    return group;
  });
  return { content: groups, height: Math.max(0, top - gap) };
}

/** An estimate on the wide side, since the reader's font is not known. */
export function textWidth(content: string, size: number = TEXT_SIZE): number {
  const shown = escapeControls(content);
  const share = (letters: RegExp, extra: number): number => extra * (shown.match(letters)?.length ?? 0);
  return (
    size * (0.56 * displayWidth(shown) + share(/\p{Lu}/gu, 0.15) + share(/[MWmw%@]/g, 0.3) - share(/[ ijlft.,]/g, 0.24))
  );
}

/** Cut short, with an ellipsis, where it is wider than `width`. */
export function fitted(content: string, width: number, size: number = TEXT_SIZE): string {
  const characters = [...content.slice(0, 400)];
  if (content.length <= 400 && textWidth(content, size) <= width) return content;
  characters.splice(Math.floor(width / (0.3 * size)));
  while (characters.length > 0 && textWidth(`${characters.join("")}…`, size) > width) characters.pop();
  return `${characters.join("").trimEnd()}…`;
}

/** Lines no wider than `width`; the last of `most` is cut short. */
export function wrapped(content: string, width: number, size: number, most: number): string[] {
  const lines: string[] = [];
  for (const word of content.slice(0, 2000).split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length === most || (lines.length > 0 && textWidth(longer, size) <= width)) lines.splice(-1, 1, longer);
    else lines.push(word);
  }
  return lines.map((each) => fitted(each, width, size));
}

/** A name that is too long goes by its shorter half, such as its abbreviation. So does each name in a joint list. */
export function shortName(name: string, width: number): string {
  const shorter = (whole: string): string => nameHalves(whole).toSorted((a, b) => a.length - b.length)[0] || whole;
  return fitted(
    textWidth(name) <= width
      ? name
      : name
          .split(/( [+-] | ?\/ ?)/)
          .map(shorter)
          .join(""),
    width,
  );
}

/** From values to places on the page, in a straight line. */
export function scale(low: number, high: number, from: number, to: number): (value: number) => number {
  return (value: number): number =>
    high === low ? (from + to) / 2 : from + ((value - low) * (to - from)) / (high - low);
}

/** 1, 2 or 5 times a power of ten, that cuts `span` into at most `most` steps. */
export function tickStep(span: number, most: number, least: number = 0): number {
  const rough = Math.max(span / most, least) || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

/** The multiples of `step` from `low` to `high`. */
export function ticks(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

/* What every chart is made of: shapes, text that fits its room, scales, and the frame that makes it a file. */

import type { ComponentChildren, VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { sumOf } from "../../model/exact.ts";
import { escapeControls, type Phrase } from "../../model/text/language.ts";
import { nameHalves } from "../../model/text/names.ts";
import { type Note, noteText } from "../document.ts";
import { displayWidth } from "../render/width.ts";
import type { Sentence, Voice } from "../voice.ts";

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

const TEXT_SIZE: number = 13;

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

export function Text({ x = 0, y = 0, size, bold, anchor, ...rest }: TextProps): VNode {
  const font = { "font-size": size, "font-weight": bold ? 700 : undefined, "text-anchor": anchor };
  return <text x={tenths(x)} y={tenths(y)} {...font} {...rest} />;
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

/** What a chart draws in. */
export const WIDTH: number = 720;
const MARGIN: number = 20;

export interface Key {
  /** Drawn in a box of 22 by 12. */
  swatch: ComponentChildren;
  label: string;
}

export interface Chart {
  subtitle: Phrase | string;
  /** The figures in words, for those who cannot see the chart. */
  description: string;
  keys: Key[];
  body: Drawing;
  notes: Sentence[];
}

function lines(text: string, size: number, most: number, isBold: boolean): Drawing {
  const all = wrapped(text, isBold ? WIDTH * 0.92 : WIDTH, size, most);
  const leading = 1.35 * size;
  const content = all.map((line, index) => (
    <Text y={size + index * leading} size={size} bold={isBold} fill={isBold ? INK.text : INK.quiet}>
      {line}
    </Text>
  ));
  return { content, height: all.length * leading };
}

function legend(keys: readonly Key[]): Drawing {
  const content = keys.map(({ swatch, label }, index) => (
    <Moved x={Math.round(sumOf(keys.slice(0, index), (key) => 46 + textWidth(key.label)))}>
      {swatch}
      <Text x={28} y={10.5}>
        {label}
      </Text>
    </Moved>
  ));
  return { content, height: 14 };
}

/**
 * Preact writes HTML, which allows more than XML does. XML has no way to write a control character, half a surrogate
 * pair or the two last code points of a plane, and it reserves "]]>". Each group and each text ends a line.
 */
function asXml(picture: VNode): string {
  return escapeControls(renderToString(picture))
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replaceAll("]]>", "]]&gt;")
    .replace(/<\/(?:svg|title|desc|g|text)>/g, "$&\n");
}

/** A whole SVG file, with nothing in it that runs or loads. A picture travels alone, so each mark has its own lines. */
export function framed(voice: Voice, title: string, chart: Chart, marks: readonly Note[]): string {
  const { description, keys, body, notes } = chart;
  const subtitle = voice.say(chart.subtitle);
  const credit = { en: "Calculated with kieswet.", nl: "Berekend met kieswet." };
  const marked = marks.map((mark) => lines(noteText(mark), 14, 4, true));
  const head = stack([lines(title, 20, 2, true), ...marked, lines(subtitle, 14, 4, false)], 2);
  const foot = lines(voice.sentences(...notes, credit), 11.5, 8, false);
  const all = stack([head, ...(keys.length > 0 ? [legend(keys)] : []), body, foot], 16);
  const [width, height] = [WIDTH + 2 * MARGIN, Math.ceil(all.height + 2 * MARGIN)];
  return asXml(
    <svg
      xmlns="http://www.w3.org/2000/svg"
      role="img"
      lang={voice.language}
      viewBox={`0 0 ${width} ${height}`}
      width={width}
      height={height}
      font-family="Helvetica, Arial, sans-serif"
      font-size={TEXT_SIZE}
      fill={INK.text}
    >
      <title>{[title, ...marks.map(({ label }) => label)].join(". ")}</title>
      <desc>{[...marks.map(noteText), subtitle, description].join(" ")}</desc>
      <rect width={width} height={height} fill="#fff" />
      <Moved x={MARGIN} y={MARGIN}>
        {all.content}
      </Moved>
    </svg>,
  );
}

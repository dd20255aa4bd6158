/* A chart as a file: its title, its legend and its notes around the drawing. */

import type { ComponentChildren, VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { sumOf } from "../../model/exact.ts";
import { escapeControls } from "../../model/text/language.ts";
import { type Note, noteText } from "../document.ts";
import type { Voice } from "../voice.ts";
import { type Drawing, INK, Moved, stack, TEXT_SIZE, Text, textWidth, wrapped } from "./svg.tsx";

/** What a chart draws in. */
export const WIDTH: number = 720;
const MARGIN: number = 20;

export interface Key {
  /** Drawn in a box of 22 by 12. */
  swatch: ComponentChildren;
  label: string;
}

interface Chart {
  title: string;
  subtitle: string;
  /** The figures in words, for those who cannot see the chart. */
  description: string;
  keys: Key[];
  body: Drawing;
  notes: string[];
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
export function framed(
  { title, subtitle, description, keys, body, notes }: Chart,
  voice: Voice,
  marks: readonly Note[],
): string {
  const credit = voice.say({ en: "Calculated with kieswet.", nl: "Berekend met kieswet." });
  const marked = marks.map((mark) => lines(noteText(mark), 14, 4, true));
  const head = stack([lines(title, 20, 2, true), ...marked, lines(subtitle, 14, 4, false)], 2);
  const foot = lines([...notes, credit].filter(Boolean).join(" "), 11.5, 8, false);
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

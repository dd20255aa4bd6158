import { type Note, noteText } from "../document.ts";
import type { Voice } from "../voice.ts";
import {
  type Attributes,
  type Drawing,
  element,
  escapeText,
  INK,
  stack,
  TEXT_SIZE,
  text,
  textWidth,
  wrapped,
} from "./svg.tsx";

/** What a chart draws in. */
export const WIDTH: number = 720;
const MARGIN: number = 20;

export interface Key {
  /** Drawn in a box of 22 by 12. */
  swatch: string;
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

function lines(content: string, size: number, most: number, attributes: Attributes): Drawing {
  const all = wrapped(content, attributes["font-weight"] ? WIDTH * 0.92 : WIDTH, size, most);
  const leading = 1.35 * size;
  const markup = all.map((each, index) => text(0, size + index * leading, each, { "font-size": size, ...attributes }));
  return { markup: markup.join("\n"), height: all.length * leading };
}

function legend(keys: readonly Key[]): Drawing {
  let left = 0;
  const markup = keys.map(({ swatch, label }) => {
    const key = element("g", { transform: `translate(${Math.round(left)} 0)` }, swatch + text(28, 10.5, label));
    left += 46 + textWidth(label);
    return key;
  });
  return { markup: markup.join("\n"), height: 14 };
}

/** A whole SVG file, with nothing in it that runs or loads. A picture travels alone, so each mark has its own lines. */
export function framed(
  { title, subtitle, description, keys, body, notes }: Chart,
  voice: Voice,
  marks: readonly Note[],
): string {
  const credit = voice.say({ en: "Calculated with kieswet.", nl: "Berekend met kieswet." });
  const head = stack(
    [
      lines(title, 20, 2, { "font-weight": 700 }),
      ...marks.map((mark) => lines(noteText(mark), 14, 4, { "font-weight": 700 })),
      lines(subtitle, 14, 4, { fill: INK.quiet }),
    ],
    2,
  );
  const foot = lines([...notes, credit].filter(Boolean).join(" "), 11.5, 8, { fill: INK.quiet });
  const all = stack([head, ...(keys.length > 0 ? [legend(keys)] : []), body, foot], 16);
  const [width, height] = [WIDTH + 2 * MARGIN, Math.ceil(all.height + 2 * MARGIN)];
  const parts = [
    element("title", {}, escapeText([title, ...marks.map(({ label }) => label)].join(". "))),
    element("desc", {}, escapeText([...marks.map(noteText), subtitle, description].join(" "))),
    element("rect", { width, height, fill: "#fff" }),
    element("g", { transform: `translate(${MARGIN} ${MARGIN})` }, `\n${all.markup}\n`),
  ];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    role: "img",
    lang: voice.language,
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    "font-family": "Helvetica, Arial, sans-serif",
    "font-size": TEXT_SIZE,
    fill: INK.text,
  };
  return `${element("svg", attributes, `\n${parts.join("\n")}\n`)}\n`;
}

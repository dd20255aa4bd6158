import { escapeControls, escapeMarkup } from "../../model/text/language.ts";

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

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Markup drawn from y = 0 down. */
export interface Drawing {
  markup: string;
  height: number;
}

export const TEXT_SIZE: number = 13;

/** For the figures on an axis. */
export const SMALL: Attributes = { "font-size": 11, fill: INK.quiet };

/** `children` is markup; attribute values are ours, never a user's. */
export function element(name: string, attributes: Attributes, children: string = ""): string {
  const written = Object.entries(attributes)
    .map(([key, value]) =>
      value === undefined ? "" : ` ${key}="${typeof value === "number" ? tenths(value) : value}"`,
    )
    .join("");
  return children ? `<${name}${written}>${children}</${name}>` : `<${name}${written}/>`;
}

export function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}

/** XML has no way to write half a surrogate pair or the two last code points of a plane. */
export function escapeText(content: string): string {
  return escapeMarkup(escapeControls(content).replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd"));
}

export function text(x: number, y: number, content: string, attributes: Attributes = {}): string {
  return element("text", { x, y, ...attributes }, escapeText(content));
}

export function line(x1: number, y1: number, x2: number, y2: number, attributes: Attributes = {}): string {
  return element("line", { x1, y1, x2, y2, stroke: INK.rule, ...attributes });
}

export function rectangle(box: Box, attributes: Attributes): string {
  return box.width > 0 ? element("rect", { ...box, ...attributes }) : "";
}

/** One below the other. */
export function stack(drawings: readonly Drawing[], gap: number): Drawing {
  let top = 0;
  const groups = drawings.map(({ markup, height }) => {
    const group = element("g", { transform: `translate(0 ${tenths(top)})` }, `\n${markup}\n`);
    top += height + gap;
    return group;
  });
  return { markup: groups.join("\n"), height: Math.max(0, top - gap) };
}

import type { Voice } from "../voice.ts";
import { textWidth } from "./fit-text.ts";
import type { Key } from "./frame.ts";
import { baseline } from "./row-grid.ts";
import { type Attributes, type Box, element, escapeText, INK, rectangle } from "./svg.ts";

const KEPT: Attributes = { fill: INK.law };
const WON: Attributes = { fill: INK.reform };
const LOST: Attributes = { fill: "none", stroke: INK.lost, "stroke-width": 1.2 };

export interface Bar {
  seats: number;
  /** Against the law. */
  change: number;
  /** The seats as they are printed. */
  shown: string;
}

export function barKeys(voice: Voice): Key[] {
  const swatch = (paint: Attributes): string => rectangle({ x: 1, y: 0, width: 20, height: 12 }, paint);
  return [
    { swatch: swatch(KEPT), label: voice.say({ en: "Seats", nl: "Zetels" }) },
    { swatch: swatch(WON), label: voice.say({ en: "Won (+)", nl: "Gewonnen (+)" }) },
    { swatch: swatch(LOST), label: voice.say({ en: "Lost (−)", nl: "Verloren (−)" }) },
  ];
}

/** The seats kept, then those won in a dark bar or those lost in an empty one, then the figures. */
export function drawBar({ seats, change, shown }: Bar, most: number, box: Box, voice: Voice): string {
  const unit = (box.width - 2 * textWidth(voice.whole(most)) - 22) / most;
  const kept = seats - Math.max(0, change);
  const span = (from: number, count: number, inset: number): Box => ({
    x: box.x + from * unit,
    y: box.y + 4 + inset,
    width: count * unit,
    height: box.height - 8 - 2 * inset,
  });
  const paint = { dx: 5, "font-weight": 700, fill: change > 0 ? INK.reform : INK.lost };
  const figures = escapeText(shown) + (change ? element("tspan", paint, voice.signed(change)) : "");
  const end = (kept + Math.abs(change)) * unit;
  return [
    rectangle(span(0, kept, 0), KEPT),
    change > 0 ? rectangle(span(kept, change, 0), WON) : rectangle(span(kept, -change, 0.6), LOST),
    element("text", { x: box.x + (end && end + 5), y: baseline(box) }, figures),
  ].join("");
}

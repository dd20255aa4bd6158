import type { Margins } from "../../analysis/margins/types.ts";
import type { ResolvedRules } from "../../model/rules/resolve.ts";
import { type Answered, marksOf, pooledBlocks, titleOf } from "../context.ts";
import { noteText } from "../document.ts";
import {
  describeClosest,
  type MarginRow,
  marginRows,
  marginsLegend,
  restsOnSimulatedLot,
  TO_GAIN,
  TO_LOSE,
} from "../results/margins.ts";
import type { Voice } from "../voice.ts";
import { framed, WIDTH } from "./frame.tsx";
import { type Drawing, INK, line, rectangle, SMALL, shortName, text, textWidth } from "./svg.tsx";

const ROW_HEIGHT: number = 22;
const WIDEST_NAME: number = 220;
const MOST_ROWS: number = 40;

/** The margin that fills a whole bar, on the page and in the chart. */
export function longestMargin(rows: readonly Pick<MarginRow, "gain" | "lose">[]): number {
  return Math.max(1, ...rows.flatMap(({ gain, lose }) => [gain ?? 0, lose ?? 0]));
}

/** Losing goes left from the middle, and gaining right. */
function drawBars(v: Voice, rows: readonly MarginRow[]): Drawing {
  const names = rows.map(({ name }) => shortName(name, WIDEST_NAME));
  const seatsEnd = Math.max(...names.map((name) => textWidth(name))) + 44;
  const middle = (seatsEnd + 12 + WIDTH) / 2;
  const longest = longestMargin(rows);
  const room = WIDTH - middle - textWidth(v.margin(longest)) - 10;
  const end = { "text-anchor": "end" };
  const drawn = rows.map(({ seats, gain, lose }, at) => {
    const y = 18 + (at + 0.5) * ROW_HEIGHT;
    const [left, right] = [(room * (lose ?? 0)) / longest, (room * (gain ?? 0)) / longest];
    return [
      text(0, y + 4.5, names[at] ?? ""),
      text(seatsEnd, y + 4.5, v.whole(seats), { ...end, "font-weight": 700 }),
      rectangle({ x: middle - left, y: y - 7, width: left, height: 14 }, { fill: INK.lost }),
      rectangle({ x: middle, y: y - 7, width: right, height: 14 }, { fill: INK.reform }),
      lose ? text(middle - left - 6, y + 4.5, v.margin(-lose), end) : "",
      gain ? text(middle + right + 6, y + 4.5, v.margin(gain)) : "",
    ].join("");
  });
  const height = 18 + rows.length * ROW_HEIGHT;
  const axes = [
    text(seatsEnd, 10, v.say({ en: "Seats", nl: "Zetels" }), { ...SMALL, ...end }),
    text(middle - 6, 10, v.say(TO_LOSE), { ...SMALL, ...end }),
    text(middle + 6, 10, v.say(TO_GAIN), SMALL),
    line(0, 16, WIDTH, 16, { stroke: INK.text }),
    line(middle, 16, middle, height, { stroke: INK.text }),
  ];
  return { markup: [...drawn, ...axes].join("\n"), height };
}

/** How near each list was to a seat more or fewer: a whole SVG file. */
export function marginsChart(voice: Voice, item: Answered, margins: Margins, resolved: ResolvedRules): string {
  const { election } = item;
  const v = voice.about(election);
  const all = marginRows(v, election, margins).sort((a, b) => b.votes - a.votes);
  const rows = all.slice(0, MOST_ROWS);
  const hidden = all.length - rows.length;
  const premises = pooledBlocks(v, election).map(noteText);
  const chart = {
    title: election.name ?? titleOf(v, item),
    subtitle: [describeClosest(v, election, margins.closest), ...premises].join(" "),
    description: rows
      .map(({ name, gain, lose }) => `${name}: ${v.margin(gain ?? 0)} ${v.margin(-(lose ?? 0))}.`)
      .join(" "),
    keys: [],
    body: drawBars(v, rows),
    notes: [
      marginsLegend(v, election),
      hidden > 0
        ? v.say({ en: `Smaller lists not shown: ${hidden}.`, nl: `Kleinere lijsten, niet getoond: ${hidden}.` })
        : "",
    ],
  };
  return framed(chart, v, marksOf(v, { election, resolved, hasSimulatedLot: restsOnSimulatedLot(margins) }));
}

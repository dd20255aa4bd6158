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
import { LIST_BAR, listRows, MOST_LISTS } from "./row-grid.tsx";
import { Bar, Caption, type Drawing, INK, Line, shortName, Text, textWidth } from "./svg.tsx";

const WIDEST_NAME: number = 220;

/** Losing goes left from the middle, and gaining right. */
function drawBars(v: Voice, rows: readonly MarginRow[]): Drawing {
  const names = rows.map(({ name }) => shortName(name, WIDEST_NAME));
  const seatsEnd = Math.max(...names.map((name) => textWidth(name))) + 44;
  const middle = (seatsEnd + 12 + WIDTH) / 2;
  const longest = Math.max(1, ...rows.flatMap(({ gain, lose }) => [gain ?? 0, lose ?? 0]));
  const room = WIDTH - middle - textWidth(v.margin(longest)) - 10;
  const { content, height } = listRows(
    <>
      <Caption x={seatsEnd} anchor="end">
        {v.say({ en: "Seats", nl: "Zetels" })}
      </Caption>
      <Caption x={middle - 6} anchor="end">
        {v.say(TO_LOSE)}
      </Caption>
      <Caption x={middle + 6}>{v.say(TO_GAIN)}</Caption>
    </>,
    rows.map(({ seats, gain, lose }, at) => {
      const [left, right] = [(room * (lose ?? 0)) / longest, (room * (gain ?? 0)) / longest];
      return (
        <>
          <Text>{names[at]}</Text>
          <Text x={seatsEnd} anchor="end" bold>
            {v.whole(seats)}
          </Text>
          <Bar x={middle - left} width={left} fill={INK.lost} {...LIST_BAR} />
          <Bar x={middle} width={right} fill={INK.reform} {...LIST_BAR} />
          {lose ? (
            <Text x={middle - left - 6} anchor="end">
              {v.margin(-lose)}
            </Text>
          ) : null}
          {gain ? <Text x={middle + right + 6}>{v.margin(gain)}</Text> : null}
        </>
      );
    }),
  );
  return { content: [content, <Line from={[middle, 16]} to={[middle, height]} stroke={INK.text} />], height };
}

/** How near each list was to a seat more or fewer: a whole SVG file. */
export function marginsChart(voice: Voice, item: Answered, margins: Margins, resolved: ResolvedRules): string {
  const { election } = item;
  const v = voice.about(election);
  const all = marginRows(v, election, margins).sort((a, b) => b.votes - a.votes);
  const rows = all.slice(0, MOST_LISTS);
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

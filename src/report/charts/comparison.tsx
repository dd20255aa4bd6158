import type { VNode } from "preact";
import type { ComparedList, Counted, Scenario, Simulation } from "../../analysis/simulate/types.ts";
import type { Note } from "../document.ts";
import {
  coalitionInWords,
  describeOmitted,
  formatMeasure,
  formatSeats,
  housesOf,
  labelled,
  listsThatMatter,
  MAIN_MEASURES,
  MEASURE_NAMES,
  noResult,
} from "../simulation/labels.ts";
import { chartNotes, describeShift, explainMeasures } from "../simulation/sentences.ts";
import type { Voice } from "../voice.ts";
import { listLabel } from "../voice.ts";
import { framed, type Key } from "./frame.tsx";
import { CellText, type GridPanel, rowGrid } from "./row-grid.tsx";
import { Bar, type Box, INK, type Paint, textWidth } from "./svg.tsx";

const KEPT: Paint = { fill: INK.law };
const WON: Paint = { fill: INK.reform };
const LOST: Paint = { fill: "none", stroke: INK.lost, "stroke-width": 1.2 };

/** What one bar shows. */
interface Seats {
  seats: number;
  /** Against the law. */
  change: number;
  /** The seats as they are printed. */
  shown: string;
}

/** A line of figures under the bars. */
interface FigureRow {
  name: string;
  of(house: Counted): string;
}

/** Each list's seats under the law and under each reform. Where a lot decides, a bar shows the seats that are sure. */
export function comparisonChart(
  simulation: Simulation,
  title: string,
  voice: Voice,
  marks: readonly Note[] = [],
): string {
  const lists = listsThatMatter(simulation).toSorted((a, b) => b.votes - a.votes);
  const columns = labelled(simulation, voice).map((column) => ({
    ...column,
    bars: barsOf(column.scenario, lists, voice),
  }));
  const figures = figuresOf(simulation, voice);
  const most = Math.max(1, ...columns.map(({ bars }) => Math.max(0, ...bars.map(({ seats }) => seats))));
  const panels = columns.map(
    ({ label, scenario, bars }): GridPanel => ({
      heading: label,
      cell: (row: number, box: Box): VNode => {
        if (bars[row]) return drawBar(bars[row], most, box, voice);
        const figure = scenario.status === "counted" ? figures[row - lists.length]?.of(scenario) : undefined;
        return <CellText box={box}>{figure ?? noResult(scenario, voice)}</CellText>;
      },
    }),
  );
  const names = [...lists.map((list) => listLabel(list, voice)), ...figures.map(({ name }) => name)];
  const inWords = (bars: Seats[]): string => bars.map(({ shown }, row) => `${names[row]} ${shown}`).join(", ");
  const tied = columns.some(({ scenario }) => scenario.status === "tied");
  return framed(
    {
      title,
      subtitle: subtitleOf(simulation, voice),
      description: columns.map(({ label, bars }) => `${label}: ${inWords(bars)}.`).join(" "),
      keys: columns.some(({ bars }) => bars.some(({ change }) => change)) ? barKeys(voice) : [],
      body: rowGrid({ names, panels, across: 3, rowHeight: 22, ruleBefore: lists.length }),
      notes: [
        tied
          ? voice.say({
              en: "Where there is a range, a lot must decide.",
              nl: "Waar een bereik staat, moet het lot beslissen.",
            })
          : "",
        ...chartNotes(simulation, voice),
        explainMeasures(voice),
        describeOmitted(simulation.lists.length - lists.length, voice),
      ],
    },
    voice,
    marks,
  );
}

function barsOf(scenario: Scenario, lists: readonly ComparedList[], voice: Voice): Seats[] {
  const houses = housesOf(scenario);
  const shift = scenario.status === "counted" ? scenario.versusLaw : undefined;
  return lists.map(({ id }) => {
    const possible = [...new Set(houses.map(({ seats }) => seats[id] ?? 0))];
    if (possible.length === 0) return { seats: 0, change: 0, shown: noResult(scenario, voice) };
    return { seats: Math.min(...possible), change: shift?.seats[id] ?? 0, shown: formatSeats(possible, voice) };
  });
}

function subtitleOf(simulation: Simulation, voice: Voice): string {
  const [only, another] = simulation.reforms;
  if (!only) return voice.say({ en: "Seats under the law.", nl: "Zetels volgens de wet." });
  const finding = !another && only.status === "counted" ? describeShift(only, simulation, voice) : "";
  return `${voice.say({ en: "Seats under the law and in a simulation.", nl: "Zetels volgens de wet en in een simulatie." })} ${finding}`.trim();
}

function figuresOf({ coalition }: Simulation, voice: Voice): FigureRow[] {
  const measures = MAIN_MEASURES.map((name) => ({
    name: voice.say(MEASURE_NAMES[name]),
    of: ({ measures }: Counted): string => formatMeasure(name, measures[name], voice),
  }));
  const partners = ({ coalition }: Counted): string => (coalition ? coalitionInWords(coalition, voice) : "");
  return coalition ? [{ name: voice.say({ en: "Coalition", nl: "Coalitie" }), of: partners }, ...measures] : measures;
}

function barKeys(voice: Voice): Key[] {
  const swatch = (paint: Paint): VNode => <Bar x={1} y={0} width={20} height={12} {...paint} />;
  return [
    { swatch: swatch(KEPT), label: voice.say({ en: "Seats", nl: "Zetels" }) },
    { swatch: swatch(WON), label: voice.say({ en: "Won (+)", nl: "Gewonnen (+)" }) },
    { swatch: swatch(LOST), label: voice.say({ en: "Lost (−)", nl: "Verloren (−)" }) },
  ];
}

/** The seats kept, then those won in a dark bar or those lost in an empty one, then the figures. */
function drawBar({ seats, change, shown }: Seats, most: number, box: Box, voice: Voice): VNode {
  const unit = (box.width - 2 * textWidth(voice.whole(most)) - 22) / most;
  const kept = seats - Math.max(0, change);
  const span = (from: number, count: number, inset: number): Box => ({
    x: box.x + from * unit,
    y: box.y + 4 + inset,
    width: count * unit,
    height: box.height - 8 - 2 * inset,
  });
  return (
    <>
      <Bar {...span(0, kept, 0)} {...KEPT} />
      <Bar {...span(kept, change, 0)} {...WON} />
      <Bar {...span(kept, -change, 0.6)} {...LOST} />
      <CellText box={box} after={(kept + Math.abs(change)) * unit}>
        {shown}
        {change !== 0 && (
          <tspan dx={5} font-weight={700} fill={change > 0 ? INK.reform : INK.lost}>
            {voice.signed(change)}
          </tspan>
        )}
      </CellText>
    </>
  );
}

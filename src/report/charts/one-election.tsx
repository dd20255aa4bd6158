/* Charts of the seats of each list in a simulation: under each set of rules, and as the votes vary. */

import type { ComponentChildren, VNode } from "preact";
import type { Distribution, DrawnSimulation } from "../../analysis/simulate/draws.ts";
import type { ComparedList, Counted, Scenario, Simulation } from "../../analysis/simulate/types.ts";
import { majorityOf, sumOf } from "../../model/exact.ts";
import {
  coalitionInWords,
  describeOmitted,
  formatChance,
  formatMeasure,
  formatRange,
  formatSeats,
  housesOf,
  labelled,
  listsEverSeated,
  listsThatMatter,
  MAIN_MEASURES,
  MEASURE_NAMES,
  noResult,
} from "../simulation/labels.ts";
import { chartNotes, describeModel, describeShift, MEASURES_EXPLAINED } from "../simulation/sentences.ts";
import type { Voice } from "../voice.ts";
import { COALITION, SEATS } from "../words.ts";
import { CellText, type GridPanel, rowGrid } from "./panels.tsx";
import {
  Bar,
  type Box,
  Caption,
  type Chart,
  INK,
  type Key,
  Line,
  type Paint,
  scale,
  stack,
  tenths,
  textWidth,
  tickStep,
  ticks,
} from "./svg.tsx";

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

/** Each list's seats under the law and under each reform. Where a lot decides, a bar shows the seats that are sure. */
export function comparisonChart(simulation: Simulation, voice: Voice): Chart {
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
  const names = [...lists.map((list) => voice.listLabel(list)), ...figures.map(({ name }) => name)];
  const inWords = (bars: Seats[]): string => bars.map(({ shown }, row) => `${names[row]} ${shown}`).join(", ");
  const tied = columns.some(({ scenario }) => scenario.status === "tied");
  return {
    subtitle: subtitleOf(simulation, voice),
    description: columns.map(({ label, bars }) => `${label}: ${inWords(bars)}.`).join(" "),
    keys: columns.some(({ bars }) => bars.some(({ change }) => change)) ? barKeys(voice) : [],
    body: rowGrid({ names, panels, across: 3, rowHeight: 22, ruleBefore: lists.length }),
    notes: [
      tied && {
        en: "Where there is a range, a lot must decide.",
        nl: "Waar een bereik staat, moet het lot beslissen.",
      },
      ...chartNotes(simulation, voice),
      MEASURES_EXPLAINED,
      describeOmitted(simulation, lists, voice),
    ],
  };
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
  return voice.sentences(
    { en: "Seats under the law and in a simulation.", nl: "Zetels volgens de wet en in een simulatie." },
    !another && only.status === "counted" && describeShift(only, simulation, voice),
  );
}

/** The lines of figures under the bars. */
function figuresOf({ coalition }: Simulation, voice: Voice): { name: string; of(house: Counted): string }[] {
  const measures = MAIN_MEASURES.map((name) => ({
    name: voice.say(MEASURE_NAMES[name]),
    of: ({ measures }: Counted): string => formatMeasure(name, measures[name], voice),
  }));
  const partners = { name: voice.say(COALITION), of: (house: Counted): string => coalitionInWords(house, voice) };
  return coalition ? [partners, ...measures] : measures;
}

function barKeys(voice: Voice): Key[] {
  const swatch = (paint: Paint): VNode => <Bar x={1} y={0} width={20} height={12} {...paint} />;
  return [
    { swatch: swatch(KEPT), label: voice.say(SEATS) },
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

/** One list or the coalition, under one set of rules. */
interface DrawnRow {
  distribution: Distribution;
  /** With the votes as they are, unless that needs a lot. */
  counted: number | undefined;
}

interface DrawnColumn {
  heading: string;
  rows: DrawnRow[];
  /** A number of seats to draw a line before. */
  mark?: number;
}

/** How often each list gets each number of seats. */
export function distributionChart(simulation: DrawnSimulation, voice: Voice): Chart {
  const { draws } = simulation;
  const lists = listsEverSeated(simulation).toSorted((a, b) => b.votes - a.votes);
  const [ofLists, ofCoalition]: [DrawnColumn[], DrawnColumn[]] = [[], []];
  labelled(simulation, voice).forEach(({ label, scenario }, index) => {
    const drawn = [draws.law, ...draws.reforms][index];
    if (!drawn) return;
    const house = scenario.status === "counted" ? scenario : undefined;
    const rows = lists.flatMap(({ id }) =>
      drawn.lists[id] ? [{ distribution: drawn.lists[id], counted: house?.seats[id] }] : [],
    );
    ofLists.push({ heading: label, rows });
    if (!drawn.coalition) return;
    const chance = formatChance(drawn.coalition.majorities, draws.count, voice);
    ofCoalition.push({
      heading: `${label}: ${voice.say({ en: `a majority in ${chance} of draws`, nl: `meerderheid in ${chance} van de trekkingen` })}`,
      rows: [{ distribution: drawn.coalition, counted: house?.coalition?.seats }],
      mark: majorityOf(scenario.rules.seats),
    });
  });
  const names = lists.map((list) => voice.listLabel(list));
  const grids = [
    { names, panels: panelsOf(ofLists, voice), rowHeight: 30 },
    { names: [voice.say(COALITION)], panels: panelsOf(ofCoalition, voice), rowHeight: 60 },
  ].filter(({ panels }) => panels.length > 0);
  const inWords = ({ rows }: DrawnColumn): string =>
    rows.map(({ distribution }, row) => `${names[row]} ${formatRange(distribution, voice)}`).join(", ");
  const drawings = grids.map((grid) => rowGrid({ ...grid, across: 2, below: 18 }));
  return {
    subtitle: {
      en: "Seats when the votes vary at random. The taller the bar within its row, the more often that number came up. The figures give the range of the middle 95% of the draws.",
      nl: "Zetels als de stemmen toevallig variëren. Hoe hoger de staaf in zijn rij, hoe vaker dat aantal voorkwam. De getallen geven het bereik van de middelste 95% van de trekkingen.",
    },
    description: ofLists.map((column) => `${column.heading}: ${inWords(column)}.`).join(" "),
    keys: markKeys(ofCoalition.length > 0, voice),
    body: stack(drawings, 24),
    notes: [describeModel(draws, voice), ...chartNotes(simulation, voice), describeOmitted(simulation, lists, voice)],
  };
}

function pointer(x: number, y: number): VNode {
  return <path d={`M${tenths(x)} ${tenths(y)}l4 6h-8z`} />;
}

function majorityLine(x: number, top: number, bottom: number): VNode {
  return <Line from={[x, top]} to={[x, bottom]} stroke={INK.lost} stroke-width={1.5} stroke-dasharray="3 2" />;
}

function markKeys(hasCoalition: boolean, voice: Voice): Key[] {
  const counted = { swatch: pointer(16, 3), label: voice.say({ en: "Without variation", nl: "Zonder variatie" }) };
  const majority = { swatch: majorityLine(16, -1, 13), label: voice.say({ en: "Majority", nl: "Meerderheid" }) };
  return hasCoalition ? [counted, majority] : [counted];
}

/** All panels share one axis. */
function panelsOf(columns: readonly DrawnColumn[], voice: Voice): GridPanel[] {
  const ends = columns.flatMap(({ rows, mark }) => [
    mark,
    ...rows.flatMap(({ distribution: { counts }, counted }) => [counts[0]?.seats, counts.at(-1)?.seats, counted]),
  ]);
  const seats = [...new Set(ends)].flatMap((end) => end ?? []);
  const [low, high] = [Math.min(...seats), Math.max(...seats)];
  const figuresWidth = 2 * textWidth(voice.whole(high)) + 16;
  const axis = (box: Box): ((seats: number) => number) =>
    scale(low - 0.5, high + 0.5, box.x + figuresWidth, box.x + box.width);
  return columns.map(({ heading, rows, mark }) => ({
    heading,
    backdrop: (box: Box): ComponentChildren => {
      const [x, bottom] = [axis(box), box.y + box.height];
      const lines = ticks(low, high, tickStep(high - low, box.width / 45, 1)).map((value) => [
        <Line from={[x(value), box.y]} to={[x(value), bottom]} />,
        <Caption x={x(value)} y={bottom + 13} anchor="middle">
          {voice.whole(value)}
        </Caption>,
      ]);
      return [lines, mark !== undefined && majorityLine(x(mark - 0.5), box.y, bottom)];
    },
    cell: (row: number, box: Box): ComponentChildren => rows[row] && histogram(rows[row], axis(box), box, voice),
  }));
}

function histogram({ distribution, counted }: DrawnRow, x: (seats: number) => number, box: Box, voice: Voice): VNode {
  const floor = box.y + box.height - 8;
  const tallest = distribution.counts.reduce((most, { draws }) => Math.max(most, draws), 0);
  const all = sumOf(distribution.counts, ({ draws }) => draws);
  const width = Math.min(24, Math.max(0.5, 0.85 * (x(1) - x(0))));
  const hasRoom = x(1) - x(0) >= 80;
  const bars = distribution.counts.map(({ seats, draws }) => {
    const height = Math.max(0.5, ((box.height - 11) * draws) / tallest);
    return [
      <Bar x={x(seats) - width / 2} y={floor - height} width={width} height={height} fill={INK.reform} />,
      hasRoom && (
        <Caption x={x(seats) + 15} y={floor}>
          {formatChance(draws, all, voice)}
        </Caption>
      ),
    ];
  });
  return (
    <>
      <CellText box={box}>{formatRange(distribution, voice)}</CellText>
      {bars}
      {counted !== undefined && pointer(x(counted), floor + 1)}
    </>
  );
}

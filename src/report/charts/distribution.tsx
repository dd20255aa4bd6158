import type { ComponentChildren, VNode } from "preact";
import type { Distribution, DrawnHouses, DrawnSimulation } from "../../analysis/simulate/draws.ts";
import { majorityOf, sumOf } from "../../model/exact.ts";
import type { Note } from "../document.ts";
import { describeOmitted, formatChance, formatRange, labelled, listsEverSeated } from "../simulation/labels.ts";
import { chartNotes, describeModel } from "../simulation/sentences.ts";
import type { Voice } from "../voice.ts";
import { listLabel } from "../voice.ts";
import { framed, type Key } from "./frame.tsx";
import { CellText, type GridPanel, rowGrid } from "./row-grid.tsx";
import { Bar, type Box, Caption, INK, Line, scale, stack, tenths, textWidth, tickStep, ticks } from "./svg.tsx";

/** One list or the coalition, under one set of rules. */
interface Row {
  distribution: Distribution;
  /** With the votes as they are, unless that needs a lot. */
  counted: number | undefined;
}

interface Column {
  heading: string;
  rows: Row[];
  /** A number of seats to draw a line before. */
  mark?: number;
}

/** How often each list gets each number of seats. */
export function distributionChart(
  simulation: DrawnSimulation,
  title: string,
  voice: Voice,
  marks: readonly Note[] = [],
): string {
  const { draws } = simulation;
  const lists = listsEverSeated(simulation).toSorted((a, b) => b.votes - a.votes);
  const [ofLists, ofCoalition]: [Column[], Column[]] = [[], []];
  labelled(simulation, voice).forEach(({ label, scenario }, index) => {
    const drawn: DrawnHouses | null | undefined = index === 0 ? draws.law : draws.reforms[index - 1];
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
  const names = lists.map((list) => listLabel(list, voice));
  const grids = [
    { names, panels: panelsOf(ofLists, voice), rowHeight: 30 },
    { names: [voice.say({ en: "Coalition", nl: "Coalitie" })], panels: panelsOf(ofCoalition, voice), rowHeight: 60 },
  ].filter(({ panels }) => panels.length > 0);
  const inWords = ({ rows }: Column): string =>
    rows.map(({ distribution }, row) => `${names[row]} ${formatRange(distribution, voice)}`).join(", ");
  return framed(
    {
      title,
      subtitle: voice.say({
        en: "Seats when the votes vary at random. The taller the bar within its row, the more often that number came up. The figures give the range of the middle 95% of the draws.",
        nl: "Zetels als de stemmen toevallig variëren. Hoe hoger de staaf in zijn rij, hoe vaker dat aantal voorkwam. De getallen geven het bereik van de middelste 95% van de trekkingen.",
      }),
      description: ofLists.map((column) => `${column.heading}: ${inWords(column)}.`).join(" "),
      keys: keys(ofCoalition.length > 0, voice),
      body: stack(
        grids.map((grid) => rowGrid({ ...grid, across: 2, below: 18 })),
        24,
      ),
      notes: [
        describeModel(draws, voice),
        ...chartNotes(simulation, voice),
        describeOmitted(simulation.lists.length - lists.length, voice),
      ],
    },
    voice,
    marks,
  );
}

function pointer(x: number, y: number): VNode {
  return <path d={`M${tenths(x)} ${tenths(y)}l4 6h-8z`} />;
}

function majorityLine(x: number, top: number, bottom: number): VNode {
  return <Line from={[x, top]} to={[x, bottom]} stroke={INK.lost} stroke-width={1.5} stroke-dasharray="3 2" />;
}

function keys(hasCoalition: boolean, voice: Voice): Key[] {
  const counted = { swatch: pointer(16, 3), label: voice.say({ en: "Without variation", nl: "Zonder variatie" }) };
  const majority = { swatch: majorityLine(16, -1, 13), label: voice.say({ en: "Majority", nl: "Meerderheid" }) };
  return hasCoalition ? [counted, majority] : [counted];
}

/** All panels share one axis. */
function panelsOf(columns: readonly Column[], voice: Voice): GridPanel[] {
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

function histogram({ distribution, counted }: Row, x: (seats: number) => number, box: Box, voice: Voice): VNode {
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

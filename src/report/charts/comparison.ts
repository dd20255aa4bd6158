import type { ComparedList, Counted, Scenario, Simulation } from "../../analysis/simulate/types.ts";
import type { Voice } from "../voice.ts";
import { framed, type Key } from "./frame.ts";
import { baseline, type GridPanel, rowGrid } from "./row-grid.ts";
import { chartNotes, describeShift, explainMeasures } from "./sentences.ts";
import { type Attributes, type Box, element, escapeText, INK, rectangle, text, textWidth } from "./svg.ts";
import {
  coalitionInWords,
  describeOmitted,
  formatMeasure,
  labelled,
  listLabel,
  listsThatMatter,
  MAIN_MEASURES,
  MEASURE_NAMES,
  noResult,
  signed,
} from "./wording.ts";

const KEPT: Attributes = { fill: INK.law };
const WON: Attributes = { fill: INK.reform };
const LOST: Attributes = { fill: "none", stroke: INK.lost, "stroke-width": 1.2 };

/** A line of figures under the bars. */
interface Figure {
  name: string;
  of(house: Counted): string;
}

/** Each list's seats under the law and under each reform. */
export function comparisonChart(simulation: Simulation, title: string, voice: Voice): string {
  const lists = listsThatMatter(simulation).toSorted((a, b) => b.votes - a.votes);
  const columns = labelled(simulation, voice);
  const figures = figuresOf(simulation, voice);
  const most = Math.max(
    1,
    ...columns.map(({ scenario }) => Math.max(0, ...lists.map((list) => seatsOf(scenario, list)))),
  );
  const panels = columns.map(
    ({ label, scenario }): GridPanel => ({
      heading: label,
      cell: (row: number, box: Box): string => {
        if (scenario.status !== "counted")
          return text(box.x, baseline(box), noResult(scenario, voice), { fill: INK.quiet });
        const list = lists[row];
        if (list) return bar(seatsOf(scenario, list), scenario.versusLaw?.seats[list.id] ?? 0, most, box, voice);
        return text(box.x, baseline(box), figures[row - lists.length]?.of(scenario) ?? "");
      },
    }),
  );
  const names = [...lists.map((list) => listLabel(list, voice)), ...figures.map(({ name }) => name)];
  const seatsInWords = (scenario: Scenario): string =>
    scenario.status === "counted"
      ? lists.map((list) => `${listLabel(list, voice)} ${seatsOf(scenario, list)}`).join(", ")
      : noResult(scenario, voice);
  return framed(
    {
      title,
      subtitle: subtitleOf(simulation, voice),
      description: columns.map(({ label, scenario }) => `${label}: ${seatsInWords(scenario)}.`).join(" "),
      keys: simulation.reforms.length > 0 ? keys(voice) : [],
      body: rowGrid({ names, panels, across: 3, rowHeight: 22, ruleBefore: lists.length }),
      notes: [
        ...chartNotes(simulation, voice),
        explainMeasures(voice),
        describeOmitted(simulation.lists.length - lists.length, voice),
      ],
    },
    voice,
  );
}

function seatsOf(scenario: Scenario, { id }: ComparedList): number {
  return scenario.status === "counted" ? (scenario.seats[id] ?? 0) : 0;
}

function subtitleOf(simulation: Simulation, voice: Voice): string {
  const [only, another] = simulation.reforms;
  if (!only) return voice.say("Seats under the law.", "Zetels volgens de wet.");
  const finding = !another && only.status === "counted" ? describeShift(only, simulation, voice) : "";
  return `${voice.say("Seats under the law and in a simulation.", "Zetels volgens de wet en in een simulatie.")} ${finding}`.trim();
}

function figuresOf({ coalition }: Simulation, voice: Voice): Figure[] {
  const measures = MAIN_MEASURES.map((name) => ({
    name: MEASURE_NAMES[name][voice.language],
    of: ({ measures }: Counted): string => formatMeasure(name, measures[name], voice),
  }));
  const partners = ({ coalition }: Counted): string => (coalition ? coalitionInWords(coalition, voice) : "");
  return coalition ? [{ name: voice.say("Coalition", "Coalitie"), of: partners }, ...measures] : measures;
}

function keys(voice: Voice): Key[] {
  const swatch = (paint: Attributes): string => rectangle({ x: 1, y: 0, width: 20, height: 12 }, paint);
  return [
    { swatch: swatch(KEPT), label: voice.say("As under the law", "Als volgens de wet") },
    { swatch: swatch(WON), label: voice.say("Won (+)", "Gewonnen (+)") },
    { swatch: swatch(LOST), label: voice.say("Lost (−)", "Verloren (−)") },
  ];
}

/** The seats kept, then those won in a dark bar or those lost in an empty one, then the figures. */
function bar(seats: number, change: number, most: number, box: Box, voice: Voice): string {
  const unit = (box.width - 2 * textWidth(voice.whole(most)) - 22) / most;
  const kept = seats - Math.max(0, change);
  const span = (from: number, count: number, inset: number): Box => ({
    x: box.x + from * unit,
    y: box.y + 4 + inset,
    width: count * unit,
    height: box.height - 8 - 2 * inset,
  });
  const paint = { dx: 5, "font-weight": 700, fill: change > 0 ? INK.reform : INK.lost };
  const figures = escapeText(voice.whole(seats)) + (change ? element("tspan", paint, signed(change, voice)) : "");
  const end = (kept + Math.abs(change)) * unit;
  return [
    rectangle(span(0, kept, 0), KEPT),
    change > 0 ? rectangle(span(kept, change, 0), WON) : rectangle(span(kept, -change, 0.6), LOST),
    element("text", { x: box.x + (end && end + 5), y: baseline(box) }, figures),
  ].join("");
}

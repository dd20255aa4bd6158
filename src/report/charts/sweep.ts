import type { Summary } from "../../analysis/simulate/summary.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Simulation } from "../../analysis/simulate/types.ts";
import type { Voice } from "../voice.ts";
import { framed } from "./frame.ts";
import { type Axis, lawKey, linePanels, reformKey } from "./line-panels.ts";
import { baseline, type GridPanel, rowGrid } from "./row-grid.ts";
import { seatCurves } from "./seat-curves.ts";
import { chartNotes, describeFixed, describeTreatment, explainMeasures } from "./sentences.ts";
import { type Box, type Drawing, INK, rectangle, stack, text } from "./svg.ts";
import { formatMeasure, lawLabel, MAIN_MEASURES, MEASURE_NAMES, reformLabel, shortDecimal } from "./wording.ts";

export interface Swept {
  sweep: Sweep;
  law: Summary;
  /** One for each value. */
  reforms: Summary[];
  /** Where there is one election only. */
  simulation?: Simulation | undefined;
}

/** What one panel shows. */
interface Quantity {
  title: string;
  unit: string;
  /** Undefined where nothing was counted. */
  of(summary: Summary): number | undefined;
  format(summary: Summary): string;
}

/** The measures, and for one election each list's seats, as one rule varies. Values that are no numbers get bars. */
export function sweepChart(swept: Swept, title: string, voice: Voice): string {
  const { sweep, law, reforms, simulation } = swept;
  const axis = numericAxis(sweep.values, voice);
  const onlyMembers = reforms.every(({ changed }) => changed === 0) && reforms.some(({ newMembers }) => newMembers > 0);
  const quantities = onlyMembers ? [newMembers(voice)] : measures(!simulation, voice);
  const curves = (along: Axis): Drawing[] => [
    quantityCurves(swept, quantities, along, voice),
    ...(simulation && !onlyMembers ? seatCurves(simulation, along, voice) : []),
  ];
  const rule = sweep.label[voice.language].toLowerCase();
  const means =
    simulation || onlyMembers ? "" : voice.say(", as means over the elections", ", gemiddeld over de verkiezingen");
  const inWords = ({ title, format }: Quantity): string =>
    `${title}. ${reforms.map((summary, index) => `${sweep.values[index]}: ${format(summary)}`).join(", ")}.`;
  return framed(
    {
      title,
      subtitle: voice.say(`Simulated results by ${rule}${means}.`, `Gesimuleerde uitslagen naar ${rule}${means}.`),
      description: quantities.map(inWords).join(" "),
      keys: axis ? [lawKey(lawLabel(voice), false), reformKey(voice)] : [],
      body: axis ? stack(curves(axis), 22) : bars(swept, quantities, voice),
      notes: [
        describeFixed(sweep, voice),
        ...(simulation ? chartNotes(simulation, voice) : []),
        describeTreatment([law, ...reforms], voice),
        onlyMembers ? "" : explainMeasures(voice),
      ],
    },
    voice,
  );
}

/** Rising numbers with one unit. */
function numericAxis(values: readonly string[], voice: Voice): Axis | undefined {
  const xs = values.map((value) => Number.parseFloat(value));
  const [unit, otherUnit] = new Set(values.map((value) => value.replace(/^[\d.]+/, "")));
  const rising = xs.every((x, index) => x > (xs[index - 1] ?? -1));
  if (xs.length < 3 || !rising || otherUnit !== undefined) return undefined;
  return { xs, xLabel: (x: number): string => shortDecimal(x, voice) + (unit === "quota" ? " Q" : unit) };
}

function measures(areMeans: boolean, voice: Voice): Quantity[] {
  return MAIN_MEASURES.map((name) => ({
    title: MEASURE_NAMES[name][voice.language],
    unit: name === "percentWithoutSeat" ? "%" : "",
    of: ({ compared, means }: Summary): number | undefined => (compared > 0 ? means[name] : undefined),
    format: ({ compared, means }: Summary): string =>
      compared > 0 ? formatMeasure(name, means[name], voice, areMeans) : "–",
  }));
}

/** A rule on candidates moves no seat between lists. */
function newMembers(voice: Voice): Quantity {
  return {
    title: voice.say("Members who were not elected under the law", "Leden die volgens de wet niet zijn gekozen"),
    unit: "",
    of: (summary: Summary): number | undefined => (summary.compared > 0 ? summary.newMembers : undefined),
    format: (summary: Summary): string => (summary.compared > 0 ? voice.whole(summary.newMembers) : "–"),
  };
}

function quantityCurves({ law, reforms }: Swept, quantities: Quantity[], axis: Axis, voice: Voice): Drawing {
  const panels = quantities.map(({ title, unit, of }) => ({
    ...axis,
    title,
    unit,
    law: reforms.map(() => of(law)),
    reform: reforms.map(of),
  }));
  return panels.length > 1 ? linePanels(panels, 2, 170, voice) : linePanels(panels, 1, 260, voice);
}

function bars({ sweep, law, reforms }: Swept, quantities: Quantity[], voice: Voice): Drawing {
  const rows = [law, ...reforms];
  const panels = quantities.map(({ title, of, format }): GridPanel => {
    const most = Math.max(...rows.map((summary) => of(summary) ?? 0)) || 1;
    const cell = (row: number, box: Box): string => {
      const summary = rows[row] ?? law;
      const width = ((box.width - 42) * (of(summary) ?? 0)) / most;
      const bar = rectangle({ ...box, y: box.y + 5, width, height: 14 }, { fill: row === 0 ? INK.law : INK.reform });
      return bar + text(box.x + (width && width + 5), baseline(box), format(summary));
    };
    return { heading: title, cell };
  });
  const names = [lawLabel(voice), ...sweep.reforms.map((reform) => reformLabel(reform, voice))];
  return rowGrid({ names, panels, across: 4, rowHeight: 24, ruleBefore: 1 });
}

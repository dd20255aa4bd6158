import type { Summaries } from "../../analysis/simulate/batch.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Simulation } from "../../analysis/simulate/types.ts";
import type { Note } from "../document.ts";
import { shortDecimal } from "../simulation/figures.ts";
import { lawLabel, reformLabel } from "../simulation/labels.ts";
import { explainMeasures } from "../simulation/sentences.ts";
import type { Voice } from "../voice.ts";
import { framed } from "./frame.ts";
import { type Axis, lawKey, linePanels, reformKey } from "./line-panels.ts";
import { figureOf, mainMeasures, newMembers, type Quantity, quantityBars } from "./quantities.ts";
import { seatCurves } from "./seat-curves.ts";
import { type Drawing, stack } from "./svg.ts";

interface Swept extends Summaries {
  sweep: Sweep;
  /** Where there is one election only. */
  simulation?: Simulation | undefined;
  notes: string[];
}

/** The measures, and for one election each list's seats, as one rule varies. Values that are no numbers get bars. */
export function sweepChart(swept: Swept, title: string, voice: Voice, marks: readonly Note[] = []): string {
  const { sweep, reforms, simulation } = swept;
  const axis = numericAxis(sweep.values, voice);
  // A rule on candidates moves no seat between lists.
  const onlyMembers = reforms.every(({ changed }) => changed === 0) && reforms.some(({ newMembers }) => newMembers > 0);
  const quantities = onlyMembers ? [newMembers(voice)] : mainMeasures(!simulation, voice);
  const curves = (along: Axis): Drawing[] => [
    quantityCurves(swept, quantities, along, voice),
    ...(simulation && !onlyMembers ? seatCurves(simulation, along, voice) : []),
  ];
  const labels = sweep.reforms.map((reform) => reformLabel(reform, voice));
  const rule = voice.say(sweep.label).toLowerCase();
  const means =
    simulation || onlyMembers
      ? ""
      : voice.say({ en: ", as means over the elections", nl: ", gemiddeld over de verkiezingen" });
  const inWords = (quantity: Quantity): string =>
    `${quantity.title}. ${reforms.map((summary, index) => `${sweep.values[index]}: ${figureOf(quantity, summary)}`).join(", ")}.`;
  return framed(
    {
      title,
      subtitle: voice.say({
        en: `Simulated results by ${rule}${means}.`,
        nl: `Gesimuleerde uitslagen naar ${rule}${means}.`,
      }),
      description: quantities.map(inWords).join(" "),
      keys: axis ? [lawKey(lawLabel(voice), false), reformKey(voice)] : [],
      body: axis ? stack(curves(axis), 22) : quantityBars(swept, labels, quantities, voice),
      notes: [...swept.notes, onlyMembers ? "" : explainMeasures(voice)],
    },
    voice,
    marks,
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

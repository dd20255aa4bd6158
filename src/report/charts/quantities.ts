import type { Summaries } from "../../analysis/simulate/batch.ts";
import type { Summary } from "../../analysis/simulate/summary.ts";
import { formatMeasure, MAIN_MEASURES, MEASURE_NAMES } from "../simulation/figures.ts";
import { lawLabel } from "../simulation/labels.ts";
import type { Voice } from "../voice.ts";
import { baseline, type GridPanel, rowGrid } from "./row-grid.ts";
import { type Box, type Drawing, INK, rectangle, text } from "./svg.ts";

/** What one panel shows of a summary. */
export interface Quantity {
  title: string;
  unit: string;
  /** Undefined where nothing was counted. */
  of(summary: Summary): number | undefined;
  format(value: number): string;
}

export function mainMeasures(areMeans: boolean, voice: Voice): Quantity[] {
  return MAIN_MEASURES.map((name) => ({
    title: voice.say(MEASURE_NAMES[name]),
    unit: name === "percentWithoutSeat" ? "%" : "",
    of: ({ compared, means }: Summary): number | undefined => (compared > 0 ? means[name] : undefined),
    format: (value: number): string => formatMeasure(name, value, voice, areMeans),
  }));
}

export function newMembers(voice: Voice): Quantity {
  return {
    title: voice.say({
      en: "Members who were not elected under the law",
      nl: "Leden die volgens de wet niet zijn gekozen",
    }),
    unit: "",
    of: (summary: Summary): number | undefined => (summary.withMembers > 0 ? summary.newMembers : undefined),
    format: (value: number): string => voice.whole(value),
  };
}

export function figureOf({ of, format }: Quantity, summary: Summary): string {
  const value = of(summary);
  return value === undefined ? "–" : format(value);
}

/** A row for the law and one for each label, with a bar for each quantity. */
export function quantityBars(
  { law, reforms }: Summaries,
  labels: readonly string[],
  quantities: readonly Quantity[],
  voice: Voice,
): Drawing {
  const rows = [law, ...reforms];
  const panels = quantities.map((quantity): GridPanel => {
    const most = Math.max(...rows.map((summary) => quantity.of(summary) ?? 0)) || 1;
    const cell = (row: number, box: Box): string => {
      const summary = rows[row] ?? law;
      const width = ((box.width - 42) * (quantity.of(summary) ?? 0)) / most;
      const bar = rectangle({ ...box, y: box.y + 5, width, height: 14 }, { fill: row === 0 ? INK.law : INK.reform });
      return bar + text(box.x + (width && width + 5), baseline(box), figureOf(quantity, summary));
    };
    return { heading: quantity.title, cell };
  });
  return rowGrid({ names: [lawLabel(voice), ...labels], panels, across: 4, rowHeight: 24 });
}

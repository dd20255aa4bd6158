/* Charts of the measures of a simulation: as one rule varies, and over the years. */

import type { VNode } from "preact";
import type { Period, Summaries, Summary } from "../../analysis/simulate/batch.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Measures, Simulation } from "../../analysis/simulate/types.ts";
import { groupBy, inRowsOf } from "../../model/collections.ts";
import type { Phrase } from "../../model/text/language.ts";
import {
  formatMeasure,
  listsThatMatter,
  MAIN_MEASURES,
  MEASURE_NAMES,
  reformLabel,
  shortDecimal,
} from "../simulation/labels.ts";
import { MEASURES_EXPLAINED } from "../simulation/sentences.ts";
import type { Voice } from "../voice.ts";
import { BODY_NAMES, LAW } from "../words.ts";
import { type Axis, CellText, type GridPanel, lineKeys, linePanels, rowGrid } from "./panels.tsx";
import { Bar, type Box, type Chart, type Drawing, fitted, INK, stack, Text, WIDTH } from "./svg.tsx";

/** What one panel shows of a summary. */
interface Quantity {
  title: Phrase;
  unit: string;
  /** Undefined where nothing was counted. */
  of(summary: Summary): number | undefined;
  format(value: number): string;
}

function mainMeasures(areMeans: boolean, voice: Voice): Quantity[] {
  return MAIN_MEASURES.map((name) => ({
    title: MEASURE_NAMES[name],
    unit: name === "percentWithoutSeat" ? "%" : "",
    of: ({ compared, means }: Summary): number | undefined => (compared > 0 ? means[name] : undefined),
    format: (value: number): string => formatMeasure(name, value, voice, areMeans),
  }));
}

function newMembers(voice: Voice): Quantity {
  return {
    title: { en: "Members who were not elected under the law", nl: "Leden die volgens de wet niet zijn gekozen" },
    unit: "",
    of: (summary: Summary): number | undefined => (summary.withMembers > 0 ? summary.newMembers : undefined),
    format: (value: number): string => voice.whole(value),
  };
}

function figureOf({ of, format }: Quantity, summary: Summary): string {
  const value = of(summary);
  return value === undefined ? "–" : format(value);
}

/** A row for the law and one for each label, with a bar for each quantity. */
function quantityBars(
  { law, reforms }: Summaries,
  labels: readonly string[],
  quantities: Quantity[],
  voice: Voice,
): Drawing {
  const rows = [law, ...reforms];
  const panels = quantities.map((quantity): GridPanel => {
    const most = Math.max(...rows.map((summary) => quantity.of(summary) ?? 0)) || 1;
    const cell = (row: number, box: Box): VNode => {
      const summary = rows[row] ?? law;
      const width = ((box.width - 42) * (quantity.of(summary) ?? 0)) / most;
      return (
        <>
          <Bar x={box.x} y={box.y + 5} width={width} height={14} fill={row === 0 ? INK.law : INK.reform} />
          <CellText box={box} after={width}>
            {figureOf(quantity, summary)}
          </CellText>
        </>
      );
    };
    return { heading: voice.say(quantity.title), cell };
  });
  return rowGrid({ names: [voice.say(LAW), ...labels], panels, across: 4, rowHeight: 24 });
}

interface Swept extends Summaries {
  sweep: Sweep;
  /** Where there is one election only. */
  simulation?: Simulation | undefined;
  notes: string[];
}

/** The measures, and for one election each list's seats, as one rule varies. Values that are no numbers get bars. */
export function sweepChart(swept: Swept, voice: Voice): Chart {
  const { sweep, reforms, simulation } = swept;
  const axis = numericAxis(sweep.values, voice);
  // A rule on candidates moves no seat between lists.
  const onlyMembers = reforms.every(({ changed }) => changed === 0) && reforms.some(({ newMembers }) => newMembers > 0);
  const quantities = onlyMembers ? [newMembers(voice)] : mainMeasures(!simulation, voice);
  const curves = (along: Axis): Drawing[] => {
    const panels = quantities.map(({ title, unit, of }) => {
      const law = reforms.map(() => of(swept.law));
      return { ...along, title: voice.say(title), unit, law, reform: reforms.map(of) };
    });
    if (onlyMembers) return [linePanels(panels, 1, 260, voice)];
    return [linePanels(panels, 2, 170, voice), ...(simulation ? seatCurves(simulation, along, voice) : [])];
  };
  const labels = sweep.reforms.map((reform) => reformLabel(reform, voice));
  const rule = voice.say(sweep.label).toLowerCase();
  const averaged = { en: ", as means over the elections", nl: ", gemiddeld over de verkiezingen" };
  const means = simulation || onlyMembers ? "" : voice.say(averaged);
  const inWords = (quantity: Quantity): string =>
    `${voice.say(quantity.title)}. ${reforms.map((summary, index) => `${sweep.values[index]}: ${figureOf(quantity, summary)}`).join(", ")}.`;
  return {
    subtitle: { en: `Simulated results by ${rule}${means}.`, nl: `Gesimuleerde uitslagen naar ${rule}${means}.` },
    description: quantities.map(inWords).join(" "),
    keys: axis ? lineKeys(false, voice) : [],
    body: axis ? stack(curves(axis), 22) : quantityBars(swept, labels, quantities, voice),
    notes: [...swept.notes, !onlyMembers && MEASURES_EXPLAINED],
  };
}

/** Rising numbers with one unit. */
function numericAxis(values: readonly string[], voice: Voice): Axis | undefined {
  const xs = values.map((value) => Number.parseFloat(value));
  const [unit, otherUnit] = new Set(values.map((value) => value.replace(/^[\d.]+/, "")));
  const rising = xs.every((x, index) => x > (xs[index - 1] ?? -1));
  if (xs.length < 3 || !rising || otherUnit !== undefined) return undefined;
  return { xs, xLabel: (x: number): string => shortDecimal(x, voice) + (unit === "quota" ? " Q" : unit) };
}

const ACROSS: number = 4;

/** A small panel for each list's seats along a sweep, under a heading. The lists in one row share their scale. */
function seatCurves(simulation: Simulation, axis: Axis, voice: Voice): Drawing[] {
  const lists = listsThatMatter(simulation).toSorted((a, b) => b.votes - a.votes);
  const panels = lists.map((list) => {
    const [law, ...reform] = [simulation.law, ...simulation.reforms].map((scenario) =>
      scenario.status === "counted" ? scenario.seats[list.id] : undefined,
    );
    return { ...axis, title: voice.listLabel(list), law: reform.map(() => law), reform };
  });
  const scaled = inRowsOf(ACROSS, panels).flatMap((row) => {
    const top = Math.max(...row.flatMap(({ law, reform }) => [law[0], ...reform].map((seats) => seats ?? 0)));
    return row.map((panel) => ({ ...panel, top }));
  });
  const heading = voice.say({
    en: "Seats per list (each row has its own scale)",
    nl: "Zetels per lijst (elke rij heeft haar eigen schaal)",
  });
  const content = (
    <Text y={18} size={14} fill={INK.quiet}>
      {heading}
    </Text>
  );
  return [{ content, height: 8 }, linePanels(scaled, ACROSS, 115, voice)];
}

const OVER_TIME: readonly (keyof Measures)[] = ["listsWithSeats", "gallagher"];

interface Timeline {
  periods: readonly Period[];
  /** One for each reform. */
  labels: readonly string[];
  notes: string[];
}

/** The law beside each reform, for each kind of body: lines over the years, or bars where there is one year. */
export function timelineChart({ periods, labels, notes }: Timeline, voice: Voice): Chart {
  const byBody = [...groupBy(periods, ({ body }) => body).values()].map((own) => own.sort((a, b) => a.year - b.year));
  const hasLines = byBody.some(({ length }) => length > 1);
  const means = periods.some(({ law }) => law.compared > 1);
  const bands = byBody.flatMap((own) => bandsOf(own, labels, voice));
  return {
    subtitle: {
      en: "How many lists get seats, and how far seats stray from votes.",
      nl: "Hoeveel lijsten zetels krijgen, en hoe ver zetels van stemmen afwijken.",
    },
    description: periods.map((period) => inWords(period, labels, voice)).join(" "),
    keys: hasLines ? lineKeys(true, voice).slice(0, labels.length > 0 ? 2 : 1) : [],
    body: stack(bands, 28),
    notes: [
      means && { en: "Elections of one year are averaged.", nl: "Verkiezingen van één jaar zijn gemiddeld." },
      ...notes,
      MEASURES_EXPLAINED,
    ],
  };
}

function inWords({ body, year, law, reforms }: Period, labels: readonly string[], voice: Voice): string {
  const figures = [law, ...reforms].flatMap(({ compared, means }, index) =>
    compared > 0 ? `${labels[index - 1] ?? voice.say(LAW)} ${formatMeasure("gallagher", means.gallagher, voice)}` : [],
  );
  return `${voice.say(BODY_NAMES[body])} ${year}, ${voice.say(MEASURE_NAMES.gallagher)}: ${figures.join(", ")}.`;
}

/** The periods of one body. */
function bandsOf(periods: [Period, ...Period[]], labels: readonly string[], voice: Voice): Drawing[] {
  const [first, second] = periods;
  const body = voice.say(BODY_NAMES[first.body]);
  if (!second) return [headed(`${body}, ${first.year}`, quantityBars(first, labels, mainMeasures(true, voice), voice))];
  if (labels.length === 0) return [headed(body, curves(periods, undefined, voice))];
  return labels.map((label, index) => headed(`${body}: ${label}`, curves(periods, index, voice)));
}

function headed(heading: string, drawing: Drawing): Drawing {
  const content = (
    <Text y={14} size={16} bold>
      {fitted(heading, WIDTH, 17)}
    </Text>
  );
  return stack([{ content, height: 18 }, drawing], 8);
}

/** Beside a reform, the law's line covers the same elections. */
function curves(periods: readonly Period[], reform: number | undefined, voice: Voice): Drawing {
  const summaries = periods
    .map((period) => (reform === undefined ? period.law : period.reforms[reform]))
    .map((summary) => (summary?.compared ? summary : undefined));
  const panels = OVER_TIME.map((name) => ({
    title: voice.say(MEASURE_NAMES[name]),
    xs: periods.map(({ year }) => year),
    xLabel: String,
    law: summaries.map((summary) => summary?.lawMeans[name]),
    reform: reform === undefined ? [] : summaries.map((summary) => summary?.means[name]),
    marksLaw: true,
  }));
  return linePanels(panels, 2, 210, voice);
}

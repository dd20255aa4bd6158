import type { Period } from "../../analysis/simulate/batch.ts";
import type { Measures } from "../../analysis/simulate/measures.ts";
import { groupBy } from "../../model/collections.ts";
import { BODY_NAMES } from "../bodies.ts";
import type { Note } from "../document.ts";
import { formatMeasure, MEASURE_NAMES } from "../simulation/figures.ts";
import { lawLabel } from "../simulation/labels.ts";
import { explainMeasures } from "../simulation/sentences.ts";
import type { Voice } from "../voice.ts";
import { fitted } from "./fit-text.ts";
import { framed, WIDTH } from "./frame.ts";
import { type LinePanel, lawKey, linePanels, reformKey } from "./line-panels.ts";
import { mainMeasures, quantityBars } from "./quantities.ts";
import { type Drawing, stack, text } from "./svg.ts";

const OVER_TIME: readonly (keyof Measures)[] = ["listsWithSeats", "gallagher"];

interface Timeline {
  periods: readonly Period[];
  /** One for each reform. */
  labels: readonly string[];
  notes: string[];
}

/** The law beside each reform, for each kind of body: lines over the years, or bars where there is one year. */
export function timelineChart(
  { periods, labels, notes }: Timeline,
  title: string,
  voice: Voice,
  marks: readonly Note[] = [],
): string {
  const byBody = [...groupBy(periods, ({ body }) => body).values()].map((own) => own.sort((a, b) => a.year - b.year));
  const hasLines = byBody.some(({ length }) => length > 1);
  const means = periods.some(({ law }) => law.compared > 1);
  return framed(
    {
      title,
      subtitle: voice.say({
        en: "How many lists get seats, and how far seats stray from votes.",
        nl: "Hoeveel lijsten zetels krijgen, en hoe ver zetels van stemmen afwijken.",
      }),
      description: periods.map((period) => inWords(period, labels, voice)).join(" "),
      keys: hasLines ? [lawKey(lawLabel(voice), true), ...(labels.length > 0 ? [reformKey(voice)] : [])] : [],
      body: stack(
        byBody.flatMap((own) => bandsOf(own, labels, voice)),
        28,
      ),
      notes: [
        means
          ? voice.say({ en: "Elections of one year are averaged.", nl: "Verkiezingen van één jaar zijn gemiddeld." })
          : "",
        ...notes,
        explainMeasures(voice),
      ],
    },
    voice,
    marks,
  );
}

function inWords({ body, year, law, reforms }: Period, labels: readonly string[], voice: Voice): string {
  const figures = [law, ...reforms].flatMap(({ compared, means }, index) =>
    compared > 0 ? `${labels[index - 1] ?? lawLabel(voice)} ${formatMeasure("gallagher", means.gallagher, voice)}` : [],
  );
  return `${voice.say(BODY_NAMES[body])} ${year}, ${voice.say(MEASURE_NAMES.gallagher)}: ${figures.join(", ")}.`;
}

/** The periods of one body. */
function bandsOf(periods: readonly Period[], labels: readonly string[], voice: Voice): Drawing[] {
  const [first, second] = periods;
  if (!first) return [];
  const body = voice.say(BODY_NAMES[first.body]);
  if (!second) return [headed(`${body}, ${first.year}`, quantityBars(first, labels, mainMeasures(true, voice), voice))];
  if (labels.length === 0) return [headed(body, curves(periods, undefined, voice))];
  return labels.map((label, index) => headed(`${body}: ${label}`, curves(periods, index, voice)));
}

function headed(heading: string, drawing: Drawing): Drawing {
  const markup = text(0, 14, fitted(heading, WIDTH, 17), { "font-size": 16, "font-weight": 700 });
  return stack([{ markup, height: 18 }, drawing], 8);
}

/** Beside a reform, the law's line covers the same elections. */
function curves(periods: readonly Period[], reform: number | undefined, voice: Voice): Drawing {
  const summaries = periods
    .map((period) => (reform === undefined ? period.law : period.reforms[reform]))
    .map((summary) => (summary?.compared ? summary : undefined));
  const panels = OVER_TIME.map(
    (name): LinePanel => ({
      title: voice.say(MEASURE_NAMES[name]),
      xs: periods.map(({ year }) => year),
      xLabel: String,
      law: summaries.map((summary) => summary?.lawMeans[name]),
      reform: reform === undefined ? [] : summaries.map((summary) => summary?.means[name]),
      marksLaw: true,
    }),
  );
  return linePanels(panels, 2, 210, voice);
}

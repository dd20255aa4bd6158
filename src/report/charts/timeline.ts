import type { Period } from "../../analysis/simulate/batch.ts";
import type { Measures } from "../../analysis/simulate/measures.ts";
import type { Body } from "../../election/types.ts";
import { BODY_NAMES } from "../bodies.ts";
import type { Voice } from "../voice.ts";
import { framed, WIDTH } from "./frame.ts";
import { type LinePanel, lawKey, linePanels, reformKey } from "./line-panels.ts";
import { type Drawing, fitted, INK, line, stack, text } from "./svg.ts";
import { formatMeasure, lawLabel, MEASURE_NAMES } from "./wording.ts";

const SHOWN: readonly (keyof Measures)[] = ["listsWithSeats", "gallagher"];

export interface Timeline {
  periods: readonly Period[];
  /** One for each reform. */
  labels: readonly string[];
  notes: string[];
}

/** The law and one reform, for one body. */
interface Band {
  heading: string;
  years: number[];
  law: (Measures | undefined)[];
  reform: (Measures | undefined)[];
}

/** The law beside each reform over the years, for each kind of body. */
export function timelineChart({ periods, labels, notes }: Timeline, title: string, voice: Voice): string {
  const bodies = [...new Set(periods.map(({ body }) => body))];
  const bands = bodies.flatMap((body) => bandsOf(body, periods, labels, voice));
  const inWords = ({ heading, years, law, reform }: Band): string => {
    const index = (measures: Measures | undefined): string[] =>
      measures ? [formatMeasure("gallagher", measures.gallagher, voice)] : [];
    const figures = years.map((year, at) => `${year}: ${[law[at], reform[at]].flatMap(index).join(" → ")}`);
    return `${heading}, ${MEASURE_NAMES.gallagher[voice.language]}. ${figures.join("; ")}.`;
  };
  const means = periods.some(({ law }) => law.compared > 1);
  return framed(
    {
      title,
      subtitle: voice.say(
        "How many lists get seats, and how far seats stray from votes. The Gallagher index is 0 where they match exactly.",
        "Hoeveel lijsten zetels krijgen, en hoe ver zetels van stemmen afwijken. De Gallagher-index is 0 als ze precies overeenkomen.",
      ),
      description: bands.map(inWords).join(" "),
      keys: [lawKey(lawLabel(voice), true), ...(labels.length > 0 ? [reformKey(voice)] : [])],
      body: stack(
        bands.map((band) => drawBand(band, voice)),
        24,
      ),
      notes: [
        means ? voice.say("Elections of one year are averaged.", "Verkiezingen van één jaar zijn gemiddeld.") : "",
        ...notes,
      ],
    },
    voice,
  );
}

function bandsOf(body: Body, periods: readonly Period[], labels: readonly string[], voice: Voice): Band[] {
  const own = periods.filter((period) => period.body === body).toSorted((a, b) => a.year - b.year);
  const [name, years] = [BODY_NAMES[body][voice.language], own.map(({ year }) => year)];
  if (labels.length === 0) {
    return [
      { heading: name, years, law: own.map(({ law }) => (law.compared > 0 ? law.means : undefined)), reform: [] },
    ];
  }
  return labels.map((label, index) => {
    const summaries = own.map(({ reforms }) => (reforms[index]?.compared ? reforms[index] : undefined));
    const [law, reform] = [summaries.map((each) => each?.lawMeans), summaries.map((each) => each?.means)];
    return { heading: `${name}: ${label}`, years, law, reform };
  });
}

function drawBand({ heading, years, law, reform }: Band, voice: Voice): Drawing {
  const panels = SHOWN.map(
    (name): LinePanel => ({
      title: MEASURE_NAMES[name][voice.language],
      xs: years,
      xLabel: String,
      law: law.map((measures) => measures?.[name]),
      reform: reform.map((measures) => measures?.[name]),
      marksLaw: true,
    }),
  );
  const head = text(0, 14, fitted(heading, WIDTH, 16), { "font-size": 15, "font-weight": 700 });
  const rule = line(0, 21, WIDTH, 21, { stroke: INK.text });
  return stack([{ markup: head + rule, height: 22 }, linePanels(panels, 2, 200, voice)], 8);
}

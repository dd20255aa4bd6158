/* A batch of simulations: a line for each election, and the totals and means of all. */

import type { Summaries, Summary } from "../../analysis/simulate/batch.ts";
import type { Counted, Measures, Simulation } from "../../analysis/simulate/types.ts";
import { isUnshown, usesSimulatedLot } from "../../model/scenario.ts";
import type { Phrase } from "../../model/text/language.ts";
import { type Block, status } from "../document.ts";
import { type Field, figureField, NO_FIGURE, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { coalitionInWords, formatMeasure, labelled, lawLabel, MEASURE_NAMES, namesOf } from "./labels.ts";
import { describeTreatment } from "./sentences.ts";

/** In a batch: one line for an election under each reform, or under the law where there is none. */
export function batchRows(title: string, simulation: Simulation, v: Voice): Block[] {
  const { law, reforms } = simulation;
  return labelled(simulation, v)
    .slice(reforms.length > 0 ? 1 : 0)
    .map(({ label, scenario }) => {
      const name = reforms.length > 1 ? `${title}, ${label}` : title;
      if (isUnshown(scenario)) return status({ label: v.say({ en: "no data", nl: "geen gegevens" }), text: name });
      if (scenario.status !== "counted" || law.status !== "counted") {
        const isTied = (scenario.status === "counted" ? law : scenario).status === "tied";
        return status({
          label: v.say(isTied ? { en: "lot needed", nl: "loting nodig" } : { en: "no answer", nl: "geen antwoord" }),
          text: name,
        });
      }
      const { won = 0, lost = 0 } = scenario.versusLaw ?? {};
      const moves = `${v.signed(won)} ${v.signed(-lost)}`.trim() || v.say({ en: "same seats", nl: "gelijk" });
      return status({
        label: scenario.versusLaw ? moves : label,
        text: `${name}: ${findings(law, scenario, simulation, v)}.`,
      });
    });
}

function findings(law: Counted, house: Counted, simulation: Simulation, v: Voice): string {
  const { enter = [], leave = [], members } = house.versusLaw ?? {};
  const fromTo = (name: keyof Measures): string =>
    [...new Set([law, house].map(({ measures }) => formatMeasure(name, measures[name], v)))].join(" → ");
  const part = (label: Phrase, text: string | undefined): string[] => (text ? [`${v.say(label)} ${text}`] : []);
  return [
    ...part({ en: "lists", nl: "lijsten" }, fromTo("listsWithSeats")),
    `Gallagher ${fromTo("gallagher")}`,
    ...part({ en: "in:", nl: "erin:" }, namesOf(enter, simulation, v)),
    ...part({ en: "out:", nl: "eruit:" }, namesOf(leave, simulation, v)),
    ...part({ en: "new members:", nl: "nieuwe leden:" }, members && v.whole(members.enter.length)),
    ...part({ en: "coalition", nl: "coalitie" }, house.coalition && coalitionInWords(house.coalition, v)),
    ...([house, law].some(usesSimulatedLot) ? [v.say({ en: "simulated lot", nl: "gesimuleerde loting" })] : []),
  ].join("; ");
}

type Tally = Exclude<keyof Summary, "means" | "lawMeans">;

interface TallyRow {
  field: Tally;
  name: Phrase;
  /** A difference from the law: the law's own cell stays empty. Other rows show only where they are not all zero. */
  isShift?: true;
  /** It counts among these elections, so that 0 is a finding wherever there are any. */
  among?: Tally;
}

const TALLIES: readonly TallyRow[] = [
  { field: "compared", name: { en: "Elections counted", nl: "Verkiezingen geteld" } },
  { field: "seeded", name: { en: "  with a simulated lot", nl: "  met een gesimuleerde loting" } },
  { field: "changed", name: { en: "  with other seats", nl: "  met andere zetels" }, isShift: true },
  { field: "withCoalition", name: { en: "  with the whole coalition", nl: "  met de hele coalitie" } },
  {
    field: "majorities",
    name: { en: "  with a coalition majority", nl: "  met coalitiemeerderheid" },
    among: "withCoalition",
  },
  { field: "tied", name: { en: "Left out: a lot is needed", nl: "Weggelaten: loting nodig" } },
  { field: "failed", name: { en: "Left out: no answer", nl: "Weggelaten: geen antwoord" } },
  { field: "unshown", name: { en: "Left out: the data cannot show it", nl: "Weggelaten: gegevens ontbreken" } },
  { field: "won", name: { en: "Seats won", nl: "Zetels gewonnen" }, isShift: true },
  { field: "lost", name: { en: "Seats lost", nl: "Zetels verloren" }, isShift: true },
  { field: "entered", name: { en: "Lists that enter", nl: "Lijsten die erin komen" }, isShift: true },
  { field: "left", name: { en: "Lists that leave", nl: "Lijsten die eruit vallen" }, isShift: true },
  { field: "withMembers", name: { en: "Elections with members known", nl: "Verkiezingen met bekende leden" } },
  { field: "newMembers", name: { en: "  new members in those", nl: "  nieuwe leden daarin" }, among: "withMembers" },
];

/** Totals and the means of `measures` over a batch, with a column for the law and one for each label. */
export function totalsBlocks(
  { law, reforms }: Summaries,
  labels: readonly string[],
  measures: readonly (keyof Measures)[],
  v: Voice,
): Block[] {
  const summaries = [law, ...reforms];
  const fields = <Row>(first: Field<Row>, cell: (row: Row, summary: Summary) => string | number): Field<Row>[] => [
    first,
    ...summaries.map((summary, at) => figureField<Row>(labels[at - 1] ?? lawLabel(v), (row) => cell(row, summary))),
  ];
  const shown = TALLIES.filter(({ field, isShift, among = field }) =>
    isShift ? reforms.length > 0 : field === "compared" || summaries.some((summary) => summary[among]),
  );
  const totals = fields<TallyRow>(
    textField({ en: "In all", nl: "In totaal" }, ({ name }) => name),
    ({ field, isShift, among }, summary) => {
      if (summary === law) return isShift ? "" : law[field];
      // Nothing compared is not the same as nothing changed.
      const isBlank = among ? summary[among] === 0 : isShift && summary.compared === 0;
      return isBlank ? NO_FIGURE : summary[field];
    },
  );
  // A mean over fewer elections cannot be set beside the law's column, so it comes after the law's mean over those.
  const meanOf = (name: keyof Measures, { compared, lawMeans, means }: Summary): string =>
    (compared < law.compared ? [lawMeans, means] : [means])
      .map((of) => formatMeasure(name, of[name], v, true))
      .join(" → ");
  const means = fields<keyof Measures>(
    textField({ en: "Mean per election", nl: "Gemiddeld per verkiezing" }, (name) => MEASURE_NAMES[name]),
    (name, summary) => (summary.compared > 0 ? meanOf(name, summary) : NO_FIGURE),
  );
  return [tableOf(v, shown, totals), tableOf(v, measures, means, describeTreatment({ law, reforms }, v))];
}

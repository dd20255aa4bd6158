import { MEASURES } from "../../analysis/simulate/measures.ts";
import type { Counted, Member, Simulation } from "../../analysis/simulate/types.ts";
import { describeShift, namesOf } from "../../report/charts/sentences.ts";
import {
  coalitionInWords,
  formatMeasure,
  type Labelled,
  labelled,
  MEASURE_NAMES,
  noResult,
} from "../../report/charts/wording.ts";
import { type Block, entries, table } from "../../report/document.ts";
import { clipped } from "../../report/names.ts";
import type { Voice } from "../../report/voice.ts";
import { noticeBlocks } from "./notices.ts";
import { premises } from "./premises.ts";
import { seatsTable } from "./seats-table.ts";

/** The law beside each reform: the seats, the measures, and what changes in words. */
export function comparisonBlocks(simulation: Simulation, voice: Voice): Block[] {
  const columns = labelled(simulation, voice);
  const reforms = columns.slice(1);
  const findings = reforms.flatMap(({ label, scenario }) =>
    scenario.status === "counted" && scenario.versusLaw
      ? [{ label, text: findingOf(scenario, simulation, voice) }]
      : [],
  );
  return [
    ...premises(simulation, undefined, voice),
    seatsTable(simulation, columns, voice),
    measuresTable(columns, voice),
    ...(findings.length > 0 ? [entries(findings)] : []),
    ...noticeBlocks(simulation, columns, voice),
  ];
}

export function measuresTable(columns: readonly Labelled[], voice: Voice): Block {
  const row = (name: string, cell: (house: Counted) => string): string[] => [
    name,
    ...columns.map(({ scenario }) => (scenario.status === "counted" ? cell(scenario) : noResult(scenario, voice))),
  ];
  const some = (test: (house: Counted) => unknown): boolean =>
    columns.some(({ scenario }) => scenario.status === "counted" && test(scenario));
  const rows = MEASURES.map((name) =>
    row(MEASURE_NAMES[name][voice.language], ({ measures }) => formatMeasure(name, measures[name], voice)),
  );
  if (some(({ vacant }) => vacant))
    rows.push(row(voice.say("Vacant seats", "Onbezette zetels"), ({ vacant }) => voice.whole(vacant)));
  if (some(({ versusLaw }) => versusLaw?.members)) {
    const entering = ({ versusLaw }: Counted): string =>
      versusLaw?.members ? voice.whole(versusLaw.members.enter.length) : "–";
    rows.push(row(voice.say("New members", "Nieuwe leden"), entering));
  }
  if (some(({ coalition }) => coalition)) {
    rows.push(
      row(voice.say("Coalition", "Coalitie"), ({ coalition }) => (coalition ? coalitionInWords(coalition, voice) : "")),
    );
  }
  const first = { heading: voice.say("Measure", "Maat"), align: "left" } as const;
  return table({ columns: [first, ...columns.map(({ label }) => ({ heading: label }))], rows });
}

function findingOf(house: Counted, simulation: Simulation, voice: Voice): string {
  const member = ({ list, candidate, name }: Member): string =>
    `${clipped(name ?? voice.say(`candidate ${candidate}`, `kandidaat ${candidate}`))} (${namesOf([list], simulation, voice)})`;
  const members = house.versusLaw?.members;
  const [entering, leaving] = [voice.some(members?.enter ?? [], member), voice.some(members?.leave ?? [], member)];
  return [
    describeShift(house, simulation, voice),
    members && !entering && !leaving && voice.say("The members are the same.", "De leden zijn dezelfde."),
    entering && voice.say(`Newly elected: ${entering}.`, `Wel gekozen: ${entering}.`),
    leaving && voice.say(`No longer elected: ${leaving}.`, `Niet meer gekozen: ${leaving}.`),
  ]
    .filter(Boolean)
    .join(" ");
}

import { knowsAllMembers } from "../../analysis/simulate/simulate.ts";
import type { Counted, Simulation } from "../../analysis/simulate/types.ts";
import { clipped } from "../../model/text/names.ts";
import { type Block, entries, heading, table } from "../document.ts";
import type { Voice } from "../voice.ts";
import { coalitionInWords, formatMeasure, MEASURE_NAMES, measuresFor, noResult } from "./figures.ts";
import { type Labelled, labelled } from "./labels.ts";
import { listLabel } from "./lists.ts";
import { noticeBlocks } from "./notices.ts";
import { premises } from "./premises.ts";
import { regionalBlocks } from "./regional.ts";
import { seatsTable } from "./seats-table.ts";
import { describeShift } from "./sentences.ts";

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
    ...reforms.flatMap((reform) => memberBlocks(reform, simulation, voice)),
    ...reforms.flatMap((reform) => regionalBlocks(reform, simulation, voice)),
    ...noticeBlocks(simulation, voice),
  ];
}

export function measuresTable(columns: readonly Labelled[], voice: Voice): Block {
  const row = (name: string, cell: (house: Counted) => string): string[] => [
    name,
    ...columns.map(({ scenario }) => (scenario.status === "counted" ? cell(scenario) : noResult(scenario, voice))),
  ];
  const some = (test: (house: Counted) => unknown): boolean =>
    columns.some(({ scenario }) => scenario.status === "counted" && test(scenario));
  const rows = measuresFor(voice).map((name) =>
    row(voice.say(MEASURE_NAMES[name]), ({ measures }) => formatMeasure(name, measures[name], voice)),
  );
  if (some(({ vacant }) => vacant))
    rows.push(row(voice.say({ en: "Vacant seats", nl: "Onbezette zetels" }), ({ vacant }) => voice.whole(vacant)));
  if (some(({ versusLaw }) => versusLaw?.members)) {
    const entering = ({ versusLaw }: Counted): string =>
      versusLaw?.members ? voice.whole(versusLaw.members.enter.length) : "–";
    rows.push(row(voice.say({ en: "New members", nl: "Nieuwe leden" }), entering));
  }
  if (some(({ coalition }) => coalition)) {
    rows.push(
      row(voice.say({ en: "Coalition", nl: "Coalitie" }), ({ coalition }) =>
        coalition ? coalitionInWords(coalition, voice) : "",
      ),
    );
  }
  const first = { heading: voice.say({ en: "Measure", nl: "Maat" }), align: "left" } as const;
  return table({ columns: [first, ...columns.map(({ label }) => ({ heading: label }))], rows });
}

function findingOf(house: Counted, simulation: Simulation, voice: Voice): string {
  const members = house.versusLaw?.members;
  const same = members?.enter.length === 0 && members.leave.length === 0 && knowsAllMembers(house);
  return (
    describeShift(house, simulation, voice) +
    (same ? voice.say({ en: " The members are the same.", nl: " De leden zijn dezelfde." }) : "")
  );
}

/** Who comes and who goes, by list. A candidate without a name goes by id. */
function memberBlocks({ label, scenario }: Labelled, { lists }: Simulation, voice: Voice): Block[] {
  const { enter = [], leave = [] } = (scenario.status === "counted" && scenario.versusLaw?.members) || {};
  const rows = lists.flatMap((list) => {
    const cells = [enter, leave].map((members) =>
      members
        .flatMap(({ list: id, candidate, name }) => (id === list.id ? clipped(name ?? `#${candidate}`) : []))
        .join("; "),
    );
    return cells.some(Boolean) ? [[listLabel(list, voice), ...cells]] : [];
  });
  const headings = [
    voice.say({ en: "List", nl: "Lijst" }),
    voice.say({ en: "Newly elected", nl: "Wel gekozen" }),
    voice.say({ en: "No longer elected", nl: "Niet meer gekozen" }),
  ];
  const columns = headings.map((text) => ({ heading: text, align: "left" as const }));
  return rows.length > 0
    ? [heading(3, `${label}: ${voice.say({ en: "members", nl: "leden" })}`), table({ columns, rows })]
    : [];
}

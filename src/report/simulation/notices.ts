import type { Simulation, Tied } from "../../analysis/simulate/types.ts";
import { type Block, note, table } from "../document.ts";
import type { Voice } from "../voice.ts";
import { labelled } from "./labels.ts";
import { listLabel } from "./lists.ts";

const MOST_OUTCOMES: number = 12;

/** Each warning once, with the rules that gave it; then each tie with its outcomes, and each failure. */
export function noticeBlocks(simulation: Simulation, voice: Voice): Block[] {
  const warned = new Map<string, string[]>();
  const needsLot = voice.say({
    en: "a lot is needed, and none is recorded.",
    nl: "er moet worden geloot, en er is geen loting vastgelegd.",
  });
  const obstacles: Block[] = [];
  for (const { label, scenario } of labelled(simulation, voice)) {
    if (scenario.status !== "counted")
      obstacles.push(note(label, scenario.status === "tied" ? needsLot : voice.say(scenario.error.text)));
    if (scenario.status === "tied") obstacles.push(...outcomesTable(scenario, simulation, voice));
    for (const { text } of scenario.status === "counted" ? scenario.warnings : []) {
      warned.set(voice.say(text), [...(warned.get(voice.say(text)) ?? []), label]);
    }
  }
  return [...Array.from(warned, ([text, labels]) => note(voice.some(labels, String), text)), ...obstacles];
}

/** The lists whose seats the lot decides. */
function outcomesTable({ outcomes }: Tied, { lists }: Simulation, voice: Voice): Block[] {
  const atStake = lists.filter(({ id }) => outcomes.some(({ seats }) => seats[id] !== outcomes[0]?.seats[id]));
  if (atStake.length === 0) return [];
  const shown = outcomes.slice(0, MOST_OUTCOMES);
  const more = voice.whole(outcomes.length - shown.length);
  return [
    table({
      columns: [
        { heading: voice.say({ en: "List", nl: "Lijst" }), align: "left" },
        ...shown.map((_, index) => ({ heading: `${voice.say({ en: "Outcome", nl: "Uitkomst" })} ${index + 1}` })),
      ],
      rows: atStake.map((list) => [
        listLabel(list, voice),
        ...shown.map(({ seats }) => voice.whole(seats[list.id] ?? 0)),
      ]),
      footer: [voice.say({ en: "Probability", nl: "Kans" }), ...shown.map(({ probability }) => probability)],
      legend:
        more === "0"
          ? ""
          : voice.advise({ en: `Not shown: ${more} more.`, nl: `Niet getoond: nog ${more}.` }, ["json"]),
    }),
  ];
}

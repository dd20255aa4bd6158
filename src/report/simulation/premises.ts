/* What was changed. It goes at the top, so that nobody takes a simulation for the result. */

import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Simulation } from "../../analysis/simulate/types.ts";
import { type Block, type Entry, entries, note } from "../document.ts";
import type { Voice } from "../voice.ts";
import { changeEntries, changesIn } from "./changes.ts";
import { reformLabel } from "./labels.ts";
import { namesOf } from "./lists.ts";
import { describeWhatIf } from "./sentences.ts";

export function premises(simulation: Simulation, sweep: Sweep | undefined, voice: Voice): Block[] {
  const { reforms } = simulation;
  const all = [
    ...(sweep ? [sweepEntry(sweep, voice)] : []),
    ...changeEntries(simulation, changesIn(simulation), sweep, voice),
    { label: voice.say({ en: "Changed lists", nl: "Gewijzigde lijsten" }), text: describeWhatIf(simulation, voice) },
    {
      label: voice.say({ en: "Coalition", nl: "Coalitie" }),
      text: namesOf(simulation.coalition ?? [], simulation, voice),
    },
  ].filter(({ text }) => text);
  const warning = voice.say({
    en: 'only the figures under "Law" follow from the law and the real votes.',
    nl: 'alleen de cijfers onder "Wet" volgen uit de wet en de echte stemmen.',
  });
  return [...(reforms.length > 0 ? [simulationNote(warning, voice)] : []), ...(all.length > 0 ? [entries(all)] : [])];
}

/** What the rules change differs from one election to the next, so this says what was asked for, and the summary the rest. */
export function batchPremises(
  simulation: Simulation,
  sweep: Sweep | undefined,
  hasWhatIf: boolean,
  voice: Voice,
): Block[] {
  if (simulation.reforms.length === 0) return [];
  const swept = sweep && sweepEntry(sweep, voice);
  const asked = swept
    ? `${swept.label} ${swept.text}`
    : `${simulation.reforms.map(({ reform }) => reformLabel(reform, voice)).join("; ")}.`;
  const lists = hasWhatIf ? voice.say({ en: ", with changed lists", nl: ", met gewijzigde lijsten" }) : "";
  return [
    simulationNote(
      voice.say({
        en: `the law beside other rules${lists}. ${asked}`,
        nl: `de wet naast andere regels${lists}. ${asked}`,
      }),
      voice,
    ),
  ];
}

function simulationNote(text: string, voice: Voice): Block {
  return note(voice.say({ en: "Simulation", nl: "Simulatie" }), text);
}

function sweepEntry(sweep: Sweep, voice: Voice): Entry {
  const { values } = sweep;
  const shown = values.length > 12 ? [...values.slice(0, 3), "…", values.at(-1)] : values;
  return { label: voice.say(sweep.label), text: `${shown.join(", ")}.` };
}

import type { Measures } from "../../analysis/simulate/house.ts";
import { isUnshown, usesSimulatedLot } from "../../analysis/simulate/simulate.ts";
import type { Counted, Simulation } from "../../analysis/simulate/types.ts";
import type { Phrase } from "../../model/text/language.ts";
import { type Block, status } from "../document.ts";
import type { Voice } from "../voice.ts";
import { coalitionInWords, formatMeasure } from "./figures.ts";
import { labelled } from "./labels.ts";
import { namesOf } from "./lists.ts";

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

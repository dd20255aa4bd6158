import type { Measures } from "../../analysis/simulate/measures.ts";
import { usesSimulatedLot } from "../../analysis/simulate/scenario.ts";
import type { Counted, Scenario, Simulation } from "../../analysis/simulate/types.ts";
import { shortName } from "../../report/charts/fit-text.ts";
import { coalitionInWords, formatMeasure } from "../../report/simulation/figures.ts";
import { labelled } from "../../report/simulation/labels.ts";
import { namesOf } from "../../report/simulation/lists.ts";
import type { Voice } from "../../report/voice.ts";
import { escapeControls } from "../../text/escape.ts";
import { pad } from "../../text/table.ts";

/** Rows are printed as they come, so their widths are fixed. The first and the last column align left. */
const WIDTHS: readonly number[] = [32, 4, 4, 7, 13, 30];

/** In the pixels of a chart: about 15 letters. */
const BRIEF_NAME: number = 105;

export function batchHeadings(voice: Voice): string[] {
  const headings = voice.say({
    en: "Election,Won,Lost,Lists,Gallagher,In (+) and out (−)",
    nl: "Verkiezing,Bij,Af,Lijsten,Gallagher,Erin (+) en eruit (−)",
  });
  return [headings.split(","), WIDTHS.map((width) => "─".repeat(width))].map(row);
}

/** One line for an election. With several reforms: a line for the law, and one under it for each. */
export function batchRows(title: string, simulation: Simulation, voice: Voice): string[] {
  const [only, another] = simulation.reforms;
  const line = (name: string, scenario: Scenario): string => row([name, ...cells(scenario, simulation, voice)]);
  if (!another) return [line(title, only ?? simulation.law)];
  return labelled(simulation, voice).map(({ label, scenario }, index) =>
    line(index === 0 ? title : `  ${label}`, scenario),
  );
}

function row([first = "", ...rest]: readonly string[]): string {
  const [nameWidth = 0, ...widths] = WIDTHS;
  const figures = rest.slice(0, -1).map((cell, column) => cell.padStart(widths[column] ?? 0));
  return [pad(escapeControls(first), nameWidth, true), ...figures, escapeControls(rest.at(-1) ?? "")]
    .join("  ")
    .trimEnd();
}

function cells(scenario: Scenario, simulation: Simulation, voice: Voice): string[] {
  const { law } = simulation;
  if (scenario.status !== "counted" || law.status !== "counted") {
    const tied = (scenario.status === "counted" ? law : scenario).status === "tied";
    return [
      "",
      "",
      "",
      "",
      tied
        ? voice.say({ en: "a lot is needed", nl: "loting nodig" })
        : voice.say({ en: "no answer", nl: "geen antwoord" }),
    ];
  }
  const { versusLaw } = scenario;
  const fromTo = (name: keyof Measures): string =>
    (versusLaw ? [law, scenario] : [law]).map(({ measures }) => formatMeasure(name, measures[name], voice)).join(" → ");
  return [
    voice.signed(versusLaw?.won ?? 0),
    voice.signed(-(versusLaw?.lost ?? 0)),
    fromTo("listsWithSeats"),
    fromTo("gallagher"),
    remarks(scenario, simulation, voice),
  ];
}

function remarks(house: Counted, simulation: Simulation, voice: Voice): string {
  const { versusLaw, coalition } = house;
  const marked = (sign: string, ids: string[] = []): string[] =>
    ids.map((id) => sign + briefName(id, simulation, voice));
  const moves = [...marked("+", versusLaw?.enter), ...marked("−", versusLaw?.leave)];
  return [
    coalition && `${voice.say({ en: "coalition", nl: "coalitie" })} ${coalitionInWords(coalition, voice)}`,
    [house, simulation.law].some(usesSimulatedLot) && voice.say({ en: "simulated lot", nl: "gesimuleerde loting" }),
    atMost(moves, WIDTHS.at(-1) ?? 0),
  ]
    .filter(Boolean)
    .join("; ");
}

function briefName(id: string, simulation: Simulation, voice: Voice): string {
  return shortName(namesOf([id], simulation, voice), BRIEF_NAME);
}

/** As many as fit, and always the first. */
function atMost(names: readonly string[], width: number): string {
  const fit = names
    .slice(0, width)
    .filter((_, index) => index === 0 || names.slice(0, index + 1).join(" ").length <= width - 2);
  return fit.join(" ") + (fit.length < names.length ? " …" : "");
}

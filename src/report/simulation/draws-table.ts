import type { Distribution, DrawnHouses, DrawnSimulation } from "../../analysis/simulate/draws.ts";
import { type Block, heading, paragraph, table } from "../document.ts";
import type { Voice } from "../voice.ts";
import { decimal, formatChance, formatRange } from "./figures.ts";
import { labelled } from "./labels.ts";
import { listLabel, listsEverSeated } from "./lists.ts";
import { describeModel } from "./sentences.ts";

const MOST_COUNTS: number = 3;

/** Each list's distribution of seats, under each set of rules. */
export function drawsBlocks(simulation: DrawnSimulation, voice: Voice): Block[] {
  const { draws } = simulation;
  const tables = labelled(simulation, voice).flatMap(({ label }, index) => {
    const drawn = [draws.law, ...draws.reforms][index];
    const title = `${label}: ${voice.say({ en: "seats when the votes vary", nl: "zetels als de stemmen variëren" })}`;
    return drawn ? [heading(3, title), drawsTable(drawn, simulation, voice)] : [];
  });
  return [paragraph(describeModel(draws, voice)), ...tables];
}

function drawsTable(drawn: DrawnHouses, simulation: DrawnSimulation, voice: Voice): Block {
  const all = simulation.draws.count;
  const row = (name: string, distribution: Distribution): string[] => {
    const commonest = distribution.counts.toSorted((a, b) => b.draws - a.draws).slice(0, MOST_COUNTS);
    const chances = commonest.map(({ seats, draws }) => `${voice.whole(seats)} (${formatChance(draws, all, voice)})`);
    return [name, decimal(distribution.mean, 2, voice), formatRange(distribution, voice), chances.join(", ")];
  };
  const chance = drawn.coalition && formatChance(drawn.coalition.majorities, all, voice);
  const lots = drawn.lots > 0 && voice.whole(drawn.lots);
  return table({
    columns: [
      { heading: voice.say({ en: "List", nl: "Lijst" }), align: "left" },
      { heading: voice.say({ en: "Mean", nl: "Gemiddeld" }) },
      { heading: voice.say({ en: "Middle 95%", nl: "Middelste 95%" }) },
      { heading: voice.say({ en: "Most often", nl: "Meest voorkomend" }), align: "left" },
    ],
    rows: listsEverSeated(simulation).flatMap((list) => {
      const distribution = drawn.lists[list.id];
      return distribution ? [row(listLabel(list, voice), distribution)] : [];
    }),
    footer: drawn.coalition && row(voice.say({ en: "Coalition", nl: "Coalitie" }), drawn.coalition),
    legend: paragraph(
      chance
        ? voice.say({
            en: `The coalition has a majority in ${chance} of the draws.`,
            nl: `De coalitie heeft een meerderheid in ${chance} van de trekkingen.`,
          })
        : "",
      lots
        ? voice.say({
            en: `Draws with a tie, settled by a simulated lot: ${lots}.`,
            nl: `Trekkingen met een gelijke stand, beslist door een gesimuleerde loting: ${lots}.`,
          })
        : "",
    ).text,
  });
}

import type { Distribution, DrawnHouses, DrawnSimulation } from "../../analysis/simulate/draws.ts";
import { housesOf } from "../../analysis/simulate/simulate.ts";
import type { ComparedList, House, Scenario, Simulation } from "../../analysis/simulate/types.ts";
import { ownValue } from "../../model/collections.ts";
import { sum, totalVotes } from "../../model/exact.ts";
import { formatPercent } from "../../model/text/numbers.ts";
import { type Block, heading, paragraph, table } from "../document.ts";
import type { Voice } from "../voice.ts";
import {
  decimal,
  describeOmitted,
  formatChance,
  formatRange,
  formatSeats,
  type Labelled,
  labelled,
  listLabel,
  listsEverSeated,
  listsThatMatter,
  noResult,
} from "./labels.ts";
import { describeModel } from "./sentences.ts";

/** A compared list, or under it one of its parts. */
interface Row {
  name: string;
  votes: number;
  seats(house: House): number | undefined;
  change(house: House): number;
}

/** Lists down, rules across. Where a lot is needed, a cell gives the range of its outcomes. */
export function seatsTable(simulation: Simulation, columns: readonly Labelled[], voice: Voice): Block {
  const lists = listsThatMatter(simulation);
  const allVotes = totalVotes(simulation.lists);
  const total: Row = {
    name: voice.say({ en: "Total", nl: "Totaal" }),
    votes: Number(allVotes),
    seats: ({ seats }: House): number => sum(Object.values(seats)),
    change: ({ versusLaw }: House): number => (versusLaw ? versusLaw.won - versusLaw.lost : 0),
  };
  const rows = [...lists.flatMap((list) => rowsOf(list, voice)), total];
  const cells = columns.map(({ scenario }) => columnOf(scenario, rows, voice));
  const lines = rows.map(({ name, votes }, row) => [
    name,
    ...(voice.poll ? [] : [voice.whole(votes)]),
    formatPercent({ numerator: votes, denominator: String(allVotes) }, 1, voice.language),
    ...cells.map((column) => column[row] ?? ""),
  ]);
  return table({
    columns: [
      { heading: voice.say({ en: "List", nl: "Lijst" }), align: "left" },
      ...[
        ...(voice.poll ? [] : [voice.say({ en: "Votes", nl: "Stemmen" })]),
        voice.say({ en: "Share", nl: "Aandeel" }),
        ...columns.map(({ label }) => label),
      ].map((heading) => ({ heading })),
    ],
    rows: lines.slice(0, -1),
    footer: lines.at(-1),
    legend: describeOmitted(simulation.lists.length - lists.length, voice),
  });
}

function rowsOf(list: ComparedList, voice: Voice): Row[] {
  const parts = (list.mergedFrom ?? list.splitInto ?? []).map((part) => ({
    name: `  ${listLabel(part, voice)}`,
    votes: part.votes,
    seats: ({ partSeats }: House): number | undefined => ownValue(partSeats, part.id),
    change: (): number => 0,
  }));
  const whole = {
    name: listLabel(list, voice),
    votes: list.votes,
    seats: ({ seats }: House): number | undefined => seats[list.id],
    change: ({ versusLaw }: House): number => versusLaw?.seats[list.id] ?? 0,
  };
  return [whole, ...parts];
}

/** Seats, then the change, each lined up. */
function columnOf(scenario: Scenario, rows: readonly Row[], voice: Voice): string[] {
  const houses = housesOf(scenario);
  if (houses.length === 0) return rows.map(() => noResult(scenario, voice));
  const changes = rows.map((row) => (scenario.status === "counted" ? voice.signed(row.change(scenario)) : ""));
  const width = Math.max(...changes.map(({ length }) => length));
  return rows.map((row, index) => {
    const possible = houses.flatMap((house) => row.seats(house) ?? []);
    return formatSeats(possible, voice) + (width > 0 ? (changes[index] ?? "").padStart(width + 1) : "");
  });
}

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

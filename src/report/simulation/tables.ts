/* The seats of each list in a simulation: under each set of rules, and as the votes vary. */

import type { Distribution, DrawnHouses, DrawnSimulation } from "../../analysis/simulate/draws.ts";
import type { ComparedList, House, Simulation } from "../../analysis/simulate/types.ts";
import { ownValue } from "../../model/collections.ts";
import { sum, totalVotes } from "../../model/exact.ts";
import { formatPercent } from "../../model/text/numbers.ts";
import { type Block, heading, paragraph } from "../document.ts";
import { type Field, figureField, tableOf, textField, withFooter } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { listLabel } from "../voice.ts";
import { COALITION, LIST, SHARE, TOTAL, VOTES } from "../words.ts";
import {
  decimal,
  describeOmitted,
  formatChance,
  formatRange,
  formatSeats,
  housesOf,
  type Labelled,
  labelled,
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
export function seatsTable(simulation: Simulation, columns: readonly Labelled[], v: Voice): Block {
  const lists = listsThatMatter(simulation);
  const allVotes = totalVotes(simulation.lists);
  const total: Row = {
    name: v.say(TOTAL),
    votes: Number(allVotes),
    seats: ({ seats }: House): number => sum(Object.values(seats)),
    change: ({ versusLaw }: House): number => (versusLaw ? versusLaw.won - versusLaw.lost : 0),
  };
  const rows = lists.flatMap((list) => rowsOf(list, v));
  const fields: Field<Row>[] = [
    textField(LIST, ({ name }) => name),
    figureField(VOTES, ({ votes }) => (v.poll ? "" : votes)),
    figureField(SHARE, ({ votes }) =>
      formatPercent({ numerator: votes, denominator: String(allVotes) }, 1, v.language),
    ),
    ...columns.map((column) => seatsField(column, [...rows, total], v)),
  ];
  return tableOf(v, rows, withFooter(fields, total), describeOmitted(simulation.lists.length - lists.length, v));
}

function rowsOf(list: ComparedList, v: Voice): Row[] {
  const parts = (list.mergedFrom ?? list.splitInto ?? []).map((part) => ({
    name: `  ${listLabel(part, v)}`,
    votes: part.votes,
    seats: ({ partSeats }: House): number | undefined => ownValue(partSeats, part.id),
    change: (): number => 0,
  }));
  const whole = {
    name: listLabel(list, v),
    votes: list.votes,
    seats: ({ seats }: House): number | undefined => seats[list.id],
    change: ({ versusLaw }: House): number => versusLaw?.seats[list.id] ?? 0,
  };
  return [whole, ...parts];
}

/** Seats, then the change, each lined up. */
function seatsField({ label, scenario }: Labelled, rows: readonly Row[], v: Voice): Field<Row> {
  const houses = housesOf(scenario);
  if (houses.length === 0) return figureField(label, () => noResult(scenario, v));
  const change = (row: Row): string => (scenario.status === "counted" ? v.signed(row.change(scenario)) : "");
  const width = Math.max(...rows.map((row) => change(row).length));
  return figureField(label, (row) => {
    const possible = houses.flatMap((house) => row.seats(house) ?? []);
    return formatSeats(possible, v) + (width > 0 ? change(row).padStart(width + 1) : "");
  });
}

const MOST_COUNTS: number = 3;

/** Each list's distribution of seats, under each set of rules. */
export function drawsBlocks(simulation: DrawnSimulation, v: Voice): Block[] {
  const { draws } = simulation;
  const tables = labelled(simulation, v).flatMap(({ label }, index) => {
    const drawn = [draws.law, ...draws.reforms][index];
    const title = `${label}: ${v.say({ en: "seats when the votes vary", nl: "zetels als de stemmen variëren" })}`;
    return drawn ? [heading(3, title), drawsTable(drawn, simulation, v)] : [];
  });
  return [paragraph(describeModel(draws, v)), ...tables];
}

function drawsTable({ lists, coalition, lots }: DrawnHouses, simulation: DrawnSimulation, v: Voice): Block {
  const chance = (draws: number): string => formatChance(draws, simulation.draws.count, v);
  const commonest = ({ counts }: Distribution): string[] =>
    counts
      .toSorted((a, b) => b.draws - a.draws)
      .slice(0, MOST_COUNTS)
      .map(({ seats, draws }) => `${v.whole(seats)} (${chance(draws)})`);
  const rows = listsEverSeated(simulation).flatMap((list) => {
    const distribution = lists[list.id];
    return distribution ? { ...distribution, name: listLabel(list, v) } : [];
  });
  const fields: Field<(typeof rows)[number]>[] = [
    textField(LIST, ({ name }) => name),
    figureField({ en: "Mean", nl: "Gemiddeld" }, ({ mean }) => decimal(mean, 2, v)),
    figureField({ en: "Middle 95%", nl: "Middelste 95%" }, (row) => formatRange(row, v)),
    textField({ en: "Most often", nl: "Meest voorkomend" }, (row) => commonest(row).join(", ")),
  ];
  const majority = coalition && {
    en: `The coalition has a majority in ${chance(coalition.majorities)} of the draws.`,
    nl: `De coalitie heeft een meerderheid in ${chance(coalition.majorities)} van de trekkingen.`,
  };
  const tied = lots > 0 && {
    en: `Draws with a tie, settled by a simulated lot: ${v.whole(lots)}.`,
    nl: `Trekkingen met een gelijke stand, beslist door een gesimuleerde loting: ${v.whole(lots)}.`,
  };
  return tableOf(
    v,
    rows,
    withFooter(fields, coalition && { ...coalition, name: v.say(COALITION) }),
    v.sentences(majority, tied),
  );
}

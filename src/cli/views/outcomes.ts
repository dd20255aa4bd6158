import { inRowsOf } from "../../election/collections.ts";
import { nameOfList } from "../../election/names.ts";
import type { Election, List } from "../../election/types.ts";
import { differencesFor } from "../../report/outcome-differences.ts";
import { escapeControls } from "../../text/escape.ts";
import { describeSeats, pluralise } from "../../text/numbers.ts";
import { textTable } from "../../text/table.ts";
import type { Outcome } from "../../trace/types.ts";
import { inBlocks } from "./layout.ts";

const MOST_COLUMNS: number = 8;
const MOST_SHOWN: number = 40;

/** Outcomes side by side, and then in words what a table of seats does not show. */
export function outcomeLines(election: Election, outcomes: readonly Outcome[]): string[] {
  const shown = outcomes.slice(0, MOST_SHOWN);
  const tables = inRowsOf(MOST_COLUMNS, shown).map((some, index) => seatsTable(election, some, index * MOST_COLUMNS));
  return inBlocks(
    [outcomes.length === 1 ? "One lawful outcome." : `${pluralise(outcomes.length, "lawful outcome")}.`],
    ...tables,
    election.lists.flatMap((list) => detailLines(election, list, shown)),
    outcomes.length > shown.length ? [`The first ${MOST_SHOWN} are shown; --json gives all.`] : [],
  );
}

function seatsTable({ lists }: Election, outcomes: readonly Outcome[], first: number): string[] {
  const row = (label: string, cell: (outcome: Outcome) => unknown): string[] => [
    label,
    ...outcomes.map(cell).map(String),
  ];
  const rows = lists.map((list) => row(nameOfList(list, "en"), ({ seats }) => seats[list.id]));
  if (outcomes.some(({ vacant }) => vacant > 0)) rows.push(row("Vacant", ({ vacant }) => vacant));
  return textTable(
    [
      { heading: "List", align: "left" },
      ...outcomes.map((_, index) => ({ heading: `Outcome ${first + index + 1}` })),
      { heading: "", align: "left" },
    ],
    rows.map((cells) => [...cells, new Set(cells.slice(1)).size > 1 ? "by lot" : ""]),
    row("Probability", ({ probability }) => probability),
  );
}

/** What sets each outcome apart, for a list that differs in more than the table shows. */
function detailLines(election: Election, list: List, outcomes: readonly Outcome[]): string[] {
  return differencesFor(election, list.id, outcomes).flatMap((facts, index) => {
    const inTable = describeSeats(outcomes[index]?.seats[list.id] ?? 0).en;
    const others = facts.map(({ en }) => en).filter((fact) => fact !== inTable);
    return others.length === 0
      ? []
      : [escapeControls(`Outcome ${index + 1}, ${nameOfList(list, "en")}: ${others.join("; ")}.`)];
  });
}

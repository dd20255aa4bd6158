import { inRowsOf, ownValue } from "../../election/collections.ts";
import { candidateName, nameOfList } from "../../election/names.ts";
import type { Election, List } from "../../election/types.ts";
import { counted } from "../../text/numbers.ts";
import { plain } from "../../text/plain.ts";
import { textTable } from "../../text/table.ts";
import { tellApart } from "../../text/tell-apart.ts";
import type { Outcome } from "../../trace/types.ts";
import { inBlocks } from "./layout.ts";

const MOST_COLUMNS: number = 8;
const MOST_SHOWN: number = 40;

/** Outcomes side by side, and then in words what a table of seats does not show. */
export function outcomeLines(election: Election, outcomes: readonly Outcome[]): string[] {
  const shown = outcomes.slice(0, MOST_SHOWN);
  const tables = inRowsOf(MOST_COLUMNS, shown).map((some, index) => seatsTable(election, some, index * MOST_COLUMNS));
  return inBlocks(
    [outcomes.length === 1 ? "One lawful outcome." : `${counted(outcomes.length, "lawful outcome")}.`],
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

/** What sets each outcome apart, within one list. */
function detailLines(election: Election, list: List, outcomes: readonly Outcome[]): string[] {
  const name = (id: string): string => candidateName(election, list.id, id, "en");
  const aspects: ((outcome: Outcome) => string[])[] = [
    ({ elected }) => ownValue(elected, list.id)?.map((id) => `${name(id)} is elected`) ?? [],
    ({ groupSeats }) =>
      Object.entries(ownValue(groupSeats, list.id) ?? {}).map(([set, seats]) => `district ${set} has ${seats}`),
    ({ electedIn }) =>
      Object.entries(ownValue(electedIn, list.id) ?? {}).map(([id, set]) => `${name(id)} in district ${set}`),
    ({ ranking }) => ownValue(ranking, list.id)?.map((id, place) => `${name(id)} ranks ${place + 1}`) ?? [],
  ];
  return tellApart(outcomes, aspects).flatMap((facts, index) =>
    facts.length === 0 ? [] : [plain(`Outcome ${index + 1}, ${nameOfList(list, "en")}: ${facts.join("; ")}.`)],
  );
}

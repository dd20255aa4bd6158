import type { LotNeededError } from "../../law/index.ts";
import { nameOfList } from "../../model/election/names.ts";
import type { Election, List } from "../../model/election/types.ts";
import type { ResolvedRules } from "../../model/rules/resolve.ts";
import type { Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { describeSeats } from "../../model/text/numbers.ts";
import { describeWarning } from "../../model/trace/caveats.ts";
import type { Outcome } from "../../model/trace/types.ts";
import { type Block, items, markedIf, paragraph, table } from "../document.ts";
import { LIST } from "../figures-table.ts";
import { differencesFor } from "../outcome-differences.ts";
import type { Voice } from "../voice.ts";
import { type Answered, noticeBlocks, openingBlocks, warningBlocks } from "./context.ts";
import { projectionBlocks } from "./projection.ts";

const MOST_SHOWN: number = 40;

const VACANT: Phrase = { en: "Vacant", nl: "Onbezet" };

function listLabel(v: Voice, list: List): string {
  return clipped(nameOfList(list, v.language));
}

function outcomeLabel(v: Voice, index: number): string {
  return `${v.say({ en: "Outcome", nl: "Uitkomst" })} ${v.whole(index + 1)}`;
}

function outcomesTable(v: Voice, { lists }: Election, outcomes: readonly Outcome[]): Block {
  const seatRows = lists.map((list): [string, number[]] => [
    listLabel(v, list),
    outcomes.map(({ seats }) => seats[list.id] ?? 0),
  ]);
  if (outcomes.some(({ vacant }) => vacant > 0)) seatRows.push([v.say(VACANT), outcomes.map(({ vacant }) => vacant)]);
  const varies = (seats: number[]): boolean => new Set(seats).size > 1;
  return table({
    columns: [{ heading: v.say(LIST), align: "left" }, ...outcomes.map((_, at) => ({ heading: outcomeLabel(v, at) }))],
    rows: seatRows.map(([label, seats]) => [markedIf(varies(seats), label), ...seats.map((count) => v.whole(count))]),
    footer: [v.say({ en: "Probability", nl: "Kans" }), ...outcomes.map(({ probability }) => probability)],
    ...(seatRows.some(([, seats]) => varies(seats)) && {
      legend: v.say({ en: "* depends on the lot", nl: "* hangt af van de loting" }),
    }),
  });
}

/** What sets each outcome apart, for a list that differs in more than the table shows. */
function details(v: Voice, election: Election, list: List, outcomes: readonly Outcome[]): string[] {
  return differencesFor(election, list.id, outcomes).flatMap((facts, index) => {
    const inTable = v.say(describeSeats(outcomes[index]?.seats[list.id] ?? 0));
    const others = facts.map((fact) => v.say(fact)).filter((fact) => fact !== inTable);
    return others.length ? `${outcomeLabel(v, index)}, ${listLabel(v, list)}: ${others.join("; ")}.` : [];
  });
}

/** Outcomes side by side, and then in words what a table of seats does not show. */
function sideBySide(v: Voice, election: Election, outcomes: readonly Outcome[]): Block[] {
  const shown = outcomes.slice(0, MOST_SHOWN);
  const told = election.lists.flatMap((list) => details(v, election, list, shown));
  const count =
    outcomes.length === 1
      ? v.say({ en: "One lawful outcome.", nl: "Eén wettige uitkomst." })
      : `${v.whole(outcomes.length)} ${v.say({ en: "lawful outcomes", nl: "wettige uitkomsten" })}.`;
  const cut = { en: `The first ${MOST_SHOWN} are shown.`, nl: `De eerste ${MOST_SHOWN} worden getoond.` };
  return [
    paragraph(count, outcomes.length > MOST_SHOWN ? v.advise(cut, ["json"]) : ""),
    outcomesTable(v, election, shown),
    ...(told.length ? [items(told)] : []),
  ];
}

/** Every result that the lots allow. */
export function outcomesBlocks(
  v: Voice,
  item: Answered,
  resolved: ResolvedRules,
  outcomes: readonly Outcome[],
): Block[] {
  const warnings = new Map(outcomes.flatMap((outcome) => outcome.warnings).map((one) => [one.message, one]));
  const recorded = {
    en: "Recorded lots stand as drawn, unless they are left out.",
    nl: "Vastgelegde lotingen gelden zoals ze zijn gevallen, tenzij ze worden weggelaten.",
  };
  return [
    ...openingBlocks(v, item, resolved),
    ...sideBySide(v, item.election, outcomes),
    ...(item.election.lots?.length ? [paragraph(v.advise(recorded, ["ignoreLots"]))] : []),
    ...warningBlocks(v, [...warnings.values()].map(describeWarning)),
    ...noticeBlocks(v, item),
  ];
}

function settledSeats(v: Voice, { lists }: Election, seats: Readonly<Record<string, number>>): Block {
  return table({
    columns: [{ heading: v.say(LIST), align: "left" }, { heading: v.say({ en: "Seats", nl: "Zetels" }) }],
    rows: lists.map((list) => [listLabel(v, list), v.whole(seats[list.id] ?? 0)]),
  });
}

/** What is known while a lot is still to be drawn. A tie among candidates does not withhold the seats. */
export function tieBlocks(v: Voice, item: Answered, error: LotNeededError, resolved?: ResolvedRules): Block[] {
  const { outcomes, seats } = error;
  if (!outcomes && !seats) return [];
  const settled = v.say({
    en: "The seats of the lists are settled. The lot only decides who takes them.",
    nl: "De zetels van de lijsten staan vast. De loting bepaalt alleen wie ze inneemt.",
  });
  return [
    ...openingBlocks(v, item, resolved),
    ...(seats ? [paragraph(settled)] : []),
    ...(outcomes ? sideBySide(v, item.election, outcomes) : []),
    ...(seats && !outcomes ? [settledSeats(v, item.election, seats)] : []),
    ...noticeBlocks(v, item),
    ...(resolved ? projectionBlocks(v, item.election, resolved.rules) : []),
  ];
}

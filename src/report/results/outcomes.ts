/* The results that the lots allow, and what sets them apart. */

import type { LotNeededError } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import { candidateName } from "../../model/election/names.ts";
import type { Election, Id, List } from "../../model/election/types.ts";
import type { ResolvedRules } from "../../model/rules/resolve.ts";
import type { Phrase } from "../../model/text/language.ts";
import { describeSeats } from "../../model/text/numbers.ts";
import { describeCaveat } from "../../model/trace/caveats.ts";
import type { Caveat, Outcome } from "../../model/trace/types.ts";
import { type Answered, noticeBlocks, openingBlocks, warningBlocks } from "../context.ts";
import { type Block, items, markedIf } from "../document.ts";
import { type Field, figureField, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { LIST, PROBABILITY, SEATS, VACANT } from "../words.ts";

/** Ways in which outcomes can differ for one list. */
function aspectsOf(election: Election, list: Id): ((outcome: Outcome) => Phrase[])[] {
  const person = (id: Id, en: string, nl: string): Phrase => ({
    en: `${candidateName(election, list, id, "en")} ${en}`,
    nl: `${candidateName(election, list, id, "nl")} ${nl}`,
  });
  const inDistrict = ([set, seats]: [Id, number]): Phrase => ({
    en: `${describeSeats(seats).en} in district ${set}`,
    nl: `${describeSeats(seats).nl} in kieskring ${set}`,
  });
  return [
    ({ seats }) => [describeSeats(seats[list] ?? 0)],
    ({ elected }) => ownValue(elected, list)?.map((id) => person(id, "is elected", "is gekozen")) ?? [],
    ({ groupSeats }) => Object.entries(ownValue(groupSeats, list) ?? {}).map(inDistrict),
    ({ electedIn }) =>
      Object.entries(ownValue(electedIn, list) ?? {}).map(([id, set]) =>
        person(id, `in district ${set}`, `in kieskring ${set}`),
      ),
    ({ ranking }) =>
      ownValue(ranking, list)?.map((id, place) => person(id, `ranks ${place + 1}`, `op plaats ${place + 1}`)) ?? [],
  ];
}

/** For each outcome: what sets it apart, for one list. A later aspect only parts those that still look alike. */
export function differencesFor(election: Election, list: Id, outcomes: readonly Outcome[]): Phrase[][] {
  let told: Phrase[][] = outcomes.map(() => []);
  for (const aspect of aspectsOf(election, list)) {
    const rows = outcomes.map((outcome, index) => {
      const [before = [], facts] = [told[index], aspect(outcome)];
      return { before, facts, looks: JSON.stringify(before), holds: new Set(facts.map(({ en }) => en)) };
    });
    told = rows.map(({ before, facts, looks }) => [
      ...before,
      ...facts.filter(({ en }) => rows.some((other) => other.looks === looks && !other.holds.has(en))),
    ]);
  }
  return told;
}

const MOST_SHOWN: number = 40;

function outcomeLabel(v: Voice, index: number): string {
  return `${v.say({ en: "Outcome", nl: "Uitkomst" })} ${v.whole(index + 1)}`;
}

/** A list, or the vacancies, with its seats in each outcome. */
interface OutcomeRow {
  label: string;
  seats: number[];
}

export function outcomeRows(
  v: Voice,
  lists: readonly List[],
  outcomes: readonly Pick<Outcome, "seats">[],
): OutcomeRow[] {
  return lists.map((list) => ({ label: v.listLabel(list), seats: outcomes.map(({ seats }) => seats[list.id] ?? 0) }));
}

export function varies({ seats }: OutcomeRow): boolean {
  return new Set(seats).size > 1;
}

/** A column for each outcome, with its probability below. `name` fills the first. */
export function outcomeFields(
  v: Voice,
  outcomes: readonly Pick<Outcome, "probability">[],
  name: Field<OutcomeRow>["cell"],
): Field<OutcomeRow>[] {
  const columns = outcomes.map(({ probability }, at) => ({
    ...figureField<OutcomeRow>(outcomeLabel(v, at), ({ seats }) => seats[at]),
    total: probability,
  }));
  return [{ ...textField(LIST, name), total: PROBABILITY }, ...columns];
}

function outcomesTable(v: Voice, { lists }: Election, outcomes: readonly Outcome[]): Block {
  const rows = outcomeRows(v, lists, outcomes);
  const vacancies = outcomes.map(({ vacant }) => vacant);
  if (vacancies.some(Boolean)) rows.push({ label: v.say(VACANT), seats: vacancies });
  const fields = outcomeFields(v, outcomes, (row) => markedIf(varies(row), row.label));
  return tableOf(v, rows, fields, rows.some(varies) && { en: "* depends on the lot", nl: "* hangt af van de loting" });
}

/** What sets each outcome apart, for a list that differs in more than the table shows. */
function details(v: Voice, election: Election, list: List, outcomes: readonly Outcome[]): string[] {
  return differencesFor(election, list.id, outcomes).flatMap((facts, index) => {
    const inTable = v.say(describeSeats(outcomes[index]?.seats[list.id] ?? 0));
    const others = facts.map((fact) => v.say(fact)).filter((fact) => fact !== inTable);
    return others.length ? `${outcomeLabel(v, index)}, ${v.listLabel(list)}: ${others.join("; ")}.` : [];
  });
}

/** Outcomes side by side, and then in words what a table of seats does not show. */
function sideBySide(v: Voice, election: Election, outcomes: readonly Outcome[]): Block[] {
  const shown = outcomes.slice(0, MOST_SHOWN);
  const told = election.lists.flatMap((list) => details(v, election, list, shown));
  const [one, many] = [{ en: "One lawful outcome.", nl: "Eén wettige uitkomst." }, v.whole(outcomes.length)];
  const count = outcomes.length === 1 ? one : { en: `${many} lawful outcomes.`, nl: `${many} wettige uitkomsten.` };
  const cut = { en: `The first ${MOST_SHOWN} are shown.`, nl: `De eerste ${MOST_SHOWN} worden getoond.` };
  return [
    v.paragraph(count, outcomes.length > MOST_SHOWN ? v.advise(cut, ["json"]) : ""),
    outcomesTable(v, election, shown),
    ...items(told),
  ];
}

/** Every result that the lots allow. */
export function outcomesBlocks(
  v: Voice,
  item: Answered,
  resolved: ResolvedRules,
  { outcomes, caveats }: { outcomes: readonly Outcome[]; caveats: readonly Caveat[] },
): Block[] {
  const warnings = caveats.map((caveat) => describeCaveat(caveat, item.election));
  const recorded = {
    en: "Recorded lots stand as drawn, unless they are left out.",
    nl: "Vastgelegde lotingen gelden zoals ze zijn gevallen, tenzij ze worden weggelaten.",
  };
  return [
    ...openingBlocks(v, item, resolved),
    ...sideBySide(v, item.election, outcomes),
    ...(item.election.lots?.length ? [v.paragraph(v.advise(recorded, ["ignoreLots"]))] : []),
    ...warningBlocks(v, warnings),
    ...noticeBlocks(v, item),
  ];
}

/** What is known while a lot is still to be drawn. A tie among candidates does not withhold the seats. */
export function tieBlocks(v: Voice, item: Answered, error: LotNeededError, resolved?: ResolvedRules): Block[] {
  const { outcomes, seats } = error;
  if (!outcomes && !seats) return [];
  const settled = v.say({
    en: "The seats of the lists are settled. The lot only decides who takes them.",
    nl: "De zetels van de lijsten staan vast. De loting bepaalt alleen wie ze inneemt.",
  });
  const settledFields: Field<List>[] = [
    textField(LIST, (list) => v.listLabel(list)),
    figureField(SEATS, ({ id }) => seats?.[id] ?? 0),
  ];
  return [
    ...openingBlocks(v, item, resolved),
    ...(seats ? [v.paragraph(settled)] : []),
    ...(outcomes ? sideBySide(v, item.election, outcomes) : [tableOf(v, item.election.lists, settledFields)]),
    ...noticeBlocks(v, item),
  ];
}

/* How the seats differ from those of another election: as blocks, as columns of a CSV, and as notes to a chart. */

import type { Against, Baseline } from "../../analysis/against.ts";
import { ownValue } from "../../model/collections.ts";
import { nameOfList } from "../../model/election/names.ts";
import type { Id } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { listSeats } from "../../model/trace/ledger.ts";
import type { Trace } from "../../model/trace/types.ts";
import { marksOf, titleOf } from "../context.ts";
import { type Block, noteText } from "../document.ts";
import { type Field, figureField, NO_FIGURE, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { LIST, SEATS } from "../words.ts";

/** A comparison, with the election that it looks back to. */
export type Compared = Against & Pick<Baseline, "election" | "warnings">;

/** One of today's lists, or without an id a former list that counts for none. */
interface ChangeRow {
  id?: Id;
  name: string;
  seats?: number;
  before?: number;
  change?: number;
  /** The former lists that count for it, with their seats. */
  matched: string;
  /** There is one of those, and it has the same name. */
  isSame?: boolean;
}

const THEN: Phrase = { en: "Seats then", nl: "Zetels toen" };
const CHANGE: Phrase = { en: "Change", nl: "Verschil" };
const MATCHED: Phrase = { en: "Then", nl: "Toen" };
const SHARED: Phrase = { en: "shared its seats", nl: "deelde haar zetels" };

/** Today's lists in their order, and then the former lists that count for none of them. */
export function changeRows(v: Voice, trace: Trace, against: Against): ChangeRow[] {
  const today = listSeats(trace).map(({ id, seats }): ChangeRow => {
    const name = v.lists(trace.election, id);
    const before = ownValue(against.seats, id);
    if (before === undefined) return { id, name, seats, matched: v.say(SHARED) };
    const former = against.lists.filter((list) => list.today === id);
    const names = former.map((list) => nameOfList(list, v.language));
    const matched = former.length > 1 ? former.map((list, at) => `${names[at]} ${list.seats}`) : names;
    const told = matched.join(" + ") || v.say({ en: "no such list", nl: "niet zo'n lijst" });
    return { id, name, seats, before, change: seats - before, matched: told, isSame: told === name };
  });
  const others = against.lists
    .filter((list) => list.today === undefined)
    .map((list): ChangeRow => {
      const row = { name: nameOfList(list, v.language), before: list.seats };
      if (list.shared) return { ...row, matched: v.say({ en: "not divided", nl: "niet verdeeld" }) };
      const matched = v.say({ en: "no such list today", nl: "nu niet zo'n lijst" });
      return { ...row, seats: 0, change: -list.seats, matched };
    });
  return [...today, ...others];
}

/** What is compared with, and every reason to read the change with care. */
export function comparedSentences(v: Voice, { rules }: Trace, compared: Compared): string[] {
  const { id, election, official, house, lists, warnings = [] } = compared;
  const filled = sumOf(lists, ({ seats }) => seats);
  const unfilled = {
    en: `Those add up to ${v.whole(filled)}, in a house of ${v.count(house, "seat")}.`,
    nl: `Dat zijn er samen ${v.whole(filled)}, in een orgaan van ${v.count(house, "seat")}.`,
  };
  const title = titleOf(v, { id, election });
  const resized = {
    en: `The house then had ${v.count(house, "seat")}, and now has ${v.whole(rules.seats)}.`,
    nl: `Het orgaan had toen ${v.count(house, "seat")}, en heeft er nu ${v.whole(rules.seats)}.`,
  };
  const [en, nl] = official ? ["official seats of", "officiële"] : ["seats counted for", "berekende"];
  return [
    v.say({ en: `Compared with the ${en} ${title}.`, nl: `Vergeleken met de ${nl} zetels van ${title}.` }),
    ...(filled === house ? [] : [v.say(unfilled)]),
    ...(house === rules.seats ? [] : [v.say(resized)]),
    ...marksOf(v, { election }).map((mark) => `${id}: ${noteText(mark)}`),
    ...warnings.map((text) => `${id}: ${v.say(text)}`),
  ];
}

export function againstBlocks(v: Voice, trace: Trace, against: Compared): Block[] {
  const rows = changeRows(v, trace, against)
    .filter(({ seats, before }) => seats || before !== 0)
    .sort((a, b) => (b.seats ?? 0) - (a.seats ?? 0) || (b.before ?? 0) - (a.before ?? 0));
  const column = (heading: Phrase, key: "seats" | "before"): Field<ChangeRow> => ({
    ...figureField(heading, (row: ChangeRow) => row[key] ?? NO_FIGURE),
    total: sumOf(rows, (row) => row[key] ?? 0),
  });
  return [
    v.paragraph(...comparedSentences(v, trace, against)),
    tableOf(v, rows, [
      textField(LIST, ({ name }) => name),
      column(SEATS, "seats"),
      column(THEN, "before"),
      figureField(CHANGE, ({ change }) => (change === undefined ? NO_FIGURE : v.signed(change) || "0")),
      textField(MATCHED, ({ matched, isSame }) => (isSame ? "" : matched)),
    ]),
  ];
}

/** For the rows of a CSV, which stand in the order of `rows`. */
export function changeFields(rows: readonly ChangeRow[], { id }: Against): Field<unknown>[] {
  return [
    textField({ en: "Compared with", nl: "Vergeleken met" }, () => id),
    figureField(THEN, (_, at) => rows[at]?.before),
    figureField(CHANGE, (_, at) => rows[at]?.change),
    textField(MATCHED, (_, at) => rows[at]?.matched),
  ];
}

/** What the bars of a chart cannot show: the lists that have no seat now, and those that count together. */
export function changeNotes(v: Voice, trace: Trace, against: Compared): string[] {
  const rows = changeRows(v, trace, against);
  const listed = (label: Phrase, items: string[]): string[] =>
    items.length > 0 ? [`${v.say(label)}: ${items.join("; ")}.`] : [];
  const isJoint = ({ id, before }: ChangeRow): boolean =>
    Boolean(before) && against.lists.filter(({ today }) => id && today === id).length > 1;
  return [
    ...comparedSentences(v, trace, against),
    ...listed(
      { en: "Without seats now", nl: "Nu zonder zetels" },
      rows.flatMap(({ name, seats, change }) => (seats === 0 && change ? `${name} ${v.signed(change)}` : [])),
    ),
    ...listed(
      { en: "Counted together", nl: "Samen geteld" },
      rows.filter(isJoint).map(({ matched }) => matched),
    ),
    ...listed(
      { en: "Not divided over today's lists", nl: "Niet verdeeld over de lijsten van nu" },
      rows.flatMap(({ name, seats, before }) => (seats === undefined ? `${name} ${before}` : [])),
    ),
  ];
}

/* A tied poll. Nobody will draw its lot, so its verdict and its downloads give the seats that are sure and leave the rest open. */

import { rangeOf } from "../../analysis/seats.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { LotNeededError } from "../../law/index.ts";
import { nameOfList } from "../../model/election/names.ts";
import { listVotes } from "../../model/election/slates.ts";
import type { Election, List } from "../../model/election/types.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { colourOf } from "../../model/parties.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import type { Phrase } from "../../model/text/language.ts";
import { describeSeats } from "../../model/text/numbers.ts";
import type { Outcome } from "../../model/trace/types.ts";
import { seatsChart } from "../../report/charts/hemicycle.tsx";
import { marksOf, titleOf } from "../../report/context.ts";
import { RENDERERS } from "../../report/render/formats.ts";
import { csvOf, figureField, textField } from "../../report/tables.ts";
import type { Voice } from "../../report/voice.ts";
import { NAME } from "../../report/words.ts";
import { answerOutcomes } from "../allocate.ts";
import { type Answer, answerOn } from "../answer.ts";
import { wholeFile } from "../report.ts";
import { type Question, seatsOrTie } from "./question.ts";

/** `seats` are those that the list is sure of. */
type Row = { list: List } & Record<"votes" | "seats" | "most", number>;

function rangesIn(election: Election, outcomes: readonly Outcome[]): { rows: Row[]; open: number; vacant: number } {
  const votes = listVotes(election);
  const rows = election.lists.map((list, place) => {
    const { least, most } = rangeOf(outcomes.map(({ seats }) => seats[list.id] ?? 0));
    return { list, votes: votes[place] ?? 0, seats: least, most };
  });
  const open = rangeOf(outcomes.map(({ seats }) => sum(Object.values(seats)))).most - sumOf(rows, ({ seats }) => seats);
  return { rows, open, vacant: rangeOf(outcomes.map(({ vacant }) => vacant)).least };
}

/** For a poll it says which seats stay open, and nothing of a lot. */
export function describeTie(v: Voice, election: Election, { outcomes, problem }: LotNeededError): Phrase {
  if (!election.projection || !outcomes) return problem.cause;
  const { rows, open } = rangesIn(election, outcomes);
  const tied = v.join(rows.flatMap(({ list, seats, most }) => (seats < most ? nameOfList(list, v.language) : [])));
  const { en, nl } = describeSeats(open);
  return {
    en: `A tie between ${tied} leaves ${en} open.`,
    nl: `Een gelijke stand tussen ${tied} laat ${nl} open.`,
  };
}

/** Undefined unless it is a poll with a tie. Its `text` is the report. */
export function openSeatsOf({ subject, reform }: Question): Answer | undefined {
  const { election } = subject;
  const tie = election.projection && seatsOrTie(election, reform);
  if (!(tie instanceof LotNeededError)) return undefined;
  const [all, resolved] = [answerOutcomes(subject, reform), resolveRules(election, reform)];
  const { rows, open, vacant } = rangesIn(election, all.found.outcomes);
  const total = sumOf(rows, ({ votes }) => votes);
  const csv = (v: Voice): CsvRow[] =>
    csvOf(v, rows, [
      textField(NAME, ({ list }) => nameOfList(list, v.language)),
      figureField({ en: "Share (%)", nl: "Aandeel (%)" }, (row) => Math.round((10_000 * row.votes) / total) / 100),
      figureField({ en: "Seats, at least", nl: "Zetels, minstens" }, ({ seats }) => seats),
      figureField({ en: "Seats, at most", nl: "Zetels, hoogstens" }, ({ most }) => most),
    ]);
  const chart = (v: Voice): string =>
    seatsChart(v, {
      title: election.name ?? titleOf(v, subject),
      marks: marksOf(v, { election, resolved }),
      subtitle: v.say(describeTie(v, election, tie)),
      notes: subject.notices.flatMap(({ level, text }) => (level === "warning" ? v.say(text) : [])),
      lists: rows.map(({ list, ...row }) => ({
        ...row,
        name: nameOfList(list, v.language),
        number: list.number,
        colour: colourOf(list.name ?? list.id, election),
      })),
      sharesOnly: true,
      open,
      vacant,
    });
  const text = (v: Voice): string =>
    wholeFile({ title: titleOf(v, subject), body: RENDERERS.html.report(all.blocks(v)) }, "html", v.language);
  return { ...answerOn(subject, { found: all.found, blocks: all.blocks, csv, chart, basis: { resolved } }), text };
}

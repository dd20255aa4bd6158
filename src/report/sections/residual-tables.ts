import { runsOf } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { agreeing, capitalised } from "../../model/text/language.ts";
import type { Round } from "../division.ts";
import { type Block, markedIf, paragraph, type Table } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { exclusionText } from "../sentences/residual-seat.ts";
import { type Field, NO_FIGURE, partyTable } from "../tables.ts";

/** Rounds in a row under one article. */
export type Stage = [Round, ...Round[]];

/** With its full seats, where those are at hand. */
type Party = { id: Id; seats?: number };
type Excluded = Round["excluded"][number];

/** "3", or "3–4" for a round with two winners. */
export function seatNumbers(n: Narrator, { seat, lists }: Round): string {
  return lists.length > 1 ? `${n.whole(seat)}–${n.whole(seat + lists.length - 1)}` : n.whole(seat);
}

export function reasonText(n: Narrator, { reason, article }: Excluded): string {
  return `${exclusionText(n, reason)} (${n.shortArticle(article)})`;
}

/** Why the parties that sit out a round do so: a paragraph for each reason. */
export function leftOut(n: Narrator, { excluded, within }: Round): Block[] {
  const sorted = excluded.toSorted((a, b) => a.reason.localeCompare(b.reason, "en"));
  return runsOf(sorted, (a, b) => a.reason === b.reason).map((alike) => {
    const lists = n.join(alike.map(({ id }) => n.party(id, within)));
    const [en, nl] = [agreeing(alike.length, "does", "do"), agreeing(alike.length, "dingt", "dingen")];
    const sentence = `${lists} ${n.say({ en: `${en} not take part`, nl: `${nl} niet mee` })}: ${reasonText(n, alike[0])}.`;
    return paragraph(capitalised(sentence));
  });
}

/** A remainder does not change from round to round, so one table serves them all. */
export function remaindersTable(n: Narrator, stage: Stage, parties: readonly Party[]): Table {
  const [first] = stage;
  const figures = new Map(first.figures.map(({ id, figure }) => [id, n.mixed(figure)]));
  const reasons = new Map(first.excluded.map((entry) => [entry.id, reasonText(n, entry)]));
  const seats = new Map(stage.flatMap(({ seat, lists }) => lists.map((id, index) => [id, n.whole(seat + index)])));
  const fields: Field<Party>[] = [
    { heading: n.say({ en: "Full seats", nl: "Volle zetels" }), cell: (party) => n.known(party.seats) },
    {
      heading: n.say({ en: "Remainder", nl: "Overschot" }),
      align: "fraction",
      cell: ({ id }) => markedIf(seats.has(id), figures.get(id) ?? NO_FIGURE),
    },
    { heading: n.say({ en: "Residual seat no.", nl: "Restzetel nr." }), cell: ({ id }) => seats.get(id) ?? "" },
    {
      heading: n.say({ en: "Left out", nl: "Dingt niet mee" }),
      align: "left",
      cell: ({ id }) => reasons.get(id) ?? "",
    },
  ];
  return {
    ...partyTable(n, first.within, parties, fields),
    legend: n.say({ en: "* wins a residual seat", nl: "* krijgt een restzetel" }),
  };
}

function roundField(n: Narrator, round: Round): Field<Party> {
  const figures = new Map(round.figures.map(({ id, figure }) => [id, figure]));
  const winners = new Set(round.lists);
  return {
    heading: `${n.say({ en: "Seat", nl: "Restzetel" })} ${seatNumbers(n, round)}`,
    align: "fraction",
    cell: ({ id }) => {
      const figure = figures.get(id);
      return markedIf(winners.has(id), figure ? n.mixed(figure) : NO_FIGURE);
    },
  };
}

/** Lists down, seats across. Those that take part in no round are named below it. */
export function averagesBlocks(n: Narrator, stage: Stage, parties: readonly Party[]): Block[] {
  const [first] = stage;
  const competing = new Set(stage.flatMap(({ figures }) => figures.map(({ id }) => id)));
  const pauses = stage.flatMap(({ excluded }) => excluded.filter(({ id }) => competing.has(id)));
  const reasons = [...new Map(pauses.map((entry) => [entry.reason, entry])).values()].map((entry) =>
    reasonText(n, entry),
  );
  const legend = [
    n.say({ en: "* wins the residual seat", nl: "* krijgt de restzetel" }),
    ...(reasons.length ? [`${NO_FIGURE} ${reasons.join(n.say({ en: ", or ", nl: ", of " }))}`] : []),
  ].join("; ");
  const rows = parties.filter(({ id }) => competing.has(id));
  const fields = stage.map((round) => roundField(n, round));
  // The lists under the threshold have been named with it.
  const excluded = first.excluded.filter(({ id, reason }) => !competing.has(id) && reason !== "threshold");
  return [{ ...partyTable(n, first.within, rows, fields), legend }, ...leftOut(n, { ...first, excluded })];
}

import type { Id } from "../../model/election/types.ts";
import type { Fraction } from "../../model/exact.ts";
import { formatPercent } from "../../model/text/numbers.ts";
import type { MethodMinimaxStep, Rounding } from "../../model/trace/method-steps.ts";
import type { Step } from "../../model/trace/types.ts";
import { stepsOf } from "../division.ts";
import { type Block, markedIf, paragraph, type Table } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { type Field, partyTable, tableOf } from "../tables.ts";

function roundingName(n: Narrator, index: number): string {
  return `${n.say({ en: "Rounding", nl: "Afronding" })} ${n.whole(index + 1)}`;
}

function seatsTable(n: Narrator, { roundings, voteSwings }: MethodMinimaxStep, parties: { id: Id }[]): Table {
  const withSwings = (seats: number | undefined, swings: number | undefined): string =>
    n.whole(seats ?? 0) + (swings === undefined ? "" : ` (${n.whole(swings)})`);
  const table = partyTable(n, undefined, parties, [
    {
      heading: n.say({ en: "Swings by votes", nl: "Doorslag naar stemmen" }),
      cell: (_, party) => (voteSwings ? n.whole(voteSwings[party] ?? 0) : ""),
    },
    ...roundings.map(
      ({ seats, power }, index): Field<unknown> => ({
        heading: roundingName(n, index),
        cell: (_, party) => withSwings(seats[party], power?.swings[party]),
      }),
    ),
  ]);
  const legend = n.say({
    en: "Seats, and in brackets the swings: the number of coalitions in which the list tips the majority.",
    nl: "Zetels, met tussen haakjes het aantal coalities waarin de lijst de doorslag geeft.",
  });
  return voteSwings ? { ...table, legend } : table;
}

function complaintsTable(n: Narrator, { criteria, roundings }: MethodMinimaxStep): Table {
  const shown = (complaint: Fraction | undefined): string => (complaint ? formatPercent(complaint, 4, n.language) : "");
  const fields: Record<(typeof criteria)[number], Field<Rounding>> = {
    power: {
      heading: n.say({ en: "Gap in power", nl: "Verschil in macht" }),
      cell: ({ power }) => shown(power?.complaint),
    },
    share: {
      heading: n.say({ en: "Gap in share", nl: "Verschil in aandeel" }),
      cell: ({ shareComplaint }) => shown(shareComplaint),
    },
  };
  const key: Field<Rounding> = {
    heading: n.say({ en: "Rounding", nl: "Afronding" }),
    cell: ({ best }, index) => markedIf(best, n.whole(index + 1)),
  };
  const legend = n.say({
    en: "* the best. A gap is that between the most and the least favoured list, rounded here for reading. Where those are equal, the next largest gaps decide.",
    nl: "* de beste. Het verschil is dat tussen de meest en de minst bevoordeelde lijst, hier afgerond weergegeven. Is het gelijk, dan beslissen de daaropvolgende verschillen.",
  });
  return {
    ...tableOf(
      n,
      roundings,
      [key],
      criteria.map((criterion) => fields[criterion]),
    ),
    legend,
  };
}

export function minimaxBlocks(n: Narrator, step: MethodMinimaxStep, steps: readonly Step[]): Block[] {
  const parties = stepsOf(steps, "method-quotas")[0]?.parties ?? [];
  const all = step.admissible === step.roundings.length;
  return [
    paragraph(
      `${n.say({ en: "Roundings that qualify", nl: "Aantal afrondingen dat in aanmerking komt" })}: ${n.whole(step.admissible)}.`,
      all ? "" : n.say({ en: "Only the best are shown.", nl: "Alleen de beste staan hier." }),
    ),
    seatsTable(n, step, parties),
    complaintsTable(n, step),
  ];
}

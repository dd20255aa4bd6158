import { runsOf } from "../../model/collections.ts";
import { compareFractions, type Fraction } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { formatDecimal, formatMixed, formatPoints } from "../../model/text/numbers.ts";
import type {
  MethodDivisorStep,
  MethodQuotasStep,
  MethodRankingStep,
  MethodTurnsStep,
  Turn,
} from "../../model/trace/method-steps.ts";
import type { Decided, Division } from "../division.ts";
import { type Block, markedIf, paragraph } from "../document.ts";
import { briefly } from "../names.ts";
import type { Narrator } from "../narrator.ts";
import { lotNotes } from "../sentences/lots.ts";
import { HOW_IT_WORKS, OWN_DIVISORS } from "../sentences/methods.ts";
import { type Field, NO_FIGURE, partyTable, summed, tableOf, votesField } from "../tables.ts";
import { minimaxBlocks } from "./minimax.ts";

const EXACT_SHARE: Phrase = { en: "Exact share", nl: "Evenredig aandeel" };

function sharesBlocks(n: Narrator, { quota, parties }: MethodQuotasStep): Block[] {
  const { method, divisors } = n.trace.rules;
  const [votes, seats] = [n.count(quota.numerator, "vote"), n.count(quota.denominator, "seat")];
  return [
    ...(method === "kieswet" ? [] : [paragraph(n.say(divisors ? OWN_DIVISORS : HOW_IT_WORKS[method]))]),
    paragraph(
      n.say({
        en: `The lists that take part have ${votes} for ${seats}. A list's exact share is its votes over ${n.mixed(quota)}.`,
        nl: `De lijsten die meedingen hebben samen ${votes} voor ${seats}. Het evenredig aandeel van een lijst is haar stemcijfer gedeeld door ${n.mixed(quota)}.`,
      }),
    ),
    partyTable(n, undefined, parties, [
      votesField(n, parties),
      {
        heading: n.say(EXACT_SHARE),
        align: "fraction",
        // The fraction of a poll would be in its stand-in votes.
        cell: ({ share }) => (n.poll ? "" : formatMixed(share, n.language)),
      },
      {
        heading: n.say(n.poll ? EXACT_SHARE : { en: "As a decimal", nl: "Decimaal" }),
        cell: ({ share }) => formatDecimal(share, 3, n.language),
      },
    ]),
  ];
}

function rankingBlocks(n: Narrator, { by, parties, lists }: MethodRankingStep): Block[] {
  const winners = new Set(lists);
  // A remainder is a part of a seat here, not a figure in votes.
  const shown = (figure: Fraction): string =>
    by === "remainder" && n.poll ? formatDecimal(figure, 5, n.language) : n.mixed(figure);
  const table = partyTable(n, undefined, parties, [
    summed(n, n.say({ en: "Rounded down", nl: "Naar beneden afgerond" }), parties, ({ lowerQuota }) => lowerQuota),
    {
      heading:
        by === "remainder"
          ? n.say({ en: "Remainder", nl: "Overschot" })
          : n.say({ en: "Votes per seat", nl: "Stemmen per zetel" }),
      align: "fraction",
      cell: ({ id, figure }) =>
        markedIf(winners.has(id), figure ? shown(figure) : n.say({ en: "comes first", nl: "gaat voor" })),
    },
  ]);
  return [{ ...table, legend: n.say({ en: "* gets one more seat", nl: "* krijgt één zetel meer" }) }];
}

function square({ poll, language }: Narrator, figure: Fraction): string {
  return poll ? formatPoints(figure, poll, language, 2) : formatMixed(figure, language);
}

function rangeText(n: Narrator, { range: { from, to }, squared }: MethodDivisorStep): string {
  const bound = (figure: Fraction): string =>
    squared ? `√(${square(n, figure)})${n.poll ? "%" : ""}` : n.mixed(figure);
  if (from && to && compareFractions(from, to) === 0) {
    return n.say({
      en: `Only the divisor ${bound(to)} gives these seats, and with it several lists are on the point of rounding.`,
      nl: `Alleen de deler ${bound(to)} geeft deze zetels; meer lijsten staan dan precies op de afrondingsgrens.`,
    });
  }
  const low = from ? bound(from) : "0";
  const span = to
    ? n.say({ en: `between ${low} and ${bound(to)}`, nl: `tussen ${low} en ${bound(to)}` })
    : n.say({ en: `above ${low}`, nl: `boven ${low}` });
  return n.say({ en: `Any divisor ${span} gives these seats.`, nl: `Elke deler ${span} geeft deze zetels.` });
}

function divisorBlocks(n: Narrator, step: MethodDivisorStep): Block[] {
  const shown = (figure: Fraction | null): string =>
    figure ? (step.squared ? square(n, figure) : n.mixed(figure)) : NO_FIGURE;
  const table = partyTable(n, undefined, step.parties, [
    summed(n, n.say({ en: "Seats", nl: "Zetels" }), step.parties, ({ seats }) => seats),
    { heading: n.say({ en: "Last seat", nl: "Laatste zetel" }), align: "fraction", cell: ({ last }) => shown(last) },
    { heading: n.say({ en: "Next seat", nl: "Volgende zetel" }), align: "fraction", cell: ({ next }) => shown(next) },
  ]);
  const legend = n.say({
    en: `${NO_FIGURE} no such seat, or one that any divisor gives`,
    nl: `${NO_FIGURE} geen zetel, of een zetel die bij elke deler vaststaat`,
  });
  return [
    paragraph(
      n.say({
        en: "The table gives the largest divisor with which a list keeps its last seat, and with which it would get a next one.",
        nl: "De tabel geeft de grootste deler waarbij een lijst haar laatste zetel houdt, en die waarbij zij een volgende zou krijgen.",
      }),
      step.squared
        ? n.say({
            en: "Each is given as its square, which is exact.",
            nl: "Om exact te blijven staat er telkens het kwadraat.",
          })
        : "",
    ),
    step.parties.every(({ last, next }) => last && next) ? table : { ...table, legend },
    paragraph(rangeText(n, step)),
  ];
}

function turnsBlocks(n: Narrator, { turns }: MethodTurnsStep): Block[] {
  const figure = n.say({ en: "Figure", nl: "Quotiënt" });
  const fields: Field<Turn>[] = [
    {
      heading: n.say({ en: "Goes to", nl: "Gaat naar" }),
      align: "left",
      cell: ({ winner }) => n.names.party(winner).label,
    },
    { heading: figure, align: "fraction", cell: (turn) => n.mixed(turn.figure) },
    {
      heading: n.say({ en: "Next", nl: "Daarna" }),
      align: "left",
      cell: ({ runnerUp }) => (runnerUp ? n.names.party(runnerUp.id).label : ""),
    },
    { heading: figure, align: "fraction", cell: ({ runnerUp }) => (runnerUp ? n.mixed(runnerUp.figure) : "") },
    {
      heading: n.say({ en: "Lists left out", nl: "Uitgesloten lijsten" }),
      align: "left",
      cell: ({ excluded }) => excluded.map((id) => briefly(n.names.party(id))).join(", "),
    },
  ];
  return [
    tableOf(
      n,
      turns,
      [{ heading: n.say({ en: "Seat", nl: "Zetel" }), cell: (_, index) => n.whole(index + 1) }],
      fields,
    ),
  ];
}

function stepBlocks(n: Narrator, step: Decided, { steps }: Division): Block[] | undefined {
  switch (step.kind) {
    case "method-quotas":
      return sharesBlocks(n, step);
    case "method-ranking":
      return rankingBlocks(n, step);
    case "method-divisor":
      return divisorBlocks(n, step);
    case "method-turns":
      return turnsBlocks(n, step);
    case "method-minimax":
      return minimaxBlocks(n, step, steps);
    default:
      return undefined;
  }
}

/** Nothing, unless a named method divided the seats. */
export function methodBlocks(n: Narrator, division: Division): Block[] {
  return division.steps.flatMap((step) => {
    const blocks = stepBlocks(n, step, division);
    if (!blocks) return [];
    // A quota method can meet a tie at any seat. A draw continues a tie if it is among those that the last one left.
    const ties = runsOf(step.lots, (a, b) => b.among.join() === a.among.filter((id) => id !== a.drawn).join());
    return [...blocks, ...ties.flatMap((lots) => lotNotes(n, lots))];
  });
}

/* The seats under a named method: how it works, and its figures. */

import { runsOf } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { compareFractions, type Fraction } from "../../model/exact.ts";
import type { Method } from "../../model/rules/types.ts";
import type { Phrase } from "../../model/text/language.ts";
import { formatDecimal, formatMixed, formatPercent, formatPoints } from "../../model/text/numbers.ts";
import { type Block, markedIf, type Table } from "../document.ts";
import { briefly, type Decided, type Division, type Narrator, type StepOf, stepsOf } from "../narrator.ts";
import {
  type Field,
  figureField,
  fractionField,
  NO_FIGURE,
  partyTable,
  summed,
  tableOf,
  textField,
  votesField,
} from "../tables.ts";
import { GOES_TO, REMAINDER, ROUNDING, SEATS } from "../words.ts";
import { lotNotes } from "./events.ts";

function divisorMethod(en: string, nl: string): Phrase {
  return {
    en: `The votes of every list are divided by one divisor and ${en}. The divisor is chosen so that the seats add up.`,
    nl: `Elk stemcijfer wordt door eenzelfde deler gedeeld en ${nl}. De deler is zo gekozen dat het aantal zetels precies uitkomt.`,
  };
}

function quotaMethod(en: string, nl: string): Phrase {
  return {
    en: `The house grows one seat at a time. Each goes to the list with the most votes over its seats so far plus ${en}, among those that stay within their exact share, rounded up, of a house of that size.`,
    nl: `De zetels worden één voor één toegewezen, telkens aan de lijst met het grootste stemcijfer gedeeld door het aantal al toegewezen zetels plus ${nl}. Een lijst dingt alleen mee als zij daarmee niet boven haar naar boven afgeronde aandeel in de zetels tot dan toe komt.`,
  };
}

const BY_POWER: Phrase = {
  en: "keeps voting power (the Banzhaf index) by seats closest to that by votes",
  nl: "de macht (Banzhaf-index) naar zetels het dichtst bij die naar stemmen houdt",
};

const BY_SHARE: Phrase = {
  en: "keeps the shares of the seats closest to those of the votes",
  nl: "de zetelaandelen het dichtst bij de stemaandelen houdt",
};

function minimax(first: Phrase, second: Phrase): Phrase {
  return {
    en: `Every exact share is rounded up or down, and no list gets fewer seats than one with fewer votes. Of those roundings, the one wins that ${first.en}; on a tie, the one that ${second.en}.`,
    nl: `Elk evenredig aandeel wordt naar boven of naar beneden afgerond, en geen lijst krijgt minder zetels dan een lijst met minder stemmen. Gekozen wordt de afronding die ${first.nl}; bij een gelijke stand de afronding die ${second.nl}.`,
  };
}

/** A divisor method whose first divisors were replaced. */
const OWN_DIVISORS: Phrase = divisorMethod(
  "rounded at the points that the changed divisors set",
  "afgerond op de grenzen die uit de gewijzigde delers volgen",
);

const HOW_IT_WORKS: Readonly<Record<Exclude<Method, "kieswet">, Phrase>> = {
  hamilton: {
    en: "Every list gets its exact share, rounded down. The seats left go to the largest remainders, one each.",
    nl: "Elke lijst krijgt haar evenredig aandeel, naar beneden afgerond. De overige zetels gaan naar de grootste overschotten, één per lijst.",
  },
  lowndes: {
    en: "Every list gets its exact share, rounded down. The seats left go to the lists with the most votes per seat, one each; a list without a seat comes first.",
    nl: "Elke lijst krijgt haar evenredig aandeel, naar beneden afgerond. De overige zetels gaan naar de lijsten met de meeste stemmen per zetel, één per lijst; een lijst zonder zetel gaat voor.",
  },
  jefferson: divisorMethod("rounded down", "naar beneden afgerond"),
  webster: divisorMethod("rounded to the nearest whole number", "op het dichtstbijzijnde gehele getal afgerond"),
  hill: divisorMethod(
    "rounded at the geometric mean of the two nearest whole numbers",
    "afgerond met het meetkundig gemiddelde van de twee naburige gehele getallen als grens",
  ),
  dean: divisorMethod(
    "rounded at the harmonic mean of the two nearest whole numbers",
    "afgerond met het harmonisch gemiddelde van de twee naburige gehele getallen als grens",
  ),
  adams: divisorMethod("rounded up", "naar boven afgerond"),
  quota: quotaMethod("one", "één"),
  "quota-webster": quotaMethod("a half", "een half"),
  minimax: minimax(BY_POWER, BY_SHARE),
  "minimax-nb": minimax(BY_SHARE, BY_POWER),
};

const EXACT_SHARE: Phrase = { en: "Exact share", nl: "Evenredig aandeel" };

function sharesBlocks(n: Narrator, { quota, parties }: StepOf<"method-quotas">): Block[] {
  const { method, divisors } = n.trace.rules;
  const [votes, seats] = [n.count(quota.numerator, "vote"), n.count(quota.denominator, "seat")];
  return [
    ...(method === "kieswet" ? [] : [n.paragraph(divisors ? OWN_DIVISORS : HOW_IT_WORKS[method])]),
    n.paragraph({
      en: `The lists that take part have ${votes} for ${seats}. A list's exact share is its votes over ${n.mixed(quota)}.`,
      nl: `De lijsten die meedingen hebben samen ${votes} voor ${seats}. Het evenredig aandeel van een lijst is haar stemcijfer gedeeld door ${n.mixed(quota)}.`,
    }),
    partyTable(n, undefined, parties, [
      votesField(n, parties),
      // The fraction of a poll would be in its stand-in votes.
      fractionField(EXACT_SHARE, ({ share }) => (n.poll ? "" : formatMixed(share, n.language))),
      figureField(n.poll ? EXACT_SHARE : { en: "As a decimal", nl: "Decimaal" }, ({ share }) =>
        formatDecimal(share, 3, n.language),
      ),
    ]),
  ];
}

function rankingBlocks(n: Narrator, { by, parties, lists }: StepOf<"method-ranking">): Block[] {
  const winners = new Set(lists);
  // A remainder is a part of a seat here, not a figure in votes.
  const shown = (figure: Fraction): string =>
    by === "remainder" && n.poll ? formatDecimal(figure, 5, n.language) : n.mixed(figure);
  const fields: Field<(typeof parties)[number]>[] = [
    summed(n, { en: "Rounded down", nl: "Naar beneden afgerond" }, parties, ({ lowerQuota }) => lowerQuota),
    fractionField(
      by === "remainder" ? REMAINDER : { en: "Votes per seat", nl: "Stemmen per zetel" },
      ({ id, figure }) =>
        markedIf(winners.has(id), figure ? shown(figure) : n.say({ en: "comes first", nl: "gaat voor" })),
    ),
  ];
  return [partyTable(n, undefined, parties, fields, { en: "* gets one more seat", nl: "* krijgt één zetel meer" })];
}

function square({ poll, language }: Narrator, figure: Fraction): string {
  return poll ? formatPoints(figure, poll, language, 2) : formatMixed(figure, language);
}

function rangeText(n: Narrator, { range: { from, to }, squared }: StepOf<"method-divisor">): string {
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

function divisorBlocks(n: Narrator, step: StepOf<"method-divisor">): Block[] {
  const shown = (figure: Fraction | null): string =>
    figure ? (step.squared ? square(n, figure) : n.mixed(figure)) : NO_FIGURE;
  const fields: Field<StepOf<"method-divisor">["parties"][number]>[] = [
    summed(n, SEATS, step.parties, ({ seats }) => seats),
    fractionField({ en: "Last seat", nl: "Laatste zetel" }, ({ last }) => shown(last)),
    fractionField({ en: "Next seat", nl: "Volgende zetel" }, ({ next }) => shown(next)),
  ];
  const legend = step.parties.some(({ last, next }) => !last || !next) && {
    en: `${NO_FIGURE} no such seat, or one that any divisor gives`,
    nl: `${NO_FIGURE} geen zetel, of een zetel die bij elke deler vaststaat`,
  };
  return [
    n.paragraph(
      {
        en: "The table gives the largest divisor with which a list keeps its last seat, and with which it would get a next one.",
        nl: "De tabel geeft de grootste deler waarbij een lijst haar laatste zetel houdt, en die waarbij zij een volgende zou krijgen.",
      },
      step.squared && {
        en: "Each is given as its square, which is exact.",
        nl: "Om exact te blijven staat er telkens het kwadraat.",
      },
    ),
    partyTable(n, undefined, step.parties, fields, legend),
    n.paragraph(rangeText(n, step)),
  ];
}

function turnsBlocks(n: Narrator, { turns }: StepOf<"method-turns">): Block[] {
  const figure = n.say({ en: "Figure", nl: "Quotiënt" });
  const table = tableOf(n, turns, [
    figureField({ en: "Seat", nl: "Zetel" }, (_, index) => index + 1),
    textField(GOES_TO, ({ winner }) => n.names.party(winner).label),
    fractionField(figure, (turn) => n.mixed(turn.figure)),
    textField({ en: "Next", nl: "Daarna" }, ({ runnerUp }) => (runnerUp ? n.names.party(runnerUp.id).label : "")),
    fractionField(figure, ({ runnerUp }) => (runnerUp ? n.mixed(runnerUp.figure) : "")),
    textField({ en: "Lists left out", nl: "Uitgesloten lijsten" }, ({ excluded }) =>
      excluded.map((id) => briefly(n.names.party(id))).join(", "),
    ),
  ]);
  return [table];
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

function roundingsTable(
  n: Narrator,
  { roundings, voteSwings }: StepOf<"method-minimax">,
  parties: { id: Id }[],
): Table {
  const byVotes = figureField({ en: "Swings by votes", nl: "Doorslag naar stemmen" }, (_, party) =>
    voteSwings ? n.whole(voteSwings[party] ?? 0) : "",
  );
  const bySeats = roundings.map(({ seats, power }, index) =>
    figureField(`${n.say(ROUNDING)} ${n.whole(index + 1)}`, (_, party) => {
      const swings = power?.swings[party];
      return n.whole(seats[party] ?? 0) + (swings === undefined ? "" : ` (${n.whole(swings)})`);
    }),
  );
  const legend = voteSwings && {
    en: "Seats, and in brackets the swings: the number of coalitions in which the list tips the majority.",
    nl: "Zetels, met tussen haakjes het aantal coalities waarin de lijst de doorslag geeft.",
  };
  return partyTable(n, undefined, parties, [byVotes, ...bySeats], legend);
}

function complaintsTable(n: Narrator, { criteria, roundings }: StepOf<"method-minimax">): Table {
  const shown = (complaint: Fraction | undefined): string => (complaint ? formatPercent(complaint, 4, n.language) : "");
  type Row = (typeof roundings)[number];
  const fields: Record<(typeof criteria)[number], Field<Row>> = {
    power: figureField({ en: "Gap in power", nl: "Verschil in macht" }, (row) => shown(row.power?.complaint)),
    share: figureField({ en: "Gap in share", nl: "Verschil in aandeel" }, (row) => shown(row.shareComplaint)),
  };
  const key = figureField<Row>(ROUNDING, ({ best }, index) => markedIf(best, n.whole(index + 1)));
  const legend = n.say({
    en: "* the best. A gap is that between the most and the least favoured list, rounded here for reading. Where those are equal, the next largest gaps decide.",
    nl: "* de beste. Het verschil is dat tussen de meest en de minst bevoordeelde lijst, hier afgerond weergegeven. Is het gelijk, dan beslissen de daaropvolgende verschillen.",
  });
  return tableOf(n, roundings, [key, ...criteria.map((criterion) => fields[criterion])], legend);
}

function minimaxBlocks(n: Narrator, step: StepOf<"method-minimax">, steps: Decided[]): Block[] {
  return [
    n.paragraph(
      `${n.say({ en: "Roundings that qualify", nl: "Aantal afrondingen dat in aanmerking komt" })}: ${n.whole(step.admissible)}.`,
      step.admissible !== step.roundings.length && {
        en: "Only the best are shown.",
        nl: "Alleen de beste staan hier.",
      },
    ),
    roundingsTable(n, step, stepsOf(steps, "method-quotas")[0]?.parties ?? []),
    complaintsTable(n, step),
  ];
}

/* The division of the house, and those inside combinations and groups: the quota, the full seats and the result. */

import { sumOf } from "../../model/exact.ts";
import { cite } from "../../model/rules/statute.ts";
import { agreeing, capitalised, type Phrase } from "../../model/text/language.ts";
import { formatShare } from "../../model/text/numbers.ts";
import { type Holding, holdingsAfter, type ListSeats, listSeats } from "../../model/trace/ledger.ts";
import type { Scope } from "../../model/trace/seat-steps.ts";
import { type Block, items, type Table } from "../document.ts";
import { briefly, type Division, type Narrator, type StepOf, stepsOf, withLots } from "../narrator.ts";
import { type Field, figureField, partyTable, summed, textField, votesField } from "../tables.ts";
import { FULL_SEATS, RESIDUAL_SEATS, SEATS, VOTES } from "../words.ts";
import { methodBlocks } from "./methods.ts";
import { residualBlocks } from "./residual.ts";
import { shareField } from "./votes.ts";

export function quotaText(n: Narrator, { quota, within, article }: StepOf<"quota">): string {
  const [votes, seats] = [n.count(quota.numerator, "vote"), n.count(quota.denominator, "seat")];
  return n.say({
    en: `The ${n.quotaName(within)} is ${votes} divided by ${seats}: ${n.mixed(quota)} (${n.article(article)}).`,
    nl: `De ${n.quotaName(within)} is ${votes} gedeeld door ${seats}: ${n.mixed(quota)} (${n.article(article)}).`,
  });
}

export function thresholdText(n: Narrator, { threshold: { share, of }, votes, article }: StepOf<"threshold">): string {
  const base =
    of === "quota" ? n.say({ en: "the quota", nl: "de kiesdeler" }) : n.say({ en: "the votes", nl: "de stemmen" });
  const part = `${formatShare(share, n.language)} ${n.say({ en: "of", nl: "van" })} ${base}`;
  const needed = of === "quota" && share.numerator === share.denominator ? base : part;
  return n.say({
    en: `A list gets no seat if its votes are under the threshold: ${needed}, or ${n.mixed(votes)} (${n.article(article)}).`,
    nl: `Een lijst krijgt geen zetel als haar stemcijfer lager is dan de kiesdrempel: ${needed}, ofwel ${n.mixed(votes)} (${n.article(article)}).`,
  });
}

function belowText(n: Narrator, { below }: StepOf<"threshold">): Phrase {
  if (below.length === 0) return { en: "Every list reaches it.", nl: "Alle lijsten halen de drempel." };
  const lists = n.join(below.map((id) => n.party(id)));
  return { en: `That rules out ${lists}.`, nl: `Daardoor ${agreeing(below.length, "valt", "vallen")} af: ${lists}.` };
}

export function quotaBlocks(n: Narrator, { steps }: Division): Block[] {
  return stepsOf(steps, "quota", "threshold").map((step) =>
    step.kind === "quota" ? n.paragraph(quotaText(n, step)) : n.paragraph(thresholdText(n, step), belowText(n, step)),
  );
}

export function remainingText(n: Narrator, { remaining }: StepOf<"full-seats">): string {
  if (remaining === 0) return n.say({ en: "No residual seat is left.", nl: "Er blijven geen restzetels over." });
  const seats = n.count(remaining, "residualSeat");
  return n.say({
    en: `The full seats leave ${seats}.`,
    nl: `Na de volle zetels ${agreeing(remaining, "blijft", "blijven")} ${seats} over.`,
  });
}

export function fullSeatsBlocks(n: Narrator, { steps, within }: Division): Block[] {
  return stepsOf(steps, "full-seats").flatMap((step) => [
    n.paragraph({
      en: `A list gets a seat for each time that the ${n.quotaName(within)} goes into its votes (${n.article(step.article)}).`,
      nl: `Zoveel maal als de ${n.quotaName(within)} in het stemcijfer is begrepen, krijgt een lijst een zetel (${n.article(step.article)}).`,
    }),
    partyTable(n, within, step.parties, [
      votesField(n, step.parties),
      summed(n, FULL_SEATS, step.parties, ({ seats }) => seats),
    ]),
    n.paragraph(remainingText(n, step)),
  ]);
}

function countedText(n: Narrator, { members, dropped, counted }: StepOf<"combination">): string {
  const declared = capitalised(n.names.combination(members).phrase);
  if (!counted) {
    return n.say({
      en: `${declared} is disregarded: fewer than two of its lists would win a seat on their own.`,
      nl: `${declared} wordt niet in aanmerking genomen: minder dan twee van de verbonden lijsten zouden zelfstandig een zetel hebben verworven.`,
    });
  }
  const asOne = n.say({
    en: `as one list with ${n.count(counted.votes, "vote")}`,
    nl: `als één lijst met stemcijfer ${n.votes(counted.votes)}`,
  });
  if (dropped.length === 0) return n.say({ en: `${declared} counts ${asOne}.`, nl: `${declared} geldt ${asOne}.` });
  const [out, rest] = [n.parties(dropped), briefly(n.names.combination(counted.members))];
  return n.say({
    en: `${declared} loses ${out}, which would win no seat alone; ${rest} counts ${asOne}.`,
    nl: `${declared} verliest ${out}, die zelfstandig geen zetel ${agreeing(dropped.length, "zou", "zouden")} hebben verworven; ${rest} geldt ${asOne}.`,
  });
}

export function combinationBlocks(n: Narrator, trial: StepOf<"trial">, combinations: StepOf<"combination">[]): Block[] {
  const seats = new Map(trial.seats.map((list) => [list.id, list.seats]));
  const rows = combinations.flatMap((step) => step.members.map((id) => ({ id, step })));
  return [
    n.paragraph({
      en: `A list counts in a combination only if it would win a seat without combinations, and a combination needs two such lists (${n.article(trial.article)}).`,
      nl: `Een lijst telt in een lijstencombinatie alleen mee als zij ook zonder combinaties een zetel zou hebben verworven, en een combinatie moet ten minste twee van zulke lijsten omvatten (${n.article(trial.article)}).`,
    }),
    partyTable(n, undefined, rows, [
      textField({ en: "Combination", nl: "Combinatie" }, ({ step }) => briefly(n.names.combination(step.members))),
      figureField({ en: "Seats alone", nl: "Zetels zelfstandig" }, ({ id }) => seats.get(id) ?? 0),
      textField({ en: "Counts", nl: "Telt mee" }, ({ id, step }) =>
        n.yesIf(step.counted?.members.includes(id) === true),
      ),
    ]),
    ...items(combinations.map((step) => countedText(n, step))),
  ];
}

export function combinationsSection(n: Narrator): Block[] {
  const { trial, combinations } = n.outline;
  if (!trial) return [];
  return [
    n.heading(2, { en: "List combinations", nl: "Lijstencombinaties" }),
    ...combinationBlocks(n, trial, combinations),
    n.paragraph({
      en: "The appendix shows the trial division without combinations.",
      nl: "De proefverdeling zonder combinaties staat in de bijlage.",
    }),
  ];
}

/** P 4.2. It comes last, so that nobody takes its figures for the result. */
export function trialSection(n: Narrator): Block[] {
  const { trial } = n.outline;
  if (!trial) return [];
  const division = { within: undefined, steps: withLots(trial.steps) };
  return [
    n.heading(2, {
      en: "Appendix: the trial without combinations",
      nl: "Bijlage: proefverdeling zonder lijstencombinaties",
    }),
    n.paragraph({
      en: `This division only decides which lists count in their combination (${n.article(trial.article)}). No lot is drawn in it: every tied list gets the seat.`,
      nl: `Deze verdeling bepaalt alleen welke lijsten in hun combinatie meetellen (${n.article(trial.article)}). Er wordt niet geloot: bij een gelijke stand krijgt elke lijst de zetel.`,
    }),
    ...quotaBlocks(n, division),
    ...fullSeatsBlocks(n, division),
    ...methodBlocks(n, division),
    ...residualBlocks(n, division, "without sentences"),
  ];
}

/** How each party of a division came by its seats. */
function holdingsTable(n: Narrator, { within, steps }: Division): Table {
  const holding = holdingsAfter(steps, within);
  const parties = stepsOf(steps, "full-seats", "method-seats").flatMap((step) => step.parties.map(({ id }) => id));
  const rows = parties.map((id) => ({ id, ...holding(id) }));
  const correction = (by: "majority" | "exhausted", title: Phrase, article: string): Field<Holding> => ({
    heading: `${n.say(title)} (${n.shortArticle(cite(article, n.trace.rules))})`,
    cell: (row) => n.signed(row[by]),
    total: n.signed(sumOf(rows, (row) => row[by])),
  });
  const byLaw = stepsOf(steps, "full-seats").length > 0;
  return partyTable(n, within, rows, [
    summed(n, byLaw ? FULL_SEATS : { en: "By the method", nl: "Volgens de methode" }, rows, ({ full }) => full),
    ...(byLaw ? [summed(n, RESIDUAL_SEATS, rows, ({ residual }) => residual)] : []),
    correction("majority", { en: "Majority", nl: "Meerderheid" }, "P9"),
    correction("exhausted", { en: "Given up", nl: "Afgestaan" }, within ? "P13" : "P10"),
    summed(n, SEATS, rows, ({ seats }) => seats),
  ]);
}

function scopeName(n: Narrator, within: Scope | undefined): string {
  if (!within) return "";
  if ("combination" in within) return capitalised(n.party(within.combination));
  const list = n.names.list(within.group);
  const name = list.number && list.name ? ` (${list.name})` : "";
  return `${n.say({ en: "Group", nl: "Lijstengroep" })} ${briefly(list)}${name}`;
}

export function innerBlocks(n: Narrator, division: Division): Block[] {
  const hasRounds = stepsOf(division.steps, "residual-seat").length > 0;
  return [
    n.heading(3, scopeName(n, division.within)),
    ...quotaBlocks(n, division),
    ...fullSeatsBlocks(n, division),
    ...residualBlocks(n, division, "with sentences"),
    ...(hasRounds ? [holdingsTable(n, division)] : []),
  ];
}

export function innerSections(n: Narrator): Block[] {
  const inside = (kind: "combination" | "group"): Block[] =>
    n.outline.inner.flatMap((division) => (division.within && kind in division.within ? innerBlocks(n, division) : []));
  const inCombinations = { en: "Seats inside the combinations", nl: "Verdeling binnen de lijstencombinaties" };
  const inGroups = { en: "Seats inside the groups", nl: "Verdeling binnen de lijstengroepen" };
  return [...n.section(2, inCombinations, inside("combination")), ...n.section(2, inGroups, inside("group"))];
}

function vacancies(n: Narrator): Block[] {
  return stepsOf(n.outline.house.steps, "vacant").map(({ seats }) =>
    n.paragraph({
      en: `Of the ${n.count(n.trace.rules.seats, "seat")}, ${n.whole(seats)} ${agreeing(seats, "stays", "stay")} vacant.`,
      nl: `Van de ${n.count(n.trace.rules.seats, "seat")} ${agreeing(seats, "blijft", "blijven")} er ${n.whole(seats)} onbezet.`,
    }),
  );
}

const SHARED_SEATS: Phrase = {
  en: "A combination wins its residual seats as one list. Here they stand with those of its lists whose own votes fall furthest short of their seats.",
  nl: "Een lijstencombinatie behaalt haar restzetels als één lijst. Ze staan hier bij de verbonden lijsten die voor hun zetels de meeste eigen stemmen tekortkomen.",
};

/** The result in one table: the terminal's, and the last of the report. */
export function resultTable(n: Narrator): Table {
  const rows = listSeats(n.trace);
  const pooled = new Set(n.trace.election.lists.flatMap((list) => (list.pooled ? list.id : [])));
  const seats = (heading: Phrase, field: "fullSeats" | "residualSeats" | "seats"): Field<ListSeats>[] =>
    rows[0]?.[field] === undefined ? [] : [summed(n, heading, rows, (row) => row[field] ?? 0)];
  const fields: Field<ListSeats>[] = [
    votesField(n, rows, VOTES),
    shareField(n),
    ...seats({ en: "Full", nl: "Vol" }, "fullSeats"),
    ...seats({ en: "Residual", nl: "Rest" }, "residualSeats"),
    ...seats(SEATS, "seats"),
    textField("", ({ id }) => (pooled.has(id) ? { en: "several lists", nl: "meerdere lijsten" } : "")),
  ];
  const isShared = rows[0]?.fullSeats !== undefined && n.outline.combinations.some(({ counted }) => counted);
  return partyTable(n, undefined, rows, fields, isShared && SHARED_SEATS);
}

export function seatsSection(n: Narrator): Block[] {
  const { house, combinations } = n.outline;
  const combined = combinations.some(({ counted }) => counted);
  const [before, after] = combined
    ? [
        { en: "With each combination as one list:", nl: "Met elke lijstencombinatie als één lijst:" },
        { en: "After the division inside the combinations:", nl: "Na de verdeling binnen de lijstencombinaties:" },
      ]
    : [
        { en: "As they were awarded and corrected:", nl: "Zoals toegewezen en gecorrigeerd:" },
        { en: "The seats that each list keeps:", nl: "De zetels die elke lijst behoudt:" },
      ];
  const corrected = stepsOf(house.steps, "majority", "exhausted").length > 0;
  return [
    n.heading(2, { en: "Seats per list", nl: "Zetels per lijst" }),
    ...(combined || corrected ? [n.paragraph(before), holdingsTable(n, house), n.paragraph(after)] : []),
    resultTable(n),
    ...vacancies(n),
  ];
}

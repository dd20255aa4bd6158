/* The residual seats: the rule of each stage, and its table of remainders or averages. */

import { runsOf } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { fraction } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { agreeing, capitalised } from "../../model/text/language.ts";
import { formatShare } from "../../model/text/numbers.ts";
import { type Block, items, markedIf, paragraph, type Table } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { type Division, isCorrection, isRound, type Round, stepsOf } from "../outline.ts";
import { type Field, figureField, fractionField, NO_FIGURE, partyTable, textField } from "../tables.ts";
import { FULL_SEATS, LEFT_OUT, REMAINDER, WINS_A_SEAT, WINS_THE_SEAT } from "../words.ts";
import { correctionNotes, lotNotes, withDraws } from "./events.ts";
import { exclusionText, seatSentences } from "./rounds.ts";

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
function remaindersTable(n: Narrator, stage: Stage, parties: readonly Party[]): Table {
  const [first] = stage;
  const figures = new Map(first.figures.map(({ id, figure }) => [id, n.mixed(figure)]));
  const reasons = new Map(first.excluded.map((entry) => [entry.id, reasonText(n, entry)]));
  const seats = new Map(stage.flatMap(({ seat, lists }) => lists.map((id, index) => [id, n.whole(seat + index)])));
  const fields: Field<Party>[] = [
    figureField(FULL_SEATS, (party) => party.seats),
    fractionField(REMAINDER, ({ id }) => markedIf(seats.has(id), figures.get(id) ?? NO_FIGURE)),
    figureField({ en: "Residual seat no.", nl: "Restzetel nr." }, ({ id }) => seats.get(id) ?? ""),
    textField(LEFT_OUT, ({ id }) => reasons.get(id) ?? ""),
  ];
  return partyTable(n, first.within, parties, fields, WINS_A_SEAT);
}

function roundField(n: Narrator, round: Round): Field<Party> {
  const figures = new Map(round.figures.map(({ id, figure }) => [id, figure]));
  const winners = new Set(round.lists);
  return fractionField(`${n.say({ en: "Seat", nl: "Restzetel" })} ${seatNumbers(n, round)}`, ({ id }) => {
    const figure = figures.get(id);
    return markedIf(winners.has(id), figure ? n.mixed(figure) : NO_FIGURE);
  });
}

/** Lists down, seats across. Those that take part in no round are named below it. */
function averagesBlocks(n: Narrator, stage: Stage, parties: readonly Party[]): Block[] {
  const [first] = stage;
  const competing = new Set(stage.flatMap(({ figures }) => figures.map(({ id }) => id)));
  const pauses = stage.flatMap(({ excluded }) => excluded.filter(({ id }) => competing.has(id)));
  const reasons = [...new Map(pauses.map((entry) => [entry.reason, entry])).values()].map((entry) =>
    reasonText(n, entry),
  );
  const legend = [
    n.say(WINS_THE_SEAT),
    ...(reasons.length ? [`${NO_FIGURE} ${reasons.join(n.say({ en: ", or ", nl: ", of " }))}`] : []),
  ].join("; ");
  const rows = parties.filter(({ id }) => competing.has(id));
  const fields = stage.map((round) => roundField(n, round));
  // The lists under the threshold have been named with it.
  const excluded = first.excluded.filter(({ id, reason }) => !competing.has(id) && reason !== "threshold");
  return [partyTable(n, first.within, rows, fields, legend), ...leftOut(n, { ...first, excluded })];
}

function remaindersRule(n: Narrator, [{ within, article }]: Stage): string {
  const rule = n.say({
    en: `The residual seats go to the largest remainders, one each (${n.article(article)}). A remainder is what is left of the votes after taking off the ${n.quotaName(within)} for each full seat.`,
    nl: `De restzetels gaan naar de lijsten met de grootste overschotten, ten hoogste één per lijst (${n.article(article)}). Het overschot is het stemcijfer verminderd met eenmaal de ${n.quotaName(within)} per volle zetel.`,
  });
  const { remainderThreshold, residualSeats } = n.trace.rules;
  if (within || !remainderThreshold || residualSeats !== "remainders") return rule;
  const share = formatShare(remainderThreshold, n.language);
  const { numerator: votes, denominator: seats } = n.outline.quota.quota;
  const { numerator, denominator } = remainderThreshold;
  const needed = n.mixed(fraction(BigInt(votes) * BigInt(numerator), BigInt(seats) * BigInt(denominator)));
  return n.sentences(rule, {
    en: `Only lists with at least ${share} of the quota (${needed}) take part.`,
    nl: `Alleen lijsten met een stemcijfer van ten minste ${share} van de kiesdeler (${needed}) komen in aanmerking.`,
  });
}

/** P 8.3 has two stages under one article. The second shows where a list wins twice. */
function afterRemainders(n: Narrator, stage: Stage): string {
  const winners = stage.flatMap(({ lists }) => lists);
  const article = n.article(stage[0].article);
  const oneEach = n.say({
    en: `Every list that qualifies has had a seat for its remainder. The seats still open go to the largest averages, at most one each, and small lists now take part too (${article}).`,
    nl: `Alle lijsten die daarvoor in aanmerking komen, hebben voor hun overschot een restzetel gekregen. De overige gaan naar de grootste gemiddelden, ten hoogste één per lijst; ook kleine lijsten dingen nu mee (${article}).`,
  });
  if (new Set(winners).size === winners.length) return oneEach;
  return n.sentences(oneEach, {
    en: "Once each has had one, the largest averages win without that limit.",
    nl: "Zodra elke lijst er zo één heeft gekregen, vervalt die beperking.",
  });
}

function averagesRule(n: Narrator, stage: Stage): Phrase | string {
  const [{ within, article }] = stage;
  if (!within && n.trace.rules.residualSeats === "remainders") return afterRemainders(n, stage);
  return {
    en: `The ${within ? "seats still open" : "residual seats"} go one by one to the list with the largest average (${n.article(article)}).`,
    nl: `De ${within ? "overige zetels" : "restzetels"} gaan achtereenvolgens naar de lijst met het grootste gemiddelde (${n.article(article)}).`,
  };
}

/** The stages of 1918 to 1933. */
function reconstructedRule(n: Narrator, stage: 1 | 2 | 3): string {
  const { reconstruction, remainderThreshold } = n.trace.rules;
  const share = formatShare(remainderThreshold ?? { numerator: 0, denominator: 1 }, n.language);
  const perSeat = reconstruction === "share-per-seat";
  const first = {
    en: `The residual seats go to the largest remainders, one each, for lists with at least ${share} of the quota${perSeat ? " for each seat that they would then have" : ""}.`,
    nl: `De restzetels gaan naar de grootste overschotten, ten hoogste één per lijst, voor lijsten met ten minste ${share} van de kiesdeler${perSeat ? " voor elke zetel die zij dan hebben" : ""}.`,
  };
  const second = perSeat
    ? {
        en: "The seats still open go to the largest averages, one each, and every list takes part.",
        nl: "De overige zetels gaan naar de grootste gemiddelden, ten hoogste één per lijst; alle lijsten dingen mee.",
      }
    : { en: "The same lists get a second round.", nl: "Dezelfde lijsten krijgen een tweede ronde." };
  const third = {
    en: "Last come the lists under that limit.",
    nl: "Ten slotte komen de lijsten onder die grens aan de beurt.",
  };
  return n.say({ 1: first, 2: second, 3: third }[stage]);
}

function ruleText(n: Narrator, stage: Stage, resumed: boolean): string {
  const [{ by, article, stage: number }] = stage;
  if (number) return reconstructedRule(n, number);
  if (resumed) {
    const largest =
      by === "remainder" ? { en: "remainders", nl: "overschotten" } : { en: "averages", nl: "gemiddelden" };
    return n.say({
      en: `The division by largest ${largest.en} goes on (${n.article(article)}).`,
      nl: `De verdeling volgens grootste ${largest.nl} wordt voortgezet (${n.article(article)}).`,
    });
  }
  if (by === "remainder") return remaindersRule(n, stage);
  return n.sentences(averagesRule(n, stage), {
    en: "An average is a list's votes over its seats so far plus one.",
    nl: "Het gemiddelde is het stemcijfer gedeeld door het aantal al toegewezen zetels plus één.",
  });
}

/** The rounds of a division, and P 9, P 10 and P 13 where they fall between them. */
export function residualBlocks(
  n: Narrator,
  { steps }: Division,
  sentences: "with sentences" | "without sentences",
): Block[] {
  const notes = new Map(correctionNotes(n, steps).map((told) => [told.step, told]));
  const listed = stepsOf(steps, "full-seats")[0]?.parties;
  const explained = new Set<string>();
  const stageBlocks = (stage: Stage): Block[] => {
    const [first] = stage;
    const parties = listed ?? [...first.figures, ...first.excluded];
    const rule = paragraph(ruleText(n, stage, explained.has(first.by)));
    explained.add(first.by);
    return [
      rule,
      ...(first.by === "remainder" ? [remaindersTable(n, stage, parties)] : averagesBlocks(n, stage, parties)),
      ...stage.flatMap(({ lots }) => lotNotes(n, lots)),
      ...(sentences === "with sentences" ? [items(stage.flatMap((round) => seatSentences(n, round)))] : []),
    ];
  };
  return runsOf(steps, (a, b) => isRound(a) && isRound(b) && a.by === b.by && a.stage === b.stage).flatMap(
    ([step, ...rest]) => {
      if (isRound(step)) return stageBlocks([step, ...rest.filter(isRound)]);
      const told = isCorrection(step) && notes.get(step);
      return told ? withDraws(n, told) : [];
    },
  );
}

/* The residual seats: each round in words, and each stage with its rule and its table of remainders or averages. */

import { runsOf } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { compareFractions, fraction } from "../../model/exact.ts";
import { agreeing, capitalised, type Phrase } from "../../model/text/language.ts";
import { formatShare } from "../../model/text/numbers.ts";
import type { Exclusion, LotStep } from "../../model/trace/seat-steps.ts";
import { type Block, items, markedIf, type Table } from "../document.ts";
import { brokenTrace, type Division, isRound, type Narrator, type Round, stepsOf } from "../narrator.ts";
import { type Field, figureField, fractionField, NO_FIGURE, partyTable, textField } from "../tables.ts";
import { FULL_SEATS, LEFT_OUT, REMAINDER, WINS_A_SEAT, WINS_THE_SEAT } from "../words.ts";
import { correctionNotes, lotNotes, withDraws } from "./events.ts";

type RankedFigures = Round["figures"];

/** The competing figures, highest first. Among equals the winners lead, and then list order holds. */
export function standingOf({ figures, lists }: Round): RankedFigures {
  const winners = new Set(lists);
  return figures.toSorted(
    (a, b) => compareFractions(b.figure, a.figure) || Number(winners.has(b.id)) - Number(winners.has(a.id)),
  );
}

/** The share of the quota that a list needs for its remainder to count. */
function remainderShare(n: Narrator): string {
  return formatShare(n.trace.rules.remainderThreshold ?? { numerator: 0, denominator: 1 }, n.language);
}

const EXCLUSIONS: Readonly<Record<Exclude<Exclusion, "remainder-threshold">, Phrase>> = {
  "no-votes": { en: "no votes", nl: "geen stemmen" },
  pooled: { en: "several lists added up", nl: "meerdere lijsten samengeteld" },
  threshold: { en: "under the threshold", nl: "onder de kiesdrempel" },
  "no-candidates": { en: "no candidate left", nl: "geen kandidaat meer" },
  "had-turn": { en: "turn already used", nl: "al aan de beurt geweest" },
};

/** Why a party sits out a round, as a few words without a subject. */
function exclusionText(n: Narrator, reason: Exclusion): string {
  if (reason !== "remainder-threshold") return n.say(EXCLUSIONS[reason]);
  const perSeat = n.trace.rules.reconstruction === "share-per-seat";
  return n.say({
    en: `under ${remainderShare(n)} of the quota${perSeat ? " per seat" : ""}`,
    nl: `minder dan ${remainderShare(n)} van de kiesdeler${perSeat ? " per zetel" : ""}`,
  });
}

function bestFigure(n: Narrator, { by, excluded }: Round): string {
  const someHadTheirs = excluded.some(({ reason }) => reason === "had-turn");
  const [left, resterende] = someHadTheirs ? [" left", " resterende"] : ["", ""];
  return by === "remainder"
    ? n.say({ en: `the largest remainder${left}`, nl: `het grootste${resterende} overschot` })
    : n.say({ en: `the largest average${left}`, nl: `het grootste${resterende} gemiddelde` });
}

function byLot(n: Narrator, source: LotStep["source"] | undefined): string {
  if (source === "recorded") return n.say({ en: " by lot", nl: " na loting" });
  return source === "simulated" ? n.say({ en: " by a simulated lot", nl: " na een gesimuleerde loting" }) : "";
}

function fellowWinners(n: Narrator, fellows: Id[], { within }: Round): string {
  const [who, count] = [n.parties(fellows, within), fellows.length];
  return n.say({
    en: `${who} ${agreeing(count, "has the same and gets", "have the same and get")} a seat too`,
    nl: `${who} ${agreeing(count, "heeft evenveel en krijgt", "hebben evenveel en krijgen")} ook een zetel`,
  });
}

function whoCameNext(n: Narrator, round: Round, losers: RankedFigures): string {
  const [next] = losers;
  if (!next) return n.say({ en: "no other list takes part", nl: "geen andere lijst dingt mee" });
  const ids = losers.filter(({ figure }) => compareFractions(figure, next.figure) === 0).map(({ id }) => id);
  const [who, count, figure] = [n.parties(ids, round.within), ids.length, n.mixed(next.figure)];
  const source = round.lots[0]?.source;
  if (!source) {
    return n.say({
      en: `next ${agreeing(count, "comes", "come")} ${who} with ${figure}`,
      nl: `daarna ${agreeing(count, "volgt", "volgen")} ${who} met ${figure}`,
    });
  }
  const but =
    source === "indifferent"
      ? { en: ", but a lot would not change the result", nl: "loting zou de uitslag niet veranderen" }
      : { en: " but lost the draw", nl: `${agreeing(count, "is", "zijn")} niet door het lot aangewezen` };
  return n.say({
    en: `${who} ${agreeing(count, "has", "have")} the same${but.en}`,
    nl: `${who} ${agreeing(count, "heeft", "hebben")} evenveel, maar ${but.nl}`,
  });
}

/** One sentence for each seat of a round: who won it, with what figure, under which article, and who came next. */
export function seatSentences(n: Narrator, round: Round): string[] {
  const winners = new Set(round.lists);
  const standing = standingOf(round);
  const figures = new Map(standing.map(({ id, figure }) => [id, figure]));
  const losers = standing.filter(({ id }) => !winners.has(id));
  const [best, article] = [bestFigure(n, round), n.article(round.article)];
  const [lot, next] = [byLot(n, round.lots[0]?.source), whoCameNext(n, round, losers)];
  return round.lists.map((id, index) => {
    const figure = figures.get(id);
    if (!figure) throw brokenTrace("a winner has no figure", "bij een winnaar ontbreekt het getal");
    const grounds = `${best}, ${n.mixed(figure)} (${article})`;
    const [seat, winner] = [n.whole(round.seat + index), n.party(id, round.within)];
    const fellows = round.lists.toSpliced(index, 1);
    const award = n.say({
      en: `Residual seat ${seat} goes${lot} to ${winner} with ${grounds}`,
      nl: `Restzetel ${seat} gaat${lot} naar ${winner} met ${grounds}`,
    });
    return `${[award, ...(fellows.length ? [fellowWinners(n, fellows, round)] : []), next].join("; ")}.`;
  });
}

/** One residual seat of the house. Ids are those of lists and combinations: `names.party` gives their names. */
export interface ResidualSeat extends Omit<Round, "excluded"> {
  winner: Id;
  excluded: (Round["excluded"][number] & { text: string })[];
  sentence: string;
}

/** In order, with those handed out again under P 10, and the figures highest first. None under a named method. */
export function residualSeats(n: Narrator): ResidualSeat[] {
  return n.outline.house.steps.filter(isRound).flatMap((round) => {
    const excluded = round.excluded.map((entry) => ({ ...entry, text: exclusionText(n, entry.reason) }));
    const contest = { ...round, figures: standingOf(round), excluded };
    const sentences = seatSentences(n, round);
    return round.lists.map((winner, at) => ({
      ...contest,
      seat: round.seat + at,
      winner,
      sentence: sentences[at] ?? "",
    }));
  });
}

/** Rounds in a row under one article. */
type Stage = [Round, ...Round[]];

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
    return n.paragraph(capitalised(sentence));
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
  const byReason = new Map(pauses.map((entry) => [entry.reason, reasonText(n, entry)]));
  const paused = byReason.size
    ? `; ${NO_FIGURE} ${[...byReason.values()].join(n.say({ en: ", or ", nl: ", of " }))}`
    : "";
  const legend = n.say(WINS_THE_SEAT) + paused;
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
  const share = remainderShare(n);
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
  const share = remainderShare(n);
  const perSeat = n.trace.rules.reconstruction === "share-per-seat";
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
  const corrections = new Map(correctionNotes(n, steps).map((told) => [told.step, withDraws(n, told)]));
  const listed = stepsOf(steps, "full-seats")[0]?.parties;
  const explained = new Set<string>();
  const runs = runsOf(steps, (a, b) => isRound(a) && isRound(b) && a.by === b.by && a.stage === b.stage);
  return runs.flatMap(([first, ...rest]) => {
    if (!isRound(first)) return corrections.get(first) ?? [];
    const stage: Stage = [first, ...rest.filter(isRound)];
    const parties = listed ?? [...first.figures, ...first.excluded];
    const rule = n.paragraph(ruleText(n, stage, explained.has(first.by)));
    explained.add(first.by);
    return [
      rule,
      ...(first.by === "remainder" ? [remaindersTable(n, stage, parties)] : averagesBlocks(n, stage, parties)),
      ...stage.flatMap(({ lots }) => lotNotes(n, lots)),
      ...(sentences === "with sentences" ? items(stage.flatMap((round) => seatSentences(n, round))) : []),
    ];
  });
}

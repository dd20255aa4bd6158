/* A round for a residual seat in words, and the seats of the house one by one. */

import type { Id } from "../../model/election/types.ts";
import { compareFractions, type Fraction } from "../../model/exact.ts";
import { agreeing } from "../../model/text/language.ts";
import { formatShare } from "../../model/text/numbers.ts";
import type { Exclusion, LotStep } from "../../model/trace/seat-steps.ts";
import type { Narrator } from "../narrator.ts";
import { brokenTrace, isRound, type Round } from "../outline.ts";

type RankedFigures = Round["figures"];

/** The competing figures, highest first. Among equals the winners lead, and then list order holds. */
export function standingOf({ figures, lists }: Round): RankedFigures {
  const winners = new Set(lists);
  return figures.toSorted(
    (a, b) => compareFractions(b.figure, a.figure) || Number(winners.has(b.id)) - Number(winners.has(a.id)),
  );
}

/** Why a party sits out a round, as a few words without a subject. */
export function exclusionText(n: Narrator, reason: Exclusion): string {
  switch (reason) {
    case "no-votes":
      return n.say({ en: "no votes", nl: "geen stemmen" });
    case "pooled":
      return n.say({ en: "several lists added up", nl: "meerdere lijsten samengeteld" });
    case "threshold":
      return n.say({ en: "under the threshold", nl: "onder de kiesdrempel" });
    case "no-candidates":
      return n.say({ en: "no candidate left", nl: "geen kandidaat meer" });
    case "had-turn":
      return n.say({ en: "turn already used", nl: "al aan de beurt geweest" });
    case "remainder-threshold": {
      const share = formatShare(n.trace.rules.remainderThreshold ?? { numerator: 0, denominator: 1 }, n.language);
      const perSeat = n.trace.rules.reconstruction === "share-per-seat";
      return n.say({
        en: `under ${share} of the quota${perSeat ? " per seat" : ""}`,
        nl: `minder dan ${share} van de kiesdeler${perSeat ? " per zetel" : ""}`,
      });
    }
  }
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
  const equal = n.say({
    en: `${who} ${agreeing(count, "has", "have")} the same`,
    nl: `${who} ${agreeing(count, "heeft", "hebben")} evenveel`,
  });
  return source === "indifferent"
    ? n.say({
        en: `${equal}, but a lot would not change the result`,
        nl: `${equal}, maar loting zou de uitslag niet veranderen`,
      })
    : n.say({
        en: `${equal} but lost the draw`,
        nl: `${equal}, maar ${agreeing(count, "is", "zijn")} niet door het lot aangewezen`,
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
export interface ResidualSeat {
  /** From 1. */
  seat: number;
  /** As in the trace: "P7.1". */
  article: string;
  by: Round["by"];
  winner: Id;
  /** Highest first. Several have `won` where they are tied and each gets a seat in the same round. */
  figures: { id: Id; figure: Fraction; won: boolean }[];
  excluded: { id: Id; reason: Exclusion; article: string; text: string }[];
  /** The draws, if a lot decided. */
  lots: LotStep[];
  sentence: string;
}

function seatsOfRound(n: Narrator, round: Round): ResidualSeat[] {
  const { article, by, lots, lists } = round;
  const winners = new Set(lists);
  const figures = standingOf(round).map((entry) => ({ ...entry, won: winners.has(entry.id) }));
  const excluded = round.excluded.map((entry) => ({ ...entry, text: exclusionText(n, entry.reason) }));
  const sentences = seatSentences(n, round);
  return lists.map((winner, index) => {
    return { seat: round.seat + index, article, by, winner, figures, excluded, lots, sentence: sentences[index] ?? "" };
  });
}

/** In order, with those handed out again under P 10. None under a named method. */
export function residualSeats(n: Narrator): ResidualSeat[] {
  return n.outline.house.steps.filter(isRound).flatMap((round) => seatsOfRound(n, round));
}

import type { Id } from "../model/election/types.ts";
import type { Fraction } from "../model/exact.ts";
import type { Exclusion, LotStep } from "../model/trace/seat-steps.ts";
import { isRound, type Round } from "./division.ts";
import type { Narrator } from "./narrator.ts";
import { exclusionText, seatSentences, standingOf } from "./sentences/residual-seat.ts";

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

/* The seats of some lists together, held against a majority of the house. */

import { ownValue } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { majorityOf, sumOf } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { describeSeats } from "../../model/text/numbers.ts";
import type { CountView, SeatRange } from "./views.ts";

export interface CoalitionView {
  seats: SeatRange;
  needed: number;
  outcome: Phrase;
}

/** Added up for each outcome of an open lot, since a seat that goes to either of two partners is certain. */
export function coalitionOf({ houses, seats: size }: CountView, lists: readonly Id[]): CoalitionView {
  const totals = [...new Set(houses.map((house) => sumOf(lists, (id) => ownValue(house, id) ?? 0)))];
  const [seats, needed] = [{ least: Math.min(...totals), most: Math.max(...totals) }, majorityOf(size)];
  return { seats, needed, outcome: describeOutcome(seats, needed) };
}

function describeOutcome({ least, most }: SeatRange, needed: number): Phrase {
  const isOpen = least < most;
  if (least < needed && most >= needed)
    return { en: "The lot decides whether that is a majority.", nl: "Het lot beslist of dat een meerderheid is." };
  if (least === needed && !isOpen)
    return { en: "That is the smallest possible majority.", nl: "Dat is de kleinst mogelijke meerderheid." };
  if (least >= needed) return { en: "That is a majority.", nl: "Dat is een meerderheid." };
  const { en, nl } = describeSeats(needed - most);
  return {
    en: `That is ${isOpen ? "at least " : ""}${en} short of a majority.`,
    nl: `Dat is ${isOpen ? "minstens " : ""}${nl} te weinig voor een meerderheid.`,
  };
}

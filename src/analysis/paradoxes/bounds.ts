import type { Election } from "../../model/election/types.ts";
import { InputError, LimitError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import type { Rules } from "../../model/rules/types.ts";
import { PARADOX_LIMITS } from "./limits.ts";
import type { PossibleSeats } from "./possible-seats.ts";

/** What one count costs beyond its comparisons, in figures. */
const OVERHEAD: number = 1_000;

/** An outcome of a tie costs as much as this many plain counts. */
const PER_TIED_OUTCOME: number = 3;

export function checkOption(option: "range" | "examples", value: number): void {
  if (Number.isInteger(value) && value >= 0 && value <= PARADOX_LIMITS[option]) return;
  throw new InputError("invalid-options", {
    place: option,
    cause: { en: `${value} is out of bounds.`, nl: `${value} valt buiten de grenzen.` },
    remedy: {
      en: `Give a whole number from 0 to ${PARADOX_LIMITS[option]}.`,
      nl: `Geef een geheel getal van 0 tot en met ${PARADOX_LIMITS[option]}.`,
    },
  });
}

export function checkSize({ lists }: Election, { method }: Rules): void {
  const { lists: most, minimaxLists } = PARADOX_LIMITS;
  if (lists.length > most) {
    throw pastLimit({ en: "lists for paradoxes", nl: "lijsten voor paradoxen" }, most, lists.length);
  }
  if (!method.startsWith("minimax") || lists.length <= minimaxLists) return;
  throw new LimitError("limit-exceeded", {
    cause: {
      en: `Under Minimax, paradoxes are sought among at most ${minimaxLists} lists, and there are ${lists.length}.`,
      nl: `Onder Minimax worden paradoxen gezocht bij hoogstens ${minimaxLists} lijsten, en er zijn er ${lists.length}.`,
    },
    remedy: { en: "Take another method, or fewer lists.", nl: "Neem een andere methode, of minder lijsten." },
  });
}

/** How often a count compares all lists, weighted so that a figure takes about as long under every method. */
function roundsOf(method: Rules["method"], lists: number, seats: number): number {
  if (method === "minimax") return (2 ** lists * seats) / 25;
  return method.startsWith("quota") ? 2 * seats : lists;
}

/** Adds up the work of the counts that it is shown, and ends a search that goes past the limit. */
export function workMeter({ method }: Rules): (counted: PossibleSeats) => void {
  let figures = 0;
  return ({ election: { lists, seats }, outcomes }) => {
    const oneCount = OVERHEAD + roundsOf(method, lists.length, seats) * lists.length;
    figures += oneCount * (1 + PER_TIED_OUTCOME * (outcomes.length - 1));
    if (figures <= PARADOX_LIMITS.figures) return;
    throw pastLimit(
      { en: "figures to compare for paradoxes", nl: "te vergelijken cijfers voor paradoxen" },
      PARADOX_LIMITS.figures,
    );
  };
}

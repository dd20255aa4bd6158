import { InputError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";

type Limit = "reforms" | "reformWork" | "outcomeWork" | "draws" | "drawWork" | "threads";

export const SIMULATION_LIMITS: Readonly<Record<Limit, number>> = {
  /** Reforms in one simulation, which are also the values of one sweep. */
  reforms: 1_000,
  /** Those reforms × the lists of the election. */
  reformWork: 100_000,
  /** The outcomes of one tie × lists × sets of rules. Past it the tie is named without its outcomes. */
  outcomeWork: 500_000,
  draws: 10_000_000,
  /** Draws × lists × sets of rules, for one election. */
  drawWork: 1_000_000_000,
  threads: 64,
};

export function checkReformCount(count: number): void {
  const { reforms } = SIMULATION_LIMITS;
  if (count > reforms) throw pastLimit({ en: "reforms", nl: "hervormingen" }, reforms, BigInt(count));
}

/** `lists` is the sum over all sets of rules. */
export function checkDrawCount(count: number, lists: number = 1): void {
  const { draws, drawWork } = SIMULATION_LIMITS;
  if (!Number.isInteger(count) || count < 1) {
    throw new InputError("invalid-draws", {
      cause: { en: `${count} is not a number of draws.`, nl: `${count} is geen aantal trekkingen.` },
      remedy: { en: "Give a whole number from 1.", nl: "Geef een geheel getal vanaf 1." },
    });
  }
  if (count > draws) throw pastLimit({ en: "draws", nl: "trekkingen" }, draws, BigInt(count));
  if (count * lists > drawWork) {
    throw pastLimit({ en: "draws × lists", nl: "trekkingen × lijsten" }, drawWork, count * lists);
  }
}

import { LimitError } from "./errors.ts";
import type { Phrase } from "./text/language.ts";
import { formatWhole } from "./text/numbers.ts";

type Limit =
  | "seats"
  | "lists"
  | "districts"
  | "candidates"
  | "lots"
  | "events"
  | "rounds"
  | "figures"
  | "outcomes"
  | "outcomeWork";

/** Far above any real election; docs/limits.md gives the reasons. */
export const LIMITS: Readonly<Record<Limit, number>> = {
  seats: 1_000_000,
  lists: 1_000,
  districts: 1_000,
  /** Places on lists, over all districts. */
  candidates: 250_000,
  lots: 10_000,
  /** In one succession. */
  events: 2_000,
  /** Rounds of residual seats, in one division. */
  rounds: 100_000,
  /** What a trace holds for one division or tie: rounds × lists, or draws × tied candidates. */
  figures: 1_000_000,
  /** Ways for the lots to fall that are followed. */
  outcomes: 50_000,
  /** Those ways × the size of the election. */
  outcomeWork: 5_000_000,
};

const ROUNDS: Phrase = { en: "rounds of residual seats", nl: "ronden van restzetels" };
const ROUNDS_BY_LISTS: Phrase = { en: `${ROUNDS.en} × lists`, nl: `${ROUNDS.nl} × lijsten` };
const DRAWS_BY_TIED: Phrase = { en: "draws × tied candidates", nl: "trekkingen × gelijke kandidaten" };

/** `what` is a plural noun: "lists". */
export function pastLimit(what: Phrase, limit: number, found?: number | bigint): LimitError {
  const [en, nl] = [formatWhole(limit, "en"), formatWhole(limit, "nl")];
  return new LimitError("limit-exceeded", {
    cause:
      found === undefined
        ? { en: `This is past the limit of ${en} ${what.en}.`, nl: `Dit is boven de grens van ${nl} ${what.nl}.` }
        : {
            en: `There are ${formatWhole(found, "en")} ${what.en}, and the limit is ${en}.`,
            nl: `Er zijn ${formatWhole(found, "nl")} ${what.nl}, en de grens is ${nl}.`,
          },
    remedy: {
      en: "No real election comes near it: check the input.",
      nl: "Geen echte verkiezing komt daarbij in de buurt: controleer de invoer.",
    },
  });
}

export function checkRounds(rounds: number, lists: number): void {
  if (rounds > LIMITS.rounds) throw pastLimit(ROUNDS, LIMITS.rounds);
  if (rounds * lists > LIMITS.figures) throw pastLimit(ROUNDS_BY_LISTS, LIMITS.figures);
}

export function checkDraws(draws: number, tied: number): void {
  if (draws * tied > LIMITS.figures) throw pastLimit(DRAWS_BY_TIED, LIMITS.figures, draws * tied);
}

import { checkBodiesAgree, type Options, rivalSetups, setUp } from "../../../law/index.ts";
import type { Election, Id } from "../../../model/election/types.ts";
import { InputError } from "../../../model/errors.ts";
import { Counter, type PossibleSeats } from "../counter.ts";
import { checkSupported } from "../supported.ts";
import { todaysSeats } from "../today.ts";
import type { Recount, Unexplained } from "../types.ts";
import { wholeRegion } from "./region.ts";
import { findWitness } from "./search.ts";

const MOST_BALLOTS: number = 10 ** 15;

/**
 * P 21: whether taking at most `surplus` votes from any lists and adding at most `missing` to any makes other seats
 * possible. A recorded lot stands for today's votes only. Where a lot is still open, a change counts if it settles
 * that tie or brings another. Where no change is known to give other seats, but the rules give some of them no result,
 * it refuses.
 */
export function recount(election: Election, { surplus, missing }: Unexplained, options?: Options): Recount {
  const setup = setUp(election, options);
  checkSupported(setup);
  if (![surplus, missing].every((n) => Number.isInteger(n) && n >= 0 && n <= MOST_BALLOTS)) throw notBallots();
  const safe = { surplus, missing, atStake: false, witness: null };
  if (surplus + missing === 0) return safe;
  checkBodiesAgree(rivalSetups(setup, options), (rival) => [
    recount(rival.election, { surplus, missing }, options).atStake
      ? { en: "a seat is at stake", nl: "er staat een zetel op het spel" }
      : { en: "no seat is at stake", nl: "er staat geen zetel op het spel" },
  ]);

  const [ids, votes] = [setup.slates.map(({ id }) => id), setup.slates.map((slate) => slate.votes)];
  const today = todaysSeats(election, options);
  const keyOf = (outcomes: PossibleSeats): string => [...new Set(outcomes.map(String))].sort().join(" ");
  let isDecided = true;
  const differs = (outcomes: PossibleSeats): boolean => {
    isDecided &&= outcomes.length > 0;
    return outcomes.length > 0 && keyOf(outcomes) !== keyOf(today);
  };
  const region = wholeRegion(votes, { surplus, missing });
  const found = findWitness({ setup, counter: new Counter(election, options), votes, region, differs });
  if (!found && !isDecided) throw undecided();
  if (!found) return safe;

  const { change, outcomes } = found;
  const moving = (sign: number): Id[] =>
    ids.filter((_, list) =>
      outcomes.some((after) => today.some((before) => Math.sign((after[list] ?? 0) - (before[list] ?? 0)) === sign)),
    );
  return {
    ...safe,
    atStake: true,
    witness: Object.fromEntries(ids.flatMap((id, list) => (change[list] ? [[id, change[list]]] : []))),
    effect: { losers: moving(-1), winners: moving(1), byLot: outcomes.length > 1 },
  };
}

function undecided(): InputError {
  return new InputError("no-known-rule", {
    place: "surplus, missing",
    cause: {
      en: "Whether a seat is at stake cannot be told: a recount could give votes for which these rules have no result.",
      nl: "Of er een zetel op het spel staat is niet te zeggen: een hertelling kan stemmen opleveren waarvoor deze regels geen uitslag geven.",
    },
    remedy: {
      en: "To ask it under other rules, give a later date or another method.",
      nl: "Geef een latere datum of een andere methode op om het volgens andere regels te vragen.",
    },
    settings: ["date", "method"],
  });
}

function notBallots(): InputError {
  return new InputError("invalid-options", {
    place: "surplus, missing",
    cause: { en: "These are not numbers of ballots.", nl: "Dit zijn geen aantallen stembiljetten." },
    remedy: {
      en: "Give whole numbers of 0 or more, of at most 15 digits.",
      nl: "Geef gehele getallen van 0 of meer op, van ten hoogste 15 cijfers.",
    },
  });
}

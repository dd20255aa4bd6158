import { type Bar, checkBodiesAgree, type Options, rivalSetups, type Setup, setUp } from "../../law/index.ts";
import type { Election } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { add, compareWholes, multiply, type Whole } from "../../model/exact.ts";
import { todaysSeats, whoMoves } from "../seats.ts";
import { comparisonsOf } from "./comparisons.ts";
import { Counter, checkSupported, type PossibleSeats, sameDecisions, type Votes } from "./counter.ts";
import { type Change, halves, highestIn, lowestIn, type Region, type Weights, wholeRegion } from "./region.ts";
import type { Recount, Unexplained } from "./types.ts";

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
  return {
    ...safe,
    atStake: true,
    witness: Object.fromEntries(ids.flatMap((id, list) => (change[list] ? [[id, change[list]]] : []))),
    effect: { ...whoMoves(ids, today, outcomes), byLot: outcomes.length > 1 },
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

interface Question {
  setup: Setup;
  counter: Counter;
  votes: Votes;
  region: Region;
  /** Whether these are other seats than today's. */
  differs(outcomes: PossibleSeats): boolean;
}

interface Witness {
  change: Change;
  outcomes: PossibleSeats;
}

/** A change that makes other seats possible, or undefined if it is certain that there is none. */
function findWitness(question: Question): Witness | undefined {
  const { setup, counter, votes, region } = question;
  if (setup.rules.method === "kieswet") return searchRegions(question);
  // A named method shows no comparisons. But a convex set that holds every corner holds the whole region.
  const corners = cornersOf(question);
  const witness = plainest(corners.flatMap((change) => witnessAt(change, question) ?? []));
  const today = counter.decide(votes);
  const isSame = (change: Change): boolean =>
    sameDecisions(today.decisions, counter.decide(changed(votes, change)).decisions);
  const areAllCorners = votes.every((own) => own > region.surplus && Number.isSafeInteger(own + region.missing));
  if (witness || (areAllCorners && !question.differs(today.outcomes) && corners.every(isSame))) return witness;
  return searchRegions(question);
}

/** All of the surplus from one list or none, and all that is missing to one list or none. */
function cornersOf({ votes, region }: Question): Change[] {
  const choices = [-1, ...votes.keys()];
  const weightsOf = (from: number, to: number): Weights =>
    votes.map((_, list) => (list === to ? 2 : list === from ? -2 : to < 0 ? -1 : from < 0 ? 1 : 0));
  const only = (from: number, to: number): Region => ({
    ...region,
    surplus: from < 0 ? 0 : region.surplus,
    missing: to < 0 ? 0 : region.missing,
  });
  return choices.flatMap((from) =>
    choices.filter((to) => to !== from).map((to) => highestIn(only(from, to), weightsOf(from, to))),
  );
}

/**
 * Seats are not monotone in votes, so no handful of changes settles the question. A region is set aside only if every
 * comparison of one count in it comes out the same all over it. Any other is halved, down to single changes.
 */
function searchRegions(question: Question): Witness | undefined {
  let regions = [question.region];
  while (regions.length > 0) {
    const smaller: Region[] = [];
    for (const region of regions) {
      const { witness, parts } = examine(region, question);
      if (witness) return witness;
      smaller.push(...parts);
    }
    regions = smaller;
  }
  return undefined;
}

function examine(region: Region, question: Question): { witness?: Witness | undefined; parts: Region[] } {
  const { setup, counter, votes, differs } = question;
  const eachList = (): Weights[] => votes.map((_, one) => votes.map((_, list) => Number(list === one)));
  const change = highestIn(region, []);
  const sample = changed(votes, change);
  const bars: Bar[] = [];
  const { outcomes, steps } = counter.trace(sample, bars);
  const isOther = differs(outcomes);
  // Without comparisons to go by, every vote counts. A count without a result broke off before it had made them all.
  const comparisons = setup.rules.method === "kieswet" && outcomes.length > 0 && comparisonsOf(steps, bars, setup);
  const isBlind = !comparisons || isOther || !comparisons.every((weights) => weights.every(Number.isSafeInteger));
  const tried = isBlind ? [...(comparisons || []), ...eachList()] : comparisons;
  counter.spend(tried.length * votes.length);

  const witnesses = isOther && change.some(Boolean) ? [{ change, outcomes }] : [];
  let parts: Region[] = [];
  for (const weights of tried) {
    if (!isBlind && isOutOfReach(weights, sample, region)) continue;
    counter.spend(COST_OF_EXTREMES * votes.length);
    const side = sideOf(weights, sample);
    const crossings = [lowestIn(region, weights), highestIn(region, weights)].filter(
      (extreme) => isBlind || sideOf(weights, changed(votes, extreme)) !== side,
    );
    witnesses.push(...crossings.flatMap((extreme) => witnessAt(extreme, question) ?? []));
    if (crossings.length > 0 && parts.length === 0) parts = halves(region, weights);
  }
  return { witness: plainest(witnesses), parts };
}

/** In figures for each list. */
const COST_OF_EXTREMES: number = 10;

function changed(votes: Votes, change: Change): Votes {
  return votes.map((own, list) => own + (change[list] ?? 0));
}

function witnessAt(change: Change, { counter, votes, differs }: Question): Witness | undefined {
  const { outcomes } = counter.trace(changed(votes, change));
  return change.some(Boolean) && differs(outcomes) ? { change, outcomes } : undefined;
}

/** One that needs no lot, and then one that touches the fewest lists. */
function plainest(witnesses: readonly Witness[]): Witness | undefined {
  const touched = ({ change }: Witness): number => change.filter(Boolean).length;
  return witnesses.toSorted((a, b) => a.outcomes.length - b.outcomes.length || touched(a) - touched(b))[0];
}

/** What counts for a sum and what counts against it. */
function sidesOf(weights: Weights, votes: Votes): [Whole, Whole] {
  let [plus, minus]: [Whole, Whole] = [0, 0];
  for (const [list, weight] of weights.entries()) {
    if (weight > 0) plus = add(plus, multiply(weight, votes[list] ?? 0));
    if (weight < 0) minus = add(minus, multiply(-weight, votes[list] ?? 0));
  }
  return [plus, minus];
}

function sideOf(weights: Weights, votes: Votes): number {
  return compareWholes(...sidesOf(weights, votes));
}

/** Two changes of a region are at most twice its ballots apart. */
function isOutOfReach(weights: Weights, votes: Votes, { surplus, missing }: Region): boolean {
  const [plus, minus] = sidesOf(weights, votes);
  const reach = multiply(Math.max(...weights.map(Math.abs)), 2 * (surplus + missing));
  return plus > add(minus, reach) || minus > add(plus, reach);
}

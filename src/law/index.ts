/* The one way into the law for every other folder. README.md beside this file is the table of contents. */

// Counting an election: one result with its trace, or every result that the lots allow.
export { allocate, caveatsOf, count, everyOutcome, outcomes, resultOf } from "./count/allocate.ts";
export { type Apportionment, type ApportionOptions, apportion } from "./count/apportion.ts";

// What a result may not rest on: a body that was only assumed, or a lot that nobody has drawn.
export { asEachBody, checkBodiesAgree } from "./count/assumed-body.ts";
export { LotNeededError, type UnsettledTie, unlessTooMany } from "./count/lot-needed.ts";

// What-ifs: an election that is checked once, and then counted with other votes or other lots.
export {
  addVotes,
  onTotals,
  type Prepared,
  prepare,
  prepareTraceable,
  type Totalled,
  type Traceable,
} from "./count/prepare.ts";
export { mostWays, type Options, openSitting, rivalSetups, type Setup, setUp } from "./count/setup.ts";

// Single articles and their mechanics, so that a search applies the rule itself and does not restate it.
export { newDivision, newParty, type Party } from "./mechanics/division.ts";
export { awardResidualSeats } from "./mechanics/rounds.ts";
export type { Sitting } from "./mechanics/sitting.ts";
export { enterLists, seatsToLists } from "./p/chapter-p.ts";
export { type Bar, Quota } from "./p/p05-quota.ts";
export { AVERAGES } from "./p/p07-averages.ts";
export { hasEnoughSeats } from "./p/p09-majority.ts";
export { divideCombination } from "./p/p11-inside-combinations.ts";
export { votesForPreference } from "./p/p15-preference.ts";

// Chapters W and X: who takes a seat that falls vacant.
export { electedFirst, succession } from "./succession/succession.ts";
export type { Person, Succession } from "./succession/types.ts";

// What the variants change: the stages, and the elections that have no result under them.
export { stagesOf } from "./variants/choose.ts";
export { isNoSolution } from "./variants/methods/contest.ts";

// The lots of W 5, which have no part in the election itself.
export { isSuccessionLot } from "./w/w05-lots.ts";

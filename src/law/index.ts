/* The one way into the law for every other folder. */

export { allocate, count, outcomes, resultOf } from "./count/allocate.ts";
export { type Apportionment, type ApportionOptions, apportion } from "./count/apportion.ts";
export { asEachBody, checkBodiesAgree } from "./count/assumed-body.ts";
export { LotNeededError, type UnsettledTie, unlessTooMany } from "./count/lot-needed.ts";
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
export { newDivision, newParty, type Party } from "./mechanics/division.ts";
export { awardResidualSeats } from "./mechanics/rounds.ts";
export type { Sitting } from "./mechanics/sitting.ts";
export { enterLists, seatsToLists } from "./p/chapter-p.ts";
export type { Bar } from "./p/p05-quota.ts";
export { Quota } from "./p/p05-quota.ts";
export { AVERAGES } from "./p/p07-averages.ts";
export { hasEnoughSeats } from "./p/p09-majority.ts";
export { divideCombination } from "./p/p11-inside-combinations.ts";
export { votesForPreference } from "./p/p15-preference.ts";
export { electedFirst, succession } from "./succession/succession.ts";
export type { Person, Succession } from "./succession/types.ts";
export { stagesOf } from "./variants/choose.ts";
export { isNoSolution } from "./variants/methods/contest.ts";
export { isSuccessionLot } from "./w/w05-lots.ts";

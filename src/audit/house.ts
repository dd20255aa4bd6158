import type { Rules } from "../model/rules/types.ts";
import { firstDifference } from "./compare.ts";
import {
  checkCuts,
  checkFullSeats,
  checkResidualSeats,
  type Division,
  divisionOf,
  openSeats,
  type Party,
  quotaOf,
  type Stage,
} from "./division.ts";
import { compare, ids, isUnder, type Ratio, ratio, times, totalVotes } from "./exact.ts";
import { cite, ONE_QUOTA, PROOF_OF } from "./law.ts";
import { checkLots } from "./lots.ts";
import { checkMethod } from "./methods.ts";
import { type AuditState, refuseIfReconstructed } from "./steps.ts";

/** P 5 to P 10: the seats of the house. Leaves each party with its seats. */
export function checkHouse(state: AuditState, parties: Party[]): void {
  const { rules, steps } = state;
  const quota = ratio(totalVotes(parties), rules.seats);
  const house = divisionOf(parties, rules.seats, stagesOf(rules, quota));
  steps.take({ kind: "quota", article: cite(rules, "P5"), quota });
  checkThreshold(state, house);
  const proof = PROOF_OF[rules.method];
  if (proof === "kieswet") checkKieswet(state, house);
  else checkMajority(state, house, checkMethod(state, proof, parties));
  const vacant = openSeats(house);
  if (vacant <= 0) return;
  refuseIfReconstructed(state);
  steps.take({ kind: "vacant", article: cite(rules, "P10"), seats: vacant });
}

/** P 7, or the stages of P 8. */
function stagesOf(rules: Rules, quota: Ratio): Stage[] {
  const { residualSeats, remainderThreshold: share } = rules;
  if (residualSeats === "averages") return [{ article: "P7.1", lotArticle: "P7", by: "average" }];
  const fallsShort = ({ votes }: Party, seats: number): boolean =>
    !!share && compare(ratio(votes, seats), times(quota, share)) < 0;
  if (rules.reconstruction) return reconstructedStages(rules, fallsShort);
  const tooSmall = (party: Party): boolean => fallsShort(party, 1);
  return [
    { article: "P8.1", lotArticle: "P8", by: "remainder", hadTurn: new Set(), tooSmall },
    { article: "P8.3", lotArticle: "P8", by: "average", hadTurn: new Set() },
    { article: "P8.3", lotArticle: "P8", by: "average" },
  ];
}

/** 1918 to 1933: one seat each in every stage. `fallsShort` says whether votes spread over some seats miss the limit. */
function reconstructedStages({ reconstruction }: Rules, fallsShort: (party: Party, seats: number) => boolean): Stage[] {
  const stage = (number: Stage["number"], rest: Partial<Stage>): Stage => ({
    article: "reconstruction",
    lotArticle: "reconstruction",
    number,
    by: "remainder",
    hadTurn: new Set(),
    ...rest,
  });
  if (reconstruction === "share-per-seat") {
    return [stage(1, { tooSmall: (party) => fallsShort(party, party.fullSeats + 1) }), stage(2, { by: "average" })];
  }
  const tooSmall = (party: Party): boolean => fallsShort(party, 1);
  const first = stage(1, { tooSmall });
  // The last stage is for the lists that had no turn in the first.
  return [first, stage(2, { tooSmall }), stage(3, { hadTurn: first.hadTurn })];
}

/** P 7.2, or a reform. */
function checkThreshold({ rules: { threshold, reconstruction }, steps }: AuditState, house: Division): void {
  if (!threshold) return;
  const votes = times(threshold.of === "quota" ? quotaOf(house) : ratio(totalVotes(house.parties), 1), threshold.share);
  const article = reconstruction || firstDifference(threshold, ONE_QUOTA) ? "reform" : "P7.2";
  const below = house.parties.filter((party) => !party.pooled && isUnder(party.votes, votes));
  for (const party of below) party.barredBy = article;
  steps.take({ kind: "threshold", article, threshold, votes, below: ids(below) });
}

function checkKieswet(state: AuditState, house: Division): void {
  const { exhaustion, residualSeats } = state.rules;
  checkFullSeats(state, house, "P6");
  checkResidualSeats(state, house);
  const last = house.rounds.at(-1);
  const drawnInOneEach = state.draws.length > 0 && last?.stage === house.stages[1];
  const corrected = checkMajority(state, house, last?.winners ?? []);
  if (corrected?.loser) last?.stage.hadTurn?.delete(corrected.loser);
  if (exhaustion === "vacant") checkCuts(state, house);
  if (exhaustion !== "transfer") return;
  while (checkCuts(state, house)) checkResidualSeats(state, house);
  if (!house.cut) return;
  if (corrected && residualSeats === "remainders") state.caveats.push({ code: "unsettled-majority-and-exhaustion" });
  if (drawnInOneEach) state.caveats.push({ code: "unsettled-lot-after-exhaustion" });
}

/** P 9: more than half of the votes, but not of the seats, is worth one more seat. Returns nothing if it does not apply. */
function checkMajority(state: AuditState, house: Division, weakest: Party[]): { loser?: Party } | undefined {
  const total = totalVotes(house.parties);
  // Waterschapsbesluit 2.80: exactly half of the seats is enough.
  const enough = state.rules.majorityUnderHalf ? house.seats : house.seats + 1;
  const winner = house.parties.find(({ votes, seats, pooled }) => !pooled && 2n * votes > total && 2 * seats < enough);
  if (!winner) return undefined;
  if (!state.rules.majority) {
    refuseIfReconstructed(state);
    return undefined;
  }
  const losers = checkLots(state, { article: "P9" }, weakest, 1);
  const loser = losers.length === 1 ? losers[0] : undefined;
  const { id: to, votes, seats } = winner;
  state.steps.take({ kind: "majority", article: "P9", to, votes, seats, from: loser?.id ?? null });
  winner.seats++;
  if (loser) loser.seats--;
  return { loser };
}

// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP

import type { Slate } from "../../model/election/slates.ts";
import { totalOf } from "../../model/election/slates.ts";
import type { Id } from "../../model/election/types.ts";
import { cite } from "../../model/rules/statute.ts";
import type { Rules } from "../../model/rules/types.ts";
import { type Division, newParty, type Party } from "../mechanics/division.ts";
import { awardSeats, divideHouse } from "../mechanics/house.ts";
import { electMembers } from "../mechanics/members.ts";
import type { ListResult, Procedure, Sitting } from "../mechanics/sitting.ts";
import { combineLists } from "./p04-combinations.ts";
import { AVERAGES, isOneQuota } from "./p07-averages.ts";
import { REMAINDERS } from "./p08-remainders.ts";
import { correctMajority } from "./p09-majority.ts";
import { cutBack } from "./p10-exhaustion.ts";
import { divideCombination } from "./p11-inside-combinations.ts";
import { divideGroup } from "./p12-inside-groups.ts";
import { votesForPreference } from "./p15-preference.ts";
import { isRanked, votesToMoveUp } from "./p19-ranking.ts";

/** The statute's own procedure. */
export function chapterP(rules: Rules): Procedure {
  return {
    caveats: [],
    thresholdArticle: isOneQuota(rules.threshold) ? "P7.2" : "reform",
    stages: rules.residualSeats === "averages" ? AVERAGES : REMAINDERS,
    awardSeats,
    correctMajority,
    cutBack,
    divideGroup,
    lots: (given) => given,
    electMembers,
    isRanked,
  };
}

/** Chapter P from votes to members, in the statute's order. */
export function establishResult(
  slates: readonly Slate[],
  combinations: readonly Id[][],
  sitting: Sitting,
): { house: Division; lists: ListResult[] } {
  const lists = enterLists(slates, sitting);
  const house = seatsToLists(lists, combinations, sitting);
  const results = slates.map((slate, index) => seatsToSets(slate, lists[index] as Party, sitting));
  seatsToCandidates(results, house, sitting);
  return { house, lists: results };
}

/** The lists enter with the totals that P 2 and P 3 gave them when the election was checked. */
export function enterLists(slates: readonly Slate[], { steps, rules }: Pick<Sitting, "steps" | "rules">): Party[] {
  steps?.push({ kind: "totals", article: cite("P3", rules), totals: slates.map(totalOf) });
  return slates.map(({ id, votes, candidateCount, pooled }) => {
    const list = newParty(id, votes, candidateCount);
    list.pooled = pooled;
    return list;
  });
}

/** P 4 to P 11. Leaves its seats on each list. */
export function seatsToLists(lists: readonly Party[], combinations: readonly Id[][], sitting: Sitting): Division {
  const parties = combineLists(lists, combinations, sitting);
  const house = divideHouse(parties, sitting);
  if (parties !== lists) for (const party of parties) divideCombination(party, sitting);
  sitting.lots?.reached?.(JSON.stringify([lists.map(({ seats }) => seats), sitting.caveats]));
  return house;
}

/** P 12, P 13. */
function seatsToSets(slate: Slate, list: Party, sitting: Sitting): ListResult {
  const { sets } = slate;
  const divides = sets && sets.length > 1 && list.seats > 0;
  const group = divides ? sitting.procedure.divideGroup(list, sets, sitting) : undefined;
  return { slate, list, group, groupSeats: group?.parties.map(({ id, seats }) => [id, seats]), members: undefined };
}

/** P 15 to P 19, for each list that names its candidates. */
function seatsToCandidates(results: readonly ListResult[], house: Division, sitting: Sitting): void {
  const { rules, procedure, caveats } = sitting;
  const named = results.filter(({ list, slate }) => slate.candidates && procedure.isRanked(list, house, rules));
  if (named.length > 0 && rules.preference) {
    const needed = votesForPreference(house.quota.votes, rules.preference, sitting);
    const toMoveUp = votesToMoveUp(house.quota.votes, rules) ?? needed;
    for (const result of named) result.members = procedure.electMembers(result, { needed, toMoveUp }, sitting);
  }
  for (const { list, group } of results) {
    if (!group?.parties.some(({ votes, wonInRound }) => votes === 0 && wonInRound > 0)) continue;
    caveats.push({ code: "unsettled-list-without-votes", list: list.id });
  }
  for (const { list, slate } of results) {
    if (list.seats > 0 && slate.partlyNamed) caveats.push({ code: "candidates-incomplete", list: list.id });
  }
  if (!rules.preference && named.some(({ list }) => list.seats > 0)) caveats.push({ code: "candidates-not-covered" });
}

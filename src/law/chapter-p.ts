import type { Slate } from "../election/slates.ts";
import type { Id } from "../election/types.ts";
import type { Whole } from "../exact/whole.ts";
import type { Division, Party } from "./division.ts";
import { divideHouse } from "./house.ts";
import { electMembers, type Members } from "./members.ts";
import { enterLists } from "./p02-p03-lists.ts";
import { combineLists } from "./p04-combinations.ts";
import { divideCombination } from "./p11-inside-combinations.ts";
import { divideGroup } from "./p12-inside-groups.ts";
import { votesForPreference } from "./p15-preference.ts";
import type { Sitting } from "./sitting.ts";

/** What one list has won. */
export interface Standing {
  readonly slate: Slate;
  readonly list: Party;
  readonly group: Division | undefined;
  /** By set, as P 12 and P 13 leave them. */
  readonly groupSeats: [Id, number][] | undefined;
  members: Members | undefined;
}

/** Chapter P from votes to members, in the statute's order. */
export function establishResult(slates: readonly Slate[], combinations: readonly Id[][], sitting: Sitting): Standing[] {
  const lists = enterLists(slates, sitting);
  const house = seatsToLists(lists, combinations, sitting);
  const standings = slates.map((slate, index) => seatsToSets(slate, lists[index] as Party, sitting));
  seatsToCandidates(standings, house.totalVotes, sitting);
  return standings;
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
function seatsToSets(slate: Slate, list: Party, sitting: Sitting): Standing {
  const { sets } = slate;
  const group = sets && sets.length > 1 && list.seats > 0 ? divideGroup(list, sets, sitting) : undefined;
  return { slate, list, group, groupSeats: group?.parties.map(({ id, seats }) => [id, seats]), members: undefined };
}

/** P 15 to P 19, for each list that has seats and names its candidates. */
function seatsToCandidates(standings: readonly Standing[], totalVotes: Whole, sitting: Sitting): void {
  const { rules, caveats } = sitting;
  const named = standings.filter(({ list, slate }) => list.seats > 0 && slate.candidates);
  if (named.length > 0 && rules.preference) {
    const needed = votesForPreference(totalVotes, rules.preference, sitting);
    for (const standing of named) {
      standing.members = electMembers(standing.list, standing.slate, standing.group, needed, sitting);
    }
  }
  for (const { list, group } of standings) {
    if (!group?.parties.some(({ votes, wonInRound }) => votes === 0 && wonInRound > 0)) continue;
    caveats.push({ code: "unsettled-list-without-votes", list: list.id });
  }
  for (const { list, slate } of standings) {
    if (list.seats > 0 && slate.partlyNamed) caveats.push({ code: "candidates-incomplete", list: list.id });
  }
  if (named.length > 0 && !rules.preference) caveats.push({ code: "candidates-not-covered" });
}

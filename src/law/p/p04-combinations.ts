// https://wetten.overheid.nl/BWBR0004627/2014-12-02/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP4
import type { Id } from "../../model/election/types.ts";
import { figure, sumOf, totalVotes } from "../../model/exact.ts";
import { cite } from "../../model/rules/statute.ts";
import type { SeatStep } from "../../model/trace/seat-steps.ts";
import type { Caveat, Step } from "../../model/trace/types.ts";
import { newParty, type Party } from "../mechanics/division.ts";
import { divideHouse } from "../mechanics/house.ts";
import type { Sitting } from "../mechanics/sitting.ts";

/**
 * P 4: a combination counts as one list, but only with those members that would have won a seat on their own, and only
 * if there are two of them. Gives the parties of the house.
 */
export function combineLists(lists: readonly Party[], declared: readonly Id[][], sitting: Sitting): readonly Party[] {
  if (declared.length === 0 || !sitting.rules.combinations) return lists;
  holdTrial(lists, sitting);
  let parties = lists;
  for (const ids of declared) {
    const members = lists.filter(({ id, seats }) => seats > 0 && ids.includes(id));
    const combination = members.length >= 2 ? combine(members, [...lists, ...parties]) : undefined;
    sitting.steps?.push({
      kind: "combination",
      article: cite("P4", sitting.rules),
      members: [...ids],
      dropped: ids.filter((id) => !members.some((member) => member.id === id)),
      counted: combination
        ? { id: combination.id, members: members.map(({ id }) => id), votes: figure(combination.votes) }
        : null,
    });
    if (!combination) continue;
    parties = parties.map((party) => (party === members[0] ? combination : party)).filter((p) => !members.includes(p));
  }
  return parties;
}

/** P 4.2: the house divided without combinations. It only tells who counts, so no lot is drawn for it. */
function holdTrial(lists: readonly Party[], sitting: Sitting): void {
  const steps: SeatStep[] = [];
  const caveats: Caveat[] = [];
  const trial: Extract<Step, { kind: "trial" }> = {
    kind: "trial",
    article: cite("P4.2", sitting.rules),
    steps,
    seats: [],
  };
  // It is noted first, so that a trial which has no result still shows how far it came.
  sitting.steps?.push(trial);
  divideHouse(lists, { ...sitting, lots: undefined, steps: sitting.steps && steps, caveats });
  if (caveats.some(({ code }) => code === "unsettled-majority-and-exhaustion")) {
    sitting.caveats.push({ code: "unsettled-majority-and-exhaustion-in-trial" });
  }
  trial.seats = lists.map(({ id, seats }) => ({ id, seats }));
}

function combine(members: readonly Party[], others: readonly Party[]): Party {
  let id = members.map((member) => member.id).join("+");
  while (others.some((other) => other.id === id)) id += "+";
  const votes = totalVotes(members);
  const candidates = sumOf(members, (member) => member.candidates);
  return newParty(id, votes, candidates, members);
}

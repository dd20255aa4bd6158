/* W 1: the successor comes from the member's own list. https://wetten.overheid.nl/jci1.3:c:BWBR0004627&artikel=W%201 */
import type { Id } from "../../model/election/types.ts";
import { SUCCESSION_REVISED } from "../../model/rules/dates.ts";
import type { Share } from "../../model/rules/types.ts";
import { Quota } from "../p/p05-quota.ts";
import {
  dayOf,
  type Nominee,
  nomineeOf,
  rankingOf,
  resultOfList,
  setsByStrength,
  setsOf,
  type Term,
} from "../succession/chamber.ts";
import { type Search, type Successor, whileInForce, wouldFind } from "../succession/search.ts";
import { firstEligible } from "./w02-passed-over.ts";
import { drawOne } from "./w05-lots.ts";

/** W 1.1: the eligible candidate who is ranked highest under P 19. */
export function highestOn(list: Id, set: Id | undefined, article: string, search: Search): Successor | undefined {
  const holder = firstEligible(rankingOf(search.chamber, list, set), search.vacancy, search.passedOver);
  return holder && { holder, set, article, transfers: [] };
}

export function successorUnderW1({ holder: { list }, set, withheld }: Term, search: Search): Successor | undefined {
  if (set === undefined) return highestOn(list, set, "W1.1", search);
  const returned = (): Successor | undefined => withheld && highestOn(list, withheld.set, withheld.article, search);
  const first = withheld?.article === "W1.2" ? returned() : undefined;
  if (first) {
    const rivals = (trial: Search): Successor | undefined => {
      const rival = underW13(list, set, set, trial);
      return rival?.holder === first.holder ? undefined : rival;
    };
    if (wouldFind(rivals, search)) search.chamber.openPoints.add("unsettled-withheld-seat");
    return first;
  }
  return underW13(list, set, withheld?.set ?? set, search) ?? returned() ?? highestOn(list, set, "W1.1", search);
}

const QUARTER: Share = { numerator: 1, denominator: 4 };
const HALF: Share = { numerator: 1, denominator: 2 };

/** W 1.3 names P 15 and not U 15, so it reaches the Eerste Kamer only while W 1.4 says so. */
function underW13(list: Id, set: Id, due: Id, search: Search): Successor | undefined {
  const { chamber } = search;
  const { chapter, rankingShare } = chamber.trace.rules;
  const over = (share: Share | undefined) => (one: Search) => byPreference(list, set, due, share, one);
  if (chapter === "P") return over(rankingShare)(search);
  const holds = (day: string | undefined): boolean => day !== undefined && day < SUCCESSION_REVISED;
  if (!holds(dayOf(chamber)) && wouldFind(over(QUARTER), search)) chamber.openPoints.add("unsettled-senate-preference");
  return whileInForce("W 1.4", holds, over(HALF), search);
}

/** W 1.3. The seat is withheld from the set that was `due` to have it, unless the candidate is on that set too. */
function byPreference(list: Id, set: Id, due: Id, share: Share | undefined, search: Search): Successor | undefined {
  const { chamber } = search;
  const leaders = overThresholdElsewhere(list, set, share, search);
  if (leaders.length === 0) return undefined;
  if (leaders.length > 1) chamber.openPoints.add("unsettled-equal-votes");
  const { id } = drawOne({ list, among: leaders.map(({ candidate }) => ({ id: candidate })) }, chamber.lots);
  const holder = nomineeOf(chamber, list, id);
  if (rankingOf(chamber, list, due).includes(holder)) return { holder, set: due, article: "W1.3", transfers: [] };
  const withheld = { set: due, article: "W1.5" as const };
  return { holder, set: setsByStrength(chamber, holder)[0], withheld, article: "W1.3", transfers: [] };
}

/**
 * W 1.3, W 1.4, Y 27: of the eligible candidates on the group's other sets who passed this share of the quota, or else
 * the threshold of P 15, without being elected by preference, those with most votes.
 */
function overThresholdElsewhere(
  list: Id,
  set: Id,
  share: Share | undefined,
  { chamber, vacancy, passedOver }: Search,
): Nominee[] {
  const step = chamber.trace.steps.filter((one) => one.kind === "preference").find((one) => one.list === list);
  const needed =
    share && new Quota(chamber.counted.house.quota.votes, chamber.trace.rules.seats).fewestVotesOver(share, false);
  const over =
    needed === undefined
      ? step?.over
      : resultOfList(chamber, list)
          .slate.candidates?.filter(({ votes }) => votes >= needed)
          .sort((a, b) => b.votes - a.votes);
  const waiting = (over ?? []).filter(({ id }) => !step?.elected.includes(id));
  const votes = new Map(waiting.map(({ id, votes }) => [nomineeOf(chamber, list, id), votes]));
  const otherSets = setsOf(chamber, list).filter((other) => other !== set);
  const elsewhere = [...votes.keys()].filter((one) =>
    otherSets.some((id) => rankingOf(chamber, list, id).includes(one)),
  );
  const best = firstEligible(elsewhere, vacancy, passedOver);
  if (!best) return [];
  if (votes.get(firstEligible([...votes.keys()], vacancy) ?? best) !== votes.get(best)) {
    chamber.openPoints.add("unsettled-own-list-has-more-votes");
  }
  return elsewhere.filter((one) => votes.get(one) === votes.get(best) && firstEligible([one], vacancy));
}

/* W 1: the successor comes from the member's own list. https://wetten.overheid.nl/jci1.3:c:BWBR0004627&artikel=W%201 */
import type { Id } from "../election/types.ts";
import { type Chamber, type Nominee, nomineeOf, type Term } from "./chamber.ts";
import { rankingOf, setsOf, strongestSet } from "./rankings.ts";
import type { PassedOver } from "./types.ts";
import { firstEligible, type Opening } from "./w02-passed-over.ts";
import { drawOne } from "./w05-lots.ts";

/** One search for a successor. */
export interface Search {
  readonly chamber: Chamber;
  readonly vacancy: Opening;
  readonly passedOver: Map<Nominee, PassedOver>;
}

export type Successor = Pick<Term, "holder" | "set" | "withheld" | "transfers"> & { article: string };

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
    const [rival] = overThresholdElsewhere(list, set, { ...search, passedOver: new Map() });
    if (rival && rival !== first.holder) search.chamber.openPoints.add("unsettled-withheld-seat");
    return first;
  }
  return byPreference(list, set, withheld?.set ?? set, search) ?? returned() ?? highestOn(list, set, "W1.1", search);
}

/** W 1.3. The seat is withheld from the set that was `due` to have it, unless the candidate is on that set too. */
function byPreference(list: Id, set: Id, due: Id, search: Search): Successor | undefined {
  const { chamber } = search;
  const leaders = overThresholdElsewhere(list, set, search);
  if (leaders.length === 0) return undefined;
  if (leaders.length > 1) chamber.openPoints.add("unsettled-equal-votes");
  const { id } = drawOne({ list, among: leaders.map(({ candidate }) => ({ id: candidate })) }, chamber.lots);
  const holder = nomineeOf(chamber, list, id);
  if (rankingOf(chamber, list, due).includes(holder)) return { holder, set: due, article: "W1.3", transfers: [] };
  const withheld = { set: due, article: "W1.5" as const };
  return { holder, set: strongestSet(chamber, holder), withheld, article: "W1.3", transfers: [] };
}

/**
 * W 1.3, W 1.4, Y 27: of the eligible candidates on the group's other sets who passed the threshold of P 15 without
 * being elected by it, those with most votes.
 */
function overThresholdElsewhere(list: Id, set: Id, { chamber, vacancy, passedOver }: Search): Nominee[] {
  if (chamber.trace.rules.chapter === "U") {
    chamber.openPoints.add("unsettled-senate-preference");
    return [];
  }
  const step = chamber.trace.steps.filter((one) => one.kind === "preference").find((one) => one.list === list);
  const waiting = (step?.over ?? []).filter(({ id }) => !step?.elected.includes(id));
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

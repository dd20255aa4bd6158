/*
 * W 3: a list that has nobody left passes the seat on within its group, and until December 2017 within its combination,
 * by going on with P 13. https://wetten.overheid.nl/jci1.3:c:BWBR0004627&artikel=W%203
 */
import type { Id } from "../../model/election/types.ts";
import { COMBINATIONS_ABOLISHED } from "../../model/rules/dates.ts";
import { listsByParty } from "../../model/trace/ledger.ts";
import type { Scope } from "../../model/trace/seat-steps.ts";
import type { Chamber, Term } from "../succession/chamber.ts";
import { dayOf, rankingOf, setsOf } from "../succession/chamber.ts";
import type { Search, Successor } from "../succession/search.ts";
import { nextInDivision, whileInForce, wouldFind } from "../succession/search.ts";
import { highestOn } from "./w01-successor.ts";
import { firstEligible } from "./w02-passed-over.ts";

export function successorUnderW3({ holder: { list }, set }: Term, search: Search): Successor | undefined {
  const inGroup = set === undefined ? undefined : passOn({ group: list }, set, "W3", search);
  const combination = combinationOf(search.chamber, list);
  if (inGroup || combination === undefined) return inGroup;
  const { chamber } = search;
  const inCombination = (one: Search): Successor | undefined => passOn({ combination }, list, "W3", one);
  const holds = (day: string | undefined): boolean => !areCombinationsGone(chamber, day);
  if (!holds(dayOf(chamber)) && wouldFind(inCombination, search))
    chamber.openPoints.add("unsettled-abolished-combination");
  return whileInForce("W 3", holds, inCombination, search);
}

/** Combinations that a reform brings back after their abolition go on for the whole term. */
function areCombinationsGone({ trace }: Chamber, day: string | undefined): boolean {
  const { date } = trace.election;
  return date !== undefined && date < COMBINATIONS_ABOLISHED && (day ?? date) >= COMBINATIONS_ABOLISHED;
}

export function combinationOf({ trace }: Chamber, list: Id): Id | undefined {
  const counted = trace.steps.flatMap((step) => (step.kind === "combination" && step.counted ? [step.counted] : []));
  return counted.find(({ members }) => members.includes(list))?.id;
}

/** The division `within` goes on for one seat, which then goes down to one list and one candidate. */
export function passOn(
  within: Scope | undefined,
  from: Id | undefined,
  article: string,
  search: Search,
): Successor | undefined {
  const { chamber } = search;
  const group = within && "group" in within ? within.group : undefined;
  const listsOf = listsByParty(chamber.trace.steps);
  const canTake = (party: Id): boolean =>
    group === undefined ? listsOf(party).some((list) => hasSomeone(list, search)) : isEligibleOn(group, party, search);
  const transfer = nextInDivision(chamber, { within, from }, canTake);
  if (!transfer) return undefined;
  const { to } = transfer;
  const found =
    group === undefined ? enter(to, listsOf(to).length > 1, article, search) : highestOn(group, to, article, search);
  return found && { ...found, transfers: [transfer, ...found.transfers] };
}

function enter(party: Id, isCombination: boolean, article: string, search: Search): Successor | undefined {
  if (isCombination) return passOn({ combination: party }, undefined, article, search);
  const isGroup = setsOf(search.chamber, party).length > 1;
  return isGroup ? passOn({ group: party }, undefined, article, search) : highestOn(party, undefined, article, search);
}

function isEligibleOn(list: Id, set: Id, { chamber, vacancy }: Search): boolean {
  return firstEligible(rankingOf(chamber, list, set), vacancy) !== undefined;
}

/** A list whose candidates are not given must not be skipped: `rankingOf` refuses it if the seat gets there. */
function hasSomeone(list: Id, { chamber, vacancy }: Search): boolean {
  const nominees = [...(chamber.nominees.get(list)?.values() ?? [])];
  return nominees.length === 0 || firstEligible(nominees, vacancy) !== undefined;
}

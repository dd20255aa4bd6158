/*
 * W 4: in a small body the seat then passes to another list, by going on with P 10. Otherwise nobody is appointed.
 * https://wetten.overheid.nl/jci1.3:c:BWBR0004627&artikel=W%204
 */
import { passesToOtherLists } from "../../model/rules/statute.ts";
import type { Term } from "../succession/chamber.ts";
import type { Search, Successor } from "../succession/search.ts";
import { whileInForce } from "../succession/search.ts";
import { combinationOf, passOn } from "./w03-connected-lists.ts";

export function successorUnderW4({ holder: { list } }: Term, search: Search): Successor | undefined {
  const { chamber } = search;
  const { election, rules } = chamber.trace;
  if (rules.exhaustion !== "transfer") return undefined;
  const combination = combinationOf(chamber, list);
  // A former partner that W 3 no longer reaches is one of the other lists too.
  const toOthers = (one: Search): Successor | undefined =>
    passOn(undefined, combination ?? list, "W4.1", one) ??
    (combination === undefined ? undefined : passOn({ combination }, list, "W4.1", one));
  return whileInForce("W 4.1", (day) => passesToOtherLists(election.body, rules.seats, day), toOthers, search);
}

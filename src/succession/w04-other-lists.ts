/*
 * W 4: in a small body the seat then passes to another list, by going on with P 10. Otherwise nobody is appointed.
 * https://wetten.overheid.nl/jci1.3:c:BWBR0004627&artikel=W%204
 */
import { passesToOtherLists } from "../rules/succession.ts";
import type { Term } from "./chamber.ts";
import type { Search, Successor } from "./w01-successor.ts";
import { combinationOf, passOn } from "./w03-connected-lists.ts";

export function successorUnderW4({ holder: { list } }: Term, search: Search): Successor | undefined {
  const { chamber } = search;
  const { election, rules } = chamber.trace;
  const applies = passesToOtherLists(election.body, rules.seats, chamber.day ?? election.date);
  if (chamber.day === undefined && applies !== passesToOtherLists(election.body, rules.seats, termEnd(election.date))) {
    chamber.openPoints.add("undated-events");
  }
  if (!applies || rules.exhaustion !== "transfer") return undefined;
  return passOn(undefined, combinationOf(chamber, list) ?? list, "W4.1", search);
}

/** A small body sits for four years. */
function termEnd(date: string | undefined): string | undefined {
  return date?.replace(/^\d{4}/, (year) => String(Number(year) + 4));
}

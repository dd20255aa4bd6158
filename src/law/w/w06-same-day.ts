/*
 * W 6: someone who is due on several lists of a group on one day is placed as under P 18.
 * https://wetten.overheid.nl/jci1.3:c:BWBR0004627&artikel=W%206
 */
import type { Nominee, Term } from "../succession/chamber.ts";
import { setsByStrength } from "../succession/chamber.ts";
import type { Search, Successor } from "../succession/search.ts";

/** Those whom this search passed over only because they were appointed on the same day. */
export function appointedThatDay({ chamber, vacancy, passedOver }: Search): Nominee[] {
  if (vacancy.openedOn === undefined || vacancy.openedOn !== chamber.day) return [];
  return [...passedOver].flatMap(([nominee, { reason }]) => {
    const other = nominee.term?.fills;
    const isAlike = other?.openedOn === vacancy.openedOn && other?.temporary === vacancy.temporary;
    return isAlike && !nominee.waived && (reason === "member" || reason === "stand-in") ? [nominee] : [];
  });
}

/** The first of those who has more votes on the set of this vacancy, or as many and a lower district. */
export function successorUnderW6({ set, withheld }: Term, search: Search): Successor | undefined {
  const due = withheld?.set ?? set;
  if (due === undefined) return undefined;
  const holder = appointedThatDay(search).find((nominee) => {
    const sets = setsByStrength(search.chamber, nominee);
    return sets.includes(due) && sets.indexOf(due) < sets.indexOf(nominee.term?.set as string);
  });
  if (!holder) return undefined;
  const passed = [...search.passedOver.keys()];
  for (const lower of passed.slice(passed.indexOf(holder))) search.passedOver.delete(lower);
  return { holder, set: due, article: "W6", transfers: [] };
}

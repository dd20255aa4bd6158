// https://wetten.overheid.nl/jci1.3:c:BWBR0004627&hoofdstuk=W
import type { Chamber, Vacancy } from "../succession/chamber.ts";
import { reopen } from "../succession/chamber.ts";
import type { Search, Successor } from "../succession/search.ts";
import type { PassedOver } from "../succession/types.ts";
import { successorUnderW1 } from "./w01-successor.ts";
import { successorUnderW3 } from "./w03-connected-lists.ts";
import { successorUnderW4 } from "./w04-other-lists.ts";
import { appointedThatDay, successorUnderW6 } from "./w06-same-day.ts";

/** Hears of each search as soon as it ends. One made `anew` takes the place of the last for that vacancy. */
export type OnDecision = (
  vacancy: Vacancy,
  successor: Successor | undefined,
  passedOver: PassedOver[],
  anew: boolean,
) => void;

/** Chapter W, in the statute's order. */
export function fill(vacancy: Vacancy, chamber: Chamber, record: OnDecision, anew: boolean = false): void {
  const search: Search = { chamber, vacancy, passedOver: new Map() };
  const { after } = vacancy;
  const ownList = successorUnderW1(after, search);
  const successor =
    successorUnderW6(after, search) ?? ownList ?? successorUnderW3(after, search) ?? successorUnderW4(after, search);
  const passedOn = successor?.set !== undefined && successor.transfers.length > 0;
  if (passedOn && appointedThatDay(search).length > 0) chamber.openPoints.add("same-day-vacancies");
  const wasUnfilled = chamber.unfilled.includes(vacancy);
  if (successor || !wasUnfilled) record(vacancy, successor, [...search.passedOver.values()], anew);
  if (!successor) {
    if (!wasUnfilled) chamber.unfilled.push(vacancy);
    return;
  }
  if (wasUnfilled) chamber.openPoints.add("unsettled-late-appointment");
  chamber.unfilled = chamber.unfilled.filter((other) => other !== vacancy);
  const leftBehind = successor.holder.term?.fills;
  if (leftBehind) reopen(leftBehind, chamber);
  successor.holder.term = vacancy.filledBy = { ...successor, fills: vacancy };
  chamber.transfers.push(...successor.transfers);
  // X 12.3: a stand-in who gets a lasting seat is replaced for the rest of the leave. Under W 6 the other appointment
  // is never made.
  if (leftBehind) fill(leftBehind, chamber, record, successor.article === "W6");
}

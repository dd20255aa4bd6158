import type { Chamber, Nominee, Term, Vacancy } from "./chamber.ts";
import type { PassedOver } from "./types.ts";
import { type Search, type Successor, successorUnderW1 } from "./w01-successor.ts";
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

export function openVacancy(after: Term, because: Vacancy["because"], openedOn: string | undefined): Vacancy {
  const barred: Vacancy["barred"] = new Map([[after.holder, because === "declines" ? "declined" : "own-vacancy"]]);
  return { after, because, temporary: because === "leave-begins", openedOn, barred };
}

/** As if nobody had been appointed in it: the seat returns to the list that it came from. */
export function reopen(vacancy: Vacancy, chamber: Chamber): void {
  const term = vacancy.filledBy;
  if (!term) return;
  endTerm(term.holder, chamber);
  chamber.transfers = chamber.transfers.filter((transfer) => !term.transfers.includes(transfer));
  vacancy.filledBy = undefined;
}

export function endTerm(holder: Nominee, chamber: Chamber): void {
  if (holder.term?.leave) endLeave(holder.term, chamber);
  holder.term = undefined;
}

/** X 10.3, X 12.2: the membership revives, and the stand-in ceases to be a member. */
export function endLeave(term: Term, chamber: Chamber): void {
  const leave = term.leave as Vacancy;
  reopen(leave, chamber);
  chamber.unfilled = chamber.unfilled.filter((vacancy) => vacancy !== leave);
  chamber.leaves.delete(term);
  term.leave = undefined;
}

import type { SuccessionEvent } from "../../model/election/types.ts";
import { type Chamber, isStandIn, type Nominee, type Term, type Vacancy } from "./chamber.ts";
import { beginLeave } from "./leaves.ts";
import { endLeave, endTerm, openVacancy, reopen } from "./vacancies.ts";

/** Lets a possible event happen, and gives the vacancy that it opens, if any. */
export function happen({ event, date }: SuccessionEvent, nominee: Nominee, chamber: Chamber): Vacancy | undefined {
  const term = nominee.term as Term;
  if (event === "waives" || event === "withdraws-waiver") nominee.waived = event === "waives";
  else if (event === "leave-ends") {
    if (term?.leave) endLeave(term, chamber);
    nominee.returnedByLaw = false;
  } else if (event === "leave-begins") {
    beginLeave(term, openVacancy(term, event, date), chamber);
    return term.leave;
  } else {
    if (event === "dies") nominee.deceased = true;
    if (nominee.term) return giveUp(term, event, date, chamber);
  }
  return undefined;
}

/** Who declines leaves the same vacancy open (W 2.1 d), and so does a stand-in who stops early (X 12.3). */
function giveUp(
  term: Term,
  event: "leaves" | "declines" | "dies",
  date: string | undefined,
  chamber: Chamber,
): Vacancy {
  const { holder, fills } = term;
  if (term.leave) chamber.openPoints.add("unsettled-vacancy-during-leave");
  if (event === "leaves") holder.leftOn = date;
  if (fills && (event === "declines" || isStandIn(holder))) {
    reopen(fills, chamber);
    fills.barred.set(holder, event === "declines" ? "declined" : "own-vacancy");
    return fills;
  }
  endTerm(holder, chamber);
  return openVacancy(term, event, date);
}

/* X 10.3 and X 12.2: a leave ends by law after sixteen weeks. The only clock is that of the events' dates. */
import type { SuccessionEvent } from "../../model/election/types.ts";
import { endOfLeave } from "../../model/rules/statute.ts";
import type { Chamber, Nominee, Term, Vacancy } from "../succession/chamber.ts";
import { endLeave } from "../succession/chamber.ts";

/** A leave without a date began on or after the last day that is known, and no later than the next. */
export function beginLeave(term: Term, leave: Vacancy, chamber: Chamber): void {
  const earliest = chamber.day ?? chamber.trace.election.date;
  term.holder.leaves++;
  term.holder.returnedByLaw = false;
  term.leave = leave;
  chamber.leaves.set(term, {
    earliest: earliest && endOfLeave(earliest),
    latest: leave.openedOn && endOfLeave(leave.openedOn),
  });
}

/** The day on which the member returns, where the leave has a date. */
export function dayOfReturn({ term }: Nominee): string | undefined {
  const began = term?.leave?.openedOn;
  return began && endOfLeave(began);
}

/** A return or a next leave without a date shows that the sixteen weeks of a dated leave have passed. */
export function dayReached({ event, date }: SuccessionEvent, nominee: Nominee): string | undefined {
  return date ?? (event === "leave-ends" || event === "leave-begins" ? dayOfReturn(nominee) : undefined);
}

export interface Return {
  member: Nominee;
  standIn: Nominee | undefined;
  date: string | undefined;
}

/** What the end of a running leave comes to. */
export function returnOf(member: Nominee, date: string | undefined = dayOfReturn(member)): Return {
  return { member, standIn: member.term?.leave?.filledBy?.holder, date };
}

/** Ends the leaves that are over on this day, and calls back after each day on which any ended. */
export function passTime(day: string, chamber: Chamber, onReturn: (returns: Return[]) => void): void {
  for (const end of chamber.leaves.values()) end.latest ??= endOfLeave(day);
  // Leaves are equally long, so that they end in the order in which they began.
  for (const { latest = day } of chamber.leaves.values()) {
    if (latest > day) break;
    const returns: Return[] = [];
    for (const [term, end] of chamber.leaves) {
      if (end.latest !== latest) continue;
      returns.push(returnOf(term.holder));
      endLeave(term, chamber);
      term.holder.returnedByLaw = true;
    }
    chamber.day = latest;
    onReturn(returns);
  }
  chamber.day = day;
}

/** A return without a date shows that the first day on which that leave could end has come. */
export function reachEarliestEnd(term: Term, chamber: Chamber): void {
  const earliest = chamber.leaves.get(term)?.earliest;
  if (earliest && earliest > (chamber.day ?? "")) chamber.day = earliest;
}

/** The leaves of which the dates, though some are given, do not tell that they still run. It is `atMost` that day now. */
export function mayHaveEnded({ leaves, day, isDated }: Chamber, atMost?: string): Term[] {
  if (day === undefined) return [];
  const isOpen = ({ leave }: Term, earliest: string): boolean =>
    isDated ? earliest <= day : !!leave?.openedOn && earliest <= (atMost ?? earliest);
  return [...leaves].flatMap(([term, { earliest = day }]) => (isOpen(term, earliest) ? [term] : []));
}

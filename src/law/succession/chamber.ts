/* The body after the election: who holds which seat, who waits in which order, and which seats are open. */

import { ownValue } from "../../model/collections.ts";
import { candidateIds, listName } from "../../model/election/names.ts";
import { deceasedOn } from "../../model/election/sets.ts";
import type { Id, List } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import type { Lots } from "../../model/lots/lots.ts";
import { inBoth } from "../../model/text/language.ts";
import type { Scope } from "../../model/trace/seat-steps.ts";
import type { Allocation, Trace } from "../../model/trace/types.ts";
import type { CompletedCount } from "../count/allocate.ts";
import type { Stage } from "../mechanics/division.ts";
import type { ListResult } from "../mechanics/sitting.ts";
import type { OpenPoint } from "./open-points.ts";
import type { Decision, Ground, Person } from "./types.ts";

/** A candidate, and what has become of him or her. */
export interface Nominee {
  readonly list: Id;
  readonly candidate: Id;
  deceased: boolean;
  waived: boolean;
  leaves: number;
  /** What `setsByStrength` found, once it was asked. */
  sets?: readonly Id[];
  /** Whether the last leave ran out, and no event has said so yet. */
  returnedByLaw?: boolean;
  /** The day on which he or she last gave up a seat, if that is known. */
  leftOn?: string | undefined;
  /** Present while he or she is a member, on leave or not. */
  term?: Term | undefined;
}

/** One person's time in one seat. */
export interface Term {
  readonly holder: Nominee;
  /** In a group: the set on which the holder was elected or appointed. */
  readonly set: Id | undefined;
  /** The set that had to do without this seat, and the paragraph that gives it back. */
  readonly withheld?: { set: Id; article: "W1.2" | "W1.5" } | undefined;
  /** The vacancy that it fills. Absent for a member who was elected. */
  readonly fills?: Vacancy;
  /** How the seat came from another list. */
  readonly transfers: readonly Transfer[];
  /** Present while the holder is on leave. */
  leave?: Vacancy | undefined;
}

export interface Vacancy {
  /** The term that ended or is interrupted. */
  readonly after: Term;
  readonly because: Decision["replaces"]["because"];
  /** Whether it lasts only for a leave. */
  readonly temporary: boolean;
  readonly openedOn: string | undefined;
  /** W 2.1 c and d: those who are passed over for this vacancy only. */
  readonly barred: Map<Nominee, Ground>;
  filledBy?: Term | undefined;
}

/** A seat that passed from one party of a division to another. */
export interface Transfer {
  within: Scope | undefined;
  /** Absent where the seat came from outside the division. */
  from: Id | undefined;
  to: Id;
  stage: Stage;
}

/** The body as it stands after the events so far. */
export interface Chamber {
  readonly trace: Trace;
  /** The same count as the articles left it, with every list ranked. */
  readonly counted: CompletedCount;
  /** By list, in list order. */
  readonly nominees: ReadonlyMap<Id, ReadonlyMap<Id, Nominee>>;
  /** The rankings that have been asked for, by their order of ids. */
  readonly rankings: Map<readonly Id[], readonly Nominee[]>;
  readonly lots: Lots;
  /** The seats that have passed between lists, in order. */
  transfers: Transfer[];
  /** The vacancies for which nobody could be appointed. */
  unfilled: Vacancy[];
  /** The leaves that run, in the order in which they began, with the first and the last day on which each can end. */
  readonly leaves: Map<Term, { earliest: string | undefined; latest: string | undefined }>;
  /** The last day that the events are known to have reached. */
  day: string | undefined;
  /** Whether that is the very day of the latest event. */
  isDated: boolean;
  readonly openPoints: Set<OpenPoint>;
}

function nomineesOf(list: List): Map<Id, Nominee> {
  const dead = deceasedOn(list.districts ?? [list]);
  return new Map(
    candidateIds(list).map((id) => [
      id,
      { list: list.id, candidate: id, deceased: dead.has(id), waived: false, leaves: 0 },
    ]),
  );
}

/** The body as it was elected. */
export function openChamber({ elected, electedIn, trace }: Allocation, counted: CompletedCount, lots: Lots): Chamber {
  const nominees = new Map(trace.election.lists.map((list) => [list.id, nomineesOf(list)]));
  const placements = trace.steps.filter((step) => step.kind === "placement");
  for (const [list, own] of nominees) {
    for (const candidate of ownValue(elected, list) ?? []) {
      const holder = own.get(candidate) as Nominee;
      const from = placements.find((step) => step.list === list && step.candidate === candidate)?.from;
      const withheld = from === undefined ? undefined : { set: from, article: "W1.2" as const };
      holder.term = { holder, set: ownValue(ownValue(electedIn, list), candidate), withheld, transfers: [] };
    }
  }
  return {
    trace,
    counted,
    nominees,
    rankings: new Map(),
    lots,
    transfers: [],
    unfilled: [],
    leaves: new Map(),
    day: undefined,
    isDated: true,
    openPoints: new Set(),
  };
}

export function nomineeOf({ nominees }: Chamber, list: Id, candidate: Id): Nominee {
  return nominees.get(list)?.get(candidate) as Nominee;
}

export function isStandIn({ term }: Nominee): boolean {
  return term?.fills?.temporary === true;
}

export function resultOfList({ counted }: Chamber, list: Id): ListResult {
  return counted.lists.find((one) => one.list.id === list) as ListResult;
}

/** In district order. None for a list that is not given per district. */
export function setsOf(chamber: Chamber, list: Id): Id[] {
  return resultOfList(chamber, list).slate.sets?.map(({ id }) => id) ?? [];
}

/** Whether the result itself ranks the list (P 19.5). */
export function isRanked({ trace }: Chamber, list: Id): boolean {
  return trace.steps.some((step) => step.kind === "ranking" && step.list === list);
}

/** The order of P 19. The deceased stand in it nowhere. */
export function rankingOf(chamber: Chamber, list: Id, set: Id | undefined): readonly Nominee[] {
  const { members } = resultOfList(chamber, list);
  const order = members?.ranking ?? (set === undefined ? undefined : members?.setRanking?.get(set));
  if (order) {
    const ranking = chamber.rankings.get(order) ?? order.map((candidate) => nomineeOf(chamber, list, candidate));
    chamber.rankings.set(order, ranking);
    return ranking;
  }
  throw new InputError("no-candidates", {
    place: inBoth((language) => listName(chamber.trace.election, list, language)),
    cause: {
      en: "The seat goes to this list, and the input lacks its candidates.",
      nl: "De plaats gaat naar deze lijst, en haar kandidaten ontbreken in de invoer.",
    },
    remedy: {
      en: "Use a count with the votes of every candidate.",
      nl: "Gebruik een telling met de stemmen van alle kandidaten.",
    },
  });
}

/** As in P 16.1 and P 18: first where the candidate has most votes, and then the lowest district. */
export function setsByStrength(chamber: Chamber, nominee: Nominee): readonly Id[] {
  nominee.sets ??= (resultOfList(chamber, nominee.list).slate.sets ?? [])
    .flatMap(({ id, candidates }) =>
      (candidates ?? []).filter((one) => one.id === nominee.candidate).map(({ votes }) => ({ id, votes })),
    )
    .sort((a, b) => b.votes - a.votes)
    .map(({ id }) => id);
  return nominee.sets;
}

export function personOf({ list, candidate }: Nominee): Person {
  return { list, candidate };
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

/** The last day that is known. Absent means the latest law. */
export function dayOf({ day, trace }: Chamber): string | undefined {
  return day ?? trace.election.date;
}

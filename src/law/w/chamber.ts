import { ownValue } from "../../model/collections.ts";
import { candidateIds } from "../../model/election/find.ts";
import type { Id, List } from "../../model/election/types.ts";
import type { Lots } from "../../model/lots/lots.ts";
import type { Allocation, Trace } from "../../model/trace/types.ts";
import type { CompletedCount } from "../count/count.ts";
import type { Transfer } from "./continued-division.ts";
import type { OpenPoint } from "./open-points.ts";
import type { Decision, Ground } from "./types.ts";

/** A candidate, and what has become of him or her. */
export interface Nominee {
  readonly list: Id;
  readonly candidate: Id;
  deceased: boolean;
  waived: boolean;
  leaves: number;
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

/** The body as it stands after the events so far. */
export interface Chamber {
  readonly trace: Trace;
  /** The same count as the articles left it, with every list ranked. */
  readonly counted: CompletedCount;
  /** By list, in list order. */
  readonly nominees: ReadonlyMap<Id, ReadonlyMap<Id, Nominee>>;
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
  const all = (list.districts ?? [list]).flatMap(({ candidates = [] }) => candidates);
  const dead = new Set(all.filter(({ deceased }) => deceased).map(({ id }) => id));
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

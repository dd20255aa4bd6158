import type { Id, RecordedLot, SuccessionEvent } from "../../model/election/types.ts";
import type { Count } from "../../model/exact.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { Phrase } from "../../model/text/language.ts";
import type { Warning } from "../../model/trace/types.ts";

export interface Person {
  list: Id;
  candidate: Id;
}

/** The grounds of W 2.1, and the stand-in who already fills another leave. */
export type Ground =
  "deceased" | "on-leave" | "own-vacancy" | "declined" | "member" | "stand-in" | "waived" | "also-left";

export interface PassedOver extends Person {
  reason: Ground;
  /** Such as "W2.1e". */
  article: string;
}

/** What the chair of the central electoral committee decides about one vacancy. */
export interface Decision {
  /** The event that led to it, counting from 1. */
  event: Count;
  date?: string;
  /** The member whose place is filled, and what became of that member. */
  replaces: Person & { because: Extract<SuccessionEvent["event"], "leaves" | "declines" | "dies" | "leave-begins"> };
  /** For the time of a leave only (X 12). */
  temporary: boolean;
  /** The article that decides, such as "W1.1". */
  article: string;
  passedOver: PassedOver[];
}

export interface Choice extends Person {
  /** In a group: the set on which the candidate is appointed, by its first district. */
  set?: Id;
  /** The lots that decided it (W 5). */
  lots?: (RecordedLot & { source: "recorded" | "simulated" })[];
}

/** The decision with its reasons, for people. */
export interface Reasoned {
  /** The English of `text`. */
  message: string;
  text: Phrase;
}

export type Appointment = Choice & Decision & Reasoned;

export interface Succession {
  /** In the order in which they are made. */
  appointments: Appointment[];
  /** The vacancies for which nobody could be appointed. */
  unfilled: (Decision & Reasoned)[];
  /** The leaves that ran their sixteen weeks (X 10.3), each with the first event that shows it. `date` needs a dated leave or return. */
  returns: (Person & Pick<Decision, "event" | "date"> & Reasoned)[];
  /** What "today" means below: the day of the last event, or without events of the election. Null if that has no date. */
  asOf: string | null;
  /** For each list that has or had a seat and names its candidates: who sits today, stand-ins included, in list order. */
  members: Record<Id, Id[]>;
  /** The members who are on leave today, with the day on which they sit again if the leave has a date. */
  onLeave: (Person & { standIn: Person | null; returnsOn?: string })[];
  vacant: Count;
  /** Who would fill a lasting vacancy on each ranked list; null if it has nobody left. A group's is that of most of its seats. */
  next: Record<Id, Id | null>;
  /** For each group: the same by set, for the sets on which a member sits. */
  nextBySet?: Record<Id, Record<Id, Id | null>>;
  /** Where a list has nobody left: who on another list would get its seat (W 3, W 4.1). */
  nextElsewhere?: Record<Id, Person>;
  /** The rules that differ from the law. */
  changes: (keyof Rules)[];
  warnings: (Warning & Reasoned)[];
}

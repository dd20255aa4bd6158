/* What an event does to the chamber, and why it is refused where it cannot have happened. */

import { isDate } from "../../model/election/consistency.ts";
import { nameOfDrawn } from "../../model/election/names.ts";
import type { SuccessionEvent } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { knowsLeave, LEAVE } from "../../model/rules/statute.ts";
import type { Phrase } from "../../model/text/language.ts";
import { beginLeave, reachEarliestEnd } from "../w/x10-leave.ts";
import {
  type Chamber,
  endLeave,
  endTerm,
  isStandIn,
  type Nominee,
  openVacancy,
  reopen,
  type Term,
  type Vacancy,
} from "./chamber.ts";

/** Lets a possible event happen, and gives the vacancy that it opens, if any. */
export function happen({ event, date }: SuccessionEvent, nominee: Nominee, chamber: Chamber): Vacancy | undefined {
  const term = nominee.term as Term;
  if (event === "waives" || event === "withdraws-waiver") nominee.waived = event === "waives";
  else if (event === "leave-ends") {
    if (term?.leave) {
      reachEarliestEnd(term, chamber);
      endLeave(term, chamber);
    }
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

const NO_MEMBER: Phrase = { en: "is not a member or an appointee", nl: "is geen lid en is niet benoemd" };

/** What stands in the way of each event, as the end of a sentence about the person. */
const OBSTACLES: Readonly<Record<SuccessionEvent["event"], (nominee: Nominee, chamber: Chamber) => Phrase | false>> = {
  leaves: ({ term }) => !term && NO_MEMBER,
  declines: ({ term }) =>
    term
      ? term.leave !== undefined && {
          en: "is on leave, and so has accepted",
          nl: "is tijdelijk ontslagen, en heeft dus aangenomen",
        }
      : { en: "has no appointment to decline", nl: "heeft geen benoeming om af te wijzen" },
  dies: () => false,
  waives: ({ waived }) => waived && { en: "has waived already", nl: "heeft al van benoeming afgezien" },
  "withdraws-waiver": ({ waived }) =>
    !waived && { en: "has no waiver to withdraw", nl: "heeft niet van benoeming afgezien" },
  "leave-begins": ({ term, leaves }, chamber) => {
    if (!term) return NO_MEMBER;
    if (term.leave?.openedOn) return stillOnLeave(term, chamber);
    if (term.leave) return { en: "is on leave already", nl: "is al tijdelijk ontslagen" };
    return (
      leaves >= LEAVE.mostPerTerm && {
        en: `has had leave ${leaves} times, the most that X 10.4 allows`,
        nl: `is al ${leaves} keer tijdelijk ontslagen, het maximum van X 10, vierde lid`,
      }
    );
  },
  "leave-ends": ({ term, returnedByLaw }, chamber) => {
    if (term?.leave) return chamber.isDated && stillOnLeave(term, chamber);
    return !returnedByLaw && { en: "is not on leave", nl: "is niet tijdelijk ontslagen" };
  },
};

/** X 10.3 knows no early return. */
function stillOnLeave(term: Term, { leaves, day = "" }: Chamber): Phrase | false {
  const end = leaves.get(term)?.earliest ?? day;
  const [en, nl] = term.leave?.openedOn ? [end, end] : [`${end} at the earliest`, `zijn vroegst op ${end}`];
  return (
    day < end && {
      en: `is still on leave: it lasts ${LEAVE.weeks} weeks, and the membership revives on ${en} (X 10.3)`,
      nl: `is nog tijdelijk ontslagen: dat duurt ${LEAVE.weeks} weken, en het lidmaatschap herleeft op ${nl} (X 10, derde lid)`,
    }
  );
}

function impossible(cause: Phrase): InputError {
  const remedy = {
    en: "Check this event, and the order of those before it.",
    nl: "Controleer deze gebeurtenis, en de volgorde van de eerdere.",
  };
  return new InputError("impossible-event", { cause, remedy });
}

/** Whether that leave still ran decides whether its stand-in was free, or has to be replaced. */
export function leaveDecides({ holder }: Term, { trace }: Chamber): InputError {
  const who = nameOfDrawn(trace.election, { article: "", list: holder.list, candidate: holder.candidate });
  return new InputError("impossible-event", {
    cause: {
      en: `The dates do not show whether ${who.en} was still on leave (X 10.3), and that decides who is appointed.`,
      nl: `Uit de data blijkt niet of ${who.nl} nog tijdelijk ontslagen was (X 10, derde lid), en dat bepaalt wie wordt benoemd.`,
    },
    remedy: {
      en: "Give both that leave and this event a date.",
      nl: "Geef dat ontslag en deze gebeurtenis beide een datum.",
    },
  });
}

export function checkDate({ date }: SuccessionEvent, { trace, day }: Chamber): void {
  const { election } = trace;
  const earlier = day ?? election.date ?? "";
  if (date !== undefined && !isDate(date))
    throw impossible({ en: `There is no day ${date}.`, nl: `${date} is geen dag.` });
  if (date !== undefined && date < earlier) {
    const what = day
      ? { en: "an earlier event", nl: "een eerdere gebeurtenis" }
      : { en: "the election", nl: "de verkiezing" };
    throw impossible({
      en: `${date} is before ${what.en} (${earlier}).`,
      nl: `${date} ligt vóór ${what.nl} (${earlier}).`,
    });
  }
}

export function checkPossible({ event, date }: SuccessionEvent, nominee: Nominee, chamber: Chamber): void {
  const { election } = chamber.trace;
  if (event === "leave-begins" && !knowsLeave(election.body, date)) {
    throw impossible({
      en: "The law has no leave with a stand-in (X 10) for this body on this day.",
      nl: "De wet kent voor dit orgaan op deze dag geen tijdelijk ontslag met vervanging (X 10).",
    });
  }
  const obstacle = nominee.deceased ? { en: "has died", nl: "is overleden" } : OBSTACLES[event](nominee, chamber);
  if (!obstacle) return;
  const who = nameOfDrawn(election, { article: "", list: nominee.list, candidate: nominee.candidate });
  throw impossible({ en: `At this point ${who.en} ${obstacle.en}.`, nl: `Dit kan niet: ${who.nl} ${obstacle.nl}.` });
}

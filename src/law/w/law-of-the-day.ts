/* Chapter W applies as it reads on the day of the vacancy, which can differ from the day of the election. */
import { InputError } from "../../model/errors.ts";
import { NO_LOTS, untilTie } from "../../model/lots/lots.ts";
import type { Chamber } from "./chamber.ts";
import type { Search, Successor } from "./w01-successor.ts";

/** The last day that is known. Absent means the latest law. */
export function dayOf({ day, trace }: Chamber): string | undefined {
  return day ?? trace.election.date;
}

/** A body sits for four years, and the European Parliament for five. */
function termEnd({ trace: { election } }: Chamber): string | undefined {
  const years = election.body === "europees-parlement" ? 5 : 4;
  return election.date?.replace(/^\d{4}/, (year) => String(Number(year) + years));
}

/** The same search, in which nothing is decided: it uses no lot, raises no warning and asks for no date. */
export function onTrial({ chamber, vacancy }: Omit<Search, "passedOver">): Search {
  return {
    chamber: { ...chamber, lots: NO_LOTS, openPoints: new Set(), isDated: true },
    vacancy,
    passedOver: new Map(),
  };
}

/** Whether a provision would find anyone, if need be by lot. */
export function wouldFind(find: (search: Search) => Successor | undefined, search: Search): boolean {
  return untilTie(() => find(onTrial(search))) !== undefined;
}

/** Applies a provision on the days on which it holds. An event without a date is refused if its date would decide. */
export function whileInForce(
  article: string,
  holds: (day: string | undefined) => boolean,
  find: (search: Search) => Successor | undefined,
  search: Search,
): Successor | undefined {
  const { chamber } = search;
  const [day, end] = [dayOf(chamber), termEnd(chamber)];
  const changes = !chamber.isDated && day !== undefined && end !== undefined && day < end && holds(day) !== holds(end);
  if (!changes || !wouldFind(find, search)) return holds(day) ? find(search) : undefined;
  throw new InputError("impossible-event", {
    cause: {
      en: `${article} changed during this term, so the day of this event decides who is appointed.`,
      nl: `${article} is in deze zittingsperiode gewijzigd, dus de dag van deze gebeurtenis bepaalt wie wordt benoemd.`,
    },
    remedy: { en: "Give the event a date.", nl: "Geef de gebeurtenis een datum." },
  });
}

import { ownValue } from "../../model/collections.ts";
import { candidateFinder, candidateNames, findList, listsCalled, nameOfList } from "../../model/election/names.ts";
import type { Election, Id, SuccessionEvent } from "../../model/election/types.ts";
import { validateElection, validateEvents } from "../../model/election/validate.ts";
import { InputError, KieswetError } from "../../model/errors.ts";
import { LIMITS, pastLimit } from "../../model/limits.ts";
import { NO_LOTS, OpenTie, seededLots, untilTie } from "../../model/lots/lots.ts";
import { RecordedLots } from "../../model/lots/recorded.ts";
import { successionReadFrom } from "../../model/rules/statute.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import { describeCaveat } from "../../model/trace/caveats.ts";
import type { Allocation, Caveat } from "../../model/trace/types.ts";
import { allocate, type CompletedCount, count } from "../count/allocate.ts";
import { asEachBody, checkBodiesAgree } from "../count/assumed-body.ts";
import { LotNeededError } from "../count/lot-needed.ts";
import { type Options, setUp } from "../count/setup.ts";
import { fill, type OnDecision } from "../w/chapter-w.ts";
import { isSuccessionLot, underW5 } from "../w/w05-lots.ts";
import { dayReached, mayHaveEnded, passTime, returnOf } from "../w/x10-leave.ts";
import {
  type Chamber,
  dayOf,
  type Nominee,
  nomineeOf,
  openChamber,
  personOf,
  type Term,
  type Vacancy,
} from "./chamber.ts";
import { DecisionRecord, reasoned } from "./decisions.ts";
import { checkDate, checkPossible, happen, leaveDecides } from "./events.ts";
import { OPEN_POINTS } from "./open-points.ts";
import { today } from "./today.ts";
import type { Succession } from "./types.ts";

/** Chapter W with X 10 to X 12: who is appointed after each event, who sits today, and who is next. */
export function succession(
  input: Election,
  events: readonly SuccessionEvent[] = [],
  options: Options = {},
): Succession {
  const { lots: recorded = [], ...election } = validateElection(input);
  if (events.length > LIMITS.events)
    throw pastLimit({ en: "events", nl: "gebeurtenissen" }, LIMITS.events, events.length);
  const allocation = electedFirst(input, options);
  const { rules, changes, caveats } = allocation.trace;
  checkRanked(allocation);
  checkBodiesAgree(asEachBody(input), (rival) => factsOf(succession(rival, events, options), election));
  const otherwise = options.seed === undefined ? NO_LOTS : seededLots(options.seed);
  const lots = new RecordedLots(recorded.filter(isSuccessionLot).map(underW5), rules, otherwise);
  const chamber = openChamber(allocation, countAgain(allocation, options), lots);
  const record = new DecisionRecord(election, lots);
  const finders = new Map(election.lists.map((list) => [list.id, candidateFinder(list)]));
  const story = validateEvents(events).map((event, index) =>
    atEvent(event, index, election, () => {
      const { id } = findList(election, event.list);
      return { ...event, nominee: nomineeOf(chamber, id, finders.get(id)?.(event.candidate) as Id) };
    }),
  );
  story.forEach((event, index) => {
    atEvent(event, index, election, () => {
      const end = untilTie(() => follow(story, index + 1, chamber, record));
      if (end instanceof OpenTie) throw new LotNeededError(end.tie, election);
    });
  });
  if (mayHaveEnded(chamber).length > 0) chamber.openPoints.add("undated-leave");
  const { decisions } = record;
  const seated = new Set([...Object.keys(allocation.elected ?? {}), ...decisions.appointments.map(({ list }) => list)]);
  const allCaveats: Caveat[] = [...caveats, ...lots.unused.map((lot): Caveat => ({ code: "unused-lot", lot }))];
  if (lots.drawn.some(({ source }) => source === "simulated") && !allocation.trace.seed)
    allCaveats.push({ code: "simulated-lot" });
  const warnings = [
    ...allCaveats.map((caveat) => ({ code: caveat.code, ...reasoned(describeCaveat(caveat, election)) })),
    ...[...chamber.openPoints].map((code) => ({ code, ...reasoned(OPEN_POINTS[code]) })),
  ];
  const vacant = allocation.vacant + chamber.unfilled.length;
  return { ...decisions, ...today(chamber, seated), vacant, changes, warnings };
}

/** What an assumed body may not decide: who is appointed, who sits and who is next. */
function factsOf({ appointments, members, next }: Succession, election: Election): Phrase[] {
  return election.lists.flatMap(({ id, name = id }) => {
    const appointed = appointments.flatMap(({ list, candidate }) => (list === id ? candidate : [])).join(", ") || "-";
    const [seated, first] = [ownValue(members, id)?.toSorted().join(", ") || "-", ownValue(next, id) ?? "-"];
    return [
      { en: `appointed on "${name}" = ${appointed}`, nl: `benoemd van "${name}" = ${appointed}` },
      { en: `members of "${name}" = ${seated}`, nl: `leden van "${name}" = ${seated}` },
      { en: `next on "${name}" = ${first}`, nl: `eerstvolgende van "${name}" = ${first}` },
    ];
  });
}

/** The result of the election itself, in which a lot under chapter W has no part. */
export function electedFirst(election: Election, options: Options): Allocation {
  return allocate({ ...election, lots: election.lots?.filter((lot) => !isSuccessionLot(lot)) ?? [] }, options);
}

/** W 4 can reach a list that the law of the election day did not rank. */
function countAgain({ trace }: Allocation, options: Options): CompletedCount {
  const setup = setUp({ ...trace.election, lots: trace.lots.map(({ source: _, ...lot }) => lot) }, options);
  return count({ ...setup, rules: { ...setup.rules, ranksEveryList: true } }, NO_LOTS);
}

/** The place is put in words only for an error, since that goes through the whole list. */
function atEvent<Value>(event: SuccessionEvent, index: number, election: Election, step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    throw error instanceof KieswetError ? error.within(placeOf(event, index, election)) : error;
  }
}

function placeOf({ event, list, candidate }: SuccessionEvent, index: number, election: Election): Phrase {
  const [found, other] = listsCalled(election, list);
  const name = inBoth((language) => (found && !other ? nameOfList(found, language) : list));
  const person = candidateNames(found ?? { id: list }).get(candidate) ?? candidate;
  return {
    en: `event ${index + 1} (${event}, ${name.en}, ${person})`,
    nl: `gebeurtenis ${index + 1} (${name.nl}, ${person})`,
  };
}

type Happening = SuccessionEvent & { nominee: Nominee };

/** The leaves that may be over when an event happens. A later date can rule that out, and so does a later return. */
function doubtfulLeaves(later: readonly Happening[], chamber: Chamber): Term[] {
  return mayHaveEnded(chamber, later.find(({ date }) => date)?.date).filter(
    ({ holder }) =>
      later.find(({ event, nominee }) => nominee === holder && event.startsWith("leave-"))?.event !== "leave-ends",
  );
}

function follow(story: readonly Happening[], number: number, chamber: Chamber, record: DecisionRecord): void {
  const { election } = chamber.trace;
  const { nominee, ...event } = story[number - 1] as Happening;
  checkDate(event, chamber);
  const day = dayReached(event, nominee);
  chamber.isDated = day !== undefined;
  if (day !== undefined) {
    passTime(day, chamber, (returns) => {
      for (const one of returns) record.addReturn(number, one);
      fillWaiting([...chamber.unfilled], chamber, record.listener(number, returns[0]?.date));
    });
  }
  // A next leave without a date need not follow at once on the last.
  if (event.event === "leave-begins") chamber.isDated = event.date !== undefined;
  checkPossible(event, nominee, chamber);
  if (event.event === "leave-ends" && nominee.term?.leave) record.addReturn(number, returnOf(nominee, event.date));
  const waiting = [...chamber.unfilled];
  const vacancy = happen(event, nominee, chamber);
  const listener = record.listener(number, event.date, { ...event, ...personOf(nominee) });
  if (vacancy) {
    const readFrom = successionReadFrom(election.body);
    if ((dayOf(chamber) ?? readFrom) < readFrom) chamber.openPoints.add("succession-text-not-read");
    const doubtful = doubtfulLeaves(story.slice(number), chamber).filter(({ leave }) => leave !== vacancy);
    fill(vacancy, chamber, listener);
    const lists = [nominee.list, vacancy.filledBy?.holder.list];
    const deciding = doubtful.find((term) => lists.includes((term.leave?.filledBy ?? term).holder.list));
    if (deciding) throw leaveDecides(deciding, chamber);
  }
  // Only these events can make someone eligible who has not just given up a seat.
  if (event.event === "withdraws-waiver" || event.event === "leave-ends") fillWaiting(waiting, chamber, listener);
}

function fillWaiting(waiting: readonly Vacancy[], chamber: Chamber, listener: OnDecision): void {
  for (const vacancy of waiting) if (chamber.unfilled.includes(vacancy)) fill(vacancy, chamber, listener);
}

function checkRanked({ trace }: Allocation): void {
  if (trace.steps.some(({ kind }) => kind === "ranking")) return;
  const named = trace.election.lists.some((list) => (list.districts ?? [list]).some(({ candidates }) => candidates));
  throw new InputError("no-candidates", {
    cause: named
      ? {
          en: "These rules or figures give no ranking of the candidates (P 19).",
          nl: "Deze regels of cijfers geven geen rangschikking van de kandidaten (P 19).",
        }
      : { en: "This election has only list totals.", nl: "Deze verkiezing bevat alleen de totalen per lijst." },
    remedy: {
      en: "Use a count with the votes per candidate, under the law. Bundled ones end in -candidates.",
      nl: "Gebruik een telling met de stemmen per kandidaat, volgens de wet. Meegeleverde eindigen op -candidates.",
    },
  });
}

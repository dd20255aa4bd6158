import { ownValue } from "../election/collections.ts";
import { InputError, within } from "../election/errors.ts";
import { findCandidate } from "../election/find-candidate.ts";
import { findList, listsCalled } from "../election/find-list.ts";
import { LIMITS, pastLimit } from "../election/limits.ts";
import { candidateNames, nameOfList } from "../election/names.ts";
import type { Election, SuccessionEvent } from "../election/types.ts";
import { allocate } from "../engine/allocate.ts";
import { asEachBody, checkBodiesAgree } from "../engine/assumed-body.ts";
import { type CompletedCount, count } from "../engine/count.ts";
import { LotNeededError } from "../engine/lot-needed.ts";
import { type Options, setUp } from "../engine/setup.ts";
import { validateElection, validateEvents } from "../engine/validate.ts";
import { RecordedLots } from "../lots/recorded.ts";
import { seededLots } from "../lots/seeded.ts";
import { NO_LOTS, OpenTie, untilTie } from "../lots/undrawn.ts";
import { SUCCESSION_READ_FROM } from "../rules/succession.ts";
import { inBoth, type Phrase } from "../text/language.ts";
import { describeCaveat } from "../trace/caveats.ts";
import type { Allocation, Caveat } from "../trace/types.ts";
import { type Chamber, nomineeOf, openChamber, type Vacancy } from "./chamber.ts";
import { happen, isOverdue } from "./events.ts";
import { checkPossible } from "./impossible.ts";
import { OPEN_POINTS } from "./open-points.ts";
import { reasoned, reasonsFor } from "./reasons.ts";
import { personOf, today } from "./today.ts";
import type { Choice, Decision, Succession } from "./types.ts";
import { fill, type OnDecision } from "./vacancies.ts";
import { isSuccessionLot, underW5 } from "./w05-lots.ts";

type Decisions = Pick<Succession, "appointments" | "unfilled">;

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
  const decisions: Decisions = { appointments: [], unfilled: [] };
  validateEvents(events).forEach((event, index) => {
    within(placeOf(event, index, election), () => {
      const end = untilTie(() => follow(event, chamber, recorder(decisions, index + 1, event.date, election, lots)));
      if (end instanceof OpenTie) throw new LotNeededError(end.tie, election);
    });
  });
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

function placeOf({ event, list, candidate }: SuccessionEvent, index: number, election: Election): Phrase {
  const [found, other] = listsCalled(election, list);
  const name = inBoth((language) => (found && !other ? nameOfList(found, language) : list));
  const person = candidateNames(found ?? { id: list }).get(candidate) ?? candidate;
  return {
    en: `event ${index + 1} (${event}, ${name.en}, ${person})`,
    nl: `gebeurtenis ${index + 1} (${name.nl}, ${person})`,
  };
}

function follow(event: SuccessionEvent, chamber: Chamber, record: OnDecision): void {
  const { election } = chamber.trace;
  const list = findList(election, event.list);
  const nominee = nomineeOf(chamber, list.id, findCandidate(list, event.candidate));
  checkPossible(event, nominee, chamber);
  chamber.day = event.date ?? chamber.day;
  const waiting = [...chamber.unfilled];
  const vacancy = happen(event, nominee, chamber);
  if (vacancy) noteDates(vacancy, chamber);
  if (vacancy) fill(vacancy, chamber, record);
  // Only these events can make someone eligible who has not just given up a seat.
  if (event.event !== "withdraws-waiver" && event.event !== "leave-ends") return;
  for (const earlier of waiting) if (chamber.unfilled.includes(earlier)) fill(earlier, chamber, record);
}

function noteDates({ after, openedOn }: Vacancy, chamber: Chamber): void {
  const { day, openPoints, trace } = chamber;
  if ((day ?? trace.election.date ?? SUCCESSION_READ_FROM) < SUCCESSION_READ_FROM)
    openPoints.add("succession-text-not-read");
  for (const { term } of chamber.nominees.get(after.holder.list)?.values() ?? []) {
    if (day !== undefined && term?.leave && isOverdue(term.leave, day)) openPoints.add("leave-overdue");
    const other = term?.fills;
    if (openedOn !== undefined && other?.openedOn === openedOn && other.after.set !== after.set)
      openPoints.add("same-day-vacancies");
  }
}

function recorder(
  into: Decisions,
  event: number,
  date: string | undefined,
  election: Election,
  lots: RecordedLots,
): OnDecision {
  let told = lots.drawn.length;
  return ({ after, because, temporary }, successor, passedOver) => {
    const replaces = { ...personOf(after.holder), because };
    const article = successor?.article ?? "W4.2";
    const decision: Decision = { event, ...(date && { date }), replaces, temporary, article, passedOver };
    const drawn = lots.drawn.slice(told) as NonNullable<Choice["lots"]>;
    told = lots.drawn.length;
    if (!successor) return void into.unfilled.push({ ...decision, ...reasonsFor(election, decision) });
    const { holder, set } = successor;
    const choice: Choice = {
      ...personOf(holder),
      ...(set !== undefined && { set }),
      ...(drawn.length > 0 && { lots: drawn }),
    };
    into.appointments.push({ ...choice, ...decision, ...reasonsFor(election, decision, choice) });
  };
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

/* From an election to its result: one count, every count that the lots allow, and the count with its trace. */

import { ownValue } from "../../model/collections.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { addRatios, formatRatio, type Ratio } from "../../model/exact.ts";
import { followEveryWay } from "../../model/lots/every-way.ts";
import {
  INDIFFERENT_LOTS,
  type Lots,
  NO_LOTS,
  OpenTie,
  seededLots,
  type Tie,
  untilTie,
} from "../../model/lots/lots.ts";
import { RecordedLots } from "../../model/lots/recorded.ts";
import { isTextUnread } from "../../model/rules/statute.ts";
import { warningOf } from "../../model/trace/caveats.ts";
import type { Allocation, Caveat, DrawnLot, Outcome, Result, Step } from "../../model/trace/types.ts";
import type { Division } from "../mechanics/division.ts";
import type { ListResult } from "../mechanics/sitting.ts";
import { establishResult } from "../p/chapter-p.ts";
import { LotNeededError, unlessTooMany } from "./lot-needed.ts";
import { mostWays, type Options, openSitting, type Setup, setUp } from "./setup.ts";

/** Seats per list and who is elected, with every step. Throws a `LotNeededError` rather than break a tie. */
export function allocate(election: Election, options?: Options): Allocation {
  const setup = setUp(election, options);
  const end = untilTie(() => countWithTrace(setup, setup.seed === undefined ? NO_LOTS : seededLots(setup.seed)));
  if (!(end instanceof OpenTie)) return end;
  const possible = unlessTooMany(() => everyOutcome(setup).outcomes);
  if (possible?.length === 1) return countWithTrace(setup, INDIFFERENT_LOTS);
  throw new LotNeededError(end.tie, setup.election, possible, settledSeats(setup, end.tie, possible));
}

/** A tie among the candidates or the sets of one list leaves the seats of every list as they are. */
function settledSeats(setup: Setup, { list, within }: Tie, possible: Outcome[] = []): Result["seats"] | undefined {
  const isInsideList = list !== undefined || (within !== undefined && "group" in within);
  const areAlike = new Set(possible.map(({ seats }) => JSON.stringify(seats))).size === 1;
  return isInsideList || areAlike ? resultOf(count(setup, INDIFFERENT_LOTS), setup).seats : undefined;
}

function countWithTrace(setup: Setup, otherwise: Lots): Allocation {
  const steps: Step[] = [];
  const counted = count(setup, otherwise, steps);
  const { election, rules, changes, seed } = setup;
  const { lots, caveats } = counted;
  const allocation = resultOf(counted, setup) as Allocation;
  if (allocation.elected) addOutOfOrder(allocation, counted);
  allocation.trace = { formatVersion: 1, election, rules, changes, lots, steps, caveats };
  if (lots.some(({ source }) => source === "simulated")) allocation.trace.seed = seed;
  return allocation;
}

export interface CompletedCount {
  house: Division;
  lists: ListResult[];
  caveats: Caveat[];
  lots: DrawnLot[];
}

/** One count. Recorded lots are used first; any other tie goes to `otherwise`. */
export function count(setup: Setup, otherwise: Lots, steps?: Step[]): CompletedCount {
  const { election, slates, rules } = setup;
  const lots = new RecordedLots(election.lots ?? [], rules, otherwise);
  const sitting = openSitting(setup, lots, steps);
  const { caveats } = sitting;
  for (const field of setup.unknownFields) caveats.push({ code: "unknown-field", field });
  if (isTextUnread(election.body, election.date)) caveats.push({ code: "no-text-for-date" });
  caveats.push(...sitting.procedure.caveats);
  const { house, lists } = establishResult(slates, election.combinations ?? [], sitting);
  // Only a trace shows single draws.
  if (steps && lots.drawn.some(({ source }) => source === "simulated")) caveats.push({ code: "simulated-lot" });
  if (lots.drawn.some(({ source }) => source === "indifferent")) caveats.push({ code: "indifferent-lot" });
  for (const lot of lots.unused) caveats.push({ code: "unused-lot", lot });
  return { house, lists, caveats, lots: lots.drawn };
}

/** Adds an entry whose key may be any text, `__proto__` too. */
function withEntry<Value>(record: Record<Id, Value> = {}, key: Id, value: Value): Record<Id, Value> {
  if (key === "__proto__") return { ...record, [key]: value };
  record[key] = value;
  return record;
}

export function resultOf({ lists, caveats }: CompletedCount, { rules, election }: Setup): Result {
  const result: Result = {
    seats: {},
    vacant: rules.seats,
    warnings: caveats.map((caveat) => warningOf(caveat, election)),
  };
  for (const { list, groupSeats, members } of lists) {
    const { id, seats } = list;
    result.seats = withEntry(result.seats, id, seats);
    result.vacant -= seats;
    if (groupSeats) result.groupSeats = withEntry(result.groupSeats, id, Object.fromEntries(groupSeats));
    if (!members) continue;
    const { elected, electedIn, ranking, setRanking } = members;
    if (seats > 0) result.elected = withEntry(result.elected, id, elected);
    if (electedIn) result.electedIn = withEntry(result.electedIn, id, Object.fromEntries(electedIn));
    if (ranking) result.ranking = withEntry(result.ranking, id, ranking);
    if (setRanking) result.setRanking = withEntry(result.setRanking, id, Object.fromEntries(setRanking));
  }
  return result;
}

/** Adds who passed others on their list, and whom they displaced. */
function addOutOfOrder(allocation: Allocation, { lists }: CompletedCount): void {
  allocation.outOfOrder = {};
  allocation.displaced = {};
  for (const { list, members } of lists) {
    if (!members?.byOrderAlone) continue;
    const passing = without(members.elected, members.byOrderAlone);
    if (passing.length === 0) continue;
    allocation.outOfOrder = withEntry(allocation.outOfOrder, list.id, passing);
    allocation.displaced = withEntry(allocation.displaced, list.id, without(members.byOrderAlone, members.elected));
  }
}

function without(ids: readonly Id[], others: readonly Id[]): Id[] {
  const excluded = new Set(others);
  return ids.filter((id) => !excluded.has(id));
}

/** Every lawful result, with its exact probability. Recorded lots have been drawn, and stand. */
export function outcomes(election: Election, options?: Options): Outcome[] {
  return everyOutcome(setUp(election, options)).outcomes;
}

/** The outcomes with the caveats behind their warnings, each once, for a reader who wants them in another language. */
export function everyOutcome(setup: Setup): { outcomes: Outcome[]; caveats: Caveat[] } {
  const merged = new Map<string, { result: Result; probability: Ratio; caveats: Caveat[] }>();
  const collect = (counted: CompletedCount, probability: Ratio): void => {
    const key = JSON.stringify(counted.lists.map(identity));
    const [result, twin] = [resultOf(counted, setup), merged.get(key)];
    if (!twin) {
      merged.set(key, { result, probability, caveats: counted.caveats });
      return;
    }
    twin.probability = addRatios(twin.probability, probability);
    const { warnings, setRanking = {} } = twin.result;
    for (const [list, orders] of Object.entries(setRanking)) {
      if (JSON.stringify(orders) !== JSON.stringify(ownValue(result.setRanking, list))) delete setRanking[list];
    }
    warnings.push(...result.warnings.filter(({ message }) => !warnings.some((known) => known.message === message)));
    twin.caveats.push(...counted.caveats);
  };
  followEveryWay((lots) => count(setup, lots), collect, mostWays(setup, true));
  const all = [...merged.values()];
  const worded = all.flatMap(({ caveats }) =>
    caveats.map((one) => [warningOf(one, setup.election).message, one] as const),
  );
  return {
    outcomes: all.map(({ result, probability }) => ({ ...result, probability: formatRatio(probability) })),
    caveats: [...new Map(worded).values()],
  };
}

/** The caveats behind the warnings of `allocate`, or of every outcome where a lot is still to be drawn. */
export function caveatsOf(election: Election, options?: Options): Caveat[] {
  try {
    return allocate(election, options).trace.caveats;
  } catch (error) {
    if (!(error instanceof LotNeededError)) throw error;
    return everyOutcome(setUp(election, options)).caveats;
  }
}

/** The order of election, and the order on the sets of a group, is no part of a result's identity. */
function identity({ list, groupSeats, members }: ListResult): unknown {
  if (!groupSeats && !members) return list.seats;
  return [list.seats, groupSeats, members?.ranking, [...(members?.electedIn ?? members?.elected ?? [])].sort()];
}

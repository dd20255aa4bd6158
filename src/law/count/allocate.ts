import type { Election } from "../../model/election/types.ts";
import type { Lots, Tie } from "../../model/lots/lots.ts";
import { INDIFFERENT_LOTS, NO_LOTS, OpenTie, seededLots, untilTie } from "../../model/lots/lots.ts";
import type { Allocation, Outcome, Result, Step } from "../../model/trace/types.ts";
import { addOutOfOrder, count, resultOf } from "./count.ts";
import { LotNeededError, unlessTooMany } from "./lot-needed.ts";
import { outcomesOf } from "./outcomes.ts";
import { type Options, type Setup, setUp } from "./setup.ts";

/** Seats per list and who is elected, with every step. Throws a `LotNeededError` rather than break a tie. */
export function allocate(election: Election, options?: Options): Allocation {
  const setup = setUp(election, options);
  const end = untilTie(() => countWithTrace(setup, setup.seed === undefined ? NO_LOTS : seededLots(setup.seed)));
  if (!(end instanceof OpenTie)) return end;
  const possible = unlessTooMany(() => outcomesOf(setup));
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

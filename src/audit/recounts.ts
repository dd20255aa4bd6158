import type { Id, RecordedLot } from "../model/election/types.ts";
import { checkCandidates } from "./candidates.ts";
import { accessor, asClaim, type Claim, firstDifference, isCount } from "./compare.ts";
import type { TotalledList } from "./election.ts";
import { totalVotes } from "./exact.ts";
import { DECISIVE_LOT, finding, outOfRange, Refutation, STRAY_FIELD, UNPROVED_INDIFFERENCE } from "./faults.ts";
import { checkFields, type ExpectedResult, resultOf, type Saved } from "./saved.ts";
import { checkSeats, type SeatedList } from "./seats.ts";
import { type AuditState, afresh, DryRun } from "./steps.ts";

/*
 * Two claims that no inequality shows: that every draw gives the same result, and that a poll's ranges hold. Here the
 * audit searches, by going through its checks again in dry runs.
 */

/** Past this, the search stops. Where it was following draws, the verdict is then "partial". */
const MAX_DRY_RUN_WORK: number = 500_000;

export function checkIndifference(state: AuditState): void {
  const undrawn = state.draws.find(({ lot }) => lot.source === "indifferent");
  if (!undrawn) return;
  const agree = state.rules.method === "kieswet" ? followEveryDraw(state).agree : undefined;
  if (agree === false) throw new Refutation(DECISIVE_LOT, undrawn.place);
  if (!agree) state.unproved.push(finding(UNPROVED_INDIFFERENCE, undrawn.place));
}

/** The result if each open lot falls to the first of the tied, and whether all other draws agree, if that is known. */
export function followEveryDraw(
  state: AuditState,
  seatsOf: (dry: AuditState) => SeatedList[] = checkSeats,
  settled: RecordedLot[] = [],
): { first: ExpectedResult; agree?: boolean } {
  let steps = new DryRun([]);
  const run = (): ExpectedResult => {
    const dry = afresh(state, steps, settled);
    const lists = seatsOf(dry);
    return resultOf(state.rules.seats, lists, checkCandidates(dry, lists));
  };
  const first = run();
  for (let script = steps.nextScript(); script; script = steps.nextScript()) {
    if (state.work.done >= MAX_DRY_RUN_WORK) return { first };
    steps = new DryRun(script);
    if (firstDifference(outcomeOf(run()), outcomeOf(first))) return { first, agree: false };
  }
  return { first, agree: true };
}

/** The same members in another order of election are the same outcome, and the order of a set may be left to a lot. */
export function outcomeOf({ setRanking: _, ...result }: ExpectedResult): Claim {
  return { ...result, elected: Object.values(result.elected ?? {}).map((members) => members.toSorted()) };
}

/**
 * A poll's ranges hold its seats, and the seats of other votes that round to the same shares. That can refute a range
 * but not prove it, which would take a search through all such votes.
 */
export function checkRanges(state: AuditState, saved: Saved, result: ExpectedResult): void {
  const claimed = (saved.result ?? saved.trace).seatRanges;
  const path = saved.result ? "seatRanges" : "trace.seatRanges";
  if (claimed === undefined || claimed === null) return;
  const { election, slates } = state;
  if (!election.projection) throw new Refutation(STRAY_FIELD, { path });
  const ranges = new Map(
    slates.map(({ id, pooled }) => {
      const { least, most } = asClaim(asClaim(claimed)[id]);
      const possible = (end: unknown): number =>
        Math.min(isCount(end) ? end : (result.seats?.[id] ?? 0), pooled ? 0 : state.rules.seats);
      return [id, { least: possible(least), most: possible(most) }];
    }),
  );
  checkFields({ [path]: claimed }, { [path]: Object.fromEntries(ranges) }, "wrong-result", "");
  const checkHolds = (id: Id, seats: number, isNearby: boolean): void => {
    const { least = 0, most = 0 } = ranges.get(id) ?? {};
    if (seats < least || seats > most) throw new Refutation(outOfRange(seats, isNearby), { path: path + accessor(id) });
  };
  for (const [id, seats] of Object.entries(result.seats ?? {})) checkHolds(id, seats, false);
  // A dry run cannot count by a named method, nor draw a lot from 1918 to 1933.
  if (state.rules.method !== "kieswet" || state.rules.reconstruction) return;
  // Shares that do not add up to 100% are not themselves a way that the votes can have fallen.
  if (totalVotes(slates) !== BigInt(election.projection.whole)) return;
  const work = { done: 0 };
  for (const nearby of nearbyVotes(slates, election.projection.precision)) {
    if (work.done >= MAX_DRY_RUN_WORK) return;
    const dry = { ...afresh(state), slates: nearby, work };
    for (const { id, seats } of checkSeats(dry)) checkHolds(id, seats, true);
  }
}

/** For each two lists: just under half a unit of the last digit goes from the one to the other. */
function* nearbyVotes(slates: TotalledList[], precision: number): Generator<TotalledList[]> {
  const shift = BigInt(precision - 1) / 2n;
  const rounded = slates.filter(({ pooled, sets }) => !pooled && !sets);
  for (const from of rounded.filter(({ votes }) => votes >= shift)) {
    for (const to of rounded.filter((list) => list !== from)) {
      const change = (list: TotalledList): bigint => (list === to ? shift : list === from ? -shift : 0n);
      yield slates.map((list) => ({ ...list, votes: list.votes + change(list) }));
    }
  }
}

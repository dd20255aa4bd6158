import type { Id } from "../model/election/types.ts";
import { accessor, asClaim, isCount } from "./compare.ts";
import { checkFields } from "./conclusion.ts";
import { DryRun } from "./dry-run.ts";
import { totalVotes } from "./exact.ts";
import { outOfRange, Refutation, STRAY_FIELD } from "./faults.ts";
import { MAX_DRY_RUN_WORK } from "./limits.ts";
import type { ProvedCount } from "./proof.ts";
import { checkSeats } from "./seats.ts";
import type { TotalledList } from "./totals.ts";

/**
 * A poll's ranges hold its seats, and the seats of other votes that round to the same shares. That can refute a range
 * but not prove it, which would take a search through all such votes.
 */
export function checkRanges(claimed: unknown, path: string, count: ProvedCount): void {
  if (claimed === undefined || claimed === null) return;
  const { election, state, slates, result } = count;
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
    const dry = {
      ...state,
      steps: new DryRun([]),
      unusedLots: [...(election.lots ?? [])],
      draws: [],
      caveats: [],
      work,
    };
    for (const { id, seats } of checkSeats(dry, nearby, election.combinations ?? [])) checkHolds(id, seats, true);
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

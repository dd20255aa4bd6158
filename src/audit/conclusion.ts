import type { Id } from "../model/election/types.ts";
import type { Result } from "../model/trace/types.ts";
import type { Members } from "./candidates.ts";
import { asArray, asClaim, type Claim, firstDifference } from "./compare.ts";
import { sum } from "./exact.ts";
import { differs, Refutation } from "./faults.ts";
import type { SeatedList } from "./seats.ts";
import type { AuditState } from "./state.ts";

export type ExpectedResult = Omit<Result, "warnings" | "seats"> & Partial<Pick<Result, "seats">>;

/** A result need not have these. */
export const OPTIONAL_FIELDS: readonly string[] = ["setRanking", "outOfOrder", "displaced"];

/** Each of these fields of `claim` must be as expected. */
export function checkFields(claim: Claim, expected: Claim, code: string, prefix: string): void {
  for (const [field, value] of Object.entries(expected)) {
    const difference = firstDifference(claim[field], value);
    if (difference) throw new Refutation(differs(code, difference), { path: prefix + field + difference.path });
  }
}

/** Beside its steps a trace lists its lots, and names a seed only if it simulated one. */
export function checkLotNotes({ draws }: AuditState, trace: Claim): void {
  const lots = draws.map(({ lot }) => lot);
  const anySeed = typeof trace.seed === "string" ? trace.seed : "…";
  const seed = lots.some(({ source }) => source === "simulated") ? anySeed : undefined;
  checkFields(trace, { lots, seed }, "wrong-value", "trace.");
}

export function resultOf(house: number, lists: SeatedList[], members: Members[]): ExpectedResult {
  return {
    seats: byList(lists, ({ seats }) => seats),
    vacant: house - sum(lists.map(({ seats }) => seats)),
    groupSeats: byList(lists, ({ groupSeats }) => groupSeats),
    elected: byList(members, ({ elected }) => elected),
    electedIn: byList(members, ({ electedIn }) => electedIn),
    ranking: byList(members, ({ ranking }) => ranking),
    setRanking: byList(members, ({ setRanking }) => setRanking),
  };
}

/** A field that no list has is left out. */
function byList<List extends { id: Id }, Value>(
  lists: List[],
  value: (list: List) => Value | undefined,
): Record<Id, Value> | undefined {
  const entries = lists.filter((list) => value(list) !== undefined).map((list) => [list.id, value(list)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The result is what the steps give. Of a warning only the code is checked: its wording may change. */
export function checkResult(saved: Claim, { setRanking, ...result }: ExpectedResult, members: Members[]): void {
  const warnings = asArray(asClaim(saved.trace).caveats).map((caveat, index) => ({
    code: asClaim(caveat).code,
    message: asClaim(asArray(saved.warnings)[index]).message,
  }));
  checkFields(saved, { ...result, warnings }, "wrong-result", "");
  // A projection of the Eerste Kamer repeats its election.
  if (saved.election !== undefined) checkFields(saved, { election: asClaim(saved.trace).election }, "wrong-result", "");
  const optional: Claim = { setRanking, ...(result.elected && departures(saved, members)) };
  const present = OPTIONAL_FIELDS.filter((field) => saved[field] !== undefined).map((field) => [
    field,
    optional[field],
  ]);
  checkFields(saved, Object.fromEntries(present), "wrong-result", "");
}

/** Where the members are not those of list order alone. The order of these names is free. */
function departures(saved: Claim, members: Members[]): Claim {
  const lists = members.flatMap(({ id, elected = [], byListOrder }) => {
    const inOrder = byListOrder();
    const outOfOrder = without(elected, inOrder);
    return outOfOrder.length > 0 ? [{ id, outOfOrder, displaced: without(inOrder, elected) }] : [];
  });
  const asClaimed = (field: "outOfOrder" | "displaced"): Claim =>
    byList(lists, (list) => {
      const names = new Set<unknown>(list[field]);
      return [...new Set([...asArray(asClaim(saved[field])[list.id]).filter((id) => names.has(id)), ...names])];
    }) ?? {};
  return { outOfOrder: asClaimed("outOfOrder"), displaced: asClaimed("displaced") };
}

function without(all: Id[], some: Id[]): Id[] {
  const excluded = new Set(some);
  return all.filter((id) => !excluded.has(id));
}

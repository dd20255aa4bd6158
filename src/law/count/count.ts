import type { Id } from "../../model/election/types.ts";
import type { Lots } from "../../model/lots/lots.ts";
import { RecordedLots } from "../../model/lots/recorded.ts";
import { isTextUnread } from "../../model/rules/statute.ts";
import { warningOf } from "../../model/trace/caveats.ts";
import type { Allocation, Caveat, DrawnLot, Result, Step } from "../../model/trace/types.ts";
import type { Division } from "../mechanics/division.ts";
import { establishResult, type ListResult } from "../p/chapter-p.ts";
import { openSitting, type Setup } from "./setup.ts";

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
  if (rules.reconstruction) caveats.push({ code: "reconstruction" });
  if (isTextUnread(election.body, election.date)) caveats.push({ code: "no-text-for-date" });
  if (rules.listVotes) caveats.push({ code: "list-vote-assumptions" });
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
export function addOutOfOrder(allocation: Allocation, { lists }: CompletedCount): void {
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

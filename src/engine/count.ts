import type { Id } from "../election/types.ts";
import { establishResult, type Standing } from "../law/chapter-p.ts";
import type { Lots } from "../lots/lots.ts";
import { RecordedLots } from "../lots/recorded.ts";
import { warningOf } from "../trace/caveats.ts";
import type { Caveat, DrawnLot, Result, Step } from "../trace/types.ts";
import { openSitting, type Setup } from "./setup.ts";

export interface Counted {
  standings: Standing[];
  caveats: Caveat[];
  lots: DrawnLot[];
}

/** One count. Recorded lots are used first; any other tie goes to `otherwise`. */
export function count(setup: Setup, otherwise: Lots, steps?: Step[]): Counted {
  const { election, slates, rules } = setup;
  const lots = new RecordedLots(election.lots ?? [], rules, otherwise);
  const sitting = openSitting(setup, lots, steps);
  const { caveats } = sitting;
  for (const field of setup.unknownFields) caveats.push({ code: "unknown-field", field });
  if (rules.chapter === "U" && lacksVoteValues(setup)) caveats.push({ code: "no-vote-values" });
  const standings = establishResult(slates, election.combinations ?? [], sitting);
  // Only a trace shows single draws.
  if (steps && lots.drawn.some(({ source }) => source === "simulated")) caveats.push({ code: "simulated-lot" });
  if (lots.drawn.some(({ source }) => source === "indifferent")) caveats.push({ code: "indifferent-lot" });
  for (const lot of lots.unused) caveats.push({ code: "unused-lot", lot });
  return { standings, caveats, lots: lots.drawn };
}

function lacksVoteValues({ election, slates }: Setup): boolean {
  return slates.some(({ sets }) => sets) && !election.districts?.some((d) => d.voteValue ?? d.population);
}

/** Adds an entry whose key may be any text, `__proto__` too. */
function withEntry<Value>(record: Record<Id, Value> = {}, key: Id, value: Value): Record<Id, Value> {
  if (key === "__proto__") return { ...record, [key]: value };
  record[key] = value;
  return record;
}

export function resultOf({ standings, caveats }: Counted, { rules }: Setup): Result {
  const result: Result = { seats: {}, vacant: rules.seats, warnings: caveats.map(warningOf) };
  for (const { list, groupSeats, members } of standings) {
    const { id, seats } = list;
    result.seats = withEntry(result.seats, id, seats);
    result.vacant -= seats;
    if (groupSeats) result.groupSeats = withEntry(result.groupSeats, id, Object.fromEntries(groupSeats));
    if (members) result.elected = withEntry(result.elected, id, members.elected);
    if (members?.electedIn) result.electedIn = withEntry(result.electedIn, id, Object.fromEntries(members.electedIn));
    if (members?.ranking) result.ranking = withEntry(result.ranking, id, members.ranking);
  }
  return result;
}

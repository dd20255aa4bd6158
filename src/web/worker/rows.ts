import type { Id, Official } from "../../model/election/types.ts";
import { type ListSeats, listSeats } from "../../model/trace/list-seats.ts";
import type { Trace } from "../../model/trace/types.ts";
import { type Answer, seatRange } from "./answer.ts";
import type { Parties } from "./parties.ts";
import type { ListRow } from "./views.ts";

/** What the seats are set beside. */
interface Comparison {
  official: Official | undefined;
  law: Answer | undefined;
}

export function rowsOf(trace: Trace, answered: Answer, parties: Parties, { official, law }: Comparison): ListRow[] {
  const ranges = new Map([...parties.keys()].map((id) => [id, seatRange(answered, id)]));
  const breakdown = new Map(listSeats(trace).map((list) => [list.id, list]));
  const rows = [...parties.values()].map((party) => ({
    ...party,
    votes: breakdown.get(party.id)?.votes ?? 0,
    seats: ranges.get(party.id) ?? { least: 0, most: trace.rules.seats },
    residual: certainResidualSeats(breakdown.get(party.id), ranges.get(party.id)?.least ?? 0),
    byLaw: law && seatRange(law, party.id),
  }));
  return withOfficial(rows, official).sort((a, b) => b.votes - a.votes);
}

/** While a lot is open, the trace may hold a seat that is not certain. */
function certainResidualSeats(list: ListSeats | undefined, certain: number): number | undefined {
  return list?.fullSeats === undefined ? undefined : Math.max(0, certain - list.fullSeats);
}

function withOfficial(rows: ListRow[], official: Official | undefined): ListRow[] {
  if (!official) return rows;
  const seats: Map<Id, number> = new Map(Object.entries(official.seats));
  const compared = rows.map((row) => ({ ...row, official: seats.get(row.id) ?? 0 }));
  return compared.every(({ official, seats }) => seats.least === official && seats.most === official) ? rows : compared;
}

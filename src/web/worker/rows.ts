import type { Id, Official } from "../../election/types.ts";
import { seatBreakdown } from "../../trace/breakdown.ts";
import type { Trace } from "../../trace/types.ts";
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
  const certain = Object.fromEntries([...ranges].map(([id, range]) => [id, range?.least ?? 0]));
  const breakdown = new Map(seatBreakdown({ seats: certain, trace }).map((list) => [list.id, list]));
  const rows = [...parties.values()].map((party) => ({
    ...party,
    votes: breakdown.get(party.id)?.votes ?? 0,
    seats: ranges.get(party.id) ?? { least: 0, most: trace.rules.seats },
    residual: trace.rules.method === "kieswet" ? breakdown.get(party.id)?.residual : undefined,
    byLaw: law && seatRange(law, party.id),
  }));
  return withOfficial(rows, official).sort((a, b) => b.votes - a.votes);
}

function withOfficial(rows: ListRow[], official: Official | undefined): ListRow[] {
  if (!official) return rows;
  const seats: Map<Id, number> = new Map(Object.entries(official.seats));
  const compared = rows.map((row) => ({ ...row, official: seats.get(row.id) ?? 0 }));
  return compared.every(({ official, seats }) => seats.least === official && seats.most === official) ? rows : compared;
}

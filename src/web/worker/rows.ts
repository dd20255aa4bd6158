import { listVotes } from "../../election/totals.ts";
import type { Id, Official } from "../../election/types.ts";
import { LotNeededError } from "../../engine/lot-needed.ts";
import { seatBreakdown } from "../../trace/breakdown.ts";
import { type Answer, seatRange } from "./answer.ts";
import type { Parties } from "./parties.ts";
import type { ListRow, Question } from "./views.ts";

/** What the seats are set beside. */
interface Comparison {
  official: Official | undefined;
  law: Answer | undefined;
}

export function rowsOf(
  { election, reform }: Question,
  answered: Answer,
  parties: Parties,
  comparison: Comparison,
): ListRow[] {
  const counted = listVotes(election);
  const votes = new Map(election.lists.map(({ id }, place) => [id, counted[place] ?? 0]));
  const residual = residualByList(answered);
  const rows = [...parties.values()].map((party) => ({
    ...party,
    votes: votes.get(party.id) ?? 0,
    seats: seatRange(answered, party.id) ?? { least: 0, most: reform.seats ?? election.seats },
    residual: residual?.get(party.id),
    byLaw: comparison.law && seatRange(comparison.law, party.id),
  }));
  return withOfficial(rows, comparison.official).sort((a, b) => b.votes - a.votes);
}

function withOfficial(rows: ListRow[], official: Official | undefined): ListRow[] {
  if (!official) return rows;
  const seats: Map<Id, number> = new Map(Object.entries(official.seats));
  const compared = rows.map((row) => ({ ...row, official: seats.get(row.id) ?? 0 }));
  return compared.every(({ official, seats }) => seats.least === official && seats.most === official) ? rows : compared;
}

/** A named method has no residual seats. */
function residualByList(answered: Answer): Map<Id, number> | undefined {
  if (answered instanceof LotNeededError || answered.trace.rules.method !== "kieswet") return undefined;
  return new Map(seatBreakdown(answered).map(({ id, residual }) => [id, residual]));
}

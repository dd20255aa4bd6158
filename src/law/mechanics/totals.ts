import type { Election } from "../../model/election/types.ts";
import type { ListTotal } from "../../model/trace/seat-steps.ts";
import { type Slate, slatesOf } from "./slates.ts";

/** In list order, weighted by the vote values if there are any. */
export function listVotes(election: Election): number[] {
  return slatesOf(election).map(({ votes }) => votes);
}

export function listTotals(election: Election): ListTotal[] {
  return slatesOf(election).map(totalOf);
}

function known(count: number): number | null {
  return count === Number.POSITIVE_INFINITY ? null : count;
}

export function totalOf({ id, votes, pooled, candidateCount, sets }: Slate): ListTotal {
  const total: ListTotal = { id, votes, candidates: known(candidateCount) };
  if (pooled) total.pooled = true;
  if (sets) {
    total.sets = sets.map((set) => ({
      id: set.id,
      districts: set.districts,
      votes: set.votes,
      candidates: known(set.candidateCount),
    }));
  }
  return total;
}

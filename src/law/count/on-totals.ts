import type { Election, Id, List } from "../../model/election/types.ts";
import { listTotals } from "../mechanics/totals.ts";
import { requireWeighted } from "../u/u03-weighted-votes.ts";

/** An election in which every list has its total. */
export interface Totalled extends Election {
  lists: (List & { votes: number })[];
}

/** The same seats to win, without districts and candidates. */
export function onTotals(election: Election): Totalled {
  requireWeighted(election);
  const { districts: _, lots, ...rest } = election;
  const lists = listTotals(election).map(({ id, votes, candidates }, index) => {
    const { name, number, pooled } = election.lists[index] as List;
    const own = { ...(name && { name }), ...(number && { number }), ...(pooled && { pooled }) };
    return { id, ...own, votes, ...(candidates !== null && { candidateCount: candidates }) };
  });
  return { ...rest, lists, ...(lots && { lots: lots.filter(({ district, candidate }) => !district && !candidate) }) };
}

export function addVotes(election: Totalled, id: Id, added: number): Totalled {
  const lists = election.lists.map((list) => (list.id === id ? { ...list, votes: list.votes + added } : list));
  return { ...election, lists };
}

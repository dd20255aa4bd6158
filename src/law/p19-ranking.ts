import type { Candidate, Id } from "../election/types.ts";
import type { Preferred } from "./p15-preference.ts";
import type { Sitting } from "./sitting.ts";

/**
 * P 19: the new order of a list is those elected by preference, the others over the threshold by their votes, and then
 * the rest. On equal votes list order holds, unless lots were drawn. U 15.2 leaves out the second part.
 */
export function rankCandidates(
  where: { list: Id; set?: Id },
  candidates: readonly Candidate[],
  { elected, drawn, unelected }: Preferred,
  sitting: Sitting,
): Id[] {
  const movingUp = sitting.rules.preference?.reranks ? elected.concat(unelected) : elected;
  const totals = new Map<Id, Candidate>();
  for (const total of movingUp) totals.set(total.id, total);
  const top: Candidate[] = [];
  const rest: Id[] = [];
  for (const { id } of candidates) {
    const total = totals.get(id);
    if (total) top.push(total);
    else rest.push(id);
  }
  const draw = (candidate: Candidate): number => (drawn.includes(candidate) ? drawn.indexOf(candidate) : drawn.length);
  top.sort((a, b) => b.votes - a.votes || draw(a) - draw(b));
  const ranking = top.map(({ id }) => id).concat(rest);
  sitting.steps?.push({ kind: "ranking", article: "P19", ...where, candidates: ranking.slice() });
  return ranking;
}

import type { Candidate, Id } from "../election/types.ts";
import type { Preferred } from "./p15-preference.ts";
import type { Sitting } from "./sitting.ts";

/**
 * P 19: the new order of a list is those elected by preference, the others over the threshold by their votes, and then
 * the rest in list order. U 15.2 leaves out the second part.
 */
export function rankList(list: Id, candidates: readonly Candidate[], preferred: Preferred, sitting: Sitting): Id[] {
  const ranking = rank(candidates, preferred, sitting);
  sitting.steps?.push({ kind: "ranking", article: "P19", list, candidates: ranking.slice() });
  return ranking;
}

/** The same for a set of a group, whose own order holds on equal votes. `candidates` have their votes on all sets. */
export function rankSet(
  list: Id,
  set: Id,
  candidates: readonly Candidate[],
  preferred: Preferred,
  sitting: Sitting,
): void {
  if (!sitting.steps) return;
  const { needed, drawn } = preferred;
  const draw = (candidate: Candidate): number => (drawn.includes(candidate) ? drawn.indexOf(candidate) : drawn.length);
  const over = candidates.filter(({ votes }) => votes >= needed).sort((a, b) => b.votes - a.votes || draw(a) - draw(b));
  const seated = new Set(preferred.elected);
  const own = { needed, drawn, over, elected: over.filter((candidate) => seated.has(candidate)) };
  sitting.steps.push({ kind: "ranking", article: "P19", list, set, candidates: rank(candidates, own, sitting) });
}

function rank(candidates: readonly Candidate[], { needed, over, elected }: Preferred, { rules }: Sitting): Id[] {
  const top = rules.preference?.reranks ? over : elected;
  const passedOver = top.length < over.length ? new Set(over.slice(top.length)) : undefined;
  const ranking = top.map(({ id }) => id);
  for (const candidate of candidates) {
    if (candidate.votes < needed || passedOver?.has(candidate)) ranking.push(candidate.id);
  }
  return ranking;
}

import type { Candidate, Id } from "../election/types.ts";
import type { Preferred } from "./p15-preference.ts";
import type { Sitting } from "./sitting.ts";

/**
 * P 19: the new order of a list is those elected by preference, the others over the threshold by their votes, and then
 * the rest. On equal votes list order holds, unless lots were drawn. U 15.2 leaves out the second part.
 * `candidates` stand in list order, with their votes on all lists of the group.
 */
export function rankCandidates(
  where: { list: Id; set?: Id },
  candidates: readonly Candidate[],
  { needed, elected, drawn }: Preferred,
  { rules, steps }: Sitting,
): Id[] {
  const only = rules.preference?.reranks ? undefined : new Set(elected);
  const movesUp = (candidate: Candidate): boolean => only?.has(candidate) ?? candidate.votes >= needed;
  const draw = (candidate: Candidate): number => (drawn.includes(candidate) ? drawn.indexOf(candidate) : drawn.length);
  const top = candidates.filter(movesUp).sort((a, b) => b.votes - a.votes || draw(a) - draw(b));
  const ranking = top.map(({ id }) => id);
  for (const candidate of candidates) if (!movesUp(candidate)) ranking.push(candidate.id);
  steps?.push(
    where.set === undefined
      ? { kind: "ranking", article: "P19", list: where.list, candidates: ranking.slice() }
      : { kind: "ranking", article: "P19", list: where.list, set: where.set, candidates: ranking },
  );
  return ranking;
}

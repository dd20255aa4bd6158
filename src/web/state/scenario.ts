import type { Id, RecordedLot } from "../../election/types.ts";

/** The fields that change a rule. */
export const RULE_FIELDS: readonly ("threshold" | "seats" | "method")[] = ["threshold", "seats", "method"];

/** What the reader changed, as typed. An empty or absent field leaves the election and the law as they are. */
export interface Scenario extends Record<(typeof RULE_FIELDS)[number], string> {
  votes: ReadonlyMap<Id, string>;
  /** In place of the election's combinations. One with fewer than two members is still being made. */
  combinations?: Id[][];
  /** In place of the election's recorded lots. */
  lots?: RecordedLot[];
}

/** Going back to this also drops the recorded lots, since they may have been drawn for a what-if. */
export const UNCHANGED: Scenario = { threshold: "", seats: "", method: "", votes: new Map() };

/** Recording a lot is no what-if: it is part of the law. */
export function isWhatIf(scenario: Scenario): boolean {
  return RULE_FIELDS.some((field) => scenario[field].trim()) || scenario.votes.size > 0 || !!scenario.combinations;
}

export function withVotes(scenario: Scenario, list: Id, typed: string): Scenario {
  const votes = new Map(scenario.votes);
  if (typed === "") votes.delete(list);
  else votes.set(list, typed);
  return { ...scenario, votes };
}

/** Moves a list to the combination at `index`, which may be a new one, or with -1 out of all of them. */
export function moveToCombination(combinations: readonly Id[][], list: Id, index: number): Id[][] {
  const moved = combinations.map((members) => members.filter((member) => member !== list));
  if (index >= 0) moved[index] = [...(moved[index] ?? []), list];
  while (moved.at(-1)?.length === 0) moved.pop();
  return moved;
}

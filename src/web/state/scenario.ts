import type { Id, RecordedLot, SuccessionEvent } from "../../model/election/types.ts";

/** The fields that change a rule. */
export const RULE_FIELDS: readonly ("threshold" | "seats" | "method")[] = ["threshold", "seats", "method"];

/** A proposed system is set beside the law in a section of its own, and changes nothing else on the page. */
export type Proposal = Partial<Record<"proposal" | "listVotes" | "preferenceThreshold" | "districtSeats", string>>;

export const PROPOSAL_FIELDS: readonly (keyof Proposal)[] = [
  "proposal",
  "listVotes",
  "preferenceThreshold",
  "districtSeats",
];

/** What the reader changed, as typed. An empty or absent field leaves the election and the law as they are. */
export interface WhatIf extends Partial<Record<(typeof RULE_FIELDS)[number], string>>, Proposal {
  votes: ReadonlyMap<Id, string>;
  /** In place of the election's combinations. One with fewer than two members is still being made. */
  combinations?: Id[][];
  /** In place of the real lots. They were drawn for this what-if, and go when it changes. */
  lots?: RecordedLot[];
}

/** What the reader knows about the real election. None of it is a what-if: it is part of the law. */
export interface Recorded {
  /** In place of the election's recorded lots. */
  lots?: RecordedLot[];
  /** Candidates who died before the count, besides those that the election marks. */
  deceased?: [list: Id, candidate: Id][];
  /** In place of the case's events. */
  events?: SuccessionEvent[];
}

export const UNCHANGED: WhatIf = { votes: new Map() };

export function isWhatIf(whatIf: WhatIf): boolean {
  return RULE_FIELDS.some((field) => whatIf[field]?.trim()) || whatIf.votes.size > 0 || !!whatIf.combinations;
}

export function withVotes({ votes: before }: WhatIf, list: Id, typed: string): Pick<WhatIf, "votes"> {
  const votes = new Map(before);
  if (typed === "") votes.delete(list);
  else votes.set(list, typed);
  return { votes };
}

/** Moves a list to the combination at `index`, which may be a new one, or with -1 out of all of them. */
export function moveToCombination(combinations: readonly Id[][], list: Id, index: number): Id[][] {
  const moved = combinations.map((members) => members.filter((member) => member !== list));
  if (index >= 0) moved[index] = [...(moved[index] ?? []), list];
  while (moved.at(-1)?.length === 0) moved.pop();
  return moved;
}

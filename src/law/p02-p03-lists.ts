import type { Slate } from "../election/slates.ts";
import { totalOf } from "../election/totals.ts";
import { cite } from "../rules/articles.ts";
import { newParty, type Party } from "./division.ts";
import type { Sitting } from "./sitting.ts";

/** P 2, P 3: a set, and a group of sets, count as one list. election/sets.ts and slates.ts form them and add them up. */
export function enterLists(slates: readonly Slate[], { steps, rules }: Pick<Sitting, "steps" | "rules">): Party[] {
  steps?.push({ kind: "totals", article: cite("P3", rules), totals: slates.map(totalOf) });
  return slates.map(({ id, votes, candidateCount }) => newParty(id, votes, candidateCount));
}

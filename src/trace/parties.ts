import type { Id } from "../election/types.ts";
import type { Step } from "./types.ts";

/** Gives the lists that a party of the house stands for: the members of a combination, or else the list itself. */
export function listsByParty(steps: readonly Step[]): (party: Id) => Id[] {
  const combinations = steps.flatMap((step) => (step.kind === "combination" && step.counted) || []);
  return (party) => combinations.find(({ id }) => id === party)?.members ?? [party];
}

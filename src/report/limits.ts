import { pastLimit } from "../election/limits.ts";
import type { Step } from "../trace/types.ts";

/** Competing figures and places on lists in one report. The Tweede Kamer has some thousands. */
export const MOST_ENTRIES: number = 200_000;

function entriesOf(step: Step): number {
  switch (step.kind) {
    case "trial":
      return totalEntries(step.steps);
    case "residual-seat":
      return step.figures.length + step.excluded.length;
    case "method-turns":
      return step.turns.reduce((sum, { excluded }) => sum + 2 + excluded.length, 0);
    case "ranking":
      return step.candidates.length;
    default:
      return 0;
  }
}

function totalEntries(steps: readonly Step[]): number {
  return steps.reduce((sum, step) => sum + entriesOf(step), 0);
}

export function checkSize(steps: readonly Step[]): void {
  const entries = totalEntries(steps);
  if (entries <= MOST_ENTRIES) return;
  const what = { en: "figures and candidates in a report", nl: "getallen en kandidaten in een verslag" };
  throw pastLimit(what, MOST_ENTRIES, entries);
}

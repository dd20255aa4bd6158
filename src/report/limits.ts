import { sumOf } from "../model/exact.ts";
import { pastLimit } from "../model/limits.ts";
import type { Step } from "../model/trace/types.ts";

/** Competing figures and places on lists in one report. The Tweede Kamer has some thousands. */
const MOST_ENTRIES: number = 200_000;

function entriesOf(step: Step): number {
  switch (step.kind) {
    case "trial":
      return sumOf(step.steps, entriesOf);
    case "residual-seat":
      return step.figures.length + step.excluded.length;
    case "method-turns":
      return sumOf(step.turns, ({ excluded }) => 2 + excluded.length);
    case "ranking":
      return step.candidates.length;
    default:
      return 0;
  }
}

export function checkSize(steps: readonly Step[]): void {
  const entries = sumOf(steps, entriesOf);
  if (entries <= MOST_ENTRIES || Number.isNaN(entries)) return;
  const what = { en: "figures and candidates in a report", nl: "getallen en kandidaten in een verslag" };
  throw pastLimit(what, MOST_ENTRIES, entries);
}

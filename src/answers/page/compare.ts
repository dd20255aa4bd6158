/* The seats on show, beside those of another election. */

import { compareSeats } from "../../analysis/against.ts";
import { allocate } from "../../law/index.ts";
import type { Block } from "../../report/document.ts";
import { againstBlocks } from "../../report/results/against.ts";
import { baselineFor } from "../allocate.ts";
import { VOICES } from "./problem.ts";
import { type Scenario, underTheLaw, underWhatIf, type Worded } from "./question.ts";
import type { Subject } from "./views.ts";

/** Only for seats that are settled: a lot that is still open then moves none between lists, so any draw will do. */
export function against({ other, whatIf, language, ...known }: Worded<Scenario & { other: Subject }>): Block[] {
  const { subject, reform } = underWhatIf(underTheLaw(known), whatIf);
  const { trace } = allocate(subject.election, { ...reform, seed: "any" });
  const baseline = baselineFor(other);
  const compared = {
    ...compareSeats(subject.election, baseline),
    election: baseline.election,
    warnings: baseline.warnings,
  };
  return againstBlocks(VOICES[language], trace, compared);
}

/* The bounds on the work of every analysis. Past one of them the question is refused, and never answered roughly. */

import { pastLimit } from "../model/limits.ts";
import type { Phrase } from "../model/text/language.ts";

interface Limit {
  most: number;
  of: Phrase;
}

type Name =
  | `${"margin" | "paradox"}Lists`
  | `${"margin" | "paradox" | "elector"}Figures`
  | "coalitions"
  | "coalitionWork"
  | "electors"
  | "findings"
  | "reforms"
  | "reformWork"
  | "draws"
  | "drawWork";

export const ANALYSIS_LIMITS: Readonly<Record<Name, Limit>> = {
  marginLists: { most: 200, of: { en: "lists for margins", nl: "lijsten voor marges" } },
  /** Steps × lists, summed over all recounts of one election. */
  marginFigures: {
    most: 100_000_000,
    of: { en: "figures to compare for the margins", nl: "te vergelijken cijfers voor de marges" },
  },
  /** Every pair of lists is merged. */
  paradoxLists: { most: 100, of: { en: "lists for paradoxes", nl: "lijsten voor paradoxen" } },
  /** Over all elections tried, and all ways for their lots to fall. */
  paradoxFigures: {
    most: 200_000_000,
    of: { en: "figures to compare for paradoxes", nl: "te vergelijken cijfers voor paradoxen" },
  },
  coalitions: { most: 100_000, of: { en: "coalitions to list", nl: "op te sommen coalities" } },
  coalitionWork: { most: 10_000_000, of: { en: "coalitions to try", nl: "te proberen coalities" } },
  /** The law has some 620. */
  electors: { most: 5_000, of: { en: "electors", nl: "kiezers" } },
  /** That is some seconds of work. */
  electorFigures: {
    most: 30_000_000,
    of: { en: "figures to compare for the electors", nl: "te vergelijken cijfers voor de kiezers" },
  },
  /** Over the polling stations of one count. */
  findings: { most: 20_000, of: { en: "findings", nl: "bevindingen" } },
  /** In one simulation. These are also the values of one sweep. */
  reforms: { most: 1_000, of: { en: "reforms", nl: "hervormingen" } },
  reformWork: { most: 100_000, of: { en: "reforms × lists", nl: "hervormingen × lijsten" } },
  draws: { most: 10_000_000, of: { en: "draws", nl: "trekkingen" } },
  /** For one election, with the lists counted once for each set of rules. */
  drawWork: { most: 1_000_000_000, of: { en: "draws × lists", nl: "trekkingen × lijsten" } },
};

/** For a size that is known in advance, and that the refusal names. */
export function checkSize(name: Name, size: number): void {
  const { most, of } = ANALYSIS_LIMITS[name];
  if (size > most) throw pastLimit(of, most, BigInt(size));
}

/** For work that adds up, of which nobody knows how much was still to come. */
export function checkWork(name: Name, done: number): void {
  const { most, of } = ANALYSIS_LIMITS[name];
  if (done > most) throw pastLimit(of, most);
}

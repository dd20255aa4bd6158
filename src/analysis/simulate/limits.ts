export const SIMULATION_LIMITS = {
  /** Reforms in one simulation, which are also the values of one sweep. */
  reforms: 1_000,
  /** Those reforms × the lists of the election. */
  reformWork: 100_000,
  /** The outcomes of one tie × lists × sets of rules. Past it the tie is named without its outcomes. */
  outcomeWork: 500_000,
  draws: 10_000_000,
  /** Draws × lists × sets of rules, for one election. */
  drawWork: 1_000_000_000,
  threads: 64,
} as const;

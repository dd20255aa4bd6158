export const POWER_LIMITS = {
  /** Lists with seats in the search for weights, where every trial counts a whole vote. */
  inverseLists: 30,
} as const;

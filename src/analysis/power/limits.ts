type Limit = "inverseLists";

export const POWER_LIMITS: Readonly<Record<Limit, number>> = {
  /** Lists with seats in the search for weights, where every trial counts a whole vote. */
  inverseLists: 30,
};

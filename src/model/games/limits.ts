type Limit = "players" | "work";

/** The power in a vote is counted if the vote is within either of these. */
export const GAME_LIMITS: Readonly<Record<Limit, number>> = {
  /** Players with any weight, whatever the weights are. */
  players: 42,
  /** Those players, squared, × the weight needed to win. */
  work: 10_000_000,
};

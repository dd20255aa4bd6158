import { GAME_LIMITS } from "../../../model/games/limits.ts";

type Limit = "ownDivisors" | "turns" | "minimaxLists" | "minimaxWork" | "minimaxTies";

export const METHOD_LIMITS: Readonly<Record<Limit, number>> = {
  /** Lists × divisors of one's own, each of which can put the first guess a seat further off. */
  ownDivisors: 50_000,
  /** Seats × lists for the quota methods, which hand out every seat in turn. */
  turns: 500_000,
  /** Lists that take part, where Minimax has to weigh power. */
  minimaxLists: GAME_LIMITS.players,
  /** Roundings × lists × seats that Minimax weighs by power. */
  minimaxWork: 4_000_000_000,
  /** Roundings that Minimax finds equally good. */
  minimaxTies: 250,
};

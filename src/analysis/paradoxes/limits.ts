type Limit = "lists" | "minimaxLists" | "figures" | "range" | "examples";

export const PARADOX_LIMITS: Readonly<Record<Limit, number>> = {
  /** Every pair of lists is merged. */
  lists: 100,
  /** Minimax weighs many roundings for each of the thousand or so elections that are tried. */
  minimaxLists: 12,
  /** Figures compared, over all elections tried and all ways for their lots to fall. */
  figures: 200_000_000,
  /** Seats fewer and more. */
  range: 500,
  /** Witnesses of each kind. */
  examples: 1_000,
};

type Limit = "lists" | "figures";

export const MARGIN_LIMITS: Readonly<Record<Limit, number>> = {
  lists: 200,
  /** Steps × lists, summed over all recounts of one election. */
  figures: 100_000_000,
};

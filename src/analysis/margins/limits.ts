export const MARGIN_LIMITS = {
  lists: 200,
  /** Steps × lists, summed over all recounts of one election. */
  figures: 100_000_000,
} as const;

type Limit =
  | "elections"
  | "copiedBytes"
  | "packed"
  | "unpacked"
  | "drawnSeats"
  | "residualSeats"
  | "bars"
  | "listedSteps"
  | "listedOutcomes";

/** What the page adds to the limits of the library. */
export const PAGE_LIMITS: Readonly<Record<Limit, number>> = {
  /** Opened at once. The page keeps them all in memory. */
  elections: 10_000,
  /** Of a file that is copied when it is opened. A larger one is read from the disk each time, and a reload loses it. */
  copiedBytes: 300_000_000,
  /** Characters of a packed election in the address. A larger election stays out of it. */
  packed: 8_000,
  /** Bytes that such an election may unpack to. */
  unpacked: 1_000_000,
  /** Seats in a hemicycle. A larger house gets only the table. */
  drawnSeats: 1_000,
  /** Residual seats to step through, and bars for each. The report has them all. */
  residualSeats: 200,
  bars: 40,
  /** Steps of an audited trace that are listed. */
  listedSteps: 500,
  /** Outcomes of a tie that are listed. */
  listedOutcomes: 24,
};

/** What the page adds to the limits of the library. */
export const PAGE_LIMITS: Readonly<Record<"elections" | "copiedBytes" | "packed" | "unpacked", number>> = {
  /** Opened at once. The page keeps them all in memory. */
  elections: 10_000,
  /** Of a file that is copied when it is opened. A larger one is read from the disk each time, and a reload loses it. */
  copiedBytes: 300_000_000,
  /** Characters of a packed election in the address. A larger election stays out of it. */
  packed: 8_000,
  /** Bytes that such an election may unpack to. */
  unpacked: 1_000_000,
};

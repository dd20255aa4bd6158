import type { ChamberVariant, CouncilStudy, PrintedChamberFigures } from "./types.ts";

/* The figures that the thesis prints. They are shown beside ours, and enter no calculation. */

export const THESIS: string =
  "M. Beumer, Apportionment in Theory and Practice, MSc thesis, Universiteit van Amsterdam, 2010";

/** Section 4.3.2. */
export const THESIS_CHAMBER: Readonly<Record<"from" | "to" | "elections" | "seats", number>> = {
  from: 1956,
  to: 2006,
  elections: 16,
  seats: 150,
};

/** Figures 22, 23 and 24. */
export const PRINTED_CHAMBER: Readonly<Record<ChamberVariant, PrintedChamberFigures>> = {
  jefferson: { largeAboveQuota: 66.0, smallAboveQuota: 22.3, parties: 10.7, quotaViolations: 93.8 },
  "jefferson-minimum": { largeAboveQuota: 70.9, smallAboveQuota: 12.7, parties: 10.3, quotaViolations: 62.5 },
  kieswet: { largeAboveQuota: 69.6, smallAboveQuota: 21.5, parties: 10.3, quotaViolations: 37.5 },
  webster: { largeAboveQuota: 56.1, smallAboveQuota: 63.3, parties: 12.9, quotaViolations: 6.3 },
  "webster-minimum": { largeAboveQuota: 57.0, smallAboveQuota: 40.5, parties: 10.3, quotaViolations: 0 },
  "minimax-nb-minimum": { largeAboveQuota: 50.6, smallAboveQuota: 48.1, parties: 10.3, quotaViolations: null },
  "minimax-minimum": { largeAboveQuota: 50.6, smallAboveQuota: 45.6, parties: 10.3, quotaViolations: null },
};

/** Section 4.2.3. */
export const PRINTED_COUNCILS: Readonly<CouncilStudy["thesis"]> = { from: 1982, to: 2006, strong: 0, marked: 9 };

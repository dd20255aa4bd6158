/** Figures, names and candidates looked at. Lots and list groups can ask for work that a short trace does not show. */
export const MAX_WORK: number = 10_000_000;

/** Past this, the ways in which undrawn lots can fall are followed no further, and the verdict is "partial". */
export const MAX_DRY_RUN_WORK: number = 500_000;

/** Levels of nesting that are written out for the digest. A real trace has about ten. */
export const MAX_DEPTH: number = 100;

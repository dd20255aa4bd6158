/* The tree of counts as it stands once all files are in: what the checks, the recount question and the record read. */
import type { Station } from "../election/types.ts";
import type { Figures, Place } from "./statements.ts";

export interface Area extends Place {
  /** Those that count, after any corrigendum. Absent where no file states or implies them. */
  figures?: Figures;
  /** Districts, or municipalities. */
  parts: Area[];
  /** For a municipality whose count gives them. */
  stations?: Station[];
  /** For a municipality, where its count says so: at one place (central), or at each polling station. */
  countingMethod?: "central" | "decentral";
}

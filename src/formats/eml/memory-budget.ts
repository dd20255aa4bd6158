import { pastLimit } from "../../model/limits.ts";
import { FILE_LIMITS } from "../limits.ts";

/** V8 copies shorter texts by itself. */
export const SHORTEST_SLICE: number = 13;

/** Counts what is kept of all the files that are read together, since they wait in memory for one another. */
export class MemoryBudget {
  figures: number = 0;

  add(figures: number): void {
    this.figures += figures;
    if (this.figures <= FILE_LIMITS.emlFigures) return;
    const what = { en: "votes and names in the EML files", nl: "stemmen en namen in de EML-bestanden" };
    throw pastLimit(what, FILE_LIMITS.emlFigures);
  }

  /** A text on one line, and copied: a slice would keep the whole chunk that it was cut from in memory. */
  text(raw: string): string {
    this.add(1 + (raw.length >> 5));
    const text = (/\s\s|[^\S ]/.test(raw) ? raw.replace(/\s+/g, " ") : raw).trim();
    return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
  }
}

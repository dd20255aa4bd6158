import { pastLimit } from "../../model/limits.ts";
import { FILE_LIMITS } from "../limits.ts";

/** V8 copies shorter texts by itself. */
const SHORTEST_SLICE: number = 13;
const MOST_RECENT: number = 10_000;
const LONGEST_RECENT: number = 200;
/** What a short text or a small object takes, in the eight bytes of one figure. */
export const SMALL_OBJECT: number = 8;

/** Counts what is kept of all the files that are read together, since they wait in memory for one another. */
export class MemoryBudget {
  figures: number = 0;
  /** Every polling station repeats the names of the lists, which are then kept once. */
  readonly #recent: Map<string, string> = new Map();

  add(figures: number): void {
    this.figures += figures;
    if (this.figures <= FILE_LIMITS.emlFigures) return;
    const what = { en: "votes and names in the EML files", nl: "stemmen en namen in de EML-bestanden" };
    throw pastLimit(what, FILE_LIMITS.emlFigures);
  }

  /** A text on one line, and copied: a slice would keep the whole chunk that it was cut from in memory. */
  text(raw: string): string {
    const known = this.#recent.get(raw);
    if (known !== undefined) return known;
    this.add(SMALL_OBJECT + (raw.length >> 2));
    const text = (/\s\s|[^\S ]/.test(raw) ? raw.replace(/\s+/g, " ") : raw).trim();
    const copy = text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
    if (this.#recent.size >= MOST_RECENT) this.#recent.clear();
    if (copy.length <= LONGEST_RECENT) this.#recent.set(copy, copy);
    return copy;
  }
}

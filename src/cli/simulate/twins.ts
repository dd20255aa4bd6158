import { bundledIds } from "../../bundled/cases.ts";

const SUFFIX: string = "-candidates";

/** Some elections are bundled twice: on list totals, and with their candidates. A summary must count them once. */
export class Twins {
  #twinned: ReadonlySet<string> | undefined;
  readonly #seen: Set<string> = new Set();

  /** Notes the id, and says whether its twin came before it. */
  isSecond(id: string = ""): boolean {
    this.#twinned ??= new Set(bundledIds(`*${SUFFIX}`));
    const twin = id.endsWith(SUFFIX) ? id.slice(0, -SUFFIX.length) : id + SUFFIX;
    if (this.#twinned.has(id) || this.#twinned.has(twin)) this.#seen.add(id);
    return this.#seen.has(twin);
  }
}

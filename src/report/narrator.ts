import { type Slate, slatesOf } from "../model/election/slates.ts";
import type { Id, List } from "../model/election/types.ts";
import { cite } from "../model/rules/articles.ts";
import type { Language } from "../model/text/language.ts";
import type { Scope } from "../model/trace/seat-steps.ts";
import type { Trace } from "../model/trace/types.ts";
import { Names } from "./names.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { Voice } from "./voice.ts";

/** One trace, told in one language. Every part of a report is a function of this. */
export class Narrator extends Voice {
  readonly trace: Trace;
  readonly outline: Outline;
  readonly names: Names;
  #slates: Slate[] | undefined;

  constructor(trace: Trace, language: Language) {
    super(language, undefined, trace.election.projection);
    this.trace = trace;
    this.outline = outlineOf(trace);
    this.names = new Names(trace.election, this.outline, this);
  }

  /** A list as the election gives it, and with its candidates' votes added up. */
  entered(id: Id): { entry: List | undefined; slate: Slate | undefined } {
    const { election } = this.trace;
    const index = election.lists.findIndex((list) => list.id === id);
    this.#slates ??= slatesOf(election);
    return { entry: election.lists[index], slate: this.#slates[index] };
  }

  /** A party within a sentence. */
  party(id: Id, within?: Scope): string {
    return this.names.party(id, within).phrase;
  }

  parties(ids: readonly Id[], within?: Scope): string {
    return this.some(ids, (id) => this.party(id, within));
  }

  /** An article of chapter P that no step cites, as the chapter in force numbers it. */
  cited(article: string): string {
    return this.article(cite(article, this.trace.rules));
  }

  quotaName(within?: Scope): string {
    if (!within) return this.say({ en: "quota", nl: "kiesdeler" });
    return "group" in within
      ? this.say({ en: "group quota", nl: "groepskiesdeler" })
      : this.say({ en: "combination quota", nl: "combinatiekiesdeler" });
  }
}

import type { Body, Election } from "../../model/election/types.ts";
import { changedRules } from "../../model/rules/describe.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { Phrase } from "../../model/text/language.ts";
import { emptySummary, type Summary, summaryWith } from "./summary.ts";
import type { Setting, Simulation } from "./types.ts";

export interface Summaries {
  law: Summary;
  reforms: Summary[];
}

/** The elections of one kind of body in one year. */
export interface Period extends Summaries {
  body: Body;
  year: number;
}

function summariesWith({ law, reforms }: Partial<Summaries>, simulation: Simulation): Summaries {
  const added = (summary: Summary | undefined, scenario: Simulation["law"]): Summary =>
    summaryWith(summary ?? emptySummary(), simulation.law, scenario);
  return {
    law: added(law, simulation.law),
    reforms: simulation.reforms.map((scenario, index) => added(reforms?.[index], scenario)),
  };
}

/** A rule that a reform changes, and in how many elections it changes it so. */
export interface ChangedRule {
  rule: keyof Rules;
  text: Phrase;
  elections: number;
}

/** The changes with those of one more election. */
export function changesWith(earlier: readonly ChangedRule[], law: Setting, reform: Setting): ChangedRule[] {
  const all = new Map(earlier.map((change) => [change.text.en, change]));
  for (const change of changedRules(law.rules, reform))
    all.set(change.text.en, { ...change, elections: (all.get(change.text.en)?.elections ?? 0) + 1 });
  return [...all.values()];
}

/** Sums up the same reforms over any number of elections, and keeps none of them. */
export class Batch {
  elections: number = 0;
  /** These are in no period. */
  undated: number = 0;
  /** These lack a list that the what-if names, and keep their own lists. */
  untouched: number = 0;
  total: Summaries = { law: emptySummary(), reforms: [] };
  /** For each reform. */
  changes: ChangedRule[][] = [];
  readonly #periods: Map<string, Period> = new Map();

  add({ body, date }: Election, simulation: Simulation): void {
    this.elections++;
    this.total = summariesWith(this.total, simulation);
    this.changes = simulation.reforms.map((scenario, index) =>
      changesWith(this.changes[index] ?? [], simulation.law, scenario),
    );
    if (date === undefined) {
      this.undated++;
      return;
    }
    const year = Number(date.slice(0, 4));
    const key = `${body} ${year}`;
    this.#periods.set(key, { body, year, ...summariesWith(this.#periods.get(key) ?? {}, simulation) });
  }

  get periods(): Period[] {
    return [...this.#periods.values()];
  }
}

import type { Body, Election } from "../../election/types.ts";
import { emptySummary, type Summary, summaryWith } from "./summary.ts";
import type { Simulation } from "./types.ts";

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

/** Sums up the same reforms over any number of elections, and keeps none of them. */
export class Batch {
  elections: number = 0;
  /** These are in no period. */
  undated: number = 0;
  /** These lack a list that the what-if names, and keep their own lists. */
  untouched: number = 0;
  total: Summaries = { law: emptySummary(), reforms: [] };
  readonly #periods: Map<string, Period> = new Map();

  add({ body, date }: Election, simulation: Simulation): void {
    this.elections++;
    this.total = summariesWith(this.total, simulation);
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

/* What a simulation asks of every election, checked before any is read. */
import { checkDrawCount, MOST_THREADS, parseSpread } from "../analysis/simulate/draws.ts";
import { type Sweep, sweep } from "../analysis/simulate/sweep.ts";
import type { SimulateOptions, WhatIf } from "../analysis/simulate/types.ts";
import type { Options } from "../law/index.ts";
import type { InputError } from "../model/errors.ts";
import { pastLimit } from "../model/limits.ts";
import { isRegional, validateReform } from "../model/rules/resolve.ts";
import type { Reform } from "../model/rules/types.ts";
import type { CsvKind } from "../report/simulation/csv.ts";
import { flagOf } from "./answer.ts";
import { unusable } from "./failure.ts";
import { overlaid, refuseIdleRules, rulesAmong } from "./rules.ts";
import { askedWhatIf } from "./simulate.ts";

export interface SimulateSettings extends Options {
  coalition?: string[];
  sweep?: string;
  votes?: WhatIf["votes"];
  transfer?: WhatIf["transfers"];
  merge?: WhatIf["merges"];
  split?: WhatIf["splits"];
  combine?: WhatIf["combinations"];
  draws?: number;
  spread?: string;
  sample?: number;
  workers?: number;
  rows?: CsvKind;
  summary?: boolean;
  /** Set for a document. */
  format?: string | undefined;
}

export function optionsOf(settings: SimulateSettings): SimulateOptions {
  const { votes, transfer: transfers, merge: merges, split: splits, combine: combinations, coalition, seed } = settings;
  return { whatIf: { votes, transfers, merges, splits, combinations }, coalition, seed };
}

/** The rules among the settings go over each of the `given` reforms. */
export function reformsOf(given: readonly Reform[], settings: SimulateSettings): { reforms: Reform[]; sweep?: Sweep } {
  const over = validateReform(rulesAmong(settings));
  const asksMore = Object.keys(over).length > 0 || askedWhatIf(optionsOf(settings)) !== undefined;
  const reforms = (given.length === 0 && asksMore ? [{}] : given).map((reform) => overlaid(reform, over));
  const swept = settings.sweep === undefined ? undefined : sweep(settings.sweep, reforms[0]);
  return { reforms: (swept?.reforms ?? reforms).map(validateReform), sweep: swept };
}

/** `reformsOf`, once it is clear that every setting can be heeded. */
export function checkedReforms(given: readonly Reform[], settings: SimulateSettings): ReturnType<typeof reformsOf> {
  checkUsage(settings, given.length);
  const asked = reformsOf(given, settings);
  const field = asked.sweep?.field;
  // The number of seats may only supply what the input lacks, which each election shows.
  if (field && field !== "seats" && settings[field] !== undefined) throw sweptAndFixed(field);
  refuseIdleRules(settings, asked.reforms);
  const { draws, spread, workers = 0 } = settings;
  if (draws === undefined) return asked;
  if (asked.reforms.some(isRegional)) {
    throw unusable("--draws", {
      en: "Regional seats cannot be drawn at random.",
      nl: "Bij regionale zetels zijn geen trekkingen mogelijk.",
    });
  }
  checkDrawCount(draws);
  if (spread !== undefined) parseSpread(spread);
  if (workers > MOST_THREADS) throw pastLimit({ en: "workers", nl: "threads" }, MOST_THREADS, workers);
  return asked;
}

export function sweptAndFixed(field: string): InputError {
  return unusable(flagOf(field), { en: "The sweep varies this rule.", nl: "De reeks varieert juist deze regel." });
}

function checkUsage({ draws, spread, sample, workers, rows, sweep }: SimulateSettings, reforms: number): void {
  const given = {
    "--spread": spread,
    "--sample": sample,
    "--workers": workers,
    "--rows draws": rows === "draws" || undefined,
  };
  const [idle] = Object.entries(given).find(([, value]) => value !== undefined) ?? [];
  if (draws === undefined && idle) {
    const remedy = { en: "Add --draws and their number.", nl: "Voeg --draws toe, met het aantal." };
    throw unusable(idle, { en: "There are no draws.", nl: "Er zijn geen trekkingen." }, remedy);
  }
  if (sweep !== undefined && reforms > 1) {
    const remedy = { en: "Give at most one reform with it.", nl: "Geef er ten hoogste één hervorming bij op." };
    throw unusable(
      "--sweep",
      { en: "A sweep varies one set of rules.", nl: "Een reeks varieert één stel regels." },
      remedy,
    );
  }
}

/* What a simulation asks of every election, checked before any is read. */
import { checkDrawCount, type DrawOptions, MOST_THREADS, parseSpread } from "../analysis/simulate/draws.ts";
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

interface Asked {
  reforms: Reform[];
  sweep?: Sweep;
}

export interface Plan {
  asked: Asked;
  /** For a lone election that has as many `seats` as the settings say: they may only have supplied them. */
  askedWithoutSeats: Asked;
  seats: number | undefined;
  options: SimulateOptions;
  rows: CsvKind;
  form: { isSummary: boolean; isDocument: boolean };
  draws?: Pick<DrawOptions, "draws" | "spread" | "sample" | "threads">;
}

/** The rules among the settings go over each of the `given` reforms. */
export function planOf(given: readonly Reform[], settings: SimulateSettings, cores: number): Plan {
  checkUsage(settings, given.length);
  const { votes, transfer: transfers, merge: merges, split: splits, combine: combinations, coalition, seed } = settings;
  const options = { whatIf: { votes, transfers, merges, splits, combinations }, coalition, seed };
  const overlay = validateReform(rulesAmong(settings));
  const { seats, ...withoutSeats } = overlay;
  const reformsWith = (over: Reform): Asked => {
    const asksMore = Object.keys(over).length > 0 || askedWhatIf(options) !== undefined;
    const reforms = (given.length === 0 && asksMore ? [{}] : given).map((reform) => overlaid(reform, over));
    const swept = settings.sweep === undefined ? undefined : sweep(settings.sweep, reforms[0]);
    return { reforms: (swept?.reforms ?? reforms).map(validateReform), sweep: swept };
  };
  const asked = reformsWith(overlay);
  const field = asked.sweep?.field;
  // The number of seats may only supply what the input lacks, which each election shows.
  if (field && field !== "seats" && overlay[field] !== undefined) throw sweptAndFixed(field);
  refuseIdleRules(settings, asked.reforms);
  if (settings.draws !== undefined && asked.reforms.some(isRegional)) {
    throw unusable("--draws", {
      en: "Regional seats cannot be drawn at random.",
      nl: "Bij regionale zetels zijn geen trekkingen mogelijk.",
    });
  }
  const draws = drawsOf(settings, cores);
  const { rows = draws ? "draws" : "lists" } = settings;
  const form = { isSummary: settings.summary === true, isDocument: settings.format !== undefined };
  return { form, asked, askedWithoutSeats: reformsWith(withoutSeats), seats, options, rows, draws };
}

function drawsOf({ draws, spread, sample, workers }: SimulateSettings, cores: number): Plan["draws"] {
  if (draws === undefined) return undefined;
  checkDrawCount(draws);
  if (spread !== undefined) parseSpread(spread);
  const most = MOST_THREADS;
  if (workers !== undefined && workers > most) throw pastLimit({ en: "workers", nl: "threads" }, most, workers);
  return { draws, spread, sample, threads: workers ?? Math.min(cores, most) };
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

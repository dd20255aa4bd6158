import { availableParallelism } from "node:os";
import { checkDrawCount, type DrawOptions, MOST_THREADS, parseSpread } from "../../analysis/simulate/draws.ts";
import { type Sweep, sweep } from "../../analysis/simulate/sweep.ts";
import type { SimulateOptions } from "../../analysis/simulate/types.ts";
import type { InputError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import { isRegional, validateReform } from "../../model/rules/resolve.ts";
import type { Reform } from "../../model/rules/types.ts";
import { flagOf } from "../language.ts";
import { flaggedReform, overlaid, readReform, refuseIdleFlags } from "../options.ts";
import { unusable } from "../refusals.ts";
import type { SimulateFlags } from "./flags.ts";

export interface Asked {
  reforms: Reform[];
  sweep?: Sweep;
}

/** What the flags ask of every election, checked before any is read. */
export interface Plan {
  asked: Asked;
  /** For a lone election that has as many seats as `--seats` says: the flag may only have supplied them. */
  askedWithoutSeats: Asked;
  options: SimulateOptions;
  draws?: Pick<DrawOptions, "draws" | "spread" | "sample" | "threads">;
}

export async function planFrom(flags: SimulateFlags): Promise<Plan> {
  checkUsage(flags);
  const { votes, transfer: transfers, merge: merges, split: splits, combine: combinations, coalition, seed } = flags;
  const whatIf = { votes, transfers, merges, splits, combinations };
  const given = await Promise.all([flags.rules ?? [], flags.reform ?? []].flat().map(readReform));
  const overlay = validateReform(flaggedReform(flags));
  const { seats: _, ...withoutSeats } = overlay;
  const reformsWith = (over: Reform): Asked => {
    const asksMore = Object.keys(over).length > 0 || Object.values(whatIf).some(Boolean);
    const reforms = (given.length === 0 && asksMore ? [{}] : given).map((reform) => overlaid(reform, over));
    const swept = flags.sweep === undefined ? undefined : sweep(flags.sweep, reforms[0]);
    return { reforms: (swept?.reforms ?? reforms).map(validateReform), sweep: swept };
  };
  const asked = reformsWith(overlay);
  const field = asked.sweep?.field;
  // The number of seats may only supply what the input lacks, which each election shows.
  if (field && field !== "seats" && overlay[field] !== undefined) throw sweptAndFixed(field);
  refuseIdleFlags(flags, asked.reforms);
  if (flags.draws !== undefined && asked.reforms.some(isRegional)) {
    throw unusable("--draws", {
      en: "Regional seats cannot be drawn at random.",
      nl: "Bij regionale zetels zijn geen trekkingen mogelijk.",
    });
  }
  return {
    asked,
    askedWithoutSeats: reformsWith(withoutSeats),
    options: { whatIf, coalition, seed },
    draws: drawsFrom(flags),
  };
}

function drawsFrom({ draws, spread, sample, workers }: SimulateFlags): Plan["draws"] {
  if (draws === undefined) return undefined;
  checkDrawCount(draws);
  if (spread !== undefined) parseSpread(spread);
  const most = MOST_THREADS;
  if (workers !== undefined && workers > most) throw pastLimit({ en: "workers", nl: "threads" }, most, workers);
  return { draws, spread, sample, threads: workers ?? Math.min(availableParallelism(), most) };
}

export function sweptAndFixed(field: string): InputError {
  return unusable(flagOf(field), { en: "The sweep varies this rule.", nl: "De reeks varieert juist deze regel." });
}

function checkUsage({ draws, spread, sample, workers, rows, sweep, rules, reform = [] }: SimulateFlags): void {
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
  if (sweep !== undefined && reform.length + Number(rules !== undefined) > 1) {
    const remedy = { en: "Give at most one reform with it.", nl: "Geef er ten hoogste één hervorming bij op." };
    throw unusable(
      "--sweep",
      { en: "A sweep varies one set of rules.", nl: "Een reeks varieert één stel regels." },
      remedy,
    );
  }
}

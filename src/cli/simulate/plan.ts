import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { type DrawOptions, parseSpread } from "../../analysis/simulate/draws.ts";
import { checkDrawCount, SIMULATION_LIMITS } from "../../analysis/simulate/limits.ts";
import { type Sweep, sweep } from "../../analysis/simulate/sweep.ts";
import type { SimulateOptions } from "../../analysis/simulate/types.ts";
import { InputError } from "../../election/errors.ts";
import { pastLimit } from "../../election/limits.ts";
import { validateReform } from "../../rules/resolve.ts";
import type { Reform } from "../../rules/types.ts";
import { readReform, reformFrom } from "../options.ts";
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
  draws?: Pick<DrawOptions, "draws" | "spread" | "threads">;
}

export async function planFrom(flags: SimulateFlags): Promise<Plan> {
  checkUsage(flags);
  const { votes, transfer: transfers, merge: merges, split: splits, combine: combinations, coalition, seed } = flags;
  const whatIf = { votes, transfers, merges, splits, combinations };
  const given = await Promise.all([flags.rules ?? [], flags.reform ?? []].flat().map(readReform));
  const overlay = await reformFrom({ ...flags, rules: undefined });
  const { seats: _, ...withoutSeats } = overlay;
  const reformsWith = (over: Reform): Asked => {
    const asksMore = Object.keys(over).length > 0 || Object.values(whatIf).some(Boolean);
    const reforms = (given.length === 0 && asksMore ? [{}] : given).map((reform) => ({ ...reform, ...over }));
    const swept = flags.sweep === undefined ? undefined : sweep(flags.sweep, reforms[0]);
    return { reforms: (swept?.reforms ?? reforms).map(validateReform), sweep: swept };
  };
  return {
    asked: reformsWith(overlay),
    askedWithoutSeats: reformsWith(withoutSeats),
    options: { whatIf, coalition, seed },
    draws: drawsFrom(flags),
  };
}

function drawsFrom({ draws, spread, workers }: SimulateFlags): Plan["draws"] {
  if (draws === undefined) return undefined;
  checkDrawCount(draws);
  if (spread !== undefined) parseSpread(spread);
  const most = SIMULATION_LIMITS.threads;
  if (workers !== undefined && workers > most) throw pastLimit({ en: "workers", nl: "threads" }, most, workers);
  return { draws, spread, threads: workers ?? Math.min(availableParallelism(), most) };
}

function checkUsage({ draws, spread, rows, sweep, rules, reform = [], chart, out }: SimulateFlags): void {
  if (draws === undefined && (spread !== undefined || rows === "draws")) {
    throw new InputError("invalid-options", {
      place: spread === undefined ? "--rows draws" : "--spread",
      cause: { en: "There are no draws.", nl: "Er zijn geen trekkingen." },
      remedy: { en: "Add --draws and their number.", nl: "Voeg --draws toe, met het aantal." },
    });
  }
  if (sweep !== undefined && reform.length + Number(rules !== undefined) > 1) {
    throw new InputError("invalid-options", {
      place: "--sweep",
      cause: { en: "A sweep varies one set of rules.", nl: "Een reeks varieert één stel regels." },
      remedy: { en: "Give at most one reform with it.", nl: "Geef er ten hoogste één hervorming bij op." },
    });
  }
  if (chart !== undefined && (chart === "-" || (out !== undefined && resolve(chart) === resolve(out)))) {
    throw new InputError("invalid-options", {
      place: "--chart",
      cause: { en: "The figures are written there too.", nl: "Daar komen ook de cijfers terecht." },
      remedy: { en: "Give the chart a file of its own.", nl: "Geef de grafiek een eigen bestand." },
    });
  }
}

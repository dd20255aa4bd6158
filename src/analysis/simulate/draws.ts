import { onTotals } from "../../law/index.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { majorityOf, sumOf } from "../../model/exact.ts";
import { concernsOnlyMembers, membersUnknown } from "../../model/rules/reforms.ts";
import { quoted } from "../../model/text/language.ts";
import { checkSize } from "../limits.ts";
import { type DrawJob, type DrawTally, runDraws } from "./perturb.ts";
import { pairSides, type Side } from "./sides.ts";
import { type Reforms, simulate } from "./simulate.ts";
import type { Scenario, SimulateOptions, Simulation } from "./types.ts";

export interface DrawOptions extends SimulateOptions {
  draws: number;
  /** The standard deviation of each list's votes, as a percentage of them. Absent means "5%". */
  spread?: string;
  /** In place of `spread`: the votes vary as they would in a poll of this many voters. */
  sample?: number;
  /** Hands a job to another thread. Absent means this one. */
  run?(job: DrawJob): DrawTally | Promise<DrawTally>;
  /** How many jobs `run` may have at once. Absent means 1. */
  threads?: number;
}

export interface DrawnHouses {
  /** For every compared list. */
  lists: Record<Id, Distribution>;
  /** With the number of draws in which it has a majority. */
  coalition?: Distribution & { majorities: number };
  /** The draws in which a lot was simulated. */
  lots: number;
}

export interface Draws {
  count: number;
  model: "independent-normal" | "sample";
  /** As a percentage. 0 with a sample. */
  spread: number;
  sample?: number;
  seed: string;
  /** Null for rules that have no answer. */
  law: DrawnHouses | null;
  reforms: (DrawnHouses | null)[];
}

export interface DrawnSimulation extends Simulation {
  draws: Draws;
}

export const MOST_THREADS: number = 64;

/** Part of the model: another size gives other draws. */
const JOB_SIZE: number = 2_000;

/** `simulate`, and how each list's seats are distributed when the votes vary at random. */
export async function simulateDraws(
  election: Election,
  reforms: Reforms,
  options: DrawOptions,
): Promise<DrawnSimulation> {
  const { draws: count, sample, seed = "kieswet" } = options;
  const spread = sample ? 0 : parseSpread(options.spread ?? "5%");
  const simulation = simulate(election, reforms, options);
  const { real, imagined } = pairSides(election, options);
  if (simulation.reforms.some(({ reform }) => concernsOnlyMembers(imagined.election, reform))) {
    throw membersUnknown(
      { en: "random draws vary only list totals", nl: "trekkingen variëren alleen lijsttotalen" },
      { en: "Simulate it without draws.", nl: "Simuleer dit zonder trekkingen." },
    );
  }
  checkDrawCount(count, real.lists.length + imagined.lists.length * simulation.reforms.length);
  const drawn = async (side: Side, { status, reform, rules }: Scenario): Promise<DrawnHouses | null> => {
    if (status === "failed") return null;
    const groups = [...side.compared.map(({ places }) => places), ...(side.coalition ? [side.coalition] : [])];
    const totals = { ...onTotals(side.election), lots: [] };
    const job = { election: totals, reform, groups, spreads: spreadsOf(side, spread, sample), seed, draws: count };
    return drawnHouses(side, await tallyAll(job, options), rules.seats);
  };
  const model = sample ? "sample" : "independent-normal";
  const law = await drawn(real, simulation.law);
  const draws: Draws = { count, model, spread, ...(sample && { sample }), seed, law, reforms: [] };
  for (const scenario of simulation.reforms) draws.reforms.push(await drawn(imagined, scenario));
  return { ...simulation, draws };
}

/** A count of n·p voters varies by its square root. Only shares decide seats, so a share then varies by √(p(1−p)/n). */
function spreadsOf({ lists }: Side, spread: number, sample: number | undefined): number[] {
  const total = sumOf(lists, ({ votes }) => votes);
  return lists.map(({ votes }) => (sample ? Math.sqrt(total / (sample * (votes || 1))) : spread / 100));
}

/** `lists` is the sum over all sets of rules. */
export function checkDrawCount(count: number, lists: number = 1): void {
  if (!Number.isInteger(count) || count < 1) {
    throw new InputError("invalid-draws", {
      cause: { en: `${count} is not a number of draws.`, nl: `${count} is geen aantal trekkingen.` },
      remedy: { en: "Give a whole number from 1.", nl: "Geef een geheel getal vanaf 1." },
    });
  }
  checkSize("draws", count);
  checkSize("drawWork", count * lists);
}

export function parseSpread(typed: string): number {
  const percent = Number(/^(\d+(?:[.,]\d+)?)\s*%$/.exec(typed.trim())?.[1]?.replace(",", "."));
  if (percent <= 100) return percent;
  throw new InputError("invalid-draws", {
    cause: { en: `${quoted(typed)} is not a spread.`, nl: `${quoted(typed)} is geen spreiding.` },
    remedy: { en: "Write a percentage up to 100, as in 5%.", nl: "Schrijf een percentage tot 100, zoals 5%." },
  });
}

/** Sums of whole numbers come out the same in any order.  */
async function tallyAll(whole: DrawJob, { run = runDraws, threads = 1 }: DrawOptions): Promise<DrawTally> {
  const total: DrawTally = { groups: whole.groups.map(() => []), lots: 0 };
  const jobs = Array.from({ length: Math.ceil(whole.draws / JOB_SIZE) }, (_, index) => index);
  const work = async (): Promise<void> => {
    for (let index = jobs.shift(); index !== undefined; index = jobs.shift()) {
      const draws = Math.min(JOB_SIZE, whole.draws - index * JOB_SIZE);
      const { groups, lots } = await run({ ...whole, seed: `${whole.seed}/${index}`, draws });
      total.lots += lots;
      total.groups.forEach((counts, group) => {
        for (const { seats, draws } of countsOf(groups[group])) counts[seats] = (counts[seats] ?? 0) + draws;
      });
    }
  };
  // A lane that fails empties the queue. The others finish their job before the error is passed on.
  const lanes = Array.from({ length: threads }, () => work().finally(() => jobs.splice(0)));
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
  return total;
}

function drawnHouses({ compared, coalition }: Side, { groups, lots }: DrawTally, houseSeats: number): DrawnHouses {
  const lists = Object.fromEntries(compared.map(({ id }, group) => [id, distributionOf(groups[group])]));
  if (!coalition) return { lists, lots };
  const partners = distributionOf(groups.at(-1));
  const majorities = sumOf(partners.counts, ({ seats, draws }) => (seats >= majorityOf(houseSeats) ? draws : 0));
  return { lists, coalition: { ...partners, majorities }, lots };
}

export interface Distribution {
  mean: number;
  /** At most 2.5% of the draws lie under `low`, and at most 2.5% over `high`. */
  low: number;
  high: number;
  /** Every number of seats that came up, rising. */
  counts: { seats: number; draws: number }[];
}

function distributionOf(bySeats: readonly number[] | undefined): Distribution {
  const counts = countsOf(bySeats);
  const total = sumOf(counts, ({ draws }) => draws);
  const pastTail = (from: Distribution["counts"]): number => {
    let seen = 0;
    const found = from.find(({ draws }) => {
      seen += draws;
      // Past 2.5% of the draws.
      return 40 * seen > total;
    });
    return found?.seats ?? 0;
  };
  const mean = sumOf(counts, ({ seats, draws }) => seats * draws) / total;
  return { mean, low: pastTail(counts), high: pastTail(counts.toReversed()), counts };
}

function countsOf(bySeats: readonly number[] = []): Distribution["counts"] {
  return Object.entries(bySeats).map(([seats, draws]) => ({ seats: Number(seats), draws }));
}

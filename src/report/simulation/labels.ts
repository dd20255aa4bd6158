/* The names, lists and figures of a simulation, as its tables and charts show them. */

import type { Distribution, DrawnSimulation } from "../../analysis/simulate/draws.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type {
  ComparedList,
  Measures,
  PossibleHouse,
  Scenario,
  Simulation,
  WhatIf,
} from "../../analysis/simulate/types.ts";
import type { Id } from "../../model/election/types.ts";
import { parseMethod } from "../../model/rules/parameters.ts";
import { NAMED_REFORMS } from "../../model/rules/reforms.ts";
import { isRegional, USUAL_DISTRICT_SEATS } from "../../model/rules/resolve.ts";
import { METHOD_NAMES, type Reform } from "../../model/rules/types.ts";
import { capitalised, type Phrase } from "../../model/text/language.ts";
import { clipped, nameHalves } from "../../model/text/names.ts";
import type { Answered } from "../context.ts";
import type { Sentence, Voice } from "../voice.ts";
import { BODY_NAMES, LAW, NONE, WHAT_IF } from "../words.ts";

/** One election of a run, with what came of it. */
export interface Simulated {
  item: Answered;
  /** Its id, else its name, else where it came from. */
  id: string;
  simulation: Simulation | DrawnSimulation;
  sweep: Sweep | undefined;
  inBatch: boolean;
  isFirst: boolean;
  /** As it was asked, if any was. */
  whatIf: WhatIf | undefined;
  /** Only the conclusion is asked for. */
  isSummary?: boolean;
  isDocument?: boolean;
}

/** A heading: the name that the user gave the reform, else what it asks for. `changeEntries` tells the rest. */
export function reformLabel(reform: Reform, v: Voice): string {
  if (reform.name && !NAMED_REFORMS.has(reform.name)) return clipped(reform.name);
  const { method, divisors, seats, residualSeats, combinations, majority } = reform;
  // Dropping the threshold can move more seats than the formula does, so even a label says it.
  const threshold = reform.threshold ?? (method && parseMethod(method) !== "kieswet" ? "none" : undefined);
  const setting = (en: string, nl: string, value: string | undefined): Sentence => {
    if (value === "none" || value === "geen") return { en: `no ${en}`, nl: `geen ${nl}` };
    if (value === "quota" || value === "kiesdeler") return { en: `${en} of one quota`, nl: `${nl} van één kiesdeler` };
    return value && { en: `${en} ${value}`, nl: `${nl} ${value.replace(".", ",").replace("quota", "kiesdeler")}` };
  };
  const exempt = v.join((reform.thresholdExcept ?? []).map((body) => v.say(BODY_NAMES[body])));
  const parts = [
    isRegional(reform) && regionalLabel(reform, v),
    setting("list votes", "lijststemmen", reform.listVotes),
    divisors && { en: `divisors ${divisors}`, nl: `delers ${divisors}` },
    seats && v.count(seats, "seat"),
    setting("threshold", "kiesdrempel", threshold),
    exempt && { en: `except ${exempt}`, nl: `behalve ${exempt}` },
    residualSeats === "averages" && { en: "largest averages", nl: "grootste gemiddelden" },
    residualSeats === "remainders" && { en: "largest remainders", nl: "grootste overschotten" },
    setting("remainder threshold", "overschotdrempel", reform.remainderThreshold),
    combinations === true && { en: "with combinations", nl: "met combinaties" },
    combinations === false && { en: "no combinations", nl: "geen combinaties" },
    majority === true && { en: "majority rule", nl: "meerderheidsregel" },
    majority === false && { en: "no majority rule", nl: "geen meerderheidsregel" },
    setting("preference threshold", "voorkeurdrempel", reform.preferenceThreshold),
  ].flatMap((part) => (part ? v.say(part) : []));
  // Among other words a method has no room for its second name.
  const named = method && METHOD_NAMES[parseMethod(method)];
  const words = named ? [parts.length > 0 ? nameHalves(named)[0] : named, ...parts] : parts;
  return clipped(capitalised(words.join(", "))) || v.say(WHAT_IF);
}

/** One for each reform, the same in every election of a batch. */
export function reformLabels({ simulation, sweep }: Simulated, v: Voice): string[] {
  return sweep?.values ?? simulation.reforms.map(({ reform }) => reformLabel(reform, v));
}

export function regionalLabel({ districtSeats = USUAL_DISTRICT_SEATS, districtMethod }: Reform, v: Voice): string {
  const method = districtMethod ? ` (${nameHalves(METHOD_NAMES[parseMethod(districtMethod)])[0]})` : "";
  return `${v.whole(districtSeats)} ${v.say({ en: "regional seats", nl: "regionale zetels" })}${method}`;
}

export interface Labelled {
  label: string;
  scenario: Scenario;
}

/** The law, then each reform. */
export function labelled({ law, reforms }: Simulation, v: Voice): Labelled[] {
  const others = reforms.map((scenario) => ({ label: reformLabel(scenario.reform, v), scenario }));
  return [{ label: v.say(LAW), scenario: law }, ...others];
}

export function namesOf(ids: readonly Id[], { lists }: Simulation, v: Voice): string {
  const all = lists.flatMap((list) => [list, ...(list.mergedFrom ?? [])]);
  return v.some(ids, (id) => v.listLabel(all.find((list) => list.id === id) ?? { id }));
}

/** The one house, or the outcomes of a tie, or none. */
export function housesOf(scenario: Scenario): PossibleHouse[] {
  if (scenario.status === "failed") return [];
  return scenario.status === "tied" ? scenario.outcomes : [{ ...scenario, probability: "1" }];
}

/** The lists that hold a seat under any of the rules, however a lot falls, or that the what-if changes. */
export function listsThatMatter({ lists, law, reforms }: Simulation): ComparedList[] {
  const houses = [law, ...reforms].flatMap(housesOf);
  const changed = (list: ComparedList): boolean =>
    Boolean(list.whatIfVotes !== undefined || list.mergedFrom || list.splitInto);
  return lists.filter((list) => changed(list) || houses.some(({ seats }) => seats[list.id]));
}

/** The lists that win a seat in any draw. */
export function listsEverSeated({ lists, draws }: DrawnSimulation): ComparedList[] {
  return lists.filter(({ id }) => [draws.law, ...draws.reforms].some((drawn) => drawn?.lists[id]?.mean));
}

export function describeOmitted({ lists }: Simulation, shown: readonly ComparedList[], v: Voice): Sentence {
  const omitted = lists.length > shown.length && v.count(lists.length - shown.length, "list");
  return omitted && { en: `Not shown: ${omitted} without a seat.`, nl: `Niet getoond: ${omitted} zonder zetel.` };
}

export const MEASURE_NAMES: Readonly<Record<keyof Measures, Phrase>> = {
  listsWithSeats: { en: "Lists with seats", nl: "Lijsten met zetels" },
  votesWithoutSeat: { en: "Votes without a seat", nl: "Stemmen zonder zetel" },
  percentWithoutSeat: { en: "Votes without a seat (%)", nl: "Stemmen zonder zetel (%)" },
  gallagher: { en: "Gallagher index", nl: "Gallagher-index" },
  loosemoreHanby: { en: "Loosemore-Hanby index", nl: "Loosemore-Hanby-index" },
  sainteLague: { en: "Sainte-Laguë index", nl: "Sainte-Laguë-index" },
  effectiveParties: { en: "Effective parties", nl: "Effectieve partijen" },
  effectivePartiesByVotes: { en: "Effective parties by votes", nl: "Effectieve partijen naar stemmen" },
};

/** A summary has one index. A poll has no number of votes without a seat, only their share. */
export function measuresFor(poll: Voice["poll"], isSummary: boolean = false): (keyof Measures)[] {
  if (isSummary) return ["gallagher"];
  return (Object.keys(MEASURE_NAMES) as (keyof Measures)[]).filter((name) => !poll || name !== "votesWithoutSeat");
}

/** Those shown where there is no room for all. */
export const MAIN_MEASURES: readonly (keyof Measures)[] = [
  "listsWithSeats",
  "percentWithoutSeat",
  "gallagher",
  "effectiveParties",
];

export function decimal(value: number, decimals: number, v: Voice): string {
  const [whole = "0", rest] = value.toFixed(decimals).split(".");
  return v.whole(whole) + (rest ? v.say({ en: ".", nl: "," }) + rest : "");
}

/** With the decimals that it has. */
export function shortDecimal(value: number, v: Voice): string {
  return String(value).replace(".", v.say({ en: ".", nl: "," }));
}

/** `isMean` gives a count a decimal. */
export function formatMeasure(name: keyof Measures, value: number, v: Voice, isMean: boolean = false): string {
  if (name === "percentWithoutSeat") return `${decimal(value, 1, v)}%`;
  if (name === "listsWithSeats") return decimal(value, isMean ? 1 : 0, v);
  return decimal(value, name === "votesWithoutSeat" ? 0 : 2, v);
}

/** "3", or "2–3" where a lot decides. Empty where there are none. */
export function formatSeats(possible: readonly number[], v: Voice): string {
  const rising = [...new Set(possible)].sort((a, b) => a - b);
  return rising.flatMap((seats, at) => (at === 0 || at === rising.length - 1 ? v.whole(seats) : [])).join("–");
}

/** Empty where no coalition was asked for. */
export function coalitionInWords({ coalition }: Pick<PossibleHouse, "coalition">, v: Voice): string {
  if (!coalition) return "";
  const majority = v.say({ en: "majority", nl: "meerderheid" });
  return `${v.whole(coalition.seats)} (${coalition.majority ? majority : `${v.say({ en: "no", nl: "geen" })} ${majority}`})`;
}

/** In the place of a figure that the rules do not give. */
export function noResult({ status }: Scenario, v: Voice): string {
  return status === "tied" ? v.say({ en: "lot", nl: "loting" }) : v.say(NONE);
}

export function formatRange({ low, high }: Distribution, v: Voice): string {
  return formatSeats([low, high], v);
}

/** Never rounded to 0% or 100% unless it is that. */
export function formatChance(draws: number, all: number, v: Voice): string {
  const percent = (100 * draws) / all;
  if (draws === 0 || draws === all) return `${percent}%`;
  const shown = Math.min(Math.max(percent, 0.1), 99.9);
  return `${percent < shown ? "<" : ""}${percent > shown ? ">" : ""}${decimal(shown, 1, v)}%`;
}

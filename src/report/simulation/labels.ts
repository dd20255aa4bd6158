/* The names, lists and figures of a simulation, as its tables and charts show them. */

import type { Distribution, DrawnSimulation } from "../../analysis/simulate/draws.ts";
import type {
  CoalitionSeats,
  ComparedList,
  Measures,
  PossibleHouse,
  Scenario,
  Simulation,
} from "../../analysis/simulate/types.ts";
import type { Id } from "../../model/election/types.ts";
import { parseMethod } from "../../model/rules/parameters.ts";
import { NAMED_REFORMS } from "../../model/rules/reforms.ts";
import { isRegional, USUAL_DISTRICT_SEATS } from "../../model/rules/resolve.ts";
import type { Reform } from "../../model/rules/types.ts";
import { METHOD_NAMES } from "../../model/rules/types.ts";
import { capitalised, type Phrase } from "../../model/text/language.ts";
import { clipped, nameHalves } from "../../model/text/names.ts";
import type { Voice } from "../voice.ts";
import { listLabel } from "../voice.ts";
import { BODY_NAMES, LAW, NONE, WHAT_IF } from "../words.ts";

export function lawLabel(v: Voice): string {
  return v.say(LAW);
}

/** A heading: the name that the user gave the reform, else what it asks for. `changeEntries` tells the rest. */
export function reformLabel(reform: Reform, v: Voice): string {
  if (reform.name && !NAMED_REFORMS.has(reform.name)) return clipped(reform.name);
  const { method, divisors, seats, residualSeats, combinations, majority } = reform;
  // Dropping the threshold can move more seats than the formula does, so even a label says it.
  const threshold = reform.threshold ?? (method && parseMethod(method) !== "kieswet" ? "none" : undefined);
  const setting = (en: string, nl: string, value: string | undefined): string | undefined => {
    if (value === "none" || value === "geen") return v.say({ en: `no ${en}`, nl: `geen ${nl}` });
    if (value === "quota" || value === "kiesdeler")
      return v.say({ en: `${en} of one quota`, nl: `${nl} van één kiesdeler` });
    return (
      value && v.say({ en: `${en} ${value}`, nl: `${nl} ${value.replace(".", ",").replace("quota", "kiesdeler")}` })
    );
  };
  const exempt = v.join((reform.thresholdExcept ?? []).map((body) => v.say(BODY_NAMES[body])));
  const parts = [
    isRegional(reform) && regionalLabel(reform, v),
    setting("list votes", "lijststemmen", reform.listVotes),
    divisors && v.say({ en: `divisors ${divisors}`, nl: `delers ${divisors}` }),
    seats && v.count(seats, "seat"),
    setting("threshold", "kiesdrempel", threshold),
    exempt && v.say({ en: `except ${exempt}`, nl: `behalve ${exempt}` }),
    residualSeats === "averages" && v.say({ en: "largest averages", nl: "grootste gemiddelden" }),
    residualSeats === "remainders" && v.say({ en: "largest remainders", nl: "grootste overschotten" }),
    setting("remainder threshold", "overschotdrempel", reform.remainderThreshold),
    combinations === true && v.say({ en: "with combinations", nl: "met combinaties" }),
    combinations === false && v.say({ en: "no combinations", nl: "geen combinaties" }),
    majority === true && v.say({ en: "majority rule", nl: "meerderheidsregel" }),
    majority === false && v.say({ en: "no majority rule", nl: "geen meerderheidsregel" }),
    setting("preference threshold", "voorkeurdrempel", reform.preferenceThreshold),
  ].filter(Boolean);
  // Among other words a method has no room for its second name.
  const named = method && METHOD_NAMES[parseMethod(method)];
  const words = named ? [parts.length > 0 ? nameHalves(named)[0] : named, ...parts] : parts;
  return clipped(capitalised(words.join(", "))) || v.say(WHAT_IF);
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
  return [{ label: lawLabel(v), scenario: law }, ...others];
}

export function namesOf(ids: readonly Id[], { lists }: Simulation, v: Voice): string {
  const all = lists.flatMap((list) => [list, ...(list.mergedFrom ?? [])]);
  return v.some(ids, (id) => listLabel(all.find((list) => list.id === id) ?? { id, votes: 0 }, v));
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

export function describeOmitted(count: number, v: Voice): string {
  const lists = v.count(count, "list");
  return count === 0
    ? ""
    : v.say({ en: `Not shown: ${lists} without a seat.`, nl: `Niet getoond: ${lists} zonder zetel.` });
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

export const MEASURES: readonly (keyof Measures)[] = Object.keys(MEASURE_NAMES) as (keyof Measures)[];

/** A summary has one index. A poll has no number of votes without a seat, only their share. */
export function measuresFor({ poll }: Voice, isSummary: boolean = false): (keyof Measures)[] {
  if (isSummary) return ["gallagher"];
  return MEASURES.filter((name) => !poll || name !== "votesWithoutSeat");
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

export function coalitionInWords({ seats, majority }: CoalitionSeats, v: Voice): string {
  return `${v.whole(seats)} (${majority ? v.say({ en: "majority", nl: "meerderheid" }) : v.say({ en: "no majority", nl: "geen meerderheid" })})`;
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

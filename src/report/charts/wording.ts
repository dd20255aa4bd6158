/* How a simulation is put into words, in its tables as in its charts. */
import type { Draws } from "../../analysis/simulate/draws.ts";
import { halves } from "../../analysis/simulate/find-list.ts";
import type { Measures } from "../../analysis/simulate/measures.ts";
import { housesOf } from "../../analysis/simulate/scenario.ts";
import type { CoalitionSeats, ComparedList, NamedList, Scenario, Simulation } from "../../analysis/simulate/types.ts";
import { nameOfList } from "../../election/names.ts";
import { METHOD_NAMES } from "../../rules/describe.ts";
import { NAMED_REFORMS } from "../../rules/named-reforms.ts";
import { parseMethod } from "../../rules/parameters.ts";
import type { Reform } from "../../rules/types.ts";
import type { Phrase } from "../../text/language.ts";
import { clipped } from "../names.ts";
import { capitalised, type Voice } from "../voice.ts";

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

/** Those shown where there is no room for all. */
export const MAIN_MEASURES: readonly (keyof Measures)[] = [
  "listsWithSeats",
  "percentWithoutSeat",
  "gallagher",
  "effectiveParties",
];

export function decimal(value: number, decimals: number, voice: Voice): string {
  const [whole = "0", rest] = value.toFixed(decimals).split(".");
  return voice.whole(whole) + (rest ? voice.say(".", ",") + rest : "");
}

/** With the decimals that it has. */
export function shortDecimal(value: number, voice: Voice): string {
  return String(value).replace(".", voice.say(".", ","));
}

/** `isMean` gives a count a decimal. */
export function formatMeasure(name: keyof Measures, value: number, voice: Voice, isMean: boolean = false): string {
  if (name === "percentWithoutSeat") return `${decimal(value, 1, voice)}%`;
  if (name === "listsWithSeats") return decimal(value, isMean ? 1 : 0, voice);
  return decimal(value, name === "votesWithoutSeat" ? 0 : 2, voice);
}

/** "+2", "−1", or nothing. */
export function signed(value: number, voice: Voice): string {
  return value === 0 ? "" : (value > 0 ? "+" : "−") + voice.whole(Math.abs(value));
}

export function coalitionInWords({ seats, majority }: CoalitionSeats, voice: Voice): string {
  return `${voice.whole(seats)} (${majority ? voice.say("majority", "meerderheid") : voice.say("no majority", "geen meerderheid")})`;
}

export function listLabel(list: NamedList, voice: Voice): string {
  return clipped(nameOfList(list, voice.language));
}

export function lawLabel(voice: Voice): string {
  return voice.say("Law", "Wet");
}

/** A heading: the name that the user gave the reform, else what it asks for. */
export function reformLabel(reform: Reform, voice: Voice): string {
  if (reform.name && !NAMED_REFORMS.has(reform.name)) return clipped(reform.name);
  const { method, divisors, seats, threshold, residualSeats, combinations, majority } = reform;
  const setting = (en: string, nl: string, value: string | undefined): string | undefined => {
    if (value === "none") return voice.say(`no ${en}`, `geen ${nl}`);
    if (value === "quota") return voice.say(`${en} of one quota`, `${nl} van één kiesdeler`);
    return value && voice.say(`${en} ${value}`, `${nl} ${value.replace(".", ",").replace("quota", "kiesdeler")}`);
  };
  const parts = [
    divisors && voice.say(`divisors ${divisors}`, `delers ${divisors}`),
    seats && voice.count(seats, "seat"),
    setting("threshold", "kiesdrempel", threshold),
    residualSeats === "averages" && voice.say("largest averages", "grootste gemiddelden"),
    residualSeats === "remainders" && voice.say("largest remainders", "grootste overschotten"),
    setting("remainder threshold", "overschotdrempel", reform.remainderThreshold),
    combinations === true && voice.say("with combinations", "met combinaties"),
    combinations === false && voice.say("no combinations", "geen combinaties"),
    majority === true && voice.say("majority rule", "meerderheidsregel"),
    majority === false && voice.say("no majority rule", "geen meerderheidsregel"),
    setting("preference threshold", "voorkeurdrempel", reform.preferenceThreshold),
  ].filter(Boolean);
  // Among other words a method has no room for its second name.
  const named = method && METHOD_NAMES[parseMethod(method)];
  const words = named ? [parts.length > 0 ? halves(named)[0] : named, ...parts] : parts;
  return clipped(capitalised(words.join(", "))) || voice.say("What if", "Wat als");
}

export interface Labelled {
  label: string;
  scenario: Scenario;
}

/** The law, then each reform. */
export function labelled({ law, reforms }: Simulation, voice: Voice): Labelled[] {
  const others = reforms.map((scenario) => ({ label: reformLabel(scenario.reform, voice), scenario }));
  return [{ label: lawLabel(voice), scenario: law }, ...others];
}

/** In the place of a figure that the rules do not give. */
export function noResult({ status }: Scenario, voice: Voice): string {
  return status === "tied" ? voice.say("lot", "loting") : voice.say("none", "geen");
}

/** "3", or "2–3" where a lot decides. Empty where there are none. */
export function formatSeats(possible: readonly number[], voice: Voice): string {
  const rising = [...new Set(possible)].sort((a, b) => a - b);
  return rising.flatMap((seats, at) => (at === 0 || at === rising.length - 1 ? voice.whole(seats) : [])).join("–");
}

/** The lists that hold a seat under any of the rules, however a lot falls, or that the what-if changes. */
export function listsThatMatter({ lists, law, reforms }: Simulation): ComparedList[] {
  const houses = [law, ...reforms].flatMap(housesOf);
  const changed = (list: ComparedList): boolean =>
    Boolean(list.whatIfVotes !== undefined || list.mergedFrom || list.splitInto);
  return lists.filter((list) => changed(list) || houses.some(({ seats }) => seats[list.id]));
}

export function describeOmitted(count: number, voice: Voice): string {
  if (count === 0) return "";
  return count === 1
    ? voice.say("Not shown: 1 list without a seat.", "Niet getoond: 1 lijst zonder zetel.")
    : voice.say(`Not shown: ${count} lists without a seat.`, `Niet getoond: ${count} lijsten zonder zetel.`);
}

export function describeModel({ count, spread, seed }: Draws, voice: Voice): string {
  const [draws, percent] = [voice.whole(count), `${shortDecimal(spread, voice)}%`];
  return voice.say(
    `${draws} random draws, in which each list's votes vary independently and normally, with a standard deviation of ${percent} of its votes (seed "${clipped(seed)}").`,
    `${draws} trekkingen, waarin de stemmen van elke lijst onafhankelijk en normaal variëren, met een standaardafwijking van ${percent} van haar stemmen (seed "${clipped(seed)}").`,
  );
}

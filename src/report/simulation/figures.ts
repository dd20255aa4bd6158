import type { Distribution } from "../../analysis/simulate/draws.ts";
import { MEASURES, type Measures } from "../../analysis/simulate/house.ts";
import type { CoalitionSeats, Scenario } from "../../analysis/simulate/types.ts";
import type { Phrase } from "../../model/text/language.ts";
import type { Voice } from "../voice.ts";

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

/** A poll has no number of votes without a seat, only their share. */
export function measuresFor({ poll }: Voice): (keyof Measures)[] {
  return MEASURES.filter((name) => !poll || name !== "votesWithoutSeat");
}

/** Those shown where there is no room for all. */
export const MAIN_MEASURES: readonly (keyof Measures)[] = [
  "listsWithSeats",
  "percentWithoutSeat",
  "gallagher",
  "effectiveParties",
];

export function decimal(value: number, decimals: number, voice: Voice): string {
  const [whole = "0", rest] = value.toFixed(decimals).split(".");
  return voice.whole(whole) + (rest ? voice.say({ en: ".", nl: "," }) + rest : "");
}

/** With the decimals that it has. */
export function shortDecimal(value: number, voice: Voice): string {
  return String(value).replace(".", voice.say({ en: ".", nl: "," }));
}

/** `isMean` gives a count a decimal. */
export function formatMeasure(name: keyof Measures, value: number, voice: Voice, isMean: boolean = false): string {
  if (name === "percentWithoutSeat") return `${decimal(value, 1, voice)}%`;
  if (name === "listsWithSeats") return decimal(value, isMean ? 1 : 0, voice);
  return decimal(value, name === "votesWithoutSeat" ? 0 : 2, voice);
}

/** "3", or "2–3" where a lot decides. Empty where there are none. */
export function formatSeats(possible: readonly number[], voice: Voice): string {
  const rising = [...new Set(possible)].sort((a, b) => a - b);
  return rising.flatMap((seats, at) => (at === 0 || at === rising.length - 1 ? voice.whole(seats) : [])).join("–");
}

export function coalitionInWords({ seats, majority }: CoalitionSeats, voice: Voice): string {
  return `${voice.whole(seats)} (${majority ? voice.say({ en: "majority", nl: "meerderheid" }) : voice.say({ en: "no majority", nl: "geen meerderheid" })})`;
}

/** In the place of a figure that the rules do not give. */
export function noResult({ status }: Scenario, voice: Voice): string {
  return status === "tied" ? voice.say({ en: "lot", nl: "loting" }) : voice.say({ en: "none", nl: "geen" });
}

export function formatRange({ low, high }: Distribution, voice: Voice): string {
  return formatSeats([low, high], voice);
}

/** Never rounded to 0% or 100% unless it is that. */
export function formatChance(draws: number, all: number, voice: Voice): string {
  const percent = (100 * draws) / all;
  if (draws === 0 || draws === all) return `${percent}%`;
  const shown = Math.min(Math.max(percent, 0.1), 99.9);
  return `${percent < shown ? "<" : ""}${percent > shown ? ">" : ""}${decimal(shown, 1, voice)}%`;
}

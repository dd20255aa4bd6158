import { USUAL_DISTRICT_SEATS } from "../../analysis/simulate/regional.ts";
import type { Scenario, Simulation } from "../../analysis/simulate/types.ts";
import { METHOD_NAMES } from "../../model/rules/describe.ts";
import { NAMED_REFORMS } from "../../model/rules/named-reforms.ts";
import { parseMethod } from "../../model/rules/parameters.ts";
import { isRegional } from "../../model/rules/resolve.ts";
import type { Reform } from "../../model/rules/types.ts";
import { capitalised } from "../../model/text/language.ts";
import { clipped, nameHalves } from "../../model/text/names.ts";
import type { Voice } from "../voice.ts";

export function lawLabel(voice: Voice): string {
  return voice.say({ en: "Law", nl: "Wet" });
}

/** A heading: the name that the user gave the reform, else what it asks for. `changeEntries` tells the rest. */
export function reformLabel(reform: Reform, voice: Voice): string {
  if (reform.name && !NAMED_REFORMS.has(reform.name)) return clipped(reform.name);
  const { method, divisors, seats, residualSeats, combinations, majority } = reform;
  // Dropping the threshold can move more seats than the formula does, so even a label says it.
  const threshold = reform.threshold ?? (method && parseMethod(method) !== "kieswet" ? "none" : undefined);
  const setting = (en: string, nl: string, value: string | undefined): string | undefined => {
    if (value === "none" || value === "geen") return voice.say({ en: `no ${en}`, nl: `geen ${nl}` });
    if (value === "quota" || value === "kiesdeler")
      return voice.say({ en: `${en} of one quota`, nl: `${nl} van één kiesdeler` });
    return (
      value && voice.say({ en: `${en} ${value}`, nl: `${nl} ${value.replace(".", ",").replace("quota", "kiesdeler")}` })
    );
  };
  const parts = [
    isRegional(reform) && regionalLabel(reform, voice),
    setting("list votes", "lijststemmen", reform.listVotes),
    divisors && voice.say({ en: `divisors ${divisors}`, nl: `delers ${divisors}` }),
    seats && voice.count(seats, "seat"),
    setting("threshold", "kiesdrempel", threshold),
    residualSeats === "averages" && voice.say({ en: "largest averages", nl: "grootste gemiddelden" }),
    residualSeats === "remainders" && voice.say({ en: "largest remainders", nl: "grootste overschotten" }),
    setting("remainder threshold", "overschotdrempel", reform.remainderThreshold),
    combinations === true && voice.say({ en: "with combinations", nl: "met combinaties" }),
    combinations === false && voice.say({ en: "no combinations", nl: "geen combinaties" }),
    majority === true && voice.say({ en: "majority rule", nl: "meerderheidsregel" }),
    majority === false && voice.say({ en: "no majority rule", nl: "geen meerderheidsregel" }),
    setting("preference threshold", "voorkeurdrempel", reform.preferenceThreshold),
  ].filter(Boolean);
  // Among other words a method has no room for its second name.
  const named = method && METHOD_NAMES[parseMethod(method)];
  const words = named ? [parts.length > 0 ? nameHalves(named)[0] : named, ...parts] : parts;
  return clipped(capitalised(words.join(", "))) || voice.say({ en: "What if", nl: "Wat als" });
}

export function regionalLabel({ districtSeats = USUAL_DISTRICT_SEATS, districtMethod }: Reform, voice: Voice): string {
  const method = districtMethod ? ` (${nameHalves(METHOD_NAMES[parseMethod(districtMethod)])[0]})` : "";
  return `${voice.whole(districtSeats)} ${voice.say({ en: "regional seats", nl: "regionale zetels" })}${method}`;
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

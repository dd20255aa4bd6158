/* Every rule that a reform changes, asked for or not. A label has no room for that, so this goes beside it. */

import { type ChangedRule, changesWith } from "../../analysis/simulate/batch.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Scenario, Simulation } from "../../analysis/simulate/types.ts";
import { isRegional } from "../../model/rules/resolve.ts";
import type { Reform } from "../../model/rules/types.ts";
import { capitalised } from "../../model/text/language.ts";
import type { Entry } from "../document.ts";
import type { Voice } from "../voice.ts";
import { reformLabel, regionalLabel } from "./labels.ts";

/** For each reform, what it changes in so many elections. */
interface Changes {
  elections: number;
  changes: readonly ChangedRule[][];
}

/** The changes in one election. */
export function changesIn({ law, reforms }: Simulation): Changes {
  return { elections: 1, changes: reforms.map((scenario) => changesWith([], law, scenario)) };
}

/** Empty for the law. */
export function describeScenario(law: Scenario, scenario: Scenario, voice: Voice): string {
  return inWords(scenario.reform, changesWith([], law, scenario), 1, voice).join("; ");
}

/** An entry for each reform. The values of a sweep share one where they change the same beside the swept rule. */
export function changeEntries(
  { reforms }: Simulation,
  { elections, changes }: Changes,
  sweep: Sweep | undefined,
  voice: Voice,
): Entry[] {
  const swept = sweep?.field === "preferenceThreshold" ? "preference" : sweep?.field;
  const texts = reforms.map(({ reform }, index) => {
    const others = changes[index]?.filter(({ rule }) => rule !== swept) ?? [];
    const { districtMethod } = reform;
    const words = inWords(swept === "districtSeats" && !districtMethod ? {} : reform, others, elections, voice);
    return words.length > 0 ? `${capitalised(voice.join(words))}.` : "";
  });
  if (!sweep) {
    const same = voice.say({ en: "The rules are those of the law.", nl: "De regels zijn die van de wet." });
    return reforms.map(({ reform }, index) => ({ label: reformLabel(reform, voice), text: texts[index] || same }));
  }
  const valuesByText = new Map<string, string[]>();
  for (const [index, text] of texts.entries())
    valuesByText.set(text, [...(valuesByText.get(text) ?? []), sweep.values[index] ?? ""]);
  return Array.from(valuesByText, ([text, values]) => {
    const some = voice.some(values, String);
    const label =
      valuesByText.size > 1 ? { en: `With ${some}`, nl: `Bij ${some}` } : { en: "Throughout", nl: "Steeds" };
    return { label: voice.say(label), text };
  }).filter(({ text }) => text);
}

export function asNote({ label, text }: Entry): string {
  return `${label}: ${text}`;
}

/** The law differs by body and date, so a change that does not hold in all elections says in how many it does. */
function inWords(reform: Reform, changes: readonly ChangedRule[], all: number, voice: Voice): string[] {
  const counted = changes.map(({ text, elections }) => {
    const [some, of] = [voice.whole(elections), voice.count(all, "election")];
    const where = voice.say({ en: ` (a change in ${some} of ${of})`, nl: ` (een wijziging in ${some} van de ${of})` });
    return voice.say(text) + (elections < all ? where : "");
  });
  return [...(isRegional(reform) ? [regionalLabel(reform, voice)] : []), ...counted];
}

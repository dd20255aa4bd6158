import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { ComparedList, Scenario, Simulation, WhatIf } from "../../analysis/simulate/types.ts";
import { groupBy } from "../../model/collections.ts";
import { type ChangedRule, changesWith } from "../../model/rules/describe.ts";
import { isRegional } from "../../model/rules/resolve.ts";
import type { Reform } from "../../model/rules/types.ts";
import { capitalised, type Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { type Block, type Entry, entries, note } from "../document.ts";
import type { Voice } from "../voice.ts";
import { listLabel } from "../voice.ts";
import { COALITION } from "../words.ts";
import { namesOf, reformLabel, regionalLabel } from "./labels.ts";

/* Every rule that a reform changes, asked for or not. A label has no room for that, so this goes beside it. */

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
export function describeScenario(law: Scenario, scenario: Scenario, v: Voice): string {
  return inWords(scenario.reform, changesWith([], law, scenario), 1, v).join("; ");
}

/** An entry for each reform. The values of a sweep share one where they change the same beside the swept rule. */
export function changeEntries(
  { reforms }: Simulation,
  { elections, changes }: Changes,
  sweep: Sweep | undefined,
  v: Voice,
): Entry[] {
  const swept = sweep?.field === "preferenceThreshold" ? "preference" : sweep?.field;
  const texts = reforms.map(({ reform }, index) => {
    const others = changes[index]?.filter(({ rule }) => rule !== swept) ?? [];
    const { districtMethod } = reform;
    const words = inWords(swept === "districtSeats" && !districtMethod ? {} : reform, others, elections, v);
    // After "and", a count of elections would seem to cover the rules before it too.
    const isCounted = others.some((change) => change.elections < elections);
    return words.length > 0 ? `${capitalised(isCounted ? words.join("; ") : v.join(words))}.` : "";
  });
  if (!sweep) {
    const same = v.say({ en: "The rules are those of the law.", nl: "De regels zijn die van de wet." });
    return reforms.map(({ reform }, index) => ({ label: reformLabel(reform, v), text: texts[index] || same }));
  }
  const valuesByText = groupBy(texts.keys(), (index) => texts[index] ?? "");
  return Array.from(valuesByText, ([text, indices]) => {
    const some = v.some(indices, (index) => sweep.values[index] ?? "");
    const label =
      valuesByText.size > 1 ? { en: `With ${some}`, nl: `Bij ${some}` } : { en: "Throughout", nl: "Steeds" };
    return { label: v.say(label), text };
  }).filter(({ text }) => text);
}

/** The law differs by body and date, so a change that does not hold in all elections says in how many it does. */
function inWords(reform: Reform, changes: readonly ChangedRule[], all: number, v: Voice): string[] {
  const counted = changes.map(({ text, elections }) => {
    const [some, of] = [v.whole(elections), v.count(all, "election")];
    const where = v.say({ en: ` (a change in ${some} of ${of})`, nl: ` (een wijziging in ${some} van de ${of})` });
    return v.say(text) + (elections < all ? where : "");
  });
  return [...(isRegional(reform) ? [regionalLabel(reform, v)] : []), ...counted];
}

/* What was changed. It goes at the top, so that nobody takes a simulation for the result. */

const CHANGED_LISTS: Phrase = { en: "Changed lists", nl: "Gewijzigde lijsten" };

export function premises(simulation: Simulation, sweep: Sweep | undefined, v: Voice): Block[] {
  const { reforms } = simulation;
  const all = [
    ...(sweep ? [sweepEntry(sweep, v)] : []),
    ...changeEntries(simulation, changesIn(simulation), sweep, v),
    { label: v.say(CHANGED_LISTS), text: describeWhatIf(simulation, v) },
    {
      label: v.say(COALITION),
      text: namesOf(simulation.coalition ?? [], simulation, v),
    },
  ].filter(({ text }) => text);
  const warning = v.say({
    en: 'only the figures under "Law" follow from the law and the real votes.',
    nl: 'alleen de cijfers onder "Wet" volgen uit de wet en de echte stemmen.',
  });
  return [...(reforms.length > 0 ? [simulationNote(warning, v)] : []), ...(all.length > 0 ? [entries(all)] : [])];
}

/** What the rules change differs from one election to the next, so this says what was asked for, and the summary the rest. */
export function batchPremises(simulation: Simulation, sweep: Sweep | undefined, hasWhatIf: boolean, v: Voice): Block[] {
  if (simulation.reforms.length === 0) return [];
  const swept = sweep && sweepEntry(sweep, v);
  const asked = swept
    ? `${swept.label} ${swept.text}`
    : `${simulation.reforms.map(({ reform }) => reformLabel(reform, v)).join("; ")}.`;
  const lists = hasWhatIf ? v.say({ en: ", with changed lists", nl: ", met gewijzigde lijsten" }) : "";
  return [
    simulationNote(
      v.say({
        en: `the law beside other rules${lists}. ${asked}`,
        nl: `de wet naast andere regels${lists}. ${asked}`,
      }),
      v,
    ),
  ];
}

function simulationNote(text: string, v: Voice): Block {
  return note(v.say({ en: "Simulation", nl: "Simulatie" }), text);
}

function sweepEntry(sweep: Sweep, v: Voice): Entry {
  const { values } = sweep;
  const shown = values.length > 12 ? [...values.slice(0, 3), "…", values.at(-1)] : values;
  return { label: v.say(sweep.label), text: `${shown.join(", ")}.` };
}

/** A what-if as it was asked, since the votes that it comes to differ from one election to the next. */
export function whatIfEntries(whatIf: WhatIf | undefined, v: Voice): Entry[] {
  if (!whatIf) return [];
  const { votes = [], transfers = [], merges = [], splits = [], combinations = [] } = whatIf;
  const all = (lists: string[]): string => v.join(lists.map((list) => clipped(list)));
  const changes: Phrase[] = [
    ...votes.map(({ list, amount }) => {
      const [name, isChange] = [clipped(list), /^\s*[+-]/.test(amount)];
      return {
        en: `the votes of ${name} ${isChange ? "change by" : "are set to"} ${amount}`,
        nl: `de stemmen van ${name} ${isChange ? "veranderen met" : "worden gezet op"} ${amount}`,
      };
    }),
    ...transfers.map(({ from, to, amount }) => ({
      en: `${clipped(from)} gives ${amount} of its votes to ${clipped(to)}`,
      nl: `${clipped(from)} staat ${amount} van haar stemmen af aan ${clipped(to)}`,
    })),
    ...merges.map(all).map((names) => ({ en: `${names} are one list`, nl: `${names} zijn één lijst` })),
    ...splits.map(({ list, weights = [1, 1] }) => ({
      en: `${clipped(list)} splits in the ratio ${weights.join(":")}`,
      nl: `${clipped(list)} splitst in de verhouding ${weights.join(":")}`,
    })),
    ...combinations.map(all).map(combining),
  ];
  return [{ label: v.say(CHANGED_LISTS), text: `${changes.map((change) => v.say(change)).join("; ")}.` }];
}

function combining(names: string): Phrase {
  return { en: `${names} form a combination`, nl: `${names} vormen een lijstencombinatie` };
}

/** Empty where there is no what-if. */
export function describeWhatIf(simulation: Simulation, v: Voice): string {
  const combined = (simulation.combined ?? []).map((ids) => v.say(combining(namesOf(ids, simulation, v))));
  const changes = [...simulation.lists.flatMap((list) => changesTo(list, v)), ...combined];
  return changes.length > 0 ? `${changes.join("; ")}.` : "";
}

function changesTo(compared: ComparedList, v: Voice): string[] {
  const { votes, whatIfVotes, mergedFrom, splitInto } = compared;
  const merged = v.some(mergedFrom ?? [], (list) => listLabel(list, v));
  const parts = v.some(splitInto ?? [], (list) => v.votes(list.votes));
  const unit = v.poll ? "" : v.say({ en: " votes", nl: " stemmen" });
  const [list, real, imagined] = [listLabel(compared, v), v.votes(votes), v.count(whatIfVotes ?? 0, "vote")];
  return [
    merged && v.say({ en: `${merged} are one list`, nl: `${merged} zijn één lijst` }),
    whatIfVotes === undefined
      ? ""
      : v.say({
          en: `${list} has ${imagined}, not ${real}`,
          nl: `${list} heeft ${imagined} in plaats van ${real}`,
        }),
    parts &&
      v.say({
        en: `${list} splits into lists of ${parts}${unit}`,
        nl: `${list} splitst in lijsten van ${parts}${unit}`,
      }),
  ].filter(Boolean);
}

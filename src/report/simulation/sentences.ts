/* What a simulation changed and found, in sentences. */

import type { Batch, Summaries } from "../../analysis/simulate/batch.ts";
import type { Draws } from "../../analysis/simulate/draws.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { ComparedList, House, Scenario, Simulation, WhatIf } from "../../analysis/simulate/types.ts";
import { groupBy } from "../../model/collections.ts";
import { type ChangedRule, changesWith } from "../../model/rules/describe.ts";
import { isRegional } from "../../model/rules/resolve.ts";
import type { Reform } from "../../model/rules/types.ts";
import { usesSimulatedLot } from "../../model/scenario.ts";
import { agreeing, capitalised, type Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { type Block, type Entry, entries, noteText } from "../document.ts";
import type { Voice } from "../voice.ts";
import { COALITION, SIMULATION, WHAT_IF } from "../words.ts";
import { namesOf, reformLabel, regionalLabel, shortDecimal } from "./labels.ts";

/** Empty for the law. */
export function describeScenario(law: Scenario, scenario: Scenario, v: Voice): string {
  return inWords(scenario.reform, changesWith([], law, scenario), 1, v).join("; ");
}

/**
 * Every rule that each reform changes, asked for or not, in this election or in those of a batch. A label has no room
 * for that. The values of a sweep share an entry where they change the same beside the swept rule.
 */
export function changeEntries(
  { law, reforms }: Simulation,
  sweep: Sweep | undefined,
  v: Voice,
  batch?: Batch,
): Entry[] {
  const { elections, changes } = batch ?? { elections: 1, changes: reforms.map((one) => changesWith([], law, one)) };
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
    ...changeEntries(simulation, sweep, v),
    { label: v.say(CHANGED_LISTS), text: describeWhatIf(simulation, v) },
    { label: v.say(COALITION), text: namesOf(simulation.coalition ?? [], simulation, v) },
  ].filter(({ text }) => text);
  const warning = v.say({
    en: 'only the figures under "Law" follow from the law and the real votes.',
    nl: 'alleen de cijfers onder "Wet" volgen uit de wet en de echte stemmen.',
  });
  return [...(reforms.length > 0 ? [v.note(SIMULATION, warning)] : []), ...entries(all)];
}

/** What the rules change differs from one election to the next, so this says what was asked for, and the summary the rest. */
export function batchPremises(simulation: Simulation, sweep: Sweep | undefined, hasWhatIf: boolean, v: Voice): Block[] {
  if (simulation.reforms.length === 0) return [];
  const swept = sweep && sweepEntry(sweep, v);
  const asked = swept
    ? `${swept.label} ${swept.text}`
    : `${simulation.reforms.map(({ reform }) => reformLabel(reform, v)).join("; ")}.`;
  const lists = hasWhatIf ? v.say({ en: ", with changed lists", nl: ", met gewijzigde lijsten" }) : "";
  const beside = v.say({ en: "the law beside other rules", nl: "de wet naast andere regels" });
  return [v.note(SIMULATION, `${beside}${lists}. ${asked}`)];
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
    ...merges.map(all).map(merging),
    ...splits.map(({ list, weights = [1, 1] }) => ({
      en: `${clipped(list)} splits in the ratio ${weights.join(":")}`,
      nl: `${clipped(list)} splitst in de verhouding ${weights.join(":")}`,
    })),
    ...combinations.map(all).map(combining),
  ];
  return [{ label: v.say(CHANGED_LISTS), text: `${changes.map((change) => v.say(change)).join("; ")}.` }];
}

function merging(names: string): Phrase {
  return { en: `${names} are one list`, nl: `${names} zijn één lijst` };
}

function combining(names: string): Phrase {
  return { en: `${names} form a combination`, nl: `${names} vormen een lijstencombinatie` };
}

/** Empty where there is no what-if. */
function describeWhatIf(simulation: Simulation, v: Voice): string {
  const combined = (simulation.combined ?? []).map((ids) => v.say(combining(namesOf(ids, simulation, v))));
  const changes = [...simulation.lists.flatMap((list) => changesTo(list, v)), ...combined];
  return changes.length > 0 ? `${changes.join("; ")}.` : "";
}

function changesTo(compared: ComparedList, v: Voice): string[] {
  const { votes, whatIfVotes, mergedFrom, splitInto } = compared;
  const merged = v.some(mergedFrom ?? [], (list) => v.listLabel(list));
  const parts = v.some(splitInto ?? [], (list) => v.votes(list.votes));
  const unit = v.poll ? "" : v.say({ en: " votes", nl: " stemmen" });
  const [list, real, imagined] = [v.listLabel(compared), v.votes(votes), v.count(whatIfVotes ?? 0, "vote")];
  return [
    merged && merging(merged),
    whatIfVotes !== undefined && {
      en: `${list} has ${imagined}, not ${real}`,
      nl: `${list} heeft ${imagined} in plaats van ${real}`,
    },
    parts && {
      en: `${list} splits into lists of ${parts}${unit}`,
      nl: `${list} splitst in lijsten van ${parts}${unit}`,
    },
  ].flatMap((change) => (change ? v.say(change) : []));
}

/** Empty where there is nothing to compare with. */
export function describeShift({ versusLaw, coalition }: House, simulation: Simulation, v: Voice): string {
  if (!versusLaw) return "";
  const { won, lost, enter, leave } = versusLaw;
  const [entering, leaving] = [namesOf(enter, simulation, v), namesOf(leave, simulation, v)];
  const enters = enter.length === 1 ? { en: "enters", nl: "komt erin" } : { en: "enter", nl: "komen erin" };
  const leaves = leave.length === 1 ? { en: "leaves", nl: "valt eruit" } : { en: "leave", nl: "vallen eruit" };
  const { law } = simulation;
  return v.sentences(
    describeMoves(won, lost, v),
    entering && `${entering} ${v.say(enters)}.`,
    leaving && `${leaving} ${v.say(leaves)}.`,
    coalition && law.status === "counted" && describeMajority(law.coalition?.majority === true, coalition.majority),
  );
}

export function describeMoves(won: number, lost: number, v: Voice): Phrase {
  const [seats, others, losses] = [v.count(won, "seat"), v.whole(lost), v.count(lost, "seat")];
  if (won + lost === 0) return { en: "No list wins or loses a seat.", nl: "Geen lijst wint of verliest een zetel." };
  if (lost === 0)
    return { en: `Lists win ${seats}, and none loses any.`, nl: `Lijsten winnen ${seats}, en geen verliest er een.` };
  if (won === 0)
    return { en: `Lists lose ${losses}, and none wins any.`, nl: `Lijsten verliezen ${losses}, en geen wint er een.` };
  if (won !== lost)
    return { en: `Lists win ${seats} and lose ${others}.`, nl: `Lijsten winnen ${seats} en verliezen er ${others}.` };
  return {
    en: `${seats} ${agreeing(won, "changes", "change")} hands.`,
    nl: `${seats} ${agreeing(won, "wisselt", "wisselen")} van lijst.`,
  };
}

function describeMajority(before: boolean, after: boolean): Phrase {
  if (before && after) return { en: "The coalition keeps its majority.", nl: "De coalitie houdt haar meerderheid." };
  if (before) return { en: "The coalition loses its majority.", nl: "De coalitie verliest haar meerderheid." };
  if (after) return { en: "The coalition gains a majority.", nl: "De coalitie krijgt een meerderheid." };
  return { en: "The coalition still has no majority.", nl: "De coalitie heeft nog steeds geen meerderheid." };
}

/** How the summaries treat lots, and rules without an answer. Empty where there were neither. */
export function describeTreatment({ law, reforms }: Summaries, v: Voice): string {
  const any = (kind: "tied" | "failed" | "unshown" | "seeded"): boolean =>
    [law, ...reforms].some((summary) => summary[kind] > 0);
  return v.sentences(
    any("tied") && {
      en: "A count that needs a lot is left out.",
      nl: "Een telling die een loting vraagt, is weggelaten.",
    },
    any("failed") && {
      en: "A count that the rules cannot make is left out.",
      nl: "Een telling waarop de regels geen antwoord geven, is weggelaten.",
    },
    any("unshown") && {
      en: "An election whose data cannot show the reform is left out.",
      nl: "Een verkiezing waarvan de gegevens de hervorming niet kunnen tonen, is weggelaten.",
    },
    any("seeded") && SIMULATED_LOTS,
  );
}

const SIMULATED_LOTS: Phrase = {
  en: "Lots that were not recorded are simulated.",
  nl: "Niet vastgelegde lotingen zijn gesimuleerd.",
};

export const MEASURES_EXPLAINED: Phrase = {
  en: "The Gallagher index is 0 where seats match votes exactly. The effective number of parties weighs each by its seats.",
  nl: "De Gallagher-index is 0 als zetels en stemmen precies overeenkomen. Het effectieve aantal partijen weegt elke partij naar haar zetels.",
};

/** What a chart of one election must own up to. */
export function chartNotes(simulation: Simulation, v: Voice, sweep?: Sweep): string[] {
  const whatIf = describeWhatIf(simulation, v);
  const coalition = namesOf(simulation.coalition ?? [], simulation, v);
  const seeded = [simulation.law, ...simulation.reforms].some(usesSimulatedLot);
  return [
    ...changeEntries(simulation, sweep, v).map(noteText),
    whatIf && `${v.say(WHAT_IF)}: ${whatIf}`,
    coalition && `${v.say(COALITION)}: ${coalition}.`,
    seeded ? v.say(SIMULATED_LOTS) : "",
  ];
}

export function describeModel({ count, spread, sample, seed }: Draws, v: Voice): Phrase {
  const [draws, percent] = [v.whole(count), `${shortDecimal(spread, v)}%`];
  if (sample) {
    return {
      en: `${draws} random draws, in which the shares vary as in a random sample of ${v.whole(sample)} voters, in the normal approximation (seed "${clipped(seed)}"). A real poll has other errors too.`,
      nl: `${draws} trekkingen, waarin de aandelen variëren als in een aselecte steekproef van ${v.whole(sample)} kiezers, normaal benaderd (startwaarde "${clipped(seed)}"). Een echte peiling kent ook andere fouten.`,
    };
  }
  return {
    en: `${draws} random draws, in which each list's votes vary independently and normally, with a standard deviation of ${percent} of its votes (seed "${clipped(seed)}").`,
    nl: `${draws} trekkingen, waarin de stemmen van elke lijst onafhankelijk en normaal variëren, met een standaardafwijking van ${percent} van haar stemmen (startwaarde "${clipped(seed)}").`,
  };
}

import { groupBy, ownValue } from "../../model/collections.ts";
import { candidateName, listName } from "../../model/election/names.ts";
import type { Election, Id, Official } from "../../model/election/types.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { inBoth, type Phrase, spacedArticle } from "../../model/text/language.ts";
import { electedBy, ledgerOf, listsByParty, type Movement } from "../../model/trace/ledger.ts";
import type { Step, Trace } from "../../model/trace/types.ts";
import { type Difference, type Divergence, worded } from "./types.ts";

type PeopleDifference = Extract<Difference, { kind: "members" | "preference" }>;

/** A step, by its place in the trace, and what it does that no later step undoes. */
interface Departure {
  index: number;
  does: Phrase;
}

/** The first step after which the official result can no longer be reached. */
export function findDivergence(
  trace: Trace,
  official: Official,
  differences: readonly Difference[],
): Divergence | undefined {
  const ofPeople = differences.filter((one) => one.kind === "members" || one.kind === "preference");
  const departures = differences.some(({ kind }) => kind === "seats")
    ? [...tooFewSeats(trace, official), ...underThreshold(trace, official), ...lastingMoves(trace, official)]
    : otherMembers(trace, ofPeople);
  const [first] = departures.sort((a, b) => a.index - b.index);
  if (!first) return undefined;
  const [number, { article }] = [first.index + 1, trace.steps[first.index] as Step];
  const where = `${number} (${spacedArticle(article)})`;
  return { number, article, ...worded({ en: `Step ${where} ${first.does.en}`, nl: `Stap ${where} ${first.does.nl}` }) };
}

/** A party as the official result has it: a list, or the lists of a combination together. */
function officialParty({ steps, election }: Trace, official: Official, party: Id): { name: Phrase; due: number } {
  const lists = listsByParty(steps)(party);
  return {
    name: inBoth((language) => lists.map((id) => listName(election, id, language)).join(" + ")),
    due: sumOf(lists, (id) => ownValue(official.seats, id) ?? 0),
  };
}

/** The official result hands out more seats than the count has, or than it can fill. */
function tooFewSeats({ steps, rules }: Trace, official: Official): Departure[] {
  const stated = sum(Object.values(official.seats));
  const vacant = steps.find((step) => step.kind === "vacant");
  const [step, filled] =
    vacant && stated <= rules.seats
      ? [vacant, rules.seats - vacant.seats]
      : [steps.find(({ kind }) => kind === "quota") ?? (steps[0] as Step), rules.seats];
  const does = {
    en: `leads to at most ${filled} filled seats, where the official result has ${stated}.`,
    nl: `leidt tot ten hoogste ${filled} bezette zetels, waar de officiële uitslag er ${stated} heeft.`,
  };
  return stated > filled ? [{ index: steps.indexOf(step), does }] : [];
}

function underThreshold(trace: Trace, official: Official): Departure[] {
  const index = trace.steps.findIndex(({ kind }) => kind === "threshold");
  const step = trace.steps[index];
  return (step?.kind === "threshold" ? step.below : []).flatMap((party) => {
    const { name, due } = officialParty(trace, official, party);
    const does = {
      en: `leaves ${name.en} under the threshold, where the official result gives it ${due}.`,
      nl: `laat ${name.nl} onder de kiesdrempel, waar de officiële uitslag haar er ${due} geeft.`,
    };
    return due > 0 ? { index, does } : [];
  });
}

/** For each party, the move that takes it past its official seats, up or down, unless a later one brings it back. */
function lastingMoves(trace: Trace, official: Official): Departure[] {
  return [...groupBy(ledgerOf(trace.steps), ({ party }) => party)].flatMap(([party, moves]) => {
    const { name, due } = officialParty(trace, official, party);
    const side = Math.sign((moves.at(-1) as Movement).held - due);
    const crossing = moves.findLast(({ held, change }) => Math.sign(held - change - due) !== side);
    if (side === 0 || !crossing) return [];
    const { index, held } = crossing;
    const step = trace.steps[index] as Step;
    const seat = step.kind === "residual-seat" && step.seat + step.lists.indexOf(party);
    const does =
      side > 0
        ? {
            en: `brings ${name.en} to ${held}${seat ? ` with residual seat ${seat}` : ""}`,
            nl: `brengt ${name.nl}${seat ? ` met restzetel ${seat}` : ""} op ${held}`,
          }
        : { en: `takes ${name.en} back to ${held}`, nl: `brengt ${name.nl} terug tot ${held}` };
    return {
      index,
      does: {
        en: `${does.en}, where the official result has ${due}.`,
        nl: `${does.nl}, waar de officiële uitslag er ${due} heeft.`,
      },
    };
  });
}

function otherMembers({ steps, election }: Trace, differences: readonly PeopleDifference[]): Departure[] {
  return differences.flatMap((difference) =>
    steps.flatMap((step, index) => {
      if ((step as { list?: Id }).list !== difference.list) return [];
      const id = electedBy(step).find(({ id }) => difference.computed.includes(id))?.id;
      if (id !== undefined) return { index, does: elects(election, difference, id) };
      const isOther = difference.kind === "preference" && step.kind === "preference";
      return isOther ? { index, does: elects(election, difference, difference.official[0] as Id) } : [];
    }),
  );
}

function elects(election: Election, { kind, list, computed }: PeopleDifference, id: Id): Phrase {
  const { en, nl } = inBoth(
    (language) => `${candidateName(election, list, id, language)} (${listName(election, list, language)})`,
  );
  if (kind === "members") {
    return {
      en: `elects ${en}, who is not in the official result.`,
      nl: `kiest ${nl}, die niet in de officiële uitslag staat.`,
    };
  }
  const not = computed.includes(id) ? { en: "elects", nl: "" } : { en: "does not elect", nl: " niet" };
  return {
    en: `${not.en} ${en} by preference votes, unlike the official result.`,
    nl: `kiest ${nl}${not.nl} met voorkeurstemmen, anders dan de officiële uitslag.`,
  };
}

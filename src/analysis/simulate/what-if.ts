/*
 * What-ifs on the lists. Each takes an election and gives a new one; lists are named by id or by name. All but
 * `combineLists` leave list totals only, since nobody can say which candidates or districts the votes would go to.
 */

import { addVotes, onTotals, type Totalled } from "../../law/index.ts";
import { bareName, findList, listsCalled, nameOfList } from "../../model/election/names.ts";
import { listVotes } from "../../model/election/slates.ts";
import type { Election, Id, List } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { bigSum, sum, sumOf } from "../../model/exact.ts";
import { LIMITS, pastLimit } from "../../model/limits.ts";
import { partiesOf } from "../../model/parties.ts";
import { inBoth, type Language, type Phrase, quoted } from "../../model/text/language.ts";
import { formatVotes } from "../../model/text/numbers.ts";
import { coalitionIn } from "./parties.ts";
import type { WhatIf } from "./types.ts";

/**
 * "12000" and "20%" (of all votes) set a list's votes. "+500" and "-5%" (of its own) add or take, and so does
 * "+2pt", in percentage points. Percentages are of the votes in `base`, so that several changes need not compound.
 */
export function changeVotes(election: Election, list: string, amount: string, base: Election = election): Totalled {
  const totals = onTotals(election);
  const { id, votes = 0 } = findList(totals, list);
  const isChange = /^\s*[+-]/.test(amount);
  return shiftVotes(totals, id, isChange ? votesFor(amount, base, id) : votesFor(amount, base) - votes);
}

/** Moves "500" votes, or "10%" of those that `from` has in `base`. */
export function transferVotes(
  election: Election,
  from: string,
  to: string,
  amount: string,
  base: Election = election,
): Totalled {
  const [giver, taker] = findSeveral(election, [from, to]);
  const moved = votesFor(amount, base, giver.id);
  return shiftVotes(shiftVotes(onTotals(election), giver.id, -moved), taker.id, moved);
}

/** One list with the votes and candidates of all, in the place and in any combination of the first that is named. */
export function mergeLists(election: Election, lists: readonly string[]): Totalled {
  const totals = onTotals(election);
  const members = findSeveral(totals, lists);
  const counted = members.every(({ candidateCount }) => candidateCount !== undefined);
  const merged = {
    id: freeId(totals, members.map(({ id }) => id).join("+")),
    name: members.map(bareName).join(" + "),
    votes: sumOf(members, ({ votes = 0 }) => votes),
    ...(counted && { candidateCount: sumOf(members, ({ candidateCount = 0 }) => candidateCount) }),
  };
  return replaceLists(totals, new Map(members.map(({ id }, index) => [id, index === 0 ? [merged] : []])));
}

/**
 * Parts in the place and in any combination of the list, each with enough candidates. They share its votes in
 * proportion to `weights`; what is left by rounding down goes to the first parts, one vote each.
 */
export function splitList(election: Election, list: string, weights: readonly number[] = [1, 1]): Totalled {
  const totals = onTotals(election);
  const whole = findList(totals, list);
  if (weights.length < 2 || !weights.every((weight) => Number.isSafeInteger(weight) && weight > 0)) {
    throw invalidWhatIf(
      {
        en: "A split needs two or more whole weights above 0.",
        nl: "Splitsen vraagt twee of meer gehele gewichten boven 0.",
      },
      { en: "Write them as 60:40.", nl: "Schrijf ze als 60:40." },
    );
  }
  const listCount = totals.lists.length + weights.length - 1;
  if (listCount > LIMITS.lists) throw pastLimit({ en: "lists", nl: "lijsten" }, LIMITS.lists, listCount);
  const allWeight = bigSum(weights);
  const shares = weights.map((weight) => Number((BigInt(whole.votes ?? 0) * BigInt(weight)) / allWeight));
  const left = (whole.votes ?? 0) - sum(shares);
  const parts = shares.map((votes, index) => ({
    id: freeId(totals, `${whole.id}.${index + 1}`),
    name: `${bareName(whole)} ${index + 1}/${weights.length}`,
    votes: votes + (index < left ? 1 : 0),
  }));
  return replaceLists(totals, new Map([[whole.id, parts]]));
}

/** A new combination, whose members leave the ones that they were in. It counts only under rules that allow one. */
export function combineLists(election: Election, lists: readonly string[]): Election {
  const members = findSeveral(election, lists).map(({ id }) => id);
  const others = (election.combinations ?? []).map((ids) => ids.filter((id) => !members.includes(id)));
  return asWhatIf({ ...election, combinations: [...others.filter((ids) => ids.length > 1), members] });
}

/** The mark stays with the election, so that nothing made from it passes for a real count. */
export function asWhatIf<Changed extends Election>(election: Changed): Changed {
  return { ...election, hypothetical: "what-if" };
}

export function invalidWhatIf(cause: Phrase, remedy: Phrase): InputError {
  return new InputError("invalid-what-if", { cause, remedy });
}

function findSeveral(election: Election, typed: readonly string[]): [List, List, ...List[]] {
  const [first, second, ...others] = new Set(typed.map((name) => findList(election, name)));
  if (first && second && others.length === typed.length - 2) return [first, second, ...others];
  const named = quoted(typed.join(","));
  throw invalidWhatIf(
    {
      en: `${named} is not two or more different lists.`,
      nl: `${named} noemt geen twee of meer verschillende lijsten.`,
    },
    { en: "Name each once, with commas between them.", nl: "Noem elke lijst één keer, met komma's ertussen." },
  );
}

function freeId(election: Election, wanted: Id): Id {
  return election.lists.some(({ id }) => id === wanted) ? freeId(election, `${wanted}'`) : wanted;
}

const AMOUNT: RegExp = /^([+-]?)(?:(\d{1,16})|(\d{1,6})(?:[.,](\d{1,6}))?\s*(%|pt))$/;

/**
 * The votes that "12000", "+500" or "-2.5%" stands for, with its sign. A percentage is rounded half up. It is of the
 * votes of `list`, and of all votes without one or where it is in points.
 */
function votesFor(typed: string, base: Election, list?: Id): number {
  // A poll has no votes to count out, so it is changed by percentages alone.
  if (base.projection && !/%|pt/.test(typed)) throw notAShare(typed);
  const [matched, sign, votes, whole, decimals = "", unit] = AMOUNT.exec(typed.trim()) ?? [];
  if (!matched) throw notAnAmount(typed);
  const of = list === undefined || unit === "pt" ? sum(listVotes(base)) : (findList(onTotals(base), list).votes ?? 0);
  const scale = 100n * 10n ** BigInt(decimals.length);
  return (sign === "-" ? -1 : 1) * Number(votes ?? (2n * BigInt(of) * BigInt(whole + decimals) + scale) / (2n * scale));
}

function notAShare(typed: string): InputError {
  return invalidWhatIf(
    {
      en: `${quoted(typed)} is no percentage, and a poll has shares, not votes.`,
      nl: `${quoted(typed)} is geen percentage, en een peiling heeft aandelen, geen stemmen.`,
    },
    {
      en: "Give the new share, such as 20%, or a change of the list's own, such as -5%.",
      nl: "Geef het nieuwe aandeel, zoals 20%, of een verandering van het eigen aandeel, zoals -5%.",
    },
  );
}

function notAnAmount(typed: string): InputError {
  return invalidWhatIf(
    { en: `${quoted(typed)} is not a number of votes.`, nl: `${quoted(typed)} is geen aantal stemmen.` },
    {
      en: "Write digits without separators, or a percentage: 12000, +500, -2.5%.",
      nl: "Schrijf cijfers zonder scheidingstekens, of een percentage: 12000, +500, -2,5%.",
    },
  );
}

/** A lot that names a list which is gone is dropped with it. */
export function replaceLists(election: Totalled, successors: ReadonlyMap<Id, Totalled["lists"]>): Totalled {
  const { combinations, lots } = election;
  const renamed = (ids: Id[]): Id[] => ids.flatMap((id) => successors.get(id)?.map((list) => list.id) ?? id);
  return {
    ...asWhatIf(election),
    lists: election.lists.flatMap((list) => successors.get(list.id) ?? list),
    ...(combinations && { combinations: combinations.map(renamed).filter((ids) => ids.length > 1) }),
    ...(lots && { lots: lots.filter(({ list }) => !successors.has(list)) }),
  };
}

/** `addVotes`, unless the list would be left with fewer than none. */
function shiftVotes(election: Totalled, id: Id, added: number): Totalled {
  const short = election.lists.find((list) => list.id === id && list.votes + added < 0);
  if (!short) return asWhatIf(addVotes(election, id, added));
  const poll = election.projection;
  const shown = (votes: number, language: Language): string => formatVotes(votes, poll, language);
  const name = inBoth((language) => (short.name ? quoted(short.name) : nameOfList(short, language)));
  throw invalidWhatIf(
    {
      en: `${name.en} has ${shown(short.votes, "en")} ${poll ? "of the " : ""}votes and cannot lose ${shown(-added, "en")}.`,
      nl: `${name.nl} heeft ${shown(short.votes, "nl")} ${poll ? "van de " : ""}stemmen en kan er geen ${shown(-added, "nl")} verliezen.`,
    },
    { en: "Take fewer.", nl: "Haal er minder af." },
  );
}

/** Every list that the what-if names, as it is written there. */
export function namedLists(whatIf: WhatIf): string[] {
  const { votes = [], transfers = [], merges = [], splits = [], combinations = [] } = whatIf;
  return [
    ...[...votes, ...splits].map(({ list }) => list),
    ...transfers.flatMap(({ from, to }) => [from, to]),
    ...[...merges, ...combinations].flat(),
  ];
}

/**
 * The what-if with each national party as this election's list, however that is spelled. Undefined if the election lacks
 * a list, or if two of the parties share one.
 */
export function whatIfIn(election: Election, whatIf: WhatIf): WhatIf | undefined {
  const found = new Map<string, string>();
  for (const name of namedLists(whatIf)) {
    const isParty = partiesOf(name, election).length > 0 && !election.lists.some(({ id }) => id === name);
    const [id, another] = new Set(isParty ? coalitionIn(election, [name]) : []);
    if (id !== undefined && another === undefined) found.set(name, id);
    else if ((isParty && id === undefined) || listsCalled(election, name).length === 0) return undefined;
  }
  if (new Set(found.values()).size < found.size) return undefined;
  const own = (name: string): string => found.get(name) ?? name;
  return {
    votes: whatIf.votes?.map((change) => ({ ...change, list: own(change.list) })),
    transfers: whatIf.transfers?.map(({ from, to, amount }) => ({ from: own(from), to: own(to), amount })),
    merges: whatIf.merges?.map((names) => names.map(own)),
    splits: whatIf.splits?.map((split) => ({ ...split, list: own(split.list) })),
    combinations: whatIf.combinations?.map((names) => names.map(own)),
  };
}

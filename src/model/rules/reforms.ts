/* The reforms that have a name, and what a reform needs of the votes before it can show anything. */

import type { Election } from "../election/types.ts";
import { InputError } from "../errors.ts";
import type { Phrase } from "../text/language.ts";
import { isRegional, resolveRules } from "./resolve.ts";
import type { Reform } from "./types.ts";

export interface NamedReform extends Reform {
  name: string;
  description: string;
}

const REFORMS: readonly NamedReform[] = [
  { name: "threshold-2", description: "A list needs 2% of the votes for any seat.", threshold: "2%" },
  { name: "threshold-3", description: "A list needs 3% of the votes for any seat.", threshold: "3%" },
  { name: "threshold-5", description: "A list needs 5% of the votes for any seat.", threshold: "5%" },
  { name: "seats-200", description: "A house of 200 seats, under the law for that size.", seats: 200 },
  { name: "seats-250", description: "A house of 250 seats, under the law for that size.", seats: 250 },
  {
    name: "largest-remainders",
    description: "Residual seats go by largest remainders, with the 75% rule, also nationally.",
    residualSeats: "remainders",
  },
  {
    name: "webster-minimum",
    description:
      "Webster (Sainte-Laguë) among the lists that reach the quota, without the 75% rule, combinations, the majority rule or a limit by the number of candidates.",
    method: "webster",
    threshold: "quota",
  },
  { name: "no-combinations", description: "Lists cannot combine.", combinations: false },
  {
    name: "full-quota",
    description: "A list needs a full quota for any seat, also locally, in place of the 75% rule.",
    threshold: "quota",
  },
  {
    name: "bill-36641",
    description:
      "A list needs a full quota for any seat, in place of the 75% rule, in every body but the Eerste Kamer.",
    threshold: "quota",
    thresholdExcept: ["eerste-kamer"],
  },
  {
    name: "list-vote",
    description: "A vote for the list or for a candidate, without a preference threshold.",
    listVotes: "100%",
  },
  {
    name: "regional",
    description: "125 seats in the provinces, and the rest to level the result.",
    districtSeats: 125,
  },
];

/** Reforms that come up in debate, by name. */
export const NAMED_REFORMS: ReadonlyMap<string, NamedReform> = new Map(REFORMS.map((reform) => [reform.name, reform]));

export function concernsMembers({ preferenceThreshold, listVotes }: Reform): boolean {
  return preferenceThreshold !== undefined || listVotes !== undefined;
}

/** Whether the reform asks who is elected, and changes no rule that gives a list its seats. */
export function concernsOnlyMembers(election: Election, reform: Reform): boolean {
  if (!concernsMembers(reform) || isRegional(reform)) return false;
  return resolveRules(election, reform).changes.every((rule) =>
    ["preference", "rankingShare", "listVotes"].includes(rule),
  );
}

export function hasCandidates({ lists }: Election): boolean {
  return lists.some((list) => [list, ...(list.districts ?? [])].some(({ candidates }) => candidates?.length));
}

export function noCandidates(): InputError {
  return membersUnknown(
    { en: "this input has no votes per candidate", nl: "deze invoer bevat geen stemmen per kandidaat" },
    {
      en: "Give the votes per candidate, as in tk-2023-candidates.",
      nl: "Geef de stemmen per kandidaat, zoals in tk-2023-candidates.",
    },
  );
}

export function membersUnknown(why: Phrase, remedy: Phrase): InputError {
  return new InputError("no-candidates", {
    cause: {
      en: `A preference threshold or a list vote changes only who is elected, and ${why.en}.`,
      nl: `Een voorkeurdrempel of een lijststem verandert alleen wie gekozen zijn, en ${why.nl}.`,
    },
    remedy,
  });
}

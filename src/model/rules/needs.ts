/* What a reform needs of the votes before it can show anything. */

import type { Election } from "../election/types.ts";
import { InputError } from "../errors.ts";
import type { Phrase } from "../text/language.ts";
import { isRegional, resolveRules } from "./resolve.ts";
import type { Reform } from "./types.ts";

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

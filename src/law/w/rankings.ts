import { listName } from "../../model/election/names.ts";
import type { Id } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { inBoth } from "../../model/text/language.ts";
import type { ListResult } from "../p/chapter-p.ts";
import { type Chamber, type Nominee, nomineeOf } from "./chamber.ts";

export function resultOfList({ counted }: Chamber, list: Id): ListResult {
  return counted.lists.find((one) => one.list.id === list) as ListResult;
}

/** In district order. None for a list that is not given per district. */
export function setsOf(chamber: Chamber, list: Id): Id[] {
  return resultOfList(chamber, list).slate.sets?.map(({ id }) => id) ?? [];
}

/** Whether the result itself ranks the list (P 19.5). */
export function isRanked({ trace }: Chamber, list: Id): boolean {
  return trace.steps.some((step) => step.kind === "ranking" && step.list === list);
}

/** The order of P 19. The deceased stand in it nowhere. */
export function rankingOf(chamber: Chamber, list: Id, set: Id | undefined): Nominee[] {
  const { members } = resultOfList(chamber, list);
  const order = members?.ranking ?? (set === undefined ? undefined : members?.setRanking?.get(set));
  if (order) return order.map((candidate) => nomineeOf(chamber, list, candidate));
  throw new InputError("no-candidates", {
    place: inBoth((language) => listName(chamber.trace.election, list, language)),
    cause: {
      en: "The seat goes to this list, and the input lacks its candidates.",
      nl: "De plaats gaat naar deze lijst, en haar kandidaten ontbreken in de invoer.",
    },
    remedy: {
      en: "Use a count with the votes of every candidate.",
      nl: "Gebruik een telling met de stemmen van alle kandidaten.",
    },
  });
}

/** As in P 16.1 and P 18: first where the candidate has most votes, and then the lowest district. */
export function setsByStrength(chamber: Chamber, { list, candidate }: Nominee): Id[] {
  const own = (resultOfList(chamber, list).slate.sets ?? []).flatMap(({ id, candidates }) =>
    (candidates ?? []).filter((one) => one.id === candidate).map(({ votes }) => ({ id, votes })),
  );
  return own.sort((a, b) => b.votes - a.votes).map(({ id }) => id);
}

import { ownValue } from "../election/collections.ts";
import { candidateName, nameOfList } from "../election/names.ts";
import type { Election, Id, List, Official } from "../election/types.ts";
import { joinNames, type Language } from "../text/language.ts";
import type { Result } from "../trace/types.ts";
import { type Difference, worded } from "./types.ts";

export function officialSeats({ lists }: Election, { seats }: Official): number[] {
  return lists.map(({ id }) => ownValue(seats, id) ?? 0);
}

/** Those that only the official result has, and those that only the count has. Nothing unless both name members. */
function otherMembers(id: Id, official: Official, result: Result): [Id[], Id[]] {
  const [stated, computed] = [ownValue(official.elected, id), ownValue(result.elected, id)];
  if (!stated || !computed) return [[], []];
  // Each computed member answers for one official one, so that a name given twice is a difference.
  const left = new Set(computed);
  return [stated.filter((member) => !left.delete(member)), [...left]];
}

/** 0 for the same result. Any difference in seats weighs more than all differences in members. */
export function distance({ lists }: Election, official: Official, result: Result): number {
  let [seats, members] = [0, 0];
  for (const { id } of lists) {
    seats += Math.abs((ownValue(official.seats, id) ?? 0) - (result.seats[id] as number));
    members += otherMembers(id, official, result).flat().length;
  }
  return seats + members / (members + 1);
}

export function differencesOf(election: Election, official: Official, result: Result): Difference[] {
  return election.lists.flatMap((list) => [
    ...seatsDifference(list, ownValue(official.seats, list.id) ?? 0, result.seats[list.id] as number),
    ...membersDifference(election, list, ...otherMembers(list.id, official, result)),
  ]);
}

function seatsDifference(list: List, official: number, computed: number): Difference[] {
  if (official === computed) return [];
  const text = {
    en: `${nameOfList(list, "en")}: the official result has ${official} ${official === 1 ? "seat" : "seats"}, and the votes give ${computed}.`,
    nl: `${nameOfList(list, "nl")}: de officiële uitslag heeft ${official} ${official === 1 ? "zetel" : "zetels"}, en de stemmen geven er ${computed}.`,
  };
  return [{ kind: "seats", list: list.id, official, computed, ...worded(text) }];
}

function membersDifference(election: Election, list: List, official: Id[], computed: Id[]): Difference[] {
  if (official.length + computed.length === 0) return [];
  const names = (ids: readonly Id[], language: Language): string =>
    joinNames(
      ids.map((id) => candidateName(election, list.id, id, language)),
      language,
    ) || (language === "nl" ? "niemand" : "nobody");
  const text = {
    en: `${nameOfList(list, "en")}: the official result elects ${names(official, "en")} where the votes elect ${names(computed, "en")}.`,
    nl: `${nameOfList(list, "nl")}: de officiële uitslag kiest ${names(official, "nl")} waar de stemmen ${names(computed, "nl")} kiezen.`,
  };
  return [{ kind: "members", list: list.id, official, computed, ...worded(text) }];
}

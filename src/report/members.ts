import { ownValue } from "../model/collections.ts";
import { candidateNames } from "../model/election/names.ts";
import type { Id } from "../model/election/types.ts";
import { clipped } from "../model/text/names.ts";
import { electedBy } from "../model/trace/ledger.ts";
import type { Allocation } from "../model/trace/types.ts";
import { type Name, type Narrator, nameOf, stepsOf } from "./narrator.ts";
import { type Field, figureField } from "./tables.ts";
import { VOTES } from "./words.ts";

/** A candidate, with the votes on all lists of the group. */
export interface Person extends Name {
  id: Id;
  votes: number;
  residence: string;
}

export interface Member extends Person {
  byPreference: boolean;
  /** In a group: the set on which the member is elected. */
  set: Id | undefined;
}

/** The candidates of one list. */
export interface Roll {
  person: (id: Id) => Person;
  /** In order of first mention. */
  living: Id[];
  deceased: Id[];
}

/** The published files identify candidates by codes such as "KaagSAM". Beside a name, the place on the list says more. */
function numbering(ids: Id[], names: Map<Id, string>): (id: Id) => string {
  const coded = ids.every((id) => names.has(id)) && ids.some((id) => /\D/.test(id));
  const places = new Map(coded ? ids.map((id, index) => [id, String(index + 1)]) : []);
  return (id) => places.get(id) ?? id;
}

export function rollOf(n: Narrator, list: Id): Roll {
  const { entry, slate } = n.entered(list);
  const mentions = (entry?.districts ?? [entry]).flatMap((tally) => tally?.candidates ?? []);
  const names = candidateNames(entry ?? { id: list });
  const votes = new Map(slate?.candidates?.map((candidate) => [candidate.id, candidate.votes]));
  const homes = new Map(mentions.flatMap(({ id, residence }) => (residence ? [[id, clipped(residence)]] : [])));
  const numberOf = numbering([...new Set(mentions.map(({ id }) => id))], names);
  const numbered = (number: string): string => `${n.say({ en: "candidate", nl: "kandidaat" })} ${number}`;
  return {
    person: (id) => ({
      id,
      votes: votes.get(id) ?? 0,
      residence: homes.get(id) ?? "",
      ...nameOf(numberOf(id), names.get(id), numbered),
    }),
    living: [...votes.keys()],
    deceased: [...new Set(mentions.filter(({ deceased }) => deceased).map(({ id }) => id))],
  };
}

/** In order of election. None for a list without seats, or whose candidates are not known. */
export function membersOf(n: Narrator, list: Id, { person }: Roll = rollOf(n, list)): Member[] {
  const steps = n.outline.candidates.get(list) ?? [];
  const placed = new Map(stepsOf(steps, "placement").map(({ candidate, set }) => [candidate, set]));
  return steps.flatMap((step) =>
    electedBy(step).map(({ id, set = placed.get(id) }) => ({
      ...person(id),
      byPreference: step.kind === "preference",
      set,
    })),
  );
}

/**
 * For each member of a list whom list order alone would not have elected: the candidate whose seat that is. The
 * first to be elected takes the seat of the last in line.
 */
export function displacedBy(
  { outOfOrder, displaced }: Pick<Allocation, "outOfOrder" | "displaced">,
  list: Id,
): Map<Id, Id> {
  const others = ownValue(displaced, list) ?? [];
  return new Map(ownValue(outOfOrder, list)?.map((id, index) => [id, others.at(-1 - index) as Id]));
}

export const PERSON_VOTES: Field<Person> = figureField(VOTES, ({ votes }) => votes);

/** A set in a table: "3 Assen", or "1–19". */
export function setLabel(n: Narrator, list: Id, set: Id | undefined): string {
  if (set === undefined) return "";
  const { number, name } = n.names.set(list, set);
  return `${number} ${name}`.trim();
}

/* What the reader can choose from to join and split lists. */

import type { SenateParty } from "../../analysis/senate/types.ts";
import { nationalKey, partiesOf } from "../../model/parties.ts";

/** A list in one province. `likely` are the parties that its name stands for. */
export interface Divisible {
  where: string;
  list: string;
  members: number;
  likely: string[];
}

export interface SenateChoices {
  /** As they stand after the joins and splits so far. */
  parties: string[];
  /** Those that are still whole, the joint lists first. */
  lists: Divisible[];
  /** The parties that the members of a split list can vote for. */
  parts: string[];
}

/** A party's id may have a province added to tell it from a namesake, while a part goes by the name of a list. */
function nameAsPart({ id, delegations }: SenateParty): string {
  return nationalKey(id) || delegations.some(({ name }) => name === id) ? id : (delegations[0]?.name ?? id);
}

/** `matched` are the parties by their names alone. */
export function senateChoices(matched: readonly SenateParty[], regrouped: readonly SenateParty[]): SenateChoices {
  const names = matched.map(nameAsPart);
  const byKey = new Map(names.map((name) => [nationalKey(name), name]));
  const standing = new Set(regrouped.flatMap(({ delegations }) => delegations.map((one) => JSON.stringify(one))));
  const lists = matched
    .flatMap(({ delegations }) => delegations)
    .filter((one) => standing.has(JSON.stringify(one)))
    .map(({ district, name, members }) => {
      const likely = partiesOf(name).map((party) => byKey.get(party.id) ?? party.name);
      return { where: district, list: name, members, likely };
    });
  const isJoint = ({ likely }: Divisible): number => Number(likely.length > 1);
  const byName = (a: string, b: string): number => a.localeCompare(b, "nl");
  return {
    parties: regrouped.map(({ id }) => id).sort(byName),
    lists: lists.sort((a, b) => isJoint(b) - isJoint(a) || byName(a.where, b.where) || byName(a.list, b.list)),
    parts: [...new Set([...names, ...lists.flatMap(({ likely }) => likely)])].sort(byName),
  };
}

import type { DrawnSimulation } from "../../analysis/simulate/draws.ts";
import { housesOf } from "../../analysis/simulate/simulate.ts";
import type { ComparedList, NamedList, Simulation } from "../../analysis/simulate/types.ts";
import { nameOfList } from "../../model/election/names.ts";
import type { Id } from "../../model/election/types.ts";
import { clipped } from "../../model/text/names.ts";
import type { Voice } from "../voice.ts";

export function listLabel(list: NamedList, voice: Voice): string {
  return clipped(nameOfList(list, voice.language));
}

export function namesOf(ids: readonly Id[], { lists }: Simulation, voice: Voice): string {
  const all = lists.flatMap((list) => [list, ...(list.mergedFrom ?? [])]);
  return voice.some(ids, (id) => listLabel(all.find((list) => list.id === id) ?? { id, votes: 0 }, voice));
}

/** The lists that hold a seat under any of the rules, however a lot falls, or that the what-if changes. */
export function listsThatMatter({ lists, law, reforms }: Simulation): ComparedList[] {
  const houses = [law, ...reforms].flatMap(housesOf);
  const changed = (list: ComparedList): boolean =>
    Boolean(list.whatIfVotes !== undefined || list.mergedFrom || list.splitInto);
  return lists.filter((list) => changed(list) || houses.some(({ seats }) => seats[list.id]));
}

/** The lists that win a seat in any draw. */
export function listsEverSeated({ lists, draws }: DrawnSimulation): ComparedList[] {
  return lists.filter(({ id }) => [draws.law, ...draws.reforms].some((drawn) => drawn?.lists[id]?.mean));
}

export function describeOmitted(count: number, voice: Voice): string {
  if (count === 0) return "";
  return count === 1
    ? voice.say({ en: "Not shown: 1 list without a seat.", nl: "Niet getoond: 1 lijst zonder zetel." })
    : voice.say({
        en: `Not shown: ${count} lists without a seat.`,
        nl: `Niet getoond: ${count} lijsten zonder zetel.`,
      });
}

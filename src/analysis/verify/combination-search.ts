import type { Sitting } from "../../law/index.ts";
import {
  divideCombination,
  enterLists,
  newParty,
  openSitting,
  type Party,
  type Setup,
  seatsToLists,
} from "../../law/index.ts";
import type { Id } from "../../model/election/types.ts";
import { KieswetError } from "../../model/errors.ts";
import { sumOf } from "../../model/exact.ts";
import { NO_LOTS, OpenTie, untilTie } from "../../model/lots/lots.ts";
import { type Block, blocksOf, choices } from "./blocks.ts";

type Bound = "seatedLists" | "members" | "listsInAll" | "alternatives" | "visits" | "work";

/** The search is bounded, so that a mismatch is always explained quickly. */
const SEARCH: Readonly<Record<Bound, number>> = {
  seatedLists: 20,
  members: 5,
  listsInAll: 10,
  alternatives: 20,
  visits: 500_000,
  work: 5_000_000,
};

/** The ways with the fewest lists in which further combinations give the official seats. Ways that need a lot are left out. */
export function findCombinations(setup: Setup, stated: readonly number[], computed: readonly number[]): Id[][][] {
  const { election, rules } = setup;
  if (!rules.combinations && election.date !== undefined) return [];
  const sitting = openSitting({ ...setup, rules: { ...rules, combinations: true } }, NO_LOTS);
  const lists = enterLists(setup.slates, sitting);
  const known = election.combinations ?? [];
  // P 4.2: only lists with a seat of their own count in a combination.
  const free = lists.filter(({ id }, index) => (computed[index] as number) > 0 && !known.flat().includes(id));
  if (free.length > SEARCH.seatedLists) return [];
  const membersOf = (block: Block): Party[] => free.filter((_, place) => block & (1 << place));
  const due = (list: Party): number => stated[lists.indexOf(list)] as number;
  const gives = (parties: readonly Party[], divide: () => unknown): boolean =>
    completes(divide) && parties.every((party) => party.seats === due(party));

  const blocks = blocksOf(free.length, SEARCH.members).filter((block) =>
    gives(membersOf(block), () => divideAlone(membersOf(block), due, sitting)),
  );
  // Under largest averages, a list gains nothing when only others combine.
  const gainers = free.filter((list) => due(list) > (computed[lists.indexOf(list)] as number));
  const needed =
    rules.residualSeats === "averages" ? gainers.reduce((bits, list) => bits | (1 << free.indexOf(list)), 0) : 0;
  let counts = SEARCH.work / (lists.length + rules.seats);
  const budget = { visits: SEARCH.visits };
  for (let size = 2; size <= SEARCH.listsInAll; size++) {
    const found: Id[][][] = [];
    for (const choice of choices(blocks, size, needed, budget)) {
      if (counts-- <= 0) return found;
      const extra = choice.map((block) => membersOf(block).map(({ id }) => id));
      if (gives(lists, () => seatsToLists(lists, [...known, ...extra], sitting))) found.push(extra);
      if (found.length === SEARCH.alternatives) break;
    }
    if (found.length > 0) return found;
  }
  return [];
}

function completes(divide: () => unknown): boolean {
  try {
    return !(untilTie(divide) instanceof OpenTie);
  } catch (error) {
    if (error instanceof KieswetError) return false;
    throw error;
  }
}

/** P 11 must share out a combination's official seats as the official result does. That rules most of them out. */
function divideAlone(members: readonly Party[], due: (list: Party) => number, sitting: Sitting): void {
  const seats = sumOf(members, (member) => due(member));
  divideCombination({ ...newParty("", 0, 0, members), seats }, sitting);
}

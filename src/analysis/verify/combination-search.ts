import {
  divideCombination,
  enterLists,
  newParty,
  openSitting,
  type Party,
  type Setup,
  type Sitting,
  seatsToLists,
} from "../../law/index.ts";
import type { Id } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { NO_LOTS, OpenTie, untilTie } from "../../model/lots/lots.ts";
import { attempt } from "../seats.ts";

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
  // A division that needs a lot, or that is refused, gives nothing.
  const gives = (parties: readonly Party[], divide: () => unknown): boolean =>
    attempt(() => untilTie(divide) instanceof OpenTie) === false &&
    parties.every((party) => party.seats === due(party));

  const blocks = blocksOf(free.length, SEARCH.members).filter((block) =>
    gives(membersOf(block), () => divideAlone(membersOf(block), due, sitting)),
  );
  // Under P 7 a list gains nothing when only others combine. Under a method that favours small lists, it can.
  const gainers = free.filter((list) => due(list) > (computed[lists.indexOf(list)] as number));
  const needed =
    rules.method === "kieswet" && rules.residualSeats === "averages"
      ? gainers.reduce((bits, list) => bits | (1 << free.indexOf(list)), 0)
      : 0;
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

/** P 11 must share out a combination's official seats as the official result does. That rules most of them out. */
function divideAlone(members: readonly Party[], due: (list: Party) => number, sitting: Sitting): void {
  const seats = sumOf(members, (member) => due(member));
  divideCombination({ ...newParty("", 0, 0, members), seats }, sitting);
}

/** Lists by their place among those that can combine, as bits. */
type Block = number;

function sizeOf(block: Block): number {
  return block.toString(2).replaceAll("0", "").length;
}

/** Every block of two to `most` lists. */
export function blocksOf(lists: number, most: number): Block[] {
  let blocks: Block[] = [0];
  for (let place = 0; place < lists; place++) {
    blocks = blocks.concat(blocks.filter((block) => sizeOf(block) < most).map((block) => block | (1 << place)));
  }
  return blocks.filter((block) => sizeOf(block) >= 2);
}

/** Blocks that share no list, hold `size` lists in all, and cover those that are `needed`. Each such choice comes once. */
export function* choices(
  blocks: readonly Block[],
  size: number,
  needed: Block,
  budget: { visits: number },
): Generator<Block[]> {
  if (size === 0 && needed === 0) yield [];
  if (size < Math.max(2, sizeOf(needed))) return;
  const first = needed & -needed;
  for (const [index, block] of blocks.entries()) {
    if (budget.visits-- <= 0) return;
    if ((first !== 0 && !(block & first)) || sizeOf(block) > size) continue;
    const left = size - sizeOf(block);
    const others = left < 2 ? [] : blocks.slice(first === 0 ? index : 0).filter((other) => !(other & block));
    for (const rest of choices(others, left, needed & ~block, budget)) yield [block, ...rest];
  }
}

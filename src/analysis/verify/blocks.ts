/** Lists by their place among those that can combine, as bits. */
export type Block = number;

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

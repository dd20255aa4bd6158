/**
 * For each item, the facts that set it apart from the others. Each aspect gives facts about an item, and a later one
 * only parts the items that still look alike.
 */
export function tellApart<Item>(items: readonly Item[], aspects: readonly ((item: Item) => string[])[]): string[][] {
  const told = items.map((item): { item: Item; facts: string[] } => ({ item, facts: [] }));
  for (const aspect of aspects) {
    const rows = told.map(({ item, facts }) => ({ facts, looks: JSON.stringify(facts), holds: new Set(aspect(item)) }));
    for (const { facts, looks, holds } of rows) {
      const alike = rows.filter((other) => other.looks === looks);
      for (const fact of holds) if (alike.some((other) => !other.holds.has(fact))) facts.push(fact);
    }
  }
  return told.map(({ facts }) => facts);
}

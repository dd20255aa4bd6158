import type { List } from "../../election/types.ts";

/** "Democraten 66 (D66)", but not a joint list such as "GroenLinks / Partij van de Arbeid (PvdA)". */
const ABBREVIATED: RegExp = /^([^()/+&,-]+)\(([^()]+)\)$/;

/** What the published results call a list without a name. */
const UNNAMED: RegExp = /^blanco\b/i;

function namesOf({ id, name }: List): string[] {
  if (name === undefined) return [`#${id}`];
  if (UNNAMED.test(name)) return [];
  const forms = ABBREVIATED.exec(name.trim()) ?? [name];
  return [...forms].map((form) => form.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "") || form);
}

/**
 * The same party in two elections: by name or abbreviation, whatever the case and punctuation, and by id where there
 * are no names. A list that resembles several is left out.
 */
export function matchLists<Each extends List>(before: readonly Each[], after: readonly Each[]): [Each, Each][] {
  const later = after.map((list) => ({ list, names: namesOf(list) }));
  const pairs = before.flatMap((list) => {
    const own = namesOf(list);
    const alike = later.filter(({ names }) => names.some((name) => own.includes(name)));
    return alike.map((other): [Each, Each] => [list, other.list]);
  });
  return pairs.filter((pair) =>
    pairs.every((other) => other === pair || (other[0] !== pair[0] && other[1] !== pair[1])),
  );
}

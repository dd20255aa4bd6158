/* Which lists of one election are those of another. */
import { nationalKey, type Setting } from "../parties.ts";
import { keyOf, nameHalves } from "../text/names.ts";
import type { Election, List } from "./types.ts";

/** "GroenLinks / Partij van de Arbeid (PvdA)" is not the PvdA. */
const JOINT: RegExp = /[/+&,-].*\(/;

/** What the published results call a list without a name. */
const UNNAMED: RegExp = /^blanco\b/i;

function namesOf({ id, name }: List, election: Setting): string[] {
  if (name === undefined) return [`#${id}`];
  if (UNNAMED.test(name)) return [];
  const national = nationalKey(name, election);
  if (national) return [`=${national}`];
  return [name, ...(JOINT.test(name) ? [] : nameHalves(name.trim()))].map((form) => keyOf(form) || form);
}

/**
 * The same party in two elections: a national party by the table of parties, another by name or abbreviation, whatever the
 * case, accents and punctuation, and by id where there are no names. A list that fits several is left out.
 */
export function matchLists<Each extends List>(
  before: Setting & { lists: readonly Each[] },
  after: Setting & { lists: readonly Each[] },
): [Each, Each][] {
  const later = after.lists.map((list) => ({ list, names: namesOf(list, after) }));
  const pairs = before.lists.flatMap((list) => {
    const own = namesOf(list, before);
    const alike = later.filter(({ names }) => names.some((name) => own.includes(name)));
    return alike.map((other): [Each, Each] => [list, other.list]);
  });
  return pairs.filter((pair) =>
    pairs.every((other) => other === pair || (other[0] !== pair[0] && other[1] !== pair[1])),
  );
}

/** What a merger or a split has put in the place of the old lists. */
export function newLists(before: Election, after: Election): List[] {
  const known = new Set(before.lists.map(({ id }) => id));
  return after.lists.filter(({ id }) => !known.has(id));
}

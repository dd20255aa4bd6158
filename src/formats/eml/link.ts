/* A 510d names candidates by code, and the counts below it by place. To be compared and added up, each gets both. */
import { groupBy } from "../../model/collections.ts";
import { isPostal } from "../../model/counts/places.ts";
import type { StatedCandidate, StatedList } from "../../model/counts/statements.ts";
import { type Node, nodesIn } from "../../model/counts/tree.ts";
import { POSTAL_DISTRICT } from "../../model/rules/bodies.ts";
import { keyOf } from "../../model/text/names.ts";
import type { Person, RollMessage } from "./types.ts";

type Roll = readonly StatedCandidate[];

/** Returns the areas in which only the order of a list tells who is who. */
export function linkCandidates(root: Node, candidateLists: readonly RollMessage[]): Node[] {
  const isDivided = root.parts.some(({ level }) => level === "district");
  const ofWhole = listsOf([root]);
  // A place means the same throughout a district, and a code throughout the election.
  return (isDivided ? root.parts : [root]).filter((area) => {
    const contests = [area.level === "district" ? area.id : isPostal(area) && POSTAL_DISTRICT, "alle", "geen"];
    const ballot = candidateLists.find(({ contest }) => contests.includes(contest.id));
    const guessed = [...listsOf(nodesIn(area))].filter(([id, lists]) => {
      const people = ballot?.rolls.find((roll) => roll.id === id)?.people ?? [];
      const byRoll = groupBy(lists, ({ candidates }) => candidates);
      const everyone = (ofWhole.get(id) ?? []).map(({ candidates }) => candidates);
      const { codes, isGuess } = codesByPlace([...byRoll.keys()], people, everyone);
      const places = new Map([...codes].map(([place, code]) => [code, place]));
      const linked = new Map<StatedCandidate, StatedCandidate>();
      for (const [roll, alike] of codes.size > 0 ? byRoll : []) {
        const candidates = roll.map((one) => {
          const both = linked.get(one) ?? {
            ...one,
            place: one.place ?? places.get(one.code),
            code: one.code ?? codes.get(one.place),
          };
          linked.set(one, both);
          return both;
        });
        for (const list of alike) list.candidates = candidates;
      }
      return isGuess;
    });
    return guessed.length > 0;
  });
}

function listsOf(nodes: readonly Node[]): Map<string, StatedList[]> {
  const stated = nodes.flatMap(({ accounts }) => accounts.flatMap(({ stated, former }) => [stated, ...former]));
  return groupBy(
    stated.flatMap(({ lists }) => lists),
    ({ id }) => id,
  );
}

/** From a file that has both, or else from the names in the 230b, or else from the order. */
function codesByPlace(
  rolls: readonly Roll[],
  people: readonly Person[],
  ofWhole: readonly Roll[],
): { codes: Map<string | undefined, string | undefined>; isGuess: boolean } {
  const codes = new Map<string | undefined, string | undefined>();
  for (const roll of [...rolls, people]) {
    for (const { place, code } of roll) if (place && code && !codes.has(place)) codes.set(place, code);
  }
  const isCoded = (roll: Roll): boolean => roll.length > 0 && roll.every(({ code }) => code);
  const own = rolls.find(isCoded);
  const taken = new Set(codes.values());
  const free = (own ?? ofWhole.find(isCoded) ?? []).flatMap(({ code }) => (code && !taken.has(code) ? code : []));
  const byName = groupBy(free, (code) => keyOf(code).replace(/\d+$/, ""));
  const unlinked = free.length > 0 ? people.filter(({ place }) => !codes.has(place)) : [];
  for (const [fitting, [person, ...namesakes]] of groupBy(unlinked, (one) => codesOf(one, byName))) {
    if (fitting?.length === 1 && namesakes.length === 0) codes.set(person.place, fitting[0]);
  }

  const placed = rolls.find((roll) => roll.length === own?.length && roll.every(({ place }) => place));
  const known = new Set(codes.values());
  const open = (placed ?? [])
    .map(({ place }, index) => ({ place, code: own?.[index]?.code }))
    .filter(({ place, code }) => !codes.has(place) && !known.has(code));
  for (const { place, code } of open) codes.set(place, code);
  // The last one left is no guess.
  return { codes, isGuess: open.length > 1 };
}

/** A ShortCode is the surname with as many initials as it takes, and for namesakes a number. */
function codesOf({ name }: Person, byName: ReadonlyMap<string, string[]>): string[] | undefined {
  const [last, initials] = [keyOf(name?.last ?? ""), keyOf(name?.initials ?? "")];
  const longestFirst = Array.from(initials, (_, index) => last + initials.slice(0, initials.length - index));
  return longestFirst.map((key) => byName.get(key)).find(Boolean);
}

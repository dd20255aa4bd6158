import { groupBy } from "../../model/collections.ts";
import { votesIn } from "../../model/counts/figures.ts";
import type { Id, List, Tally } from "../../model/election/types.ts";
import { ballotName } from "./people.ts";
import type { Slate } from "./slates.ts";
import type { Person } from "./types.ts";

/** What the 520 says of its members, by list and candidate id. */
export type Members = ReadonlyMap<Id, ReadonlyMap<Id, Person>>;

/** A list's votes are those of its candidates, also where the count states another total. */
export function listOf(id: Id, slates: readonly Slate[], members: Members, hasVoteValues: boolean): List {
  const name = slates.find((slate) => slate.name)?.name;
  const head = { id, ...(name && { name }), ...(/^0*[1-9]\d{0,8}$/.test(id) && { number: Number(id) }) };
  const tallyOf = ({ candidates }: Slate): Tally => ({
    candidates: candidates.map((candidate) => {
      const person = candidate.name ? candidate : (members.get(id)?.get(candidate.id) ?? {});
      const [name, residence] = [ballotName(person), person.name?.locality];
      return { id: candidate.id, ...(name && { name }), votes: candidate.votes, ...(residence && { residence }) };
    }),
  });
  const [first] = slates;
  if (first?.candidates.length && first.district === undefined) return { ...head, ...tallyOf(first) };
  if (!first?.candidates.length && hasVoteValues) {
    // U 3 needs to know where the votes were cast. As one set, the list's seats are not divided any further.
    return { ...head, districts: slates.map(({ district = "", votes }) => ({ district, set: "all", votes })) };
  }
  if (!first?.candidates.length) return { ...head, votes: votesIn(slates) };
  return {
    ...head,
    districts: slates.map((slate) => ({
      district: slate.district ?? "",
      ...(slate.set && { set: slate.set }),
      ...tallyOf(slate),
    })),
  };
}

/** The lists that share a letter in the 230b. */
export function combinationsOf(lists: ReadonlyMap<Id, readonly Slate[]>): Id[][] {
  const letterOf = (id: Id): string | undefined => lists.get(id)?.find((slate) => slate.combination)?.combination;
  const groups = groupBy([...lists.keys()].filter(letterOf), letterOf);
  return [...groups.values()].filter((members) => members.length > 1);
}

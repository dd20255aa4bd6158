import { groupBy } from "../../election/collections.ts";
import type { Id, List, Tally } from "../../election/types.ts";
import { ballotName } from "./people.ts";
import type { Slate } from "./slates.ts";
import { votesIn } from "./tally.ts";

/** Names that only the 520 gives, by list and candidate id. */
export type MemberNames = ReadonlyMap<Id, ReadonlyMap<Id, string | undefined>>;

/** A list's votes are those of its candidates, also where the count states another total. */
export function listOf(id: Id, slates: readonly Slate[], memberNames: MemberNames): List {
  const name = slates.find((slate) => slate.name)?.name;
  const head = { id, ...(name && { name }) };
  const tallyOf = ({ runners }: Slate): Tally => ({
    candidates: runners.map((runner) => {
      const name = ballotName(runner) ?? memberNames.get(id)?.get(runner.id);
      return name ? { id: runner.id, name, votes: runner.votes } : { id: runner.id, votes: runner.votes };
    }),
  });
  const [first] = slates;
  if (first?.runners.length && first.district === undefined) return { ...head, ...tallyOf(first) };
  if (!first?.runners.length) return { ...head, votes: votesIn(slates) };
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

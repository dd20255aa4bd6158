/*
 * A safe gift: members of one party vote for another, which gains a seat while their own loses none. The more votes
 * move, the better for the one and the worse for the other, so the safe amounts lie between a least and a most.
 */
import type { Id } from "../../model/election/types.ts";
import { type Elector, type Electorate, least } from "./electors.ts";
import type { Gift } from "./types.ts";

export function safeGifts(electorate: Electorate): Gift[] {
  return electorate.lists
    .flatMap((_, from) => giftsFrom(from, electorate))
    .sort((a, b) => a.electors - b.electors || a.votes - b.votes);
}

function giftsFrom(from: number, electorate: Electorate): Gift[] {
  const { lists, today } = electorate;
  const owned = electorate.votesOf(from);
  const ranges = lists.flatMap((_, to) => {
    if (to === from) return [];
    const after = (value: number): number[][] => electorate.seatsAfter([{ list: from, value }], to);
    const tooMany = least(owned, (votes) => after(votes).some((seats) => (seats[from] ?? 0) < (today[from] ?? 0)));
    const most = tooMany === undefined ? owned : tooMany - 1;
    const fewest = least(most, (votes) => after(votes).every((seats) => (seats[to] ?? 0) > (today[to] ?? 0)));
    return fewest === undefined ? [] : [{ to, fewest, most }];
  });
  const members = electorate.electors.filter(({ list }) => list === from);
  const groups = smallestGroups(members, Math.max(0, ...ranges.map(({ most }) => most)), electorate);
  return ranges.flatMap(({ to, fewest, most }) => {
    const found = groups.find(({ votes }) => votes >= fewest && votes <= most);
    return found ? [{ from: lists[from] as Id, ...electorate.describe(membersIn(found), to) }] : [];
  });
}

interface Group {
  readonly votes: number;
  readonly size: number;
  /** Absent in the empty group. */
  readonly last?: { member: Elector; before: Group };
}

/** For each number of votes up to `most` that some members have between them: the fewest who do. Smallest first. */
function smallestGroups(members: readonly Elector[], most: number, electorate: Electorate): Group[] {
  const byVotes = new Map<number, Group>([[0, { votes: 0, size: 0 }]]);
  for (const member of members) {
    electorate.spend(10 * byVotes.size);
    for (const before of [...byVotes.values()]) {
      const [votes, size] = [before.votes + member.value, before.size + 1];
      if (votes <= most && size < (byVotes.get(votes)?.size ?? size + 1))
        byVotes.set(votes, { votes, size, last: { member, before } });
    }
  }
  return [...byVotes.values()].sort((a, b) => a.size - b.size || a.votes - b.votes);
}

function membersIn({ last }: Group): Elector[] {
  return last ? [...membersIn(last.before), last.member] : [];
}

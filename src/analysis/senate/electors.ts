/* In the Eerste Kamer a vote is a person: what the searches over those persons share. */

import { type Options, type Prepared, prepare, type Setup, setUp } from "../../law/index.ts";
import { votesOf } from "../../model/election/sets.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { voteValues } from "../../model/election/vote-values.ts";
import { sumOf } from "../../model/exact.ts";
import { DIVISOR_METHODS } from "../../model/rules/types.ts";
import { checkSize, checkWork } from "../limits.ts";
import { firstWhere, whoMoves } from "../seats.ts";
import type { Defection, ElectorMargins, Electors, Gift } from "./types.ts";

interface Elector {
  /** The position of the list that he or she votes for. */
  readonly list: number;
  readonly district: Id;
  readonly value: number;
}

/** Both searches need that a list's seats rest on its averages alone, and so never fall as its votes rise. */
function ranksAverages({ rules, election }: Setup): boolean {
  const { method, residualSeats, remainderThreshold, combinations, majority } = rules;
  const byAverages =
    method === "kieswet" ? residualSeats === "averages" && !remainderThreshold : DIVISOR_METHODS.includes(method);
  return byAverages && !majority && !(combinations && election.combinations?.length);
}

/** The electors of an election, and the seats if some of them voted otherwise. */
export class Electorate {
  readonly lists: readonly Id[];
  readonly districts: readonly Id[];
  /** The highest vote value first. */
  readonly electors: readonly Elector[];
  readonly today: readonly number[];
  readonly votes: readonly number[];
  readonly #prepared: Prepared;
  #figures: number = 0;

  /** Undefined where votes are not weighted, or where the searches would not be exact. */
  static of(election: Election, options: Options | undefined, seats: Record<Id, number>): Electorate | undefined {
    const isExact = voteValues(election).size > 0 && ranksAverages(setUp(election, options));
    return isExact ? new Electorate(election, options, seats) : undefined;
  }

  private constructor(election: Election, options: Options | undefined, seats: Record<Id, number>) {
    const values = voteValues(election);
    const tallies = election.lists.flatMap(({ districts = [] }, list) => districts.map((tally) => ({ list, tally })));
    const count = sumOf(tallies, ({ tally }) => votesOf(tally));
    checkSize("electors", count);
    this.electors = tallies
      .flatMap(({ list, tally }) =>
        Array<Elector>(votesOf(tally)).fill({ list, district: tally.district, value: values.get(tally.district) ?? 0 }),
      )
      .sort((a, b) => b.value - a.value);
    this.lists = election.lists.map(({ id }) => id);
    this.districts = [...values.keys()];
    this.today = this.lists.map((id) => seats[id] ?? 0);
    this.votes = this.lists.map((_, at) => sumOf(this.electors, ({ list, value }) => (list === at ? value : 0)));
    this.#prepared = prepare(election, options);
  }

  /** For every way that the lots can fall. */
  seatsAfter(moved: readonly Pick<Elector, "list" | "value">[], to: number): number[][] {
    const votes = [...this.votes];
    for (const { list, value } of moved) {
      (votes[list] as number) -= value;
      (votes[to] as number) += value;
    }
    const outcomes = this.#prepared.possibleSeats(votes);
    this.spend(moved.length + outcomes.length * (votes.length + 20));
    return outcomes;
  }

  spend(figures: number): void {
    this.#figures += figures;
    checkWork("electorFigures", this.#figures);
  }

  describe(moved: readonly Elector[], to: number): Defection {
    const moves = whoMoves(this.lists, [this.today], this.seatsAfter(moved, to));
    const who = [...new Set(moved)].map(
      (one): Electors => ({
        list: this.lists[one.list] as Id,
        district: one.district,
        electors: moved.filter((other) => other === one).length,
      }),
    );
    const votes = sumOf(moved, ({ value }) => value);
    return { electors: moved.length, votes, who, to: this.lists[to] as Id, ...moves };
  }
}

/** The least number from 1 to `most` for which `holds` is true, where it stays true for every larger one. */
function least(most: number, holds: (number: number) => boolean): number | undefined {
  let [fails, enough] = [0, Math.min(1, most)];
  for (; enough > fails && !holds(enough); enough = Math.min(2 * enough, most)) fails = enough;
  return enough === fails ? undefined : firstWhere(fails + 1, enough - 1, holds);
}

/*
 * Today's seats stop being possible exactly when some list's next average passes another list's last one, or a list
 * crosses the threshold. For those two lists nothing does more than votes for the first, by the heaviest electors of
 * the second and the heaviest of all others. So only their numbers need to be tried.
 */

export function electorMargins(electorate: Electorate): ElectorMargins {
  const { electors, districts } = electorate;
  const inDistrict = (id: Id): Elector[] => electors.filter(({ district }) => district === id);
  return {
    fewest: fewestAmong(electors, electorate),
    byDistrict: Object.fromEntries(districts.map((id) => [id, fewestAmong(inDistrict(id), electorate)])),
  };
}

function fewestAmong(electors: readonly Elector[], electorate: Electorate): Defection | null {
  const count = least(electors.length, (most) => changeBy(most, electors, electorate) !== undefined);
  return (count && changeBy(count, electors, electorate)) || null;
}

/** A change of vote by at most so many. One by electors of a single list goes first, as it is the likeliest. */
function changeBy(most: number, electors: readonly Elector[], electorate: Electorate): Defection | undefined {
  const { lists, today } = electorate;
  const pairs = lists.flatMap((_, from) =>
    lists.flatMap((_, to) => {
      if (from === to) return [];
      electorate.spend(electors.length / 10);
      const own = electors.filter(({ list }) => list === from).slice(0, most);
      const others = electors.filter(({ list }) => list !== from && list !== to).slice(0, most);
      return [{ to, own, others }];
    }),
  );
  for (let ofOwn = most; ofOwn >= 0; ofOwn--) {
    for (const { to, own, others } of pairs) {
      if (own.length < ofOwn) continue;
      const moved = [...own.slice(0, ofOwn), ...others.slice(0, most - ofOwn)];
      const stands = electorate.seatsAfter(moved, to).some((seats) => seats.every((count, at) => count === today[at]));
      if (!stands) return electorate.describe(moved, to);
    }
  }
  return undefined;
}

/*
 * A safe gift: members of one party vote for another, which gains a seat while their own loses none. The more votes
 * move, the better for the one and the worse for the other, so the safe amounts lie between a least and a most.
 */

export function safeGifts(electorate: Electorate): Gift[] {
  return electorate.lists
    .flatMap((_, from) => giftsFrom(from, electorate))
    .sort((a, b) => a.electors - b.electors || a.votes - b.votes);
}

function giftsFrom(from: number, electorate: Electorate): Gift[] {
  const { lists, today } = electorate;
  const owned = electorate.votes[from] ?? 0;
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

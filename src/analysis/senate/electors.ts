/* In the Eerste Kamer a vote is a person: what the searches over those persons share. */

import { type Options, type Prepared, prepare, setUp } from "../../law/index.ts";
import { votesOf } from "../../model/election/sets.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { voteValues } from "../../model/election/vote-values.ts";
import { sumOf } from "../../model/exact.ts";
import { pastLimit } from "../../model/limits.ts";
import { DIVISOR_METHODS, type Rules } from "../../model/rules/types.ts";
import type { Phrase } from "../../model/text/language.ts";
import type { Defection, Electors } from "./types.ts";

/** The law has some 620 electors, and the work is some seconds. */
export const SENATE_LIMITS: Readonly<Record<"electors" | "figures", number>> = { electors: 5_000, figures: 30_000_000 };

const FIGURES: Phrase = { en: "figures to compare for the electors", nl: "te vergelijken cijfers voor de kiezers" };

export interface Elector {
  /** The position of the list that he or she votes for. */
  readonly list: number;
  readonly district: Id;
  readonly value: number;
}

/** Both searches need that a list's seats rest on its averages alone, and so never fall as its votes rise. */
function ranksAverages(
  { method, residualSeats, remainderThreshold, combinations, majority }: Rules,
  election: Election,
): boolean {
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
  readonly #votes: readonly number[];
  readonly #prepared: Prepared;
  #figures: number = 0;

  /** Undefined where votes are not weighted, or where the searches would not be exact. */
  static of(
    election: Election,
    options: Options | undefined,
    seats: Readonly<Record<Id, number>>,
  ): Electorate | undefined {
    const values = voteValues(election);
    return values.size > 0 && ranksAverages(setUp(election, options).rules, election)
      ? new Electorate(election, options, seats, values)
      : undefined;
  }

  private constructor(
    election: Election,
    options: Options | undefined,
    seats: Readonly<Record<Id, number>>,
    values: Map<Id, number>,
  ) {
    const tallies = election.lists.flatMap(({ districts = [] }, list) => districts.map((tally) => ({ list, tally })));
    const count = sumOf(tallies, ({ tally }) => votesOf(tally));
    if (count > SENATE_LIMITS.electors)
      throw pastLimit({ en: "electors", nl: "kiezers" }, SENATE_LIMITS.electors, count);
    this.electors = tallies
      .flatMap(({ list, tally }) =>
        Array<Elector>(votesOf(tally)).fill({ list, district: tally.district, value: values.get(tally.district) ?? 0 }),
      )
      .sort((a, b) => b.value - a.value);
    this.lists = election.lists.map(({ id }) => id);
    this.districts = [...values.keys()];
    this.today = this.lists.map((id) => seats[id] ?? 0);
    this.#votes = this.lists.map((_, at) => sumOf(this.electors, ({ list, value }) => (list === at ? value : 0)));
    this.#prepared = prepare(election, options);
  }

  votesOf(list: number): number {
    return this.#votes[list] ?? 0;
  }

  /** For every way that the lots can fall. */
  seatsAfter(moved: readonly Pick<Elector, "list" | "value">[], to: number): number[][] {
    const votes = [...this.#votes];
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
    if (this.#figures > SENATE_LIMITS.figures) throw pastLimit(FIGURES, SENATE_LIMITS.figures);
  }

  describe(moved: readonly Elector[], to: number): Defection {
    const outcomes = this.seatsAfter(moved, to);
    const changed = (sign: number): Id[] =>
      this.lists.filter((_, at) =>
        outcomes.some((seats) => Math.sign((seats[at] ?? 0) - (this.today[at] ?? 0)) === sign),
      );
    const who = [...new Set(moved)].map(
      (one): Electors => ({
        list: this.lists[one.list] as Id,
        district: one.district,
        electors: moved.filter((other) => other === one).length,
      }),
    );
    const votes = sumOf(moved, ({ value }) => value);
    return { electors: moved.length, votes, who, to: this.lists[to] as Id, losers: changed(-1), winners: changed(1) };
  }
}

/** The least number from 1 to `most` for which `holds` is true, where it stays true for every larger one. */
export function least(most: number, holds: (number: number) => boolean): number | undefined {
  let [fails, enough] = [0, Math.min(1, most)];
  for (; enough > fails && !holds(enough); enough = Math.min(2 * enough, most)) fails = enough;
  if (enough === fails) return undefined;
  while (enough - fails > 1) {
    const middle = fails + Math.floor((enough - fails) / 2);
    if (holds(middle)) enough = middle;
    else fails = middle;
  }
  return enough;
}

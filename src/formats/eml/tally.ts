import { sumOf } from "../../model/exact.ts";
import { LIMITS, pastLimit } from "../../model/limits.ts";
import type { CandidateVotes, ListVotes, Tally } from "./types.ts";

/** One figure on which two tallies differ. */
export interface Difference {
  list: string;
  candidate?: string;
  figures: [number, number];
}

type Key = "code" | "place";

/** The limit for an election, applied before a count is copied. */
export function requireFewPlaces(places: number): void {
  if (places > LIMITS.candidates)
    throw pastLimit({ en: "places on lists", nl: "plaatsen op lijsten" }, LIMITS.candidates);
}

export function placesIn(tallies: readonly Tally[]): number {
  const lists = tallies.flatMap((tally) => [...tally.lists.values()]);
  return sumOf(lists, ({ candidates }) => candidates.length);
}

export function votesIn(parts: Iterable<{ votes: number }>): number {
  let sum = 0;
  for (const { votes } of parts) sum += votes;
  return sum;
}

/** Adds up tallies, taking candidates with the same `key` for one person. */
export class RunningTally {
  readonly #key: Key;
  readonly #lists: Map<string, { name: string; votes: number; candidates: Map<unknown, CandidateVotes> }> = new Map();
  #places: number = 0;

  constructor(key: Key) {
    this.#key = key;
  }

  add({ lists }: Tally): this {
    for (const [id, { name, votes, candidates }] of lists) {
      const sum = this.#lists.get(id) ?? { name, votes: 0, candidates: new Map() };
      this.#lists.set(id, sum);
      sum.votes += votes;
      for (const { place, code, name, votes } of candidates) {
        const key = this.#key === "code" ? code : place;
        const known = sum.candidates.get(key);
        if (known) known.votes += votes;
        else {
          requireFewPlaces(++this.#places);
          sum.candidates.set(key, { place, code, name, votes });
        }
      }
    }
    return this;
  }

  get tally(): Tally {
    const lists = [...this.#lists].map(([id, list]): [string, ListVotes] => [
      id,
      { ...list, candidates: [...list.candidates.values()] },
    ]);
    return { lists: new Map(lists) };
  }
}

/** The sum of areas that have the same lists. */
export function addUp(tallies: readonly Tally[]): Tally {
  const { lists } = tallies.reduce((sum, tally) => sum.add(tally), new RunningTally(sharedKey(tallies, "place"))).tally;
  return { lists, ...turnoutIn(tallies) };
}

type Turnout = Pick<Tally, "blank" | "invalid" | "electorate" | "admitted">;

/** The figures that decide no seat, each if every area states it. */
export function turnoutIn(tallies: readonly Tally[]): Turnout {
  const sum = (kind: keyof Turnout): number | undefined =>
    tallies.some((tally) => tally[kind] === undefined) ? undefined : sumOf(tallies, (tally) => tally[kind] ?? 0);
  return { blank: sum("blank"), invalid: sum("invalid"), electorate: sum("electorate"), admitted: sum("admitted") };
}

/** The preferred key if every candidate has it, and otherwise the other. */
export function sharedKey(tallies: readonly Tally[], preferred: Key): Key {
  const lists = tallies.flatMap((tally) => [...tally.lists.values()]);
  if (lists.every((list) => list.candidates.every((candidate) => candidate[preferred]))) return preferred;
  return preferred === "code" ? "place" : "code";
}

/** A list that one side lacks has no votes there. Candidates are compared where both sides name them alike. */
export function* compareTallies(first: Tally, second: Tally): Generator<Difference> {
  const key = sharedKey([first, second], "code");
  for (const list of new Set([...first.lists.keys(), ...second.lists.keys()])) {
    const [one, other] = [first.lists.get(list), second.lists.get(list)];
    const figures: [number, number] = [one?.votes ?? 0, other?.votes ?? 0];
    if (figures[0] !== figures[1]) yield { list, figures };

    if (one && other && haveSameVotes(one, other, key)) continue;
    const [these, those] = [votesBy(key, one), votesBy(key, other)];
    if (!these || !those) continue;
    for (const candidate of new Set([...these.keys(), ...those.keys()])) {
      const figures: [number, number] = [these.get(candidate) ?? 0, those.get(candidate) ?? 0];
      if (figures[0] !== figures[1]) yield { list, candidate, figures };
    }
  }
}

/** The usual case, which needs no search. */
function haveSameVotes({ candidates: these }: ListVotes, { candidates: those }: ListVotes, key: Key): boolean {
  const isSame = (one: CandidateVotes, index: number): boolean =>
    one.votes === those[index]?.votes && one[key] === those[index][key];
  return these.length === those.length && these.every(isSame);
}

function votesBy(key: Key, list: ListVotes | undefined): Map<string | undefined, number> | undefined {
  const votes = new Map(list?.candidates.map((candidate) => [candidate[key], candidate.votes]));
  return votes.size === 0 || votes.has(undefined) ? undefined : votes;
}

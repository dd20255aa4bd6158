/* Adding and comparing the figures of areas. Every kind of figure goes the same way. */
import { groupBy, ownValue } from "../collections.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import type { Figures, StatedCandidate, StatedList } from "./statements.ts";

/** One figure on which two statements differ: a list's votes, a candidate's, or else one of another `kind`. */
export interface Difference {
  list?: string;
  candidate?: StatedCandidate;
  /** One of `TURNOUT`, or a reason as EML words it. */
  kind?: string;
  /** The first is absent for a candidate whom only the second statement has. */
  figures: [number | undefined, number];
}

type Key = "code" | "place";

const TURNOUT = ["valid", "blank", "invalid", "electorate", "admitted"] as const;

/** The limit for an election, applied before a count is copied. */
export function requireFewPlaces(places: number): void {
  if (places > LIMITS.candidates)
    throw pastLimit({ en: "places on lists", nl: "plaatsen op lijsten" }, LIMITS.candidates);
}

export function votesIn(parts: Iterable<{ votes: number }>): number {
  let sum = 0;
  for (const { votes } of parts) sum += votes;
  return sum;
}

export function votesOnCandidates({ candidateVotes }: StatedList): number {
  let sum = 0;
  for (let index = 0; index < candidateVotes.length; index++) sum += candidateVotes[index] ?? 0;
  return sum;
}

/** A first count may give the totals of the lists, and zero for every candidate. */
export function isTotalOnly(list: StatedList): boolean {
  return list.votes !== 0 && !Array.prototype.some.call(list.candidateVotes, (votes) => votes !== 0);
}

export function hasCandidateVotes(list: StatedList): boolean {
  return list.candidates.length > 0 && !isTotalOnly(list);
}

/** The statements of each list in these areas. One without votes or candidates says nothing. */
function byList(all: readonly Figures[]): StatedList[][] {
  const lists = all.flatMap(({ lists }) =>
    lists.filter(({ votes, candidates }) => votes !== 0 || candidates.length > 0),
  );
  return [...groupBy(lists, ({ id }) => id).values()];
}

/** False if only some of these give the votes of a list's candidates, or if nothing tells who is who. */
export function areCandidatesComparable(all: readonly Figures[]): boolean {
  return byList(all).every(
    (lists) =>
      lists.every(({ votes }) => votes === 0) ||
      !lists.some(hasCandidateVotes) ||
      (lists.every(hasCandidateVotes) && sharedKey(lists)),
  );
}

/** What tells the candidates apart in all these lists: the code, or else the place. */
function sharedKey(lists: readonly StatedList[]): Key | undefined {
  const rolls = [...new Set(lists.map(({ candidates }) => candidates))];
  return (["code", "place"] as const).find((key) => rolls.every((roll) => roll.every((candidate) => candidate[key])));
}

function addLists(terms: readonly { list: StatedList; sign: number }[]): Omit<StatedList, "id"> {
  const lists = terms.map(({ list }) => list);
  const key = lists.some(isTotalOnly) ? undefined : sharedKey(lists);
  const candidates: StatedCandidate[] = [];
  const candidateVotes: number[] = [];
  const slotOf = new Map<string | undefined, number>();
  // Areas of one file share their array of candidates, so each array is looked up once.
  for (const [roll, alike] of key ? groupBy(terms, ({ list }) => list.candidates) : []) {
    const slots = roll.map((candidate) => {
      const id = key && candidate[key];
      // One place may be that of several people, so a sum by place is about no code.
      if (!slotOf.has(id))
        slotOf.set(id, candidates.push(key === "code" ? candidate : { ...candidate, code: undefined }) - 1);
      return slotOf.get(id) ?? 0;
    });
    requireFewPlaces(candidates.length);
    for (const { list, sign } of alike) {
      slots.forEach((slot, index) => {
        candidateVotes[slot] = (candidateVotes[slot] ?? 0) + sign * (list.candidateVotes[index] ?? 0);
      });
    }
  }
  const votes = terms.reduce((sum, { list, sign }) => sum + sign * list.votes, 0);
  return { name: lists.find(({ name }) => name)?.name ?? "", votes, candidates, candidateVotes };
}

function otherFigures(figures: Figures): [string, number][] {
  const turnout = TURNOUT.flatMap((kind): [string, number][] => {
    const figure = figures[kind];
    return figure === undefined ? [] : [[kind, figure]];
  });
  return [...turnout, ...Object.entries(figures.reasons)];
}

function withOthers(lists: readonly StatedList[], others: readonly [string, number][]): Figures {
  const isTurnout = ([kind]: [string, number]): boolean => TURNOUT.some((one) => one === kind);
  const reasons = Object.fromEntries(others.filter((other) => !isTurnout(other)));
  return { lists, ...Object.fromEntries(others.filter(isTurnout)), reasons };
}

function othersByKind(all: readonly Figures[]): Map<string, [string, number, number][]> {
  const stated = all.flatMap((one, index) =>
    otherFigures(one).map(([kind, figure]): [string, number, number] => [kind, figure, index]),
  );
  return groupBy(stated, ([kind]) => kind);
}

/** The sum of some areas, less some others. It has a figure only if all of them state it. */
export function addUp(plus: readonly Figures[], minus: readonly Figures[] = []): Figures {
  const all = [...plus, ...minus];
  const signOf = (index: number): number => (index < plus.length ? 1 : -1);
  const terms = all.flatMap(({ lists }, index) => lists.map((list) => ({ list, sign: signOf(index) })));
  const others = [...othersByKind(all)].filter(([, stated]) => stated.length === all.length);
  return withOthers(
    [...groupBy(terms, ({ list }) => list.id)].map(([id, own]) => ({ id, ...addLists(own) })),
    others.map(([kind, stated]) => [kind, stated.reduce((sum, [, figure, index]) => sum + signOf(index) * figure, 0)]),
  );
}

/** The figures that only some of these areas state, added up: the least that the whole can have. */
export function partlyStated(all: readonly Figures[]): Figures {
  const others = [...othersByKind(all)].filter(([, stated]) => stated.length < all.length);
  const lists = byList(all).flatMap((own) => {
    const terms = own.filter(hasCandidateVotes).map((list) => ({ list, sign: 1 }));
    return terms[0] && terms.length < own.length ? { ...addLists(terms), id: terms[0].list.id, votes: 0 } : [];
  });
  return withOthers(
    lists,
    others.map(([kind, stated]) => [kind, stated.reduce((sum, [, figure]) => sum + figure, 0)]),
  );
}

/** The first statement, with what only the others state. */
export function completed(first: Figures, others: readonly Figures[]): Figures {
  if (others.length === 0) return first;
  const all = [first, ...others].reverse();
  return { ...first, ...withOthers(first.lists, all.flatMap(otherFigures)) };
}

/** The votes of `stated`, raised wherever `least` has more. */
export function raisedTo(stated: Figures, least: Figures): Figures {
  const lists = addUp([least], [stated]).lists.map((list) => ({
    ...list,
    votes: Math.max(0, list.votes),
    candidateVotes: Array.from(list.candidateVotes, (votes) => Math.max(0, votes)),
  }));
  return addUp([stated, { lists, reasons: {} }]);
}

/** A list that one side lacks has no votes there. Any other figure is compared where both sides state it. */
export function* differencesBetween(first: Figures, second: Figures): Generator<Difference> {
  const byId = ({ lists }: Figures): Map<string, StatedList> => new Map(lists.map((list) => [list.id, list]));
  const [these, those] = [byId(first), byId(second)];
  for (const list of new Set([...these.keys(), ...those.keys()])) {
    const [one, other] = [these.get(list), those.get(list)];
    const figures: [number, number] = [one?.votes ?? 0, other?.votes ?? 0];
    if (figures[0] !== figures[1]) yield { list, figures };
    if (one && other) yield* candidateDifferences(one, other);
  }
  const stated = Object.fromEntries(otherFigures(second));
  for (const [kind, figure] of otherFigures(first)) {
    const other = ownValue(stated, kind);
    // The valid votes are no news where they differ just as the lists do.
    if (kind === "valid" && (other ?? 0) - figure === votesIn(second.lists) - votesIn(first.lists)) continue;
    if (other !== undefined && other !== figure) yield { kind, figures: [figure, other] };
  }
}

function* candidateDifferences(one: StatedList, other: StatedList): Generator<Difference> {
  const key = sharedKey([one, other]);
  if (!key || ![one, other].every(hasCandidateVotes)) return;
  const rest = new Map(other.candidates.map((candidate, index) => [candidate[key], index]));
  for (const [index, candidate] of one.candidates.entries()) {
    const figures: [number, number] = [
      one.candidateVotes[index] ?? 0,
      other.candidateVotes[rest.get(candidate[key]) ?? -1] ?? 0,
    ];
    rest.delete(candidate[key]);
    if (figures[0] !== figures[1]) yield { list: one.id, candidate, figures };
  }
  for (const index of rest.values()) {
    yield { list: one.id, candidate: other.candidates[index], figures: [undefined, other.candidateVotes[index] ?? 0] };
  }
}

export function agree(first: Figures, second: Figures): boolean {
  return differencesBetween(first, second).next().done === true;
}

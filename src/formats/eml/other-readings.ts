/* Where files disagree: the election as the other figures have it. */
import { groupBy } from "../../model/collections.ts";
import { addUp, differencesBetween, isTotalOnly, votesIn, votesOnCandidates } from "../../model/counts/figures.ts";
import type { Figures, StatedCandidate } from "../../model/counts/statements.ts";
import { figuresBelieving, figuresIn, type Node } from "../../model/counts/tree.ts";
import { votesOf } from "../../model/election/sets.ts";
import type { Election, Id, List, Tally } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import type { Slate, Slates } from "./slates.ts";

/** What believing other figures adds to a list's votes or a candidate's. */
export interface Shift {
  /** Absent where the figures do not say in which district. */
  district?: Id;
  list: Id;
  candidate?: StatedCandidate;
  votes: number;
}

/** The list that stands for votes which a total has and no list does. */
const UNLISTED: Id = "?";

/** As in the election: a list's votes are those of its candidates. */
function asCounted(all: readonly Figures[]): Figures {
  const { lists } = addUp(all);
  const counted = lists.map((list) => (isTotalOnly(list) ? list : { ...list, votes: votesOnCandidates(list) }));
  return { lists: counted, reasons: {} };
}

export function shiftsOf(root: Node, believed: ReadonlyMap<Node, Figures>, { districts }: Election): Shift[] {
  const ofWhole = believed.has(root) || !districts;
  const isDivided = root.parts.some(({ level }) => level === "district");
  return (ofWhole ? [root] : root.parts).flatMap((node) => {
    const other = figuresBelieving(node, believed);
    if (!other || (other === node.figures && !believed.has(node))) return [];
    const used = asCounted(node === root && districts && isDivided ? root.parts.flatMap(figuresIn) : figuresIn(node));
    const district = node.level === "district" ? node.id : undefined;
    const shifts = [...differencesBetween(used, other)].map(({ list = UNLISTED, candidate, figures }) => ({
      district,
      list,
      candidate,
      votes: figures[1] - (figures[0] ?? 0),
    }));
    const unlisted = Math.max(0, (other.valid ?? 0) - votesIn(other.lists));
    return [...shifts, { district, list: UNLISTED, votes: unlisted }].filter(({ votes }) => votes !== 0);
  });
}

/** By the candidates' votes; and by the lists' totals too, where those do not follow from them. */
export function readingsOf(election: Election, shifts: readonly Shift[], slates: Slates): Election[] {
  const byList = groupBy(shifts, ({ list }) => list);
  const lists = election.lists.map((list) => {
    const own = byList.get(list.id)?.filter(({ candidate }) => candidate) ?? [];
    return own.length > 0 ? onCandidates(list, own, slates.get(list.id) ?? []) : list;
  });
  const totals = new Map(election.lists.map((list) => [list.id, totalOf(list)]));
  for (const { list, candidate, votes } of shifts) if (!candidate) totals.set(list, (totals.get(list) ?? 0) + votes);

  const { districts: _, ...undivided } = election;
  const names = new Map(election.lists.map(({ id, name }) => [id, name]));
  const onTotals = [...totals].map(([id, votes]): List => ({ id, name: names.get(id), votes: Math.max(0, votes) }));
  const follows = totals.size === lists.length && lists.every((list) => totalOf(list) === totals.get(list.id));
  return [
    ...(lists.some((list, index) => list !== election.lists[index]) ? [{ ...election, lists }] : []),
    ...(follows ? [] : [{ ...undivided, lists: onTotals }]),
  ];
}

function totalOf(list: List): number {
  return sumOf(list.districts ?? [list], votesOf);
}

/** Votes of no known district are put in the first that can take them. Districts that keep their votes are shared. */
function onCandidates(list: List, shifts: readonly Shift[], slates: readonly Slate[]): List {
  const tallies: (Tally & { district?: Id })[] = [...(list.districts ?? [list])];
  for (const { district, candidate: { code, place } = {}, votes } of shifts) {
    const places = slates.flatMap((slate, index) => {
      if (district !== undefined && slate.district !== undefined && slate.district !== district) return [];
      const at = slate.candidates.findIndex((one) => (code && one.code ? one.code === code : one.place === place));
      const candidate = tallies[index]?.candidates?.[at];
      return candidate ? [{ index, at, candidate }] : [];
    });
    const found = places.find(({ candidate }) => candidate.votes + votes >= 0) ?? places[0];
    if (!found) continue;
    const { index, at, candidate } = found;
    const candidates = tallies[index]?.candidates?.with(at, {
      ...candidate,
      votes: Math.max(0, candidate.votes + votes),
    });
    tallies[index] = { ...tallies[index], candidates };
  }
  const districts = list.districts?.map((own, index) => ({ ...own, ...tallies[index] }));
  return districts ? { ...list, districts } : { ...list, ...tallies[0] };
}

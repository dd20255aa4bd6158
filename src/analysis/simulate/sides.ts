import { onTotals } from "../../law/index.ts";
import { newLists } from "../../model/election/matching.ts";
import { bareName, findList } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { validateElection } from "../../model/election/validate.ts";
import { sumOf } from "../../model/exact.ts";
import { quoted } from "../../model/text/language.ts";
import type { ComparedList, NamedList, SimulateOptions, WhatIf } from "./types.ts";
import { changeVotes, combineLists, invalidWhatIf, mergeLists, splitList, transferVotes } from "./what-if.ts";

/** The election as the law counts it, or as the reforms do. */
export interface Side {
  election: Election;
  lists: NamedList[];
  /** For each compared list: its id, and the places of its lists in this election. */
  compared: { id: Id; places: number[] }[];
  /** The places of the coalition's lists. */
  coalition?: number[];
}

export interface Sides {
  lists: ComparedList[];
  real: Side;
  imagined: Side;
  combined?: Id[][];
}

/** Real lists, and what a what-if made of them. */
interface Lineage {
  id: Id;
  before: Id[];
  after: Id[];
}

/** Applies the what-if, and pairs the lists before it with those after it. */
export function pairSides(real: Election, { whatIf = {}, coalition }: SimulateOptions): Sides {
  const { election: reshaped, lineages } = reshape(moveVotes(real, whatIf), whatIf);
  const lineageOf = (id: Id): Lineage => lineages.get(id) ?? { id, before: [id], after: [id] };
  const realIds = (names: readonly string[]): Id[] => [...new Set(names.map((name) => findList(real, name).id))];
  const successors = (ids: Id[]): Id[] => [...new Set(ids.flatMap((id) => lineageOf(id).after))];
  const combinations = whatIf.combinations?.map(realIds) ?? [];
  const imagined = combinations.map(successors).reduce(combineLists, reshaped);
  const rows = real.lists.flatMap(({ id }) => (lineageOf(id).before[0] === id ? [lineageOf(id)] : []));
  const partners = coalition && realIds(coalition);
  const before = side(real, rows, "before", partners);
  const after =
    imagined === real ? before : side(validateElection(imagined), rows, "after", partners && successors(partners));
  return {
    lists: rows.map(({ id }, row) => comparedList(id, listsIn(before, row), listsIn(after, row))),
    real: before,
    imagined: after,
    ...(combinations.length > 0 && {
      combined: combinations.map((ids) => [...new Set(ids.map((id) => lineageOf(id).id))]),
    }),
  };
}

function moveVotes(real: Election, { votes = [], transfers = [] }: WhatIf): Election {
  let election = real;
  for (const { list, amount } of votes) election = changeVotes(election, list, amount, real);
  for (const { from, to, amount } of transfers) election = transferVotes(election, from, to, amount, real);
  return election;
}

function reshape(start: Election, whatIf: WhatIf): { election: Election; lineages: Map<Id, Lineage> } {
  let election = start;
  const lineages = new Map<Id, Lineage>();
  const untouched = (name: string): Id => {
    const { id } = findList(start, name);
    if (!lineages.has(id)) return id;
    throw invalidWhatIf(
      {
        en: `${quoted(name)} is merged or split twice.`,
        nl: `${quoted(name)} wordt twee keer samengevoegd of gesplitst.`,
      },
      { en: "Name a list in one merger or one split.", nl: "Noem een lijst in één samenvoeging of één splitsing." },
    );
  };
  const advance = (before: Id[], next: Election): void => {
    const after = newLists(election, next).map(({ id }) => id);
    const [id = ""] = after.length === 1 ? after : before;
    for (const member of before) lineages.set(member, { id, before, after });
    election = next;
  };
  for (const names of whatIf.merges ?? []) {
    const ids = names.map(untouched);
    advance(ids, mergeLists(election, ids));
  }
  for (const { list, weights } of whatIf.splits ?? []) {
    const id = untouched(list);
    advance([id], splitList(election, id, weights));
  }
  return { election, lineages };
}

function side(election: Election, rows: Lineage[], when: "before" | "after", coalition: Id[] | undefined): Side {
  const lists = onTotals(election).lists.map(({ pooled: _, candidateCount: __, ...list }) => list);
  const placeById = new Map(lists.map(({ id }, place) => [id, place]));
  const places = (ids: Id[]): number[] => ids.flatMap((id) => placeById.get(id) ?? []);
  const compared = rows.map((row) => ({ id: row.id, places: places(row[when]) }));
  return { election, lists, compared, ...(coalition && { coalition: places(coalition) }) };
}

function listsIn({ lists, compared }: Side, row: number): NamedList[] {
  return compared[row]?.places.flatMap((place) => lists[place] ?? []) ?? [];
}

function comparedList(id: Id, before: NamedList[], after: NamedList[]): ComparedList {
  const votes = sumOf(before, (list) => list.votes);
  const whatIfVotes = sumOf(after, (list) => list.votes);
  return {
    id,
    ...((before.length > 1 || before[0]?.name) && { name: before.map(bareName).join(" + ") }),
    ...(before.length === 1 && before[0]?.number && { number: before[0].number }),
    votes,
    ...(whatIfVotes !== votes && { whatIfVotes }),
    ...(before.length > 1 && { mergedFrom: before }),
    ...(after.length > 1 && { splitInto: after }),
  };
}

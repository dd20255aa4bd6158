/* Where sums disagree: the election as the other figures have it. */

import { groupBy } from "../../model/collections.ts";
import { votesOf } from "../../model/election/sets.ts";
import type { Election, Id, List, ReaderFinding, Tally } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import type { Slate } from "./slates.ts";
import type { SumNotice } from "./sums.ts";

type Shift = NonNullable<SumNotice["shift"]>;
type Slates = ReadonlyMap<Id, readonly Slate[]>;

/** Past this many files that disagree, only all of them together are tried. */
const MOST_FILES: number = 24;

function onListTotals(election: Election, shifts: readonly Shift[]): Election {
  const { districts: _, ...rest } = election;
  const lists = election.lists.map(({ id, name, districts, ...own }): List => {
    const added = sumOf(shifts, (shift) => (shift.list === id ? shift.votes : 0));
    return { id, name, votes: Math.max(0, sumOf(districts ?? [own], votesOf) + added) };
  });
  // Votes that the total has and no list does may be those of a list that is missing.
  const missing = sumOf(shifts, ({ list, votes }) => (lists.some(({ id }) => id === list) ? 0 : votes));
  return { ...rest, lists: missing > 0 ? [...lists, { id: "?", votes: missing }] : lists };
}

/** In a group, the votes are put in the first district that can take them. */
function onCandidates(election: Election, shifts: readonly Shift[], slates: Slates): Election {
  const lists = structuredClone(election.lists);
  for (const { list, candidate, votes } of shifts) {
    const listed = slates.get(list ?? "")?.flatMap(({ candidates }) => candidates) ?? [];
    const id = (listed.find(({ code }) => code === candidate) ?? listed.find(({ place }) => place === candidate))?.id;
    const own = lists.find((one) => one.id === list);
    const tallies: Tally[] = own ? (own.districts ?? [own]) : [];
    const places = tallies.flatMap(({ candidates = [] }) => candidates.filter((one) => one.id === id));
    const place = places.find((one) => one.votes + votes >= 0) ?? places[0];
    if (place) place.votes = Math.max(0, place.votes + votes);
  }
  return { ...election, lists };
}

function reasonOf([first, ...others]: readonly SumNotice[]): Phrase {
  const more = { en: ` And ${others.length} more.`, nl: ` En nog ${others.length}.` };
  return inBoth((language) => (first?.text[language] ?? "") + (others.length > 0 ? more[language] : ""));
}

export function sumFindings(differences: readonly SumNotice[], election: Election, slates: Slates): ReaderFinding[] {
  const amiss = differences.filter(({ level }) => level === "warning");
  if (amiss.length === 0) return [{ check: "sums", status: "passed" }];
  const failed = { check: "sums", status: "failed", reason: reasonOf(amiss) } as const;
  // Weighted votes cannot be moved without their province, and differences past the limit were not kept.
  const isWeighted = election.districts?.some(({ voteValue = 1 }) => voteValue > 1);
  if (isWeighted || amiss.some(({ code }) => code === "more-differences")) return [{ ...failed, contradicts: true }];

  const kinds = groupBy(
    amiss.filter(({ shift }) => shift),
    ({ code, shift }) => `${code} ${shift?.candidate === undefined}`,
  );
  const sets = [...kinds.values()].flatMap((kind) => {
    const byFile = [...groupBy(kind, ({ shift }) => shift?.file).values()];
    return byFile.length > 1 && byFile.length <= MOST_FILES ? [kind, ...byFile] : [kind];
  });
  const readings = sets.map((set): ReaderFinding => {
    const shifts = set.flatMap(({ shift }) => shift ?? []);
    const otherReading =
      shifts[0]?.candidate === undefined ? onListTotals(election, shifts) : onCandidates(election, shifts, slates);
    return { ...failed, reason: reasonOf(set), otherReading };
  });
  return readings.length > 0 ? readings : [failed];
}

import type { Election, List, ReaderFinding } from "../../model/election/types.ts";
import type { Notice } from "../../model/notices.ts";
import { warning } from "../../model/notices.ts";
import type { Phrase } from "../../model/text/language.ts";
import { formatWhole } from "../../model/text/numbers.ts";
import { placeOf, type Row } from "./rows.ts";

type Parts = "lists" | "seats" | "candidates" | "areas";

const PARTS: Readonly<Record<Parts, Phrase>> = {
  lists: { en: "the lists", nl: "de lijsten" },
  seats: { en: "the seats of the lists", nl: "de zetels van de lijsten" },
  candidates: { en: "the candidates", nl: "de kandidaten" },
  areas: { en: "its parts", nl: "de delen ervan" },
};

/** One wrong column spoils the sum of every row, and a few of those tell enough. */
const MOST_WARNINGS: number = 8;

/** A total as the table states it, and as its parts add up. */
export interface Sum {
  row: Row;
  stated: number;
  found: number;
}

/** Something that was checked in a table. It passed if there is no warning. */
export interface TableCheck {
  warnings: Notice[];
  /** The lists as the disagreeing figures have them. */
  otherLists?: List[];
}

/** No check at all where there is nothing to add up. */
export function checkSums(parts: Parts, sums: readonly Sum[], otherLists?: () => List[] | undefined): TableCheck[] {
  if (sums.length === 0) return [];
  const wrong = sums.filter(({ stated, found }) => stated !== found).slice(0, MOST_WARNINGS);
  const warnings = wrong.map((sum) => sumDiffers(parts, sum));
  return [{ warnings, otherLists: wrong.length > 0 ? otherLists?.() : undefined }];
}

export function sumDiffers(parts: Parts, { row, stated, found }: Sum): Notice {
  const place = placeOf(row);
  return warning("sum-differs", {
    en: `The total in ${place.en} is ${formatWhole(stated, "en")}, but ${PARTS[parts].en} add up to ${formatWhole(found, "en")}. A figure is wrong, or a row is missing.`,
    nl: `Het totaal in ${place.nl} is ${formatWhole(stated, "nl")}, maar ${PARTS[parts].nl} tellen op tot ${formatWhole(found, "nl")}. Er is een getal fout of er ontbreekt een rij.`,
  });
}

/** The same list with only a total, as another figure of the table gives it. */
export function withTotal({ id, name, pooled, candidates, candidateCount }: List, votes: number): List {
  const count = candidates?.length ?? candidateCount;
  return { id, ...(name && { name }), ...(pooled && { pooled }), votes, ...(count && { candidateCount: count }) };
}

/** Votes that the total has and the lists lack may be those of a list whose row was lost. */
export function withMissingList(lists: readonly List[], { stated, found }: Omit<Sum, "row">): List[] | undefined {
  if (stated <= found) return undefined;
  let id = "?";
  while (lists.some((list) => list.id === id)) id += "?";
  return [...lists, { id, votes: stated - found }];
}

/** A finding for each check that failed, or one that says that none did. */
export function findingsOf(checks: readonly TableCheck[], election: Election): ReaderFinding[] {
  const failed = checks.flatMap(({ warnings: [first], otherLists: lists }): ReaderFinding[] => {
    const other = lists && { otherReading: { ...election, lists } };
    return first ? [{ check: "sums", status: "failed", reason: first.text, ...other }] : [];
  });
  return checks.length > 0 && failed.length === 0 ? [{ check: "sums", status: "passed" }] : failed;
}

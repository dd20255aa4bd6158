/* Versions of one file that differ, such as a count and its correction: what they say, and which of them is used. */

import { standing } from "../../model/counts/corrigenda.ts";
import { addUp, agree, differencesBetween, votesIn } from "../../model/counts/figures.ts";
import type { Dispatch, Figures, Heading } from "../../model/counts/statements.ts";
import type { FileUsed } from "../../model/notices.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";

export interface Version {
  /** More than one if there are copies. */
  files: FileUsed[];
  /** In ISO 8601, if the file says when it was made. */
  created?: string;
  isCorrection: boolean;
  /** Left out, because the reader chose another. */
  isAside: boolean;
  /** Neither left out, nor replaced by a corrigendum. */
  stands: boolean;
  /** The hashes of the files that must be left out for this one to stand alone. */
  rivals: string[];
}

export interface Versions {
  /** The oldest first, and those without a time last. */
  versions: Version[];
  /** The votes that differ, each with a figure for every version. */
  rows: { label: Phrase; votes: number[] }[];
  /** Rows that are not listed. */
  more: number;
}

const MOST_ROWS: number = 30;

export function isCount(document: Heading): document is Dispatch {
  return "parts" in document;
}

function totalOf({ total, parts }: Dispatch): Figures {
  return total ?? addUp(parts.map(({ figures }) => figures));
}

/** A table beside the EML is the same count in another form, unless its figures differ. */
function withTablesAsCopies(versions: readonly Heading[][]): Heading[][] {
  const isSame = ([one]: Heading[], [other]: Heading[]): boolean => {
    if (!one || !other || !isCount(one) || !isCount(other) || other.election.id || !one.election.id) return false;
    const [these, those] = [one, other].map((count) => [totalOf(count), ...count.parts.map(({ figures }) => figures)]);
    return those?.every((figures, at) => these?.[at] && agree(these[at], figures)) ?? false;
  };
  return versions
    .filter((table) => !versions.some((version) => isSame(version, table)))
    .map((version) => [...version, ...versions.filter((table) => isSame(version, table)).flat()]);
}

/** The lists and candidates whose votes differ. Where none do in the total, the same for each part. */
function rowsOf(counts: readonly Dispatch[]): Versions["rows"] {
  const totals = counts.map(totalOf);
  const rows = rowsIn(totals, "");
  if (rows.length > 0) return rows;
  return (counts[0]?.parts ?? []).flatMap(({ id, name }) => {
    const own = counts.flatMap(({ parts }) => parts.find((part) => part.id === id)?.figures ?? []);
    return own.length === counts.length ? rowsIn(own, `${name || id}: `) : [];
  });
}

function rowsIn(all: readonly Figures[], where: string): Versions["rows"] {
  const rows = new Map<string, Versions["rows"][number]>();
  const names = new Map(all.flatMap(({ lists }) => lists.map(({ id, name }) => [id, name] as const)));
  for (const [at, other] of all.entries()) {
    for (const { list, candidate, figures } of differencesBetween(all[0] ?? other, other)) {
      if (list === undefined) continue;
      const who = candidate && (candidate.place ?? candidate.code);
      const label = inBoth((language) => {
        const name = names.get(list) || `${{ en: "List", nl: "Lijst" }[language]} ${list}`;
        return where + (who ? `${name}, ${{ en: "candidate", nl: "kandidaat" }[language]} ${who}` : name);
      });
      const row = rows.get(`${list} ${who}`) ?? { label, votes: all.map(() => figures[0] ?? 0) };
      rows.set(`${list} ${who}`, { label, votes: row.votes.with(at, figures[1]) });
    }
  }
  const others: [Phrase, (figures: Figures) => number][] = [
    [{ en: "Valid votes", nl: "Geldige stemmen" }, ({ valid, lists }) => valid ?? votesIn(lists)],
    [{ en: "Blank votes", nl: "Blanco stemmen" }, ({ blank }) => blank ?? 0],
    [{ en: "Invalid votes", nl: "Ongeldige stemmen" }, ({ invalid }) => invalid ?? 0],
  ];
  const totals = others.map(([label, figure]) => ({
    label: inBoth((language) => where + label[language]),
    votes: all.map(figure),
  }));
  return [...rows.values(), ...totals.filter(({ votes }) => new Set(votes).size > 1)];
}

/** `given` has each version with its copies. A choice never leaves out all of them. */
export function compareVersions(given: readonly Heading[][], rejected: ReadonlySet<string>): Versions | undefined {
  if (given.length < 2) return undefined;
  const time = ([first]: Heading[]): number => Date.parse(first?.created ?? "") || Number.MAX_VALUE;
  const all = withTablesAsCopies(given).sort((a, b) => time(a) - time(b));
  const hashesOf = (copies: readonly Heading[]): string[] => copies.map(({ file }) => file.sha256);
  // A table that repeats a count falls with it.
  const leading = (copies: readonly Heading[]): Heading[] => copies.slice(0, 1);
  // One file that says two things is damaged, and no choice mends it.
  if (all.length < 2 || new Set(all.map((copies) => copies[0]?.file)).size < all.length) return undefined;
  const wanted = all.filter((copies) => !hashesOf(copies).every((hash) => rejected.has(hash)));
  const kept = wanted.length > 0 ? wanted : all;
  const current = standing(kept.flatMap(leading));
  const versions = all.map((copies): Version => {
    // A corrigendum needs the count before it, to tell what it changed.
    const isRival = (other: Heading[]): boolean =>
      other !== copies && standing([copies, other].flatMap(leading)).some((one) => other.includes(one));
    return {
      files: copies.map(({ file }) => file),
      created: copies[0]?.created,
      isCorrection: copies.some(({ isCorrection }) => isCorrection),
      isAside: !kept.includes(copies),
      stands: copies.some((copy) => current.includes(copy)),
      rivals: all.filter(isRival).flatMap(hashesOf),
    };
  });
  const rows = rowsOf(all.flatMap(([first]) => (first && isCount(first) ? first : [])));
  return { versions, rows: rows.slice(0, MOST_ROWS), more: Math.max(0, rows.length - MOST_ROWS) };
}

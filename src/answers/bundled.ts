/* The bundled elections as inputs and as a catalogue. They are read from disk, so the page has its own copy. */
import { findSameElection } from "../analysis/verify/house-size.ts";
import { bundledCases, bundledIds, eachOnce, UNEXPLAINED, unknownElection } from "../formats/bundled/cases.ts";
import type { ReadCase, ReadOptions } from "../formats/source.ts";
import { markedAsAsked } from "../formats/supplied.ts";
import type { Body, Case } from "../model/election/types.ts";
import { InputError } from "../model/errors.ts";
import type { Count } from "../model/exact.ts";
import { keyOf } from "../model/text/names.ts";
import { catalogueBlocks } from "../report/results/catalogue.ts";
import type { Answer, ReadingChoices } from "./answer.ts";

/** @schema list */
export interface ListLine {
  id?: string;
  name?: string;
  body: Body;
  date?: string;
  seats: Count;
  lists: Count;
  source?: string;
  note?: string;
}

const byYear: Map<string, Case[]> = new Map();

/** For `verify`: the bundled election of the same place and day, where the case was read from published files. */
export function knownElection(item: Case): Case | undefined {
  const year = /\d{4}/.exec(item.election.date ?? item.id ?? "")?.[0];
  if (!item.evidence || !year) return undefined;
  const cases = byYear.get(year) ?? bundledCases(`??-${year}*`).filter(({ id }) => !id?.endsWith("-candidates"));
  byYear.set(year, cases);
  return findSameElection(item, cases);
}

export function isBundled(pattern: string): boolean {
  return bundledIds(pattern).length > 0;
}

/** A pattern that finds nothing and looks like a path is taken for a file that is not there. */
export function* readBundled(
  pattern: string,
  { body, date, twins }: ReadOptions & ReadingChoices,
): Generator<ReadCase> {
  const cases = eachOnce(bundledCases(pattern), twins);
  if (cases.length === 0) throw /[/\\]|\.[a-z]{2,6}$/i.test(pattern) ? missingFile(pattern) : unknownElection(pattern);
  for (const found of cases) {
    const election = { ...found.election, ...(body && { body }), ...(date !== undefined && { date }) };
    const read = { ...found, election, origin: found.id ?? pattern, files: [], notices: [], hasRowIds: true };
    yield markedAsAsked(read, found.election, { body, date });
  }
}

/** Its JSON is a line for each election. */
export function answerList(words: readonly string[]): Answer<ListLine[]> {
  const found = find(words).map(entryOf);
  if (found.length === 0) throw unknownElection(words.join(" "));
  return { status: "done", found, json: () => found, blocks: (v) => catalogueBlocks(v, found) };
}

function find(words: readonly string[]): Case[] {
  const isPattern = (word: string): boolean => /[*?]/.test(word) || word === UNEXPLAINED;
  const patterns = words.filter(isPattern);
  const wanted = words.filter((word) => !isPattern(word)).map(keyOf);
  const cases = (patterns.length > 0 ? patterns : ["*"]).flatMap((pattern) => bundledCases(pattern));
  return cases.filter(({ id = "", election }) => {
    const text = `${keyOf(id)} ${keyOf(election.name ?? "")}`;
    return wanted.every((word) => text.includes(word));
  });
}

function entryOf({ id, election: { name, body, date, seats, lists }, source, note }: Case): ListLine {
  return { id, name, body, date, seats, lists: lists.length, source, note };
}

function missingFile(path: string): InputError {
  return new InputError("missing-file", {
    place: path,
    cause: { en: "There is no such file or folder.", nl: "Dit bestand of deze map bestaat niet." },
    remedy: { en: "Check the path.", nl: "Controleer het pad." },
  });
}

import type { Id, RecordedLot, SuccessionEvent } from "../../model/election/types.ts";

/** The fields that change a rule. */
export const RULE_FIELDS: readonly ("threshold" | "seats" | "method")[] = ["threshold", "seats", "method"];

/** A proposed system is set beside the law in a section of its own, and changes nothing else on the page. */
export type Proposal = Partial<Record<"proposal" | "listVotes" | "preferenceThreshold" | "districtSeats", string>>;

export const PROPOSAL_FIELDS: readonly (keyof Proposal)[] = [
  "proposal",
  "listVotes",
  "preferenceThreshold",
  "districtSeats",
];

/** What the reader changed, as typed. An empty or absent field leaves the election and the law as they are. */
export interface WhatIf extends Partial<Record<(typeof RULE_FIELDS)[number], string>>, Proposal {
  votes: ReadonlyMap<Id, string>;
  /** In place of the election's combinations. One with fewer than two members is still being made. */
  combinations?: Id[][];
  /** In place of the real lots. They were drawn for this what-if, and go when it changes. */
  lots?: RecordedLot[];
}

/** What the reader knows about the real election. None of it is a what-if: it is part of the law. */
export interface Recorded {
  /** In place of the election's recorded lots. */
  lots?: RecordedLot[];
  /** Candidates who died before the count, besides those that the election marks. */
  deceased?: [list: Id, candidate: Id][];
  /** In place of the case's events. */
  events?: SuccessionEvent[];
}

export const UNCHANGED: WhatIf = { votes: new Map() };

export function isWhatIf(whatIf: WhatIf): boolean {
  return RULE_FIELDS.some((field) => whatIf[field]?.trim()) || whatIf.votes.size > 0 || !!whatIf.combinations;
}

export function withVotes({ votes: before }: WhatIf, list: Id, typed: string): Pick<WhatIf, "votes"> {
  const votes = new Map(before);
  if (typed === "") votes.delete(list);
  else votes.set(list, typed);
  return { votes };
}

/** Moves a list to the combination at `index`, which may be a new one, or with -1 out of all of them. */
export function moveToCombination(combinations: readonly Id[][], list: Id, index: number): Id[][] {
  const moved = combinations.map((members) => members.filter((member) => member !== list));
  if (index >= 0) moved[index] = [...(moved[index] ?? []), list];
  while (moved.at(-1)?.length === 0) moved.pop();
  return moved;
}

export interface TypedList {
  name: string;
  votes: string;
}

/** What the votes may not say themselves, as typed. Empty where nothing was filled in. */
export interface Facts extends Record<"seats" | "body" | "date" | "region", string> {
  /** Adds up a partial count. */
  provisional: boolean;
}

/** Votes that are pasted or typed, exactly as they were given. The form outlives any mistake in them. */
export interface Form extends Facts {
  way: "paste" | "type";
  name: string;
  pasted: string;
  typed: TypedList[];
}

export const EMPTY_LIST: TypedList = { name: "", votes: "" };

export const NO_FACTS: Facts = { seats: "", body: "", date: "", region: "", provisional: false };

export const EMPTY_FORM: Form = { ...NO_FACTS, way: "type", name: "", pasted: "", typed: Array(5).fill(EMPTY_LIST) };

export function isFilled({ name, votes }: TypedList): boolean {
  return `${name}${votes}`.trim() !== "";
}

/** The votes of the way that is not in use are left out: an address holds only what is on show. */
export function shownPart(form: Form): Form {
  return { ...form, ...(form.way === "type" ? { pasted: "" } : { typed: EMPTY_FORM.typed }) };
}

/** The other way round: the form of an address, with what `kept` holds for the other way. */
export function withHiddenPart(shown: Form, kept: Form): Form {
  return { ...shown, ...(shown.way === "type" ? { pasted: kept.pasted } : { typed: kept.typed }) };
}

/** An address may hold anything. */
export function isForm(value: unknown): value is Form {
  const { way, name, seats, body, date, region, provisional, pasted, typed } = Object(value);
  if (!["paste", "type"].includes(way) || !Array.isArray(typed) || typed.length === 0) return false;
  const cells = typed.flatMap((list) => [list?.name, list?.votes]);
  const texts = [name, seats, body, date, region, pasted, ...cells];
  return typeof provisional === "boolean" && texts.every((text) => typeof text === "string");
}

/** One of the open files. Its content is kept apart, under its key. */
export interface OpenFile {
  /** Made of its name and its content, so that the same file is open only once. */
  key: string;
  /** With its path inside a dropped folder. */
  name: string;
  /** Found in a folder rather than chosen itself. */
  incidental: boolean;
  /** What the reader filled in for the election that it belongs to. */
  facts?: Facts;
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Sorted, so that the order of dropping cannot matter. Messages name files, so a later "votes.csv" is "votes (2).csv". */
export function withFiles(open: readonly OpenFile[], added: readonly OpenFile[]): OpenFile[] {
  const byKey = new Map(open.map((file) => [file.key, file]));
  const taken = new Set(open.map(({ name }) => name));
  for (const file of added) {
    if (byKey.has(file.key)) continue;
    let { name } = file;
    for (let copy = 2; taken.has(name); copy++) name = file.name.replace(/(\.\w+)*$/, ` (${copy})$&`);
    taken.add(name);
    byKey.set(file.key, { ...file, name });
  }
  return [...byKey.values()].sort((a, b) => compare(a.name, b.name));
}

export function withoutFiles(open: readonly OpenFile[], keys: readonly string[]): OpenFile[] {
  const removed = new Set(keys);
  return open.filter(({ key }) => !removed.has(key));
}

export function withFacts(open: readonly OpenFile[], keys: readonly string[], facts: Facts): OpenFile[] {
  const chosen = new Set(keys);
  const given = Object.values(facts).some(Boolean) ? facts : undefined;
  return open.map((file) => (chosen.has(file.key) ? { ...file, facts: given } : file));
}

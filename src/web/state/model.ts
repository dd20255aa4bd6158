/* All that the page knows. actions.ts changes it, address.ts spells it, and store.ts ties it to the browser. */
import {
  EMPTY_FORM,
  type Form,
  type OpenFile,
  type Recorded,
  type SenatePlan,
  UNCHANGED,
  type WhatIf,
} from "../../answers/page/input.ts";
import type { FileGroup, Item, OpenedElection } from "../../answers/page/views.ts";
import type { Id, Language, List } from "../../answers/terms.ts";

/** The Eerste Kamer that follows from the bundled provincial results of a year, or without one from the open files. */
export interface SenateView extends SenatePlan {
  kind: "senate";
  year?: string;
}

export function senateView(year?: string): SenateView {
  return { kind: "senate", ...(year && { year }), merge: "", split: "", provisional: false };
}

export type View =
  | SenateView
  /** Without an id, the election that the page opens on. */
  | { kind: "bundled"; id?: string }
  /** The list of the open files. */
  | { kind: "files" }
  /** An election or a trace in those files. `data` stands in where they are not at hand. A trace may be counted anew. */
  | { kind: "item"; key: string; data?: string; isCounted?: true }
  | { kind: "form" }
  /** The result of the form. */
  | { kind: "typed" }
  /** An election that is packed in the address. */
  | { kind: "shared"; data: string };

/** What the seats are held against. It changes none of them, and stays through any what-if. */
export interface Comparison {
  /** The id of a bundled election. */
  against?: string;
  coalition?: Id[];
}

/** One step of the history. */
export interface Place extends Comparison {
  view: View;
  whatIf: WhatIf;
  recorded: Recorded;
}

/** The open files, and what was recorded for each election in them. Back leaves these as they are. */
export interface FileSet {
  files: OpenFile[];
  records: Record<string, Recorded>;
}

/** What a reload keeps, besides the address. */
export interface Session extends FileSet {
  form: Form;
  filter: string;
  /** The keys of files that were just given. Once they are read, the page turns to them. */
  awaited: string[];
  /** The keys of the files of the last drop. If they gave no result, a message says so until the reader moves on. */
  refused: string[];
}

export interface State extends Session, Place {
  /** Absent means the browser's. */
  language?: Language;
  /** What came of the files when they were last read. */
  reading?: { files: OpenFile[]; groups: FileGroup[] };
  /** As `awaited`, for open files that the reader said something about. */
  amended: string[];
  /** Whether what was recorded for an election has just gone with its count. */
  hasLapsed?: boolean;
  /** The field that is being typed in: its keys make one step together. */
  typing?: string;
  /** The last view of each Eerste Kamer, so that its joins are there when the reader comes back. */
  senates: Record<string, SenateView>;
  /** The result that was on show before the files or the form. */
  left?: Place & { form: Form };
  /** The last form that gave an election, and the lists by whose ids the what-if goes. */
  counted?: { form: Form; lists: Pick<List, "id" | "name">[]; isPoll: boolean } | undefined;
}

export function placeAt(view: View): Place {
  return { view, whatIf: UNCHANGED, recorded: {}, against: undefined, coalition: undefined };
}

export const START: State = {
  ...placeAt({ kind: "bundled" }),
  files: [],
  records: {},
  form: EMPTY_FORM,
  filter: "",
  senates: {},
  awaited: [],
  amended: [],
  refused: [],
};

export function isInput({ kind }: View): boolean {
  return kind === "files" || kind === "form";
}

export function isReading({ files, reading }: State): boolean {
  return files.length > 0 && reading?.files !== files;
}

const NO_GROUPS: FileGroup[] = [];

/** While other files are being read, those of the last reading. */
export function groupsOf({ files, reading }: State): FileGroup[] {
  return (files.length > 0 && reading?.groups) || NO_GROUPS;
}

export function itemsOf(state: State): Item[] {
  return groupsOf(state).flatMap(({ items }) => items);
}

export function provincesIn(state: State): OpenedElection[] {
  return itemsOf(state)
    .filter((item) => item.kind === "election")
    .filter(({ subject }) => ["provinciale-staten", "kiescollege"].includes(subject.election.body));
}

/** A plan is for one year, and for either the bundled provinces or the open ones. */
export function senateKey(state: State, { year }: SenateView): string {
  return year ?? `files ${provincesIn(state)[0]?.subject.election.date?.slice(0, 4)}`;
}

/** The groups of these files, each with only the elections that those are about. */
export function groupsWith(state: State, keys: readonly string[]): FileGroup[] {
  const wanted = new Set(keys);
  return groupsOf(state)
    .filter(({ files }) => files.some(({ key }) => wanted.has(key)))
    .map(({ files, items }) => {
      const own = items.filter(({ from }) => from?.some((key) => wanted.has(key)) ?? true);
      return { files, items: own.length > 0 ? own : items };
    });
}

export function itemOnShow(state: State): Item | undefined {
  const { view } = state;
  if (view.kind !== "item") return undefined;
  return itemsOf(state).find(({ key }) => key === view.key);
}

/** The votes of the way that is not in use are left out: an address holds only what is on show. */
export function shownPart(form: Form): Form {
  return { ...form, ...(form.way === "type" ? { pasted: "" } : { typed: EMPTY_FORM.typed }) };
}

/** The other way round: the form of an address, with what `kept` holds for the other way. */
export function withHiddenPart(shown: Form, kept: Form): Form {
  return { ...shown, ...(shown.way === "type" ? { pasted: kept.pasted } : { typed: kept.typed }) };
}

import {
  type Facts,
  type Form,
  isWhatIf,
  NO_FACTS,
  type OpenFile,
  type Recorded,
  UNCHANGED,
  type WhatIf,
} from "../../answers/page/input.ts";
import type { FileGroup } from "../../answers/page/views.ts";
import type { Language, RecordedLot } from "../../answers/terms.ts";
import { ownValue } from "../../answers/terms.ts";
import type { Address } from "./address.ts";
import {
  type Comparison,
  type FileSet,
  groupsWith,
  isInput,
  itemOnShow,
  placeAt,
  START,
  type State,
  senateKey,
  type View,
  withHiddenPart,
} from "./model.ts";
import { following, isOwnVotes, type ListNames, pastedForm, withChanges } from "./own-votes.ts";

export type Action =
  | { type: "open"; view: View }
  /** Leaves the files or the form for the result that was on show, and drops the edit. */
  | { type: "close" }
  /** The browser went to an address. `set` is the files that it names, if it comes from another tab. */
  | { type: "arrive"; address: Address; set?: FileSet }
  | { type: "language"; language: Language }
  | { type: "add"; files: OpenFile[] }
  | { type: "remove"; keys: string[] }
  | { type: "facts"; keys: string[]; facts: Facts }
  | { type: "read"; files: OpenFile[]; groups: FileGroup[] }
  | { type: "dismiss" }
  | { type: "filter"; filter: string }
  /** New votes, which take nothing over from the last. Without a view they are counted at once. */
  | { type: "paste"; pasted: string; view?: View }
  /** The form gave an election with these lists. */
  | { type: "form-read"; form: Form; lists: ListNames }
  | { type: "edit"; changes: Partial<Form> }
  | { type: "count"; changes?: Partial<Form> }
  /** `field` is given where the change is a key in a text field. */
  | { type: "what-if"; changes: Partial<WhatIf>; field?: string }
  | { type: "back-to-law" }
  | { type: "compare"; changes: Comparison }
  | { type: "lots"; lots: RecordedLot[] }
  | { type: "record"; changes: Recorded }
  /** The reader left a field, or pressed Enter in it. */
  | { type: "pause" };

export function advance(before: State, action: Action): State {
  const state: State = { ...before, typing: undefined };
  switch (action.type) {
    case "open": {
      const { view } = action;
      const isReturn = view.kind === "senate" && state.view.kind !== "senate";
      return opened(state, (isReturn && ownValue(state.senates, senateKey(state, view))) || view);
    }
    case "close":
      return { ...opened(state, START.view), form: START.form, ...state.left, counted: undefined };
    case "arrive":
      return arrived(state, action.address, action.set);
    case "language":
      return { ...state, language: action.language };
    case "add": {
      const awaited = [...state.awaited, ...action.files.map(({ key }) => key)];
      return { ...state, files: withFiles(state.files, action.files), awaited };
    }
    case "remove":
      return { ...state, files: withoutFiles(state.files, action.keys), awaited: [] };
    case "facts":
      return { ...state, files: withFacts(state.files, action.keys, action.facts), awaited: action.keys };
    case "read":
      return action.files === state.files ? turnedToAwaited({ ...before, reading: action }) : before;
    case "dismiss":
      return { ...state, refused: [] };
    case "filter":
      return { ...state, filter: action.filter };
    case "edit":
      return withChanges(opened(state, { kind: "form" }), action.changes);
    case "count":
      return withChanges(opened(state, { kind: "typed" }), action.changes);
    case "paste": {
      const { pasted, view = { kind: "typed" } } = action;
      return { ...opened(state, view), ...placeAt(view), form: pastedForm(state, pasted), counted: undefined };
    }
    case "form-read": {
      const { form, lists } = action;
      if (form !== state.form) return before;
      const followed = state.counted && following(state, state.counted.lists, lists);
      return { ...before, ...followed, counted: { form, lists } };
    }
    case "what-if":
      return { ...state, whatIf: { ...state.whatIf, ...action.changes, lots: undefined }, typing: action.field };
    case "back-to-law":
      return { ...state, whatIf: UNCHANGED };
    case "compare":
      return { ...state, ...action.changes };
    case "lots":
      if (isWhatIf(state.whatIf)) return { ...state, whatIf: { ...state.whatIf, lots: action.lots } };
      return withRecorded(state, { ...state.recorded, lots: action.lots });
    case "record":
      return withRecorded(state, { ...state.recorded, ...action.changes });
    case "pause":
      return state;
  }
}

function opened(state: State, view: View): State {
  const { against, coalition, whatIf, recorded, form } = state;
  const isOtherElection = !isInput(view) && view.kind !== "typed";
  // Votes that gave no result still show the form, so "close" must not come back to them.
  const isResult = state.view.kind === "typed" ? state.counted?.form === form : !isInput(state.view);
  return {
    ...state,
    ...placeAt(view),
    ...(state.view.kind === "senate" && { senates: { ...state.senates, [senateKey(state, state.view)]: state.view } }),
    ...(isOwnVotes(view) && isOwnVotes(state.view) && { whatIf, recorded, against, coalition }),
    ...(view.kind === "item" && { recorded: ownValue(state.records, view.key) ?? {} }),
    // These were filled in for the votes in the form, and must not pass to the next ones unseen.
    form: isOtherElection ? { ...form, ...NO_FACTS, name: "", table: undefined, election: undefined } : form,
    left: isResult ? { view: state.view, against, coalition, whatIf, recorded, form } : state.left,
    awaited: [],
    refused: [],
  };
}

function arrived(state: State, { language, form, filter, place }: Address, set: FileSet | undefined): State {
  const next: State = {
    ...opened(state, place.view),
    ...place,
    counted: undefined,
    language,
    form: form ? withHiddenPart(form, state.form) : state.form,
    filter: filter ?? state.filter,
    ...(set && { files: withFiles(state.files, set.files), records: { ...state.records, ...set.records } }),
  };
  return withRecorded(next, place.recorded);
}

function withRecorded(state: State, recorded: Recorded): State {
  const { view, records } = state;
  if (view.kind !== "item") return { ...state, recorded };
  const { [view.key]: _, ...others } = records;
  return {
    ...state,
    recorded,
    records: Object.values(recorded).some(Boolean) ? { ...others, [view.key]: recorded } : others,
  };
}

/** Shows the one election that the new files are about, or the list of several. Files that give none take nothing away. */
function turnedToAwaited(state: State): State {
  const { awaited, view } = state;
  const items = groupsWith(state, awaited).flatMap((group) => group.items);
  const [only, another] = items.filter(({ kind }) => kind !== "failure");
  const refused = [...state.refused, ...awaited];
  const isUnasked = view.kind === "bundled" && view.id === undefined && !isWhatIf(state.whatIf);
  if (awaited.length === 0) return state;
  if (another || (!only && (isUnasked || isInput(view)))) return { ...opened(state, { kind: "files" }), filter: "" };
  if (!only || only === itemOnShow(state)) return { ...state, awaited: [], refused };
  return { ...opened(state, { kind: "item", key: only.key }), refused: awaited };
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Sorted, so that the order of dropping cannot matter. Messages name files, so a later "votes.csv" is "votes (2).csv". */
function withFiles(open: readonly OpenFile[], added: readonly OpenFile[]): OpenFile[] {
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

function withoutFiles(open: readonly OpenFile[], keys: readonly string[]): OpenFile[] {
  const removed = new Set(keys);
  return open.filter(({ key }) => !removed.has(key));
}

function withFacts(open: readonly OpenFile[], keys: readonly string[], facts: Facts): OpenFile[] {
  const chosen = new Set(keys);
  const given = Object.values(facts).some(Boolean) ? facts : undefined;
  return open.map((file) => (chosen.has(file.key) ? { ...file, facts: given } : file));
}

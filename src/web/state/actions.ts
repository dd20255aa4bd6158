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
import type { Version } from "../../answers/page/versions.ts";
import type { FileGroup } from "../../answers/page/views.ts";
import { ownValue, type RecordedLot } from "../../answers/terms.ts";
import type { Address } from "./address.ts";
import {
  type Comparison,
  type FileSet,
  groupsWith,
  isInput,
  itemOnShow,
  itemsOf,
  placeAt,
  START,
  type State,
  senateKey,
  type View,
  withHiddenPart,
} from "./model.ts";
import { holdsVersion, withChoice, withFacts, withFiles, withoutChoice, withoutFiles } from "./open-files.ts";
import { following, isOwnVotes, type ListNames, pastedForm, withChanges } from "./own-votes.ts";

export type Action =
  | { type: "open"; view: View }
  /** Leaves the files or the form for the result that was on show, and drops the edit. */
  | { type: "close" }
  /** The browser went to an address. `set` is the files that it names, if it comes from another tab. */
  | { type: "arrive"; address: Address; set?: FileSet }
  /** A choice that bears on nothing else. */
  | { type: "set"; changes: Partial<Pick<State, "language" | "filter" | "refused" | keyof Comparison>> }
  | { type: "add"; files: OpenFile[] }
  | { type: "remove"; keys: string[] }
  | { type: "facts"; keys: string[]; facts: Facts; counts?: string[] }
  | { type: "choose"; version: Version; among: Version[] }
  /** Gives up the reading, and what was said about the files since the last one. */
  | { type: "stop" }
  | { type: "read"; files: OpenFile[]; groups: FileGroup[] }
  /** New votes, which take nothing over from the last. Without a view they are counted at once. */
  | { type: "paste"; pasted: string; view?: View }
  /** The form gave an election with these lists, in shares or in votes. */
  | { type: "form-read"; form: Form; lists: ListNames; isPoll: boolean }
  | { type: "edit"; changes: Partial<Form> }
  | { type: "count"; changes?: Partial<Form> }
  /** `field` is given where the change is a key in a text field. */
  | { type: "what-if"; changes: Partial<WhatIf>; field?: string }
  | { type: "back-to-law" }
  | { type: "lots"; lots: RecordedLot[] }
  | { type: "record"; changes: Recorded }
  /** The reader left a field, or pressed Enter in it. */
  | { type: "pause" };

export function advance(before: State, action: Action): State {
  return withoutLapsed(changed(before, action));
}

function changed(before: State, action: Action): State {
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
    case "set":
      return { ...state, ...action.changes };
    case "add": {
      const awaited = [...state.awaited, ...action.files.map(({ key }) => key)];
      return { ...state, files: withFiles(state.files, action.files), awaited };
    }
    case "remove":
      return removed(state, action.keys);
    case "facts":
      return {
        ...state,
        files: withFacts(state.files, action.keys, action.facts, action.counts),
        amended: action.keys,
      };
    case "choose": {
      const files = withChoice(state.files, action.version, action.among);
      return { ...state, files, amended: files.flatMap(({ key, rejects }) => (rejects ? key : [])) };
    }
    case "stop":
      return stopped(state);
    case "read":
      return action.files === state.files ? afterReading(before, action) : before;
    case "edit":
      return withChanges(opened(state, { kind: "form" }), action.changes);
    case "count":
      return withChanges(opened(state, { kind: "typed" }), action.changes);
    case "paste": {
      const { pasted, view = { kind: "typed" } } = action;
      return { ...opened(state, view), ...placeAt(view), form: pastedForm(state, pasted), counted: undefined };
    }
    case "form-read": {
      const { form, lists, isPoll } = action;
      if (form !== state.form) return before;
      // A typed "20" is a share in a poll and twenty votes in a count, so it cannot pass from one to the other.
      const whatIf = state.counted?.isPoll === isPoll ? state.whatIf : { ...state.whatIf, votes: UNCHANGED.votes };
      const followed = state.counted && following({ ...state, whatIf }, state.counted.lists, lists);
      return { ...before, ...followed, counted: { form, lists, isPoll } };
    }
    case "what-if":
      return { ...state, whatIf: { ...state.whatIf, ...action.changes, lots: undefined }, typing: action.field };
    case "back-to-law":
      return { ...state, whatIf: UNCHANGED };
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
    amended: [],
    refused: [],
    hasLapsed: false,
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

/** What is recorded for an election in the files is marked with its count. */
function withRecorded(state: State, { votes, ...entered }: Recorded): State {
  const { view, records, files } = state;
  if (view.kind !== "item") return { ...state, recorded: entered };
  const { [view.key]: _, ...others } = records;
  if (!Object.values(entered).some(Boolean)) return { ...state, recorded: {}, records: others };
  const item = itemOnShow(state);
  const recorded = { ...entered, votes: votes ?? (item?.kind === "election" ? item.votes : undefined) };
  return { ...state, recorded, records: files.length > 0 ? { ...others, [view.key]: recorded } : others };
}

/** A lot, a death and an event belong to one count, and go when another takes its place. */
function withoutLapsed(state: State): State {
  const elections = itemsOf(state).filter((item) => item.kind === "election");
  const counts = new Map(elections.map(({ key, votes }) => [key, votes]));
  const holds = (key: string, { votes }: Recorded): boolean => !votes || votes === (counts.get(key) ?? votes);
  const { view, recorded, whatIf } = state;
  const kept = Object.entries(state.records).filter(([key, record]) => holds(key, record));
  const isShownLapsed = view.kind === "item" && !holds(view.key, recorded);
  if (kept.length === Object.keys(state.records).length && !isShownLapsed) return state;
  const shown = isShownLapsed && { recorded: {}, whatIf: { ...whatIf, lots: undefined } };
  return { ...state, records: Object.fromEntries(kept), ...shown, hasLapsed: true };
}

function removed(state: State, keys: readonly string[]): State {
  const files = withoutFiles(state.files, keys);
  if (files.length > 0) return { ...state, files, awaited: [], amended: [] };
  const left = state.left?.view.kind === "item" ? undefined : state.left;
  const recorded = state.view.kind === "item" ? {} : state.recorded;
  return { ...state, files, awaited: [], amended: [], reading: undefined, records: {}, recorded, left };
}

/** Back to the files as they were last read, unless some have been removed since. */
function stopped(state: State): State {
  const open = new Set(state.files.map(({ key }) => key));
  const before = state.reading?.files;
  const isWhole = before?.length === open.size && before.every(({ key }) => open.has(key));
  return { ...state, files: isWhole ? before : state.files, awaited: [], amended: [] };
}

/** The versions of every choice that left out a file which has just been given again. */
function choicesReopened(state: State): Version[] {
  const awaited = new Set(state.awaited);
  const given = state.files.filter(({ key }) => awaited.has(key));
  const isGivenAgain = (version: Version): boolean =>
    version.isAside && given.some((file) => holdsVersion(file, version));
  const choices = itemsOf(state).flatMap(({ versions = [] }) => versions);
  return choices.flatMap(({ versions }) => (versions.some(isGivenAgain) ? versions : []));
}

function afterReading(state: State, reading: State["reading"]): State {
  const next: State = { ...state, reading };
  const reopened = choicesReopened(next);
  // The files are then read once more, without the choice.
  if (reopened.length > 0) return { ...state, files: withoutChoice(state.files, reopened) };
  const [before, after] = [itemOnShow(state), itemOnShow(next)];
  // A lot that was drawn for a what-if was drawn for its votes.
  if (before?.kind === "election" && after?.kind === "election" && before.votes !== after.votes)
    next.whatIf = { ...next.whatIf, lots: undefined };
  // An older address does not say which count it is for.
  return turnedToAwaited(after && !next.recorded.votes ? withRecorded(next, next.recorded) : next);
}

/** Shows the one election that the new files are about, or the list of several. Files that give none take nothing away. */
function turnedToAwaited(state: State): State {
  const { view } = state;
  const refused = [...state.awaited, ...state.amended];
  const items = groupsWith(state, refused).flatMap((group) => group.items);
  const [only, another] = items.filter(({ kind }) => kind !== "failure");
  const isUnasked = view.kind === "bundled" && view.id === undefined && !isWhatIf(state.whatIf);
  const needsChoice = !only && items.some(({ versions }) => versions?.length);
  const stays = { ...state, awaited: [], amended: [], refused };
  if (refused.length === 0) return state;
  if (view.kind === "item" && state.awaited.length === 0) return { ...stays, refused: [] };
  if (another || needsChoice || (!only && (isUnasked || isInput(view))))
    return { ...opened(state, { kind: "files" }), filter: "", refused: state.awaited };
  if (!only || only === itemOnShow(state)) return stays;
  return { ...opened(state, { kind: "item", key: only.key }), refused };
}

/* The address sits after the "#", which a browser sends to no server. */

import { type Form, PROPOSAL_FIELDS, RULE_FIELDS, type WhatIf } from "../../answers/page/input.ts";
import { PAGE_LIMITS } from "../../answers/page/limits.ts";
import { fingerprint, pack, unpack } from "../../answers/page/packing.ts";
import type { Language, RecordedLot, SuccessionEvent } from "../../answers/terms.ts";
import { type FileSet, type Place, type State, shownPart, type View } from "./model.ts";
import { isOwnVotes, isTableOptions } from "./own-votes.ts";

export interface Address {
  place: Place;
  language?: Language | undefined;
  form?: Form | undefined;
  filter?: string | undefined;
  /** Names a set of files, which only the tab that opened them has. */
  opened?: string | undefined;
}

type Row = readonly string[];
type Parameter = [name: string, value: string | undefined];

const VOTES: string = "votes.";

/** One parameter for each row. A single empty one says "none", which is not the same as "unchanged". */
function writeRows(name: string, rows: readonly Row[] | undefined): Parameter[] {
  if (rows?.length === 0) return [[name, ""]];
  // Any text can be an id, so the separator is escaped.
  const escaped = (part: string): string => part.replaceAll("~", "~0").replaceAll("_", "~1");
  return (rows ?? []).map((row) => [name, row.map(escaped).join("_")]);
}

function readRows(parameters: URLSearchParams, name: string): string[][] | undefined {
  if (!parameters.has(name)) return undefined;
  const rows = parameters.getAll(name).filter(Boolean);
  return rows.map((row) => row.split("_").map((part) => part.replaceAll("~1", "_").replaceAll("~0", "~")));
}

function lotToRow({ article, list, district = "", candidate = "" }: RecordedLot): Row {
  return district || candidate ? [article, list, district, candidate] : [article, list];
}

function rowToLot([article = "", list = "", district, candidate]: Row): RecordedLot {
  return { article, list, ...(district && { district }), ...(candidate && { candidate }) };
}

function eventToRow({ event, list, candidate, date }: SuccessionEvent): Row {
  return [event, list, candidate, ...(date ? [date] : [])];
}

/** The library checks the kind of event. */
function rowToEvent([event, list = "", candidate = "", date]: Row): SuccessionEvent {
  return { event: event as SuccessionEvent["event"], list, candidate, ...(date && { date }) };
}

function spell(parameters: Parameter[]): string {
  return `#${new URLSearchParams(parameters.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])))}`;
}

function changesOf({ whatIf, recorded, against, coalition }: Place): Parameter[] {
  return [
    ...[...RULE_FIELDS, ...PROPOSAL_FIELDS].map((field): Parameter => [field, whatIf[field] || undefined]),
    ...[...whatIf.votes].map(([list, votes]): Parameter => [VOTES + list, votes]),
    ...writeRows("combination", whatIf.combinations),
    ...writeRows("lot", recorded.lots?.map(lotToRow)),
    ...writeRows("whatIfLot", whatIf.lots?.map(lotToRow)),
    ["count", recorded.votes],
    ...writeRows("deceased", recorded.deceased),
    ...writeRows("event", recorded.events?.map(eventToRow)),
    ["against", against],
    ...writeRows("coalition", coalition && [coalition]),
  ];
}

export function nameOfSet({ files, records }: FileSet): string {
  return fingerprint(JSON.stringify([files, records]));
}

function packForm(form: Form): string {
  return pack(JSON.stringify(shownPart(form)));
}

export function fitsInAddress(form: Form): boolean {
  return packForm(form).length <= PAGE_LIMITS.packed;
}

/** What says where the reader is. */
function whereOf(state: State): Record<string, string | undefined> {
  const { view, filter } = state;
  if (view.kind === "bundled") return { election: view.id };
  if (view.kind === "files") return { opened: nameOfSet(state), filter: filter || undefined };
  if (view.kind === "item") return { opened: nameOfSet(state), item: view.key, counted: view.isCounted && "" };
  if (view.kind !== "senate") return {};
  return {
    senate: view.year ?? "",
    opened: view.year ? undefined : nameOfSet(state),
    merge: view.merge || undefined,
    split: view.split || undefined,
    values: view.values || undefined,
    provisional: view.provisional ? "" : undefined,
  };
}

/** The votes are the long part, so they go last. */
export function writeAddress(state: State): string {
  const { view, form, language } = state;
  const data = "data" in view ? view.data : undefined;
  const votes: Parameter = isOwnVotes(view) ? [view.kind, packForm(form)] : ["data", data];
  return spell([...Object.entries(whereOf(state)), ...changesOf(state), ["lang", language], votes]);
}

/** Whether the address is about opened files. One that brought its votes along has nothing left to hide. */
export function isPrivate(address: string): boolean {
  return /[#&]opened=/.test(address) && !address.includes("&data=");
}

/**
 * What goes in the address bar, and so in the history of the browser. The rest stays with the tab: all that is said of
 * opened files, and votes that would make the address too long.
 */
export function shortAddress(address: string): string {
  if (isPrivate(address)) return `#${address.match(/(?<=[#&])(?:opened|lang)=[^&]*/g)?.join("&")}`;
  const isTooLong = (value: string): boolean => value.length > PAGE_LIMITS.packed;
  return address.replace(/(?<=[#&](?:form|typed)=)[^&]*/, (value) => (isTooLong(value) ? "" : value));
}

/** Whether the change gets a step of its own in the history: one for each change, not for each key. */
export function isNewStep(before: State, after: State): boolean {
  if (after.typing !== undefined && after.typing === before.typing) return false;
  // A what-if that follows its lists to their new places is part of the correction.
  if (after.counted && after.counted !== before.counted) return false;
  const step = (state: State): string =>
    JSON.stringify([state.view, changesOf(state), state.view.kind === "typed" && shownPart(state.form)]);
  return step(before) !== step(after);
}

/** An address may hold anything. */
function isForm(value: unknown): value is Form {
  const { way, name, seats, body, date, region, provisional, pasted, typed, table } = Object(value);
  if (!["paste", "type"].includes(way) || !Array.isArray(typed) || typed.length === 0) return false;
  const cells = typed.flatMap((list) => [list?.name, list?.votes]);
  const texts = [name, seats, body, date, region, pasted, ...cells];
  return isTableOptions(table) && typeof provisional === "boolean" && texts.every((text) => typeof text === "string");
}

function readForm(packed: string | undefined): Form | undefined {
  try {
    const form: unknown = packed && JSON.parse(unpack(packed, PAGE_LIMITS.unpacked));
    return isForm(form) ? form : undefined;
  } catch {
    return undefined;
  }
}

function readView(values: Partial<Record<string, string>>, isFormRead: boolean): View {
  const { election, opened, item, data, form, typed, senate, merge = "", split = "", provisional } = values;
  if (senate !== undefined)
    return {
      kind: "senate",
      ...(senate && { year: senate }),
      merge,
      split,
      ...(values.values && { values: values.values }),
      provisional: provisional !== undefined,
    };
  if (form !== undefined) return { kind: "form" };
  // What is no form is no election either, and gets the message for a damaged address.
  if (typed !== undefined) return isFormRead ? { kind: "typed" } : { kind: "shared", data: typed };
  if (opened && item)
    return { kind: "item", key: item, ...(data && { data }), ...(values.counted !== undefined && { isCounted: true }) };
  if (data) return { kind: "shared", data };
  return opened ? { kind: "files" } : { kind: "bundled", ...(election && { id: election }) };
}

export function readAddress(hash: string): Address {
  const parameters = new URLSearchParams(hash.replace(/^#/, ""));
  const values: Partial<Record<string, string>> = Object.fromEntries(parameters);
  const rows = (name: string): string[][] | undefined => readRows(parameters, name);
  const votes = [...parameters].filter(([name]) => name.startsWith(VOTES));
  const whatIf: WhatIf = {
    votes: new Map(votes.map(([name, typed]) => [name.slice(VOTES.length), typed])),
    combinations: rows("combination"),
    lots: rows("whatIfLot")?.map(rowToLot),
  };
  for (const field of [...RULE_FIELDS, ...PROPOSAL_FIELDS]) if (values[field]) whatIf[field] = values[field];
  const recorded: Place["recorded"] = {
    lots: rows("lot")?.map(rowToLot),
    deceased: rows("deceased")?.map(([list = "", candidate = ""]) => [list, candidate]),
    events: rows("event")?.map(rowToEvent),
    votes: values.count,
  };
  const { lang, filter, opened } = values;
  const form = readForm(values.form ?? values.typed);
  const comparison = { against: values.against || undefined, coalition: rows("coalition")?.[0] };
  const place = { ...comparison, view: readView(values, form !== undefined), whatIf, recorded };
  return { place, language: lang === "nl" || lang === "en" ? lang : undefined, form, filter, opened };
}

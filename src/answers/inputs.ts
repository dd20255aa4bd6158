/* Files to elections, rules and events. The shell finds the files, and hands them over as sources. */
import { decodeStream } from "../formats/decode.ts";
import { readJsonValues } from "../formats/json/values.ts";
import type { ReadFailure, Source } from "../formats/source.ts";
import { within } from "../model/errors.ts";
import { validateReform } from "../model/rules/resolve.ts";
import type { Reform } from "../model/rules/types.ts";
import type { Saved } from "./audit.ts";

export { readEvents } from "../formats/events.ts";
export { type ProvinceFigures, readProvinceFigures } from "../formats/province-figures.ts";
export { readElections } from "../formats/read.ts";

export async function readRules(source: Source): Promise<Reform> {
  const values: unknown[] = [];
  for await (const item of readJsonValues(source)) {
    if ("error" in item) throw item.error;
    if (values.push(item.value) > 1) break;
  }
  return within(source.name, () => validateReform(values.length === 1 ? values[0] : values));
}

/** For an audit. An empty file gives one item too, so that it does not pass. */
export async function* readSaved(source: Source): AsyncGenerator<Saved | ReadFailure> {
  let isEmpty = true;
  for await (const item of readJsonValues(source)) {
    isEmpty = false;
    yield "error" in item ? item : { origin: item.origin, saved: item.value };
  }
  if (isEmpty) yield { origin: source.name };
}

/** By its name, or else by how it opens. */
export async function isJson(source: Source): Promise<boolean> {
  if (/\.(nd)?jsonl?$/i.test(source.name)) return true;
  for await (const text of decodeStream(source.open())) if (text.trim()) return /^\s*[{[]/.test(text);
  return false;
}

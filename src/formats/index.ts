export type { FileUsed, Notice } from "../model/notices.ts";
export { type JsonValue, readJsonValues } from "./json/values.ts";
export { readElections } from "./read.ts";
export type { ReadCase, ReadFailure, Reading, ReadOptions, Source } from "./source.ts";
export { sourceOf } from "./source.ts";

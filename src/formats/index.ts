export type { Choice, TableOptions } from "../model/errors.ts";
export type { FileUsed, Notice } from "../model/notices.ts";
export { type JsonValue, readJsonValues } from "./json/values.ts";
export { readElections } from "./read.ts";
export type {
  ColumnRole,
  ReadCase,
  ReadFailure,
  Reading,
  ReadOptions,
  RoleSource,
  RowRole,
  Source,
  TableRoles,
} from "./source.ts";
export { sourceOf } from "./source.ts";
